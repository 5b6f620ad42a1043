import { requireArgument, fromCaller } from "../report/errors";
import { follow } from "../values/paths";
import { pathArgument } from "./arguments";

/** Tests a value against a pattern. The full entry and lite each have their own. */
export interface Matcher {
  matches(value: unknown, pattern: unknown): boolean;
}

/** `is.not`. One function serves every chain, since it reaches the chain's `is` as `this`. */
function isNot(this: (pattern: unknown) => boolean, pattern: unknown): boolean {
  try {
    requireArgument(
      typeof this === "function",
      "is.not",
      "called on its is, as in check(x).is.not(pattern)",
      this,
      isNot,
    );
    return !this(pattern);
  } catch (error) {
    throw fromCaller(error, isNot);
  }
}

/** The `is` of a chain on this value. It is a closure, so that it works detached. */
export function chainIs(matcher: Matcher, value: unknown): (pattern: unknown) => boolean {
  const is = function is(pattern: unknown): boolean {
    try {
      return matcher.matches(value, pattern);
    } catch (error) {
      throw fromCaller(error, is);
    }
  };
  is.not = isNot;
  return is;
}

export const chainHas = (value: unknown): ((path: unknown) => boolean) =>
  function has(path) {
    return follow(value, pathArgument(path, has)) !== undefined;
  };

/** `check.is`. */
export const createIs = (matcher: Matcher): Matcher["matches"] =>
  function is(value, pattern) {
    try {
      return matcher.matches(value, pattern);
    } catch (error) {
      throw fromCaller(error, is);
    }
  };
