import type { IssueCode } from "../report/issue";
import { listOr } from "../report/wording";
import type { Keys } from "../values/paths";

export type Test = (value: unknown) => boolean;
export type JsonSchema = Record<string, unknown>;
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
  /** The rule can be reached from itself. */
  declare recursive?: boolean;
  declare sieve?: Sieve;

  abstract test(value: unknown): boolean;

  /**
   * Whether the value is at least of the right kind. It picks the branch of a union that was meant.
   * As a `lastResort`, a rule that brings its own message claims any value.
   */
  abstract fits(value: unknown, lastResort?: boolean): boolean;

  /** What would match, in words that can follow "must be": one phrase for each alternative. */
  abstract alternatives(): string[];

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

  expected(): string {
    return listOr(this.alternatives());
  }
}

/** Goes through the parts of a value by generated code, entering those that fail. False if it cannot. */
export type Sieve = (value: unknown, place: Place) => boolean;

/** The spot in the value that an explanation has reached. */
export interface Place {
  readonly value: unknown;
  /** Has a rule explain this value, or the part of it at `key`. */
  enter(rule: Rule, value: unknown, key?: PropertyKey): void;
  /** Adds the usual issue. `code` holds for a value that is there and of the right kind. */
  fail(rule: Rule, code?: IssueCode, message?: string): void;
  /** Adds an issue in other words than the usual ones, here or at the keys `within`. */
  add(code: IssueCode, expected: string, complaint: string, message?: string, within?: Keys): void;
  /** Calls `explain`, unless a cycle has led back to this object under this rule. */
  unlessLooping(rule: Rule, explain: () => void): void;
  /** Runs the rule's sieve, in a guard that generates code. */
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
