// What the engines offer a rule, as they explain and parse.
import type { IssueCode } from "../report/issue";
import type { Keys } from "../values/paths";
import type { Rule } from "./rule";

/** What a step gives for a value that does not parse. */
export const FAILED: unique symbol = Symbol();

/**
 * How a step may treat a string. A "part" of a value may be converted, or count as missing; an "operand" is taken as
 * it is. A step that says neither goes on as its own rule was asked to.
 */
export type Role = "part" | "operand";

/** Yields what it needs parsed, and is sent each result. Generators keep deep data off the call stack. */
export type Steps = Generator<[rule: Rule, value: unknown, role?: Role], unknown, unknown>;

/** One run of `parse`. */
export interface Parsing {
  /** Counts the results that need not match their own patterns, such as those of `convert`. */
  transforms: number;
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
  /** Whether it is `parse` that failed. */
  readonly isParsing: boolean;
  /** Whether a part of this value matches. */
  passes(rule: Rule, part: unknown): boolean;
  /** Has a rule explain a part of this value, which has failed it. */
  enter(rule: Rule, part: unknown, key?: PropertyKey): void;
  /** Has another rule explain this very value. If it is of the wrong kind, `wider` says what would have done. */
  apply(rule: Rule, wider?: Rule): void;
  /** As `apply`, but keeps only the issues that have a message of the user's. Returns whether there were any. */
  applyForMessages(rule: Rule): boolean;
  /** For `parse`: takes a rule's steps again, and explains the first that fails, or each. */
  replay?(rule: Rule, each?: boolean): void;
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
