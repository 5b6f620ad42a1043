import { fromCaller, refuse } from "../report/errors";
import { partAt, pathArgument } from "./arguments";
import { isOneMore, warn, WARNINGS } from "./warnings";

/** Tests a value against a pattern. The full entry and lite each have their own. */
export interface Matcher {
  matches(value: unknown, pattern: unknown): boolean;
}

type Member = (argument: unknown, ...others: unknown[]) => boolean;

/** The `not` of a chain's `is` or `has`. One function serves every chain, since it reaches that member as `this`. */
const negationOf = (name: "is" | "has"): Member =>
  function not(this: Member, argument, ...others) {
    try {
      if (typeof this !== "function")
        refuse(`${name}.not must be called on its ${name}, as in check(x).${name}.not(…)`, not);
      if (isOneMore(others)) warn(WARNINGS[name]);
      return !this(argument);
    } catch (error) {
      throw fromCaller(error, not);
    }
  };

const isNot = negationOf("is");
const hasNot = negationOf("has");

/** The `is` of a chain on this value. It is a closure, so that it works detached. */
export function chainIs(matcher: Matcher, value: unknown): Member {
  const is = function is(this: { is?: unknown } | undefined, pattern: unknown, ...others: unknown[]): boolean {
    if (isOneMore(others) && this?.is === is) warn(WARNINGS.is);
    try {
      return matcher.matches(value, pattern);
    } catch (error) {
      throw fromCaller(error, is);
    }
  };
  is.not = isNot;
  return is;
}

export function chainHas(value: unknown): Member {
  const has = function has(this: { has?: unknown } | undefined, path: unknown, ...others: unknown[]): boolean {
    if (isOneMore(others) && this?.has === has) warn(WARNINGS.has);
    return partAt(value, path, pathArgument(path, has)) !== undefined;
  };
  has.not = hasNot;
  return has;
}

/** `check.is`. */
export const createIs = (matcher: Matcher): Matcher["matches"] =>
  function is(value, pattern) {
    try {
      return matcher.matches(value, pattern);
    } catch (error) {
      throw fromCaller(error, is);
    }
  };
