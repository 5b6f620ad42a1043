// What lite reads a pattern into. The rules of the full entry also parse and export, which lite has no room for.
import { printBounds, printLength, printLiteral } from "../report/wording";
import type { IssueOverrides } from "../rules/protocol";
import type { Makers } from "../syntax/type-string";
import { inRange, ofLength } from "../values/bounds";
import { isArray, type Test } from "../values/kinds";

/** Receives one part of a value, with the rule for it. Returns whether to go on. */
export type Visit = (rule: LiteRule, part: unknown, key: PropertyKey) => boolean;

export interface LiteRule {
  test: Test;
  /** The pattern as it was written. A shape or an array is one word, unless it is wanted `inFull`. */
  describe(inFull?: boolean): string;
  /** Visits the parts of a shape, list or tuple. Returns false if the value is of another kind, or if a visit does. */
  each?(value: unknown, visit: Visit): boolean;
  /** The branches of a union, the operands of an intersection, and what a negation refuses. */
  any?: LiteRule[];
  all?: LiteRule[];
  not?: LiteRule;
  /** The messages of a `where`. */
  overridesOf?(value: unknown): IssueOverrides[];
  /** A type string that uses no definition. The path of an issue stops there. */
  isText?: boolean;
  isLiteral?: boolean;
  /** A predicate that `init` registered. */
  isPlugIn?: boolean;
  /** Whether a function of the user's may be given the value itself. */
  calls?: boolean;
}

export const leaf = (test: Test, words: string): LiteRule => ({ test, describe: () => words });

/** The rule for the keys that `exact` does not allow. */
export const NO_OTHERS = leaf(() => false, "never");

const passes: Visit = (rule, part) => rule.test(part);

export const container = (each: Required<LiteRule>["each"], describe: LiteRule["describe"]): LiteRule => ({
  test: (value) => each(value, passes),
  each,
  describe,
});

/** A list has one item and no length. This uses a loop, since `every` would skip a hole. */
export const arrayOf = (items: LiteRule[], length: number | undefined, describe: LiteRule["describe"]): LiteRule =>
  container((value, visit) => {
    if (!isArray(value) || value.length !== (length ?? value.length)) return false;
    for (let i = 0; i < value.length; i++) if (!visit(items[length ? i : 0], value[i], i)) return false;
    return true;
  }, describe);

/** The words for a rule that stands inside an operator. */
const enclosed = (rule: LiteRule): string => (rule.any || rule.all ? `(${rule.describe(true)})` : rule.describe(true));

const hasCalls = (rules: LiteRule[]): boolean => rules.some((rule) => rule.calls);

const literal = (value: unknown): LiteRule => ({
  test: value === value ? (other) => other === value : Number.isNaN,
  describe: () => printLiteral(value),
  isLiteral: true,
});

function any(branches: LiteRule[]): LiteRule {
  // A plug-in's predicate may throw on `null` or `undefined`, so it is skipped where a later branch takes them outright.
  const flat = branches.some((branch) => branch.any) ? branches.flatMap((branch) => branch.any ?? branch) : branches;
  const isSkipped = (i: number, value: unknown): boolean =>
    value == null && !!flat[i].isPlugIn && flat.slice(i).some((later) => !later.calls && later.test(value));
  return {
    test: (value) => flat.some((branch, i) => isSkipped(i, value) || branch.test(value)),
    describe: () => branches.map((branch) => branch.describe(true)).join(" | "),
    any: flat,
    calls: hasCalls(flat),
  };
}

const UNDEFINED = literal(undefined);

export const MAKERS: Makers<LiteRule> = {
  literal,
  range: (bounds) => ({ test: inRange(bounds), describe: () => printBounds(bounds) }),
  length: (min, max) => leaf(ofLength(min, max), printLength(min, max)),
  list: (item) => arrayOf([item], undefined, () => `${enclosed(item)}[]`),
  optional: (rule) => any([rule, UNDEFINED]),
  not: (rule) => ({
    test: (value) => !rule.test(value),
    describe: () => `!${enclosed(rule)}`,
    not: rule,
    calls: rule.calls,
  }),
  all: (operands) => ({
    test: (value) => operands.every((operand) => operand.test(value)),
    describe: () => operands.map(enclosed).join(" & "),
    all: operands,
    calls: hasCalls(operands),
  }),
  any,
};
