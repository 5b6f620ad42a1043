import { isPromise, isThenable } from "../values/kinds";
import { PatternError } from "./errors";

/** Refuses a late answer from a user's function: a promise is truthy, so it would always pass. */
export function synchronous<T>(result: T, name: string, cause = ""): Exclude<T, PromiseLike<unknown>> {
  if (!isThenable(result)) return result as Exclude<T, PromiseLike<unknown>>;
  // Nobody else holds the promise, and its rejection would end the process.
  if (isPromise(result)) result.catch(() => {});
  throw new PatternError(`${name} returned a promise, which only asyncParser waits for${cause}`);
}
