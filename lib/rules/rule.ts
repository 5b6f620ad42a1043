import type { Params } from "../report/issue";
import { listOr } from "../report/wording";
import type { Scalar } from "../values/text";
import type { RuleKind } from "./kinds";
import { NO_OUTPUT, type ParseContext, type IssueContext, type Steps } from "./protocol";

/**
 * A kind that text or a form's names may be turned into. With "textToTrim" or "textToSplit", the rule wants the text as
 * it was sent, and trims or splits it itself.
 */
export type Wanted = Scalar | "array" | "object" | "textToTrim" | "textToSplit";

export type Passes = (rule: Rule, value: unknown) => boolean;

export type Fields = Map<PropertyKey, Rule>;

/** Receives one part of a value, with the rule for it. Returns whether to go on. */
export type Visit = (rule: Rule, value: unknown, key?: PropertyKey) => boolean;

/** How tightly each operator of a type string binds; a looser one inside a tighter one needs parentheses. */
export const OR = 0;
export const AND = 1;
export const NOT = 2;
export const SUFFIX = 3;

/** A node of the tree that a pattern is read into. The defaults suit a rule that has no parts. */
export abstract class Rule {
  abstract readonly kind: RuleKind;
  /** The rules that this one applies to the very same value. */
  declare readonly operands?: Rule[];
  /** Whether the rule itself runs a function of the user's. */
  declare readonly hasCallback?: boolean;
  /** Whether `parse` may give a value that need not match the rule, as with `convert`. */
  declare readonly replaces?: boolean;
  /** Whether the test looks at the parts of a value though it has no rules for them, as with `sorted`. */
  declare readonly comparesParts?: boolean;
  /** Whether one passing operand is enough, as in a union. Other rules need them all. */
  declare readonly needsOne?: boolean;
  /** Whether the rule passes exactly the values that its operand refuses. */
  declare readonly negates?: boolean;
  /** Whether nothing tells what kind of value the rule wants, as with a predicate of the user's. */
  declare readonly unknownKind?: boolean;
  /** The rule can be reached from itself, or is a list or collection inside one that can. */
  declare recursive?: boolean;
  /** Where analysis.ts keeps its result for this rule, which is quicker to reach than in a WeakMap. */
  declare analysis?: unknown;

  abstract test(value: unknown): boolean;

  /**
   * Whether a value that has failed is at least of the right kind. A union uses this to pick the branch to report. With
   * `lastResort`, a rule that has its own message fits any value. `passes` is called in place of the operands' tests.
   */
  abstract fits(value: unknown, lastResort?: boolean, passes?: Passes): boolean;

  /** What would match, in words that can follow "must be": one phrase for each alternative. */
  abstract alternatives(): string[];

  /** The `params` of its issue, as a new object. They may depend on the kind of `value`, but never on its content. */
  abstract params(value: unknown): Params;

  /** The readable type, to stand inside an operator that binds as tightly as `outer`. */
  abstract describe(outer?: number): string;

  /** The test, without recursion: it checks the value itself, and hands each part with its rule to `visit`. */
  each(value: unknown, _visit: Visit): boolean {
    return this.test(value);
  }

  /** Adds the issues of the context's value, which has failed the test. */
  explain(context: IssueContext): void {
    context.fail(this);
  }

  /** The steps of `parse`. The interpreter skips them where the test alone decides. */
  // eslint-disable-next-line require-yield -- a rule without parts has no steps to ask for
  *parse(value: unknown, frame: ParseContext): Steps {
    return !frame.mode.calls || frame.callOnce(this, value, () => this.test(value)) ? value : NO_OUTPUT;
  }

  /**
   * Whether `parse` gives one operand's result as its own, so that an `orElse` inside applies to this rule as a whole.
   */
  get forwardsResult(): boolean {
    return !!this.needsOne;
  }

  /** Whether `parse` gives whatever passes the test as it is. */
  get isPassThrough(): boolean {
    return true;
  }

  /** The rules for the parts of a value, or for what the value is converted to. */
  parts?(): (Rule | undefined)[];

  /** Fields that every matching value has. */
  fields(): Fields | undefined {
    return undefined;
  }

  /** The alternatives as one phrase. It leaves out `undefined`, which a form or a JSON client cannot send. */
  expected(): string {
    const all = this.alternatives();
    const present = all.filter((phrase) => phrase !== "undefined");
    return listOr(present.length ? present : all);
  }

  /** The kinds that `parse` may convert text to for this rule, in the order in which they are tried. */
  wants(): readonly Wanted[] {
    return [];
  }

  /** Words that can follow "a string that is", where they differ from `expected`. `noun` is the rule for that first part. */
  clause?(noun: Rule): string;
}

/** A rule and all that are inside it, each once. */
export function allRulesIn(root: Rule): Rule[] {
  const reached = new Set([root]);
  for (const rule of reached) for (const inner of childrenOf(rule)) reached.add(inner);
  return [...reached];
}

export const childrenOf = (rule: Rule): Rule[] =>
  [...(rule.operands ?? []), ...(rule.parts?.() ?? [])].filter((child) => !!child);

/** A rule, and all that it applies to the very same value, except under a negation. */
export const withOperands = (rule: Rule): Rule[] => [
  rule,
  ...((!rule.negates && rule.operands?.flatMap(withOperands)) || []),
];

/** Whether nothing tells what kind of value a rule wants. The first operand decides that, or any branch of a union. */
export const hasUnknownKind = ({ unknownKind, operands = [], needsOne }: Rule): boolean =>
  unknownKind ?? (needsOne ? operands : operands.slice(0, 1)).some(hasUnknownKind);
