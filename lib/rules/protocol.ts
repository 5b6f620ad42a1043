// What the engines offer a rule, as they explain and parse.
import type { IssueCode } from "../report/issue";
import type { Keys } from "../values/paths";
import type { Reason } from "../values/text";
import type { Fields, Passes, Rule } from "./rule";

/** What a rule returns from `parse` for a value that fails it as a whole. */
export const FAILED: unique symbol = Symbol();

/**
 * Yields each step that it needs taken, and is sent that step with its outcome. It returns the copy, FAILED, or a step
 * whose outcome is its own. Generators keep deep data off the call stack, and can wait for a promise.
 */
export type Steps<Result = unknown> = Generator<ParseContext | PromiseLike<unknown>, Result, ParseContext>;

/** What a step may do. With all three off it only asks whether the value matches, users' tests left aside. */
export interface ModeFlags {
  /** Build copies, and replace values. */
  readonly copies: boolean;
  /** Trim, recase and fill in. */
  readonly edits: boolean;
  /** Run users' functions. */
  readonly calls: boolean;
}

/** Where a value came from. */
export type SourceName = "json" | "form" | "env" | "headers";

/** One value under one rule, in `parse`. */
export interface ParseContext {
  readonly mode: ModeFlags;
  readonly failed: boolean;
  /** Undefined if it failed. */
  readonly copy: unknown;
  /** What the rule made of the parts that passed, even if others failed. */
  readonly partialOutput: unknown;
  /** About how many issues its failure gives. */
  weight: number;

  /** The copy of a part, if it can be had without a step. Otherwise FAILED, which says nothing about the value. */
  parseFast(rule: Rule, value: unknown): unknown;
  /** A step for the part in this slot of the value. If it fails, so does this one. `key` is for the path. */
  part(rule: Rule, value: unknown, slot: unknown, key?: PropertyKey): ParseContext;
  /** A step for this very value, which reads text as this one was asked to. */
  same(rule: Rule, value: unknown): ParseContext;
  /** A step that changes nothing. */
  check(rule: Rule, value: unknown): ParseContext;
  /** A step for a value that the program made, and nobody sent. Only a `whole` one may itself be read as text. */
  made(rule: Rule, value: unknown, whole?: boolean): ParseContext;
  /** A step that parses with `coerce` off, even within a check. */
  parseUncoerced(rule: Rule, value: unknown): ParseContext;
  /** A step for a value from this origin, whatever the pattern around it says. */
  from(origin: SourceName, rule: Rule, value: unknown): ParseContext;
  /** The steps of a union, and of an intersection. */
  anyOf(): Steps;
  allOf(): Steps;

  /** The value as an object or array with this rule's parts, if it is a form or the like. */
  open(layout: Layout): unknown;
  /** The values of a name that was repeated, with or without brackets, if that is what this value stands for. */
  repeatedValues(value: unknown): unknown[] | undefined;
  /** Calls a rule's function of the user's, unless another reading of the same text has given it the same value. */
  once<T>(rule: Rule, given: unknown, call: () => T): T;
  /** What a user's function returned, once it is there. `name` is for the error where that cannot be waited for. */
  answer<T>(result: T, name: string, cause?: string): Steps<Awaited<T>>;

  /** Whether the part in this slot failed, or was not reached. */
  hasFailedAt(slot: unknown): boolean;

  /** Makes another step's outcome its own. */
  adopt(other: ParseContext): ParseContext;
  /** Ends with a copy that need not match the pattern, in place of what `original` parsed. */
  replace(copy: unknown, original?: ParseContext): ParseContext;
  /** Ends in failure, because of a step for some other value, or else for a reason that `explain` gives. */
  fail(cause: ParseContext | ((context: IssueContext) => void)): ParseContext;
}

/** The parts that a rule looks for: elements, or else fields and other keys. */
export interface Layout {
  readonly items?: Rule[];
  fields(): Fields | undefined;
  readonly rest?: Rule;
}

/** How an issue differs from the usual one. */
export interface IssueOverrides {
  /** What follows the path, for a value that is there and of the right kind. */
  complaint?: string;
  /** A message of the user's, in place of the path and the complaint. */
  message?: string;
  expected?: string;
  reason?: Reason;
  /** The keys that lead from here to the part to blame. */
  within?: Keys;
}

/** The spot in the value that an explanation has reached. */
export interface IssueContext {
  readonly value: unknown;
  /** Whether this value, or its part at `key`, matches. */
  passes(rule: Rule, part: unknown, key?: PropertyKey): boolean;
  /** Whether this value is at least of the right kind for a rule that it has failed. */
  fits(rule: Rule, lastResort?: boolean, passes?: Passes): boolean;
  /** Has a rule explain a part of this value, which has failed it. */
  enter(rule: Rule, part: unknown, key?: PropertyKey): void;
  /** Has another rule explain this very value. If it is of the wrong kind, `wider` says what would have done. */
  apply(rule: Rule, wider?: Rule): void;
  /** As `apply`, but keeps only the issues that have a message of the user's. Returns whether there were any. */
  applyForMessages(rule: Rule): boolean;
  /** The messages of the user's that a rule would give for this value. It adds no issue. */
  messagesFor(rule: Rule): string[];
  /** Blames the shape of a union that this value was meant for. */
  applyBestBranch(union: Rule, branches: Rule[]): void;
  /** Adds the usual issue. `code` holds for a value that is there and of the right kind. */
  fail(rule: Rule, code?: IssueCode, overrides?: IssueOverrides): void;
  /** Adds an issue with this code, whatever the value. */
  add(rule: Rule, code: IssueCode, overrides: IssueOverrides): void;
  /** Adds the issue of a key that its shape does not allow. */
  refuseKey(rule: Rule): void;
  /** From now on, an issue that has been given is not given again. */
  avoidRepeats(): void;
  /** Calls `explain`, unless a cycle has led back to this object under this rule. */
  unlessLooping(rule: Rule, explain: () => void): void;
  /** Goes straight to what failed inside a rule, where `parse` has noted that or generated code can find it. Else false. */
  enterFailures(rule: Rule): boolean;
}
