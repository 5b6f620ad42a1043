import type { IssueCode, Params } from "../report/issue";
import { listOr } from "../report/wording";
import type { Keys } from "../values/paths";

export type Test = (value: unknown) => boolean;
export type JsonSchema = Record<string, unknown>;
export type Wanted = "number";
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
  /** The rules that this one applies to the very same value. */
  declare readonly operands?: Rule[];
  /** One passing part is enough, where other rules need them all. */
  declare readonly needsOne?: boolean;
  /** The verdict is the opposite of what the parts give. */
  declare readonly negates?: boolean;
  /** Nothing tells what kind of value it wants, as with a predicate of the user's. */
  declare readonly vague?: boolean;
  /** The rule can be reached from itself. */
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

  /** A JavaScript expression, safe as an operand, that tests the variable of this name. */
  emit(variable: string, code: Code): string {
    return code.call((value) => this.test(value), variable);
  }

  /**
   * For a rule with parts: the body of a function of `v` that goes through them as `x`, and returns false if `v`
   * fails as a whole. It may return `decline` to hand an unusual value to the walker.
   */
  emitParts?(code: Code, part: EmitPart, decline: string): string;

  /** `type` is the JSON type that the value is already known to have. */
  schema(exporter: Exporter, _type?: unknown): JsonSchema {
    return exporter.refuse(this);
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

  /** The kinds that it asks for and that text can stand for. Operands speak for themselves. */
  wants(): readonly Wanted[] {
    return this.operands && !this.negates ? [...new Set(this.operands.flatMap((operand) => operand.wants()))] : [];
  }

  /** Words that can follow "a string that is", where they differ from `expected`. `noun` is that first part. */
  clause?(noun: string): string;
}

/** How an issue differs from the usual one. */
export interface Words {
  /** What follows the path, for a value that is there and of the right kind. */
  complaint?: string;
  /** A message of the user's, in place of the path and the complaint. */
  message?: string;
  expected?: string;
  /** The keys that lead from here to the part to blame. */
  within?: Keys;
}

/** The spot in the value that an explanation has reached. */
export interface Place {
  readonly value: unknown;
  /** Whether a part of this value matches. */
  passes(rule: Rule, part: unknown): boolean;
  /** Has a rule explain a part of this value, which has failed it. */
  enter(rule: Rule, part: unknown, key?: PropertyKey): void;
  /** Has another rule explain this very value. If it is of the wrong kind, `wider` says what would have done. */
  apply(rule: Rule, wider?: Rule): void;
  /** As `apply`, but keeps only the issues that have a message of the user's. Returns whether there were any. */
  applyForMessages(rule: Rule): boolean;
  /** Adds the usual issue. `code` holds for a value that is there and of the right kind. */
  fail(rule: Rule, code?: IssueCode, words?: Words): void;
  /** Adds an issue with this code, whatever the value. */
  add(rule: Rule, code: IssueCode, words: Words): void;
  /** From now on, an issue that has been given is not given again. */
  avoidRepeats(): void;
  /** Calls `explain`, unless a cycle has led back to this object under this rule. */
  unlessLooping(rule: Rule, explain: () => void): void;
  /** Enters the failing parts by generated code, in a guard that has such. False if it cannot. */
  sift(rule: Rule): boolean;
}

/** Writes what to do about the part `x`, found at the key that the second argument computes. */
export type EmitPart = (rule: Rule, key: string) => string;

/** Source code in the making. */
export interface Code {
  /** An expression for any value. Keys and literals enter code through this alone. */
  quote(value: unknown): string;
  /** An expression that calls a function of ours. */
  call(fn: (...args: never[]) => unknown, ...args: string[]): string;
  /** The name of a function of `v` with this body, written once for each rule. */
  declare(rule: Rule, body: () => string): string;
}

/** A JSON Schema in the making. */
export interface Exporter {
  readonly draft07: boolean;
  /** The schema for the part of a value at `key`. */
  part(rule: Rule, key: PropertyKey): JsonSchema;
  /** A reference to a schema that is written once, under this name. */
  reference(rule: Rule, name: string): JsonSchema;
  refuse(rule: Rule, advice?: string): never;
}

/** Whether nothing tells what kind of value a rule wants. The first operand decides that, or any branch of a union. */
export const isVague = ({ vague, operands = [], needsOne }: Rule): boolean =>
  vague ?? (needsOne ? operands : operands.slice(0, 1)).some(isVague);
