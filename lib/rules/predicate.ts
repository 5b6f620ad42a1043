import type { IssueCode, Params } from "../report/issue";
import { isBoolean, isNumber, isString, type Test } from "../values/kinds";
import { isScalar } from "../values/text";
import type { JsonSchema } from "./json-schema";
import type { RuleKind } from "./kinds";
import type { IssueContext } from "./protocol";
import { Rule, type Wanted } from "./rule";

/** What a length counts. It is "unknown" for an object of no particular kind. */
export type Unit = "character" | "item" | "byte" | "unknown";

export interface Traits {
  test: Test;
  /** Words that can follow "must be". */
  expected: string;
  /** Words that can follow "a string that is". The argument is the rule for that first part. */
  clause?: (noun: Rule) => string;
  /** What to say of a value that is `within` the kind and still fails. */
  complaint?: (value: unknown) => string;
  /** The `params` of its issue, if the name is not enough. */
  params?: (value: unknown) => Params;
  /** Set where the kind of value that the test wants is not known, as for a user's predicate. */
  unknownKind?: boolean;
  /** Set where the test runs a function of the user's. */
  hasCallback?: boolean;
  /** Set for a predicate that `init` registered. */
  isPlugIn?: boolean;
  /** Set where every value passes. */
  isAnything?: boolean;
  /** What the length of its values counts, unless that is characters. */
  unit?: Unit;
  wants?: readonly Wanted[];
  /** Set where only whole numbers pass. */
  isInteger?: boolean;
  /** The wider kind that the test picks from, as `integer` picks from numbers. */
  within?: Test;
  /** The code for a value that is `within` that kind and still fails. */
  issue?: IssueCode;
  /** Absent where JSON Schema has no way to say it. */
  schema?: JsonSchema;
  /** Where there is no `schema`, the best one that takes more. */
  nearest?: JsonSchema;
}

/** A rule that is one function of the value. */
export class Predicate extends Rule {
  readonly kind: RuleKind = "predicate";
  readonly test: Test;
  override readonly unknownKind: boolean;
  override readonly hasCallback: boolean;

  constructor(
    private readonly name: string,
    readonly traits: Traits,
  ) {
    super();
    this.test = traits.test;
    this.unknownKind = !!traits.unknownKind;
    this.hasCallback = !!traits.hasCallback;
  }

  fits(value: unknown): boolean {
    return !!this.traits.within?.(value);
  }

  alternatives(): string[] {
    return [this.expected()];
  }

  override expected(): string {
    return this.traits.expected;
  }

  override wants(): readonly Wanted[] {
    return this.traits.wants ?? [];
  }

  override clause(noun: Rule): string {
    return this.traits.clause?.(noun) ?? this.traits.expected.replace(/^a value /, "");
  }

  params(value: unknown): Params {
    return this.traits.params?.(value) ?? { name: this.name };
  }

  describe(): string {
    return this.name;
  }

  override explain(context: IssueContext): void {
    const { issue, complaint } = this.traits;
    context.fail(this, issue, complaint && { complaint: complaint(context.value) });
  }
}

// Most fields are plain strings, numbers or booleans. Those three rules are single objects, so that `passes` can tell
// them by identity and spare the indirect call.
const primitive = (type: string, test: Test): Rule =>
  new Predicate(type, { test, expected: `a ${type}`, wants: isScalar(type) ? [type] : [], schema: { type } });

export const STRING = primitive("string", isString);
export const NUMBER = primitive("number", isNumber);
export const BOOLEAN = primitive("boolean", isBoolean);

/** The same as `rule.test(value)`. */
export function passes(rule: Rule, value: unknown): boolean {
  if (rule === STRING) return isString(value);
  if (rule === NUMBER) return isNumber(value);
  return rule === BOOLEAN ? isBoolean(value) : rule.test(value);
}
