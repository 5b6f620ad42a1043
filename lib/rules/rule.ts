import type { Params } from "../report/issue";
import { listOr } from "../report/wording";
import type { Scalar } from "../values/text";
import type { RuleKind } from "./kinds";
import type { Parsing, Place, Steps } from "./protocol";

/** What text may be turned into. */
export type Wanted = Scalar | "array" | "trimmed";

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
  /** Its row in the tables of generated code and JSON Schema. */
  abstract readonly kind: RuleKind;
  /** The rules that this one applies to the very same value. */
  declare readonly operands?: Rule[];
  /** One passing part is enough, where other rules need them all. */
  declare readonly needsOne?: boolean;
  /** The verdict is the opposite of what the parts give. */
  declare readonly negates?: boolean;
  /** Nothing tells what kind of value it wants, as with a predicate of the user's. */
  declare readonly vague?: boolean;
  /** The rule can be reached from itself, or is a list or collection inside one that can. */
  declare recursive?: boolean;

  abstract test(value: unknown): boolean;

  /**
   * Whether the value is at least of the right kind. It picks the branch of a union that was meant.
   * As a `lastResort`, a rule that brings its own message claims any value.
   */
  abstract fits(value: unknown, lastResort?: boolean): boolean;

  /** What would match, in words that can follow "must be": one phrase for each alternative. */
  abstract alternatives(): string[];

  /** The same as data. It is made anew each time, and only the kind of `value` may show in it. */
  abstract params(value: unknown): Params;

  /** The readable type, to stand inside an operator that binds as tightly as `outer`. */
  abstract describe(outer?: number): string;

  /** The test taken apart: makes the rule's own checks and hands each part to `visit`. */
  each(value: unknown, _visit: Visit): boolean {
    return this.test(value);
  }

  /** Says why the value at `place`, which has failed the test, did so. */
  explain(place: Place): void {
    place.fail(this);
  }

  /** The steps that make the copy for `parse`. A rule without them passes on whatever passes its test. */
  parse?(value: unknown, parsing: Parsing): Steps;

  /** Whether `parse` gives whatever passes the test as it is, so that the steps can be spared. */
  get inert(): boolean {
    return !this.parse;
  }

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

  /** The kinds that it asks for and that text can stand for, in order. */
  wants(): readonly Wanted[] {
    return [];
  }

  /** Words that can follow "a string that is", where they differ from `expected`. `noun` is that first part. */
  clause?(noun: string): string;
}

/** Whether nothing tells what kind of value a rule wants. The first operand decides that, or any branch of a union. */
export const isVague = ({ vague, operands = [], needsOne }: Rule): boolean =>
  vague ?? (needsOne ? operands : operands.slice(0, 1)).some(isVague);
