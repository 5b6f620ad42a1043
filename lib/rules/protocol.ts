// What the engines offer a rule, as they explain and parse.
import type { IssueCode } from "../report/issue";
import type { Keys } from "../values/paths";
import type { Reason } from "../values/text";
import type { Fields, Passes, Rule } from "./rule";

/** What a rule returns from `parse` for a value that fails it as a whole. */
export const NO_OUTPUT: unique symbol = Symbol();

/**
 * A rule's `parse` is a generator. It yields a child frame for each value that it needs parsed, and gets that frame
 * back with its result. It returns the output, NO_OUTPUT, or a frame whose result is its own. Generators keep deep data
 * off the call stack, and can wait for a promise.
 */
export type Steps<Result = unknown> = Generator<ParseContext | PromiseLike<unknown>, Result, ParseContext>;

/**
 * What a frame may do. With all three off, it only asks whether the value matches, and takes the user's tests to pass.
 */
export interface ModeFlags {
  /** Build outputs, and replace values. */
  readonly copies: boolean;
  /** Trim, recase and fill in. */
  readonly edits: boolean;
  /** Run users' functions. */
  readonly calls: boolean;
}

/** Where a value came from. */
export type SourceName = "json" | "form" | "env" | "headers";

/** A frame of the parse engine, which is one value under one rule, as that rule sees it. */
export interface ParseContext {
  readonly mode: ModeFlags;
  /** The keys that lead here from the value that is being parsed. */
  readonly path: Keys;
  readonly failed: boolean;
  /** Undefined if it failed. */
  readonly output: unknown;

  /** The output for a part of the value, if a fast path can give it. NO_OUTPUT means only that the part needs a frame. */
  parseFast(rule: Rule, value: unknown): unknown;
  /**
   * A frame for the part at this key, index or position. If it fails, so does this frame. `key` is its step in a path.
   */
  forPart(rule: Rule, value: unknown, slot: unknown, key?: PropertyKey): ParseContext;
  /** A frame for the same value under an inner rule, which may convert text if this frame may. */
  forOperand(rule: Rule, value: unknown): ParseContext;
  /** A frame that only tests. */
  forCheck(rule: Rule, value: unknown): ParseContext;
  /** A frame for a value that nobody sent, such as a default. Its parts are coerced, and it is too if `coerces`. */
  forComputed(rule: Rule, value: unknown, coerces?: boolean): ParseContext;
  /** A frame that parses with `coerce` off, even within a check. */
  forUncoerced(rule: Rule, value: unknown): ParseContext;
  /** A frame for a value from this source, whatever the pattern around it says. */
  forSource(source: SourceName, rule: Rule, value: unknown): ParseContext;
  /** Parses the pieces that the value was cut into. */
  parsePieces(rule: Rule, pieces: unknown[]): Steps;
  parseUnion(): Steps;
  parseIntersection(): Steps;

  /** The value. A form or the like becomes an object or array with the parts that the layout names. */
  open(layout: Layout): unknown;
  /** The values of a name that was repeated, with or without brackets, if that is what the value stands for. */
  repeatedValues(): unknown[] | undefined;
  /** Reads the value, unless a fast path did before it gave up. A function of the user's may have edited it since. */
  once<T>(read: () => T): T;
  /** Calls a function of the user's, unless another coercion of the same text has given it the same value. */
  callOnce<T>(rule: Rule, given: unknown, call: () => T): T;
  /** Waits for what a user's function returned. If the parser is not async, a promise is an error about `name`. */
  awaited<T>(result: T, name: string, advice?: string): Steps<Awaited<T>>;
  /** The output if these fields have parsed, even if others have not. Otherwise NO_OUTPUT. */
  outputWith(keys: PropertyKey[]): unknown;

  /** Makes another frame's result its own. */
  adopt(other: ParseContext, asOneIssue?: boolean): ParseContext;
  /** Ends with an output that need not match the pattern, in place of what `original` parsed. */
  replace(output: unknown, original?: ParseContext): ParseContext;
  /** Fails, because of a child frame, or else with a function that adds the issues. */
  fail(cause: ParseContext | ((context: IssueContext) => void), wantedList?: boolean): ParseContext;
}

/** What a shape, record or list tells a form about itself, so that nested names can be divided to fit. */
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
  /** The keys that lead from here to the part that the issue is about. */
  within?: Keys;
}

/** The place in the value that is being explained, as a rule sees it. */
export interface IssueContext {
  readonly value: unknown;
  /** Whether this value, or its part at `key`, matches. */
  passes(rule: Rule, part: unknown, key?: PropertyKey): boolean;
  /** Whether this value is at least of the right kind for a rule that it has failed. */
  fits(rule: Rule, lastResort?: boolean, passes?: Passes): boolean;
  /** Has a rule explain a part of this value, which has failed it. */
  enter(rule: Rule, part: unknown, key?: PropertyKey): void;
  /**
   * Has another rule explain this same value. `wider` is the optional or nullable rule around it, for the words "or
   * null".
   */
  apply(rule: Rule, wider?: Rule): void;
  /** As `apply`, but keeps only the issues that have a message of the user's. Returns whether there were any. */
  applyForMessages(rule: Rule): boolean;
  /** The messages of the user's that a rule would give for this value. It adds no issue. */
  messagesFor(rule: Rule): string[];
  /** Explains by the shape of a union that this value was meant for. */
  applyBestBranch(union: Rule, branches: Rule[]): void;
  /** Adds a `missing` or `type` issue, or one with `code` if the value is there and of the right kind. */
  fail(rule: Rule, code?: IssueCode, overrides?: IssueOverrides): void;
  /** Adds an issue with this code, whatever the value. */
  add(rule: Rule, code: IssueCode, overrides: IssueOverrides): void;
  /** Adds the issue of a key that its shape does not allow. */
  refuseKey(rule: Rule): void;
  /** From now on, an issue that has been given is not given again. */
  avoidRepeats(): void;
  /** Calls `explain`, unless a cycle has led back to this object under this rule. */
  unlessLooping(rule: Rule, explain: () => void): void;
  /**
   * Explains the parts that failed, if `parse` recorded them or generated code can find them. Returns false if the rule
   * must look for them itself.
   */
  enterFailures(rule: Rule): boolean;
}
