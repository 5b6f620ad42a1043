import type { AnyFunction } from "../values/kinds";
import { engine, identify, startStackAt } from "./errors";
import type { Issue } from "./issue";

/**
 * The value is wrong. `issues` says where and why.
 *
 * @example
 * try {
 *   check.assert(body, { name: "string" });
 * } catch (error) {
 *   if (error instanceof CheckError) console.log(error.issues);
 * }
 */
export class CheckError extends TypeError {
  readonly issues: Issue[];

  /**
   * A subclass that is given as the option `error` is constructed with `{ cause }` in place of issues, and takes those
   * of the cause.
   */
  constructor(message?: string, issues: Issue[] | { cause: CheckError } = []) {
    super(message, Array.isArray(issues) ? undefined : issues);
    this.issues = Array.isArray(issues) ? issues : (issues?.cause?.issues ?? issues);
  }
}

identify(CheckError, "CheckError");

/**
 * Makes a CheckError whose stack starts where `caller` was called. Capturing a stack is most of the cost of a throw, so
 * the constructor's own capture is switched off.
 */
export function checkError(message: string, issues: Issue[], caller: AnyFunction): CheckError {
  const limit = engine.stackTraceLimit;
  // Reflect.set fails quietly where Error is frozen.
  const paused =
    !!engine.captureStackTrace && typeof limit === "number" && Reflect.set(engine, "stackTraceLimit", undefined);
  const error = new CheckError(message, issues);
  if (paused) engine.stackTraceLimit = limit;
  return startStackAt(error, caller);
}
