import type { Params } from "../report/issue";
import { wordCount } from "../report/wording";
import { isArray } from "../values/kinds";
import { Container } from "./container";
import type { RuleKind } from "./kinds";
import { NO_OUTPUT, type ParseContext, type IssueContext, type Steps } from "./protocol";
import { type Rule, SUFFIX, type Visit, type Wanted } from "./rule";
import { Shape } from "./shape";

/** An array: first the `items` of a tuple, then any number of elements that match `rest`. */
export class List extends Container {
  readonly kind: RuleKind = "list";

  constructor(
    readonly items: Rule[],
    readonly rest?: Rule,
  ) {
    super();
  }

  override testParts(value: unknown): boolean {
    const { items, rest } = this;
    return rest instanceof Shape && !items.length ? isArray(value) && rest.testElements(value) : super.testParts(value);
  }

  each(value: unknown, visit: Visit): boolean {
    const { items, rest } = this;
    if (!this.hasRightLength(value)) return false;
    for (let i = 0, { length } = value; i < length; i++) {
      if (!visit(i < items.length ? items[i] : rest!, value[i], i)) return false;
    }
    return true;
  }

  private hasRightLength(value: unknown): value is unknown[] {
    return isArray(value) && (this.rest ? value.length >= this.items.length : value.length === this.items.length);
  }

  override *parse(_value: unknown, frame: ParseContext): Steps {
    const value = frame.open(this) as unknown[];
    const length = frame.once(() => (this.hasRightLength(value) ? value.length : undefined));
    if (length === undefined) return NO_OUTPUT;
    const copy = [];
    for (let i = 0; i < length; i++) {
      const rule = i < this.items.length ? this.items[i] : this.rest!;
      const element = value[i];
      const parsed = frame.parseFast(rule, element);
      copy.push(parsed === NO_OUTPUT ? (yield frame.forPart(rule, element, i)).output : parsed);
    }
    return copy;
  }

  override wants(): Wanted[] {
    return ["array"];
  }

  protected override explainItself(context: IssueContext): void {
    context.fail(this, "length");
  }

  parts(): (Rule | undefined)[] {
    return [...this.items, this.rest];
  }

  fits(value: unknown): boolean {
    return isArray(value);
  }

  alternatives(): string[] {
    const { length } = this.items;
    const count = wordCount(length, this.rest ? Infinity : length, "item");
    return [this.rest && !length ? "an array" : `an array of ${count}`];
  }

  params(): Params {
    const { length } = this.items;
    if (!this.rest) return { name: "array", min: length, max: length, unit: "items" };
    return length ? { name: "array", min: length, unit: "items" } : { name: "array" };
  }

  describe(): string {
    const items = this.items.map((item) => item.describe());
    const rest = this.rest && `${this.rest.describe(SUFFIX)}[]`;
    return rest && !items.length ? rest : `[${items.join(", ")}${rest ? `, ...${rest}` : ""}]`;
  }
}
