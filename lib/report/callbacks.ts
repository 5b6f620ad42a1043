// Refuses the results of users' functions that mean "no" or "not yet" but would pass, since every object is truthy.
import { isArray, isObject, isPromise, isString, isThenable } from "../values/kinds";
import { follow } from "../values/paths";
import { PatternError } from "./errors";
import { Invalid } from "./invalid";

/** The advice for a function that may be async. */
export const USE_ASYNC_PARSER = "which only asyncParser waits for";

/** Refuses a promise from a user's function. It is truthy, so it would always pass. */
export function synchronous<T>(
  result: T,
  name: string,
  advice = "but cannot be async",
): Exclude<T, PromiseLike<unknown>> {
  if (!isThenable(result)) return result as Exclude<T, PromiseLike<unknown>>;
  // The promise is dropped here, and an unhandled rejection would end the process.
  if (isPromise(result)) result.catch(() => {});
  throw new PatternError(`${name} returned a promise, ${advice}`);
}

/**
 * A failure as ow's validators, a `safeParse`, a `tryParse` or `invalid()` report it. A row that merely holds
 * `success: false`, or `issues` beside other fields, is none.
 */
function isFailureReport(result: object): boolean {
  const at = (...keys: string[]): unknown => follow(result, keys);
  if (at("success") === false) return isArray(at("issues")) || isArray(at("error", "issues"));
  if (isArray(at("issues")) && Object.keys(result).length === 1) {
    return isString(at("issues", "0", "message")) && isArray(at("issues", "0", "path"));
  }
  return "validator" in result
    ? !at("validator") && Object.keys(result).every((key) => key === "validator" || key === "message")
    : result instanceof Invalid;
}

/** Whether a user's test passed, given what it returned. */
export function verdictOf(result: unknown, name: string): boolean {
  if (isObject(result) && isFailureReport(result)) {
    throw new PatternError(
      `${name} returned an object that reports a failure, but must return a boolean: return false, and give the message to where(pattern, test, message)`,
    );
  }
  return !!result;
}
