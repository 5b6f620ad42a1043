import type { Rule } from "../../../rules/rule";
import type { CallLog } from "./call-log";
import type { ParseMode } from "./mode";

/** Gives the output, or FAILED. */
export type FastPath = (value: unknown) => unknown;

/** What the fast paths give where the interpreter must start over, with the calls that they have made. */
export class Unfinished {
  constructor(readonly calls?: CallLog) {}
}

/** Closures, and perhaps generated code, that parse a pattern's usual values in one mode. */
export interface FastPaths {
  readonly mode: ParseMode;
  /** Gives the output, or an `Unfinished`. */
  readonly parse: (value: unknown) => unknown;
  /** For a shape that calls no function of the user's and counts towards no limit. The interpreter tries it first. */
  forPart(rule: Rule): FastPath | undefined;
}
