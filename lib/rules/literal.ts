import type { Params } from "../report/issue";
import { printLiteral, printPath } from "../report/wording";
import { firstDifference, isAmong, isJson } from "../values/equal";
import { isBigint, isObject, isString, isValidDate, type Kind, timeOf, typeOf } from "../values/kinds";
import { isScalar } from "../values/text";
import type { RuleKind } from "./kinds";
import type { IssueContext, IssueOverrides } from "./protocol";
import { OR, Rule, type Wanted } from "./rule";

/** Past this many values, a Set is faster than comparing with each. */
export const MAX_COMPARISONS = 16;

/** Any of some values. */
export class Literal extends Rule {
  readonly kind: RuleKind = "literal";
  override readonly comparesParts: boolean;
  // These are made on first use, so that a list of rows does not go through all the values for each row.
  private lookup?: Set<unknown>;
  private knownKinds?: Kind[];

  constructor(readonly values: readonly unknown[]) {
    super();
    this.comparesParts = values.some(isObject);
  }

  private get kinds(): Kind[] {
    return (this.knownKinds ??= [...new Set(this.values.map(typeOf))]);
  }

  override wants(): Wanted[] {
    return this.kinds.filter(isScalar);
  }

  test(value: unknown): boolean {
    const { values } = this;
    if (isObject(value)) return this.comparesParts && isAmong(values, value);
    return values.length > MAX_COMPARISONS ? (this.lookup ??= new Set(values)).has(value) : values.includes(value);
  }

  /** Whether `===` is all that the test takes. */
  isSimple(): boolean {
    return this.values.every((literal) => !isObject(literal) && literal === literal);
  }

  fits(value: unknown): boolean {
    return this.kinds.includes(typeOf(value));
  }

  alternatives(): string[] {
    return this.values.map(printLiteral);
  }

  params(): Params {
    const values = this.values.filter((literal) => literal !== undefined);
    return values.length ? { values: values.map(asData) } : { name: "undefined" };
  }

  describe(outer = OR): string {
    const text = this.alternatives().join(" | ");
    return outer > OR && this.values.length > 1 ? `(${text})` : text;
  }

  override explain(context: IssueContext): void {
    const present = this.present();
    if (present && present !== this) context.apply(present, this);
    else context.fail(this, "value", this.whereDifferent(context.value));
  }

  /** Says where an object first differs from the one of its kind among these values. */
  private whereDifferent(value: unknown): IssueOverrides | undefined {
    const meant = this.comparesParts ? this.values.filter((literal) => typeOf(literal) === typeOf(value)) : [];
    const place = meant.length === 1 && printPath(firstDifference(meant[0], value));
    return place ? { complaint: `must be ${this.expected()} (they first differ at ${place})` } : undefined;
  }

  /** The literal without its `null` and `undefined`, if that leaves any value. */
  present(): Literal | undefined {
    const values = this.values.filter((literal) => literal != null);
    if (!values.length) return undefined;
    return values.length < this.values.length ? new Literal(values) : this;
  }
}

/** A copy of a literal, or text for one that JSON cannot hold. */
function asData(value: unknown): unknown {
  if (isString(value) || Number.isFinite(value)) return value;
  if (isJson(value)) return JSON.parse(JSON.stringify(value));
  if (isValidDate(value)) return new Date(timeOf(value as Date)).toISOString();
  return isBigint(value) ? String(value) : printLiteral(value);
}
