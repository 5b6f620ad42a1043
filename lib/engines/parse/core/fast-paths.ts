import type { Rule } from "../../../rules/rule";
import type { ParseMode } from "./mode";

/** Gives the output, or NO_OUTPUT. */
export type FastPath = (value: unknown) => unknown;

/**
 * How far a fast path had come in a rule that has a function of the user's, when it gave up. The interpreter goes on
 * from there. Starting over would not do, since the function must not run again, and may have edited its argument.
 */
export interface Checkpoint {
  readonly rule: Rule;
  readonly value: unknown;
  /**
   * What was settled, in the order in which the rule's `parse` asks for it: whatever it passes to `frame.once`, the
   * outputs of its parts and operands, and what its own function returned.
   */
  readonly results: unknown[];
  /** The field or element that was not finished, as it was read. */
  readonly part: unknown;
  /** The checkpoint inside the part or operand that was not finished. */
  readonly inner: Checkpoint | undefined;
}

/** The copy of an object under a recursive rule, which is shared if the object comes again. */
export type Copied = [rule: Rule, mode: ParseMode, value: unknown, copy: unknown];

/** What the fast paths give where the interpreter must take over. Without a checkpoint, it starts at the beginning. */
export class Unfinished {
  constructor(
    readonly checkpoint?: Checkpoint,
    readonly copied?: Copied[],
  ) {}
}

/** Closures, and perhaps generated code, that parse a pattern's usual values in one mode. */
export interface FastPaths {
  readonly mode: ParseMode;
  /** Gives the output, or an `Unfinished`. */
  readonly parse: (value: unknown) => unknown;
  /** As `parse`, for a part of the pattern that counts towards no limit. The interpreter tries it first. */
  forPart(rule: Rule): FastPaths["parse"] | undefined;
}
