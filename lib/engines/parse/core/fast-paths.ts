import type { Rule } from "../../../rules/rule";
import type { ParseMode } from "./mode";

/** Gives the output, or FAILED where the interpreter must decide. */
export type FastPath = (value: unknown) => unknown;

/** Generated code or closures that parse a pattern's usual values in one mode. */
export interface FastPaths {
  mode: ParseMode;
  parse: FastPath;
  /** One for each shape inside that has no callback. They still serve where `parse` has failed. */
  parts: Map<Rule, FastPath>;
}
