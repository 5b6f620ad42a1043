// The options that say how a failure is worded and thrown, in every entry.
import type { CheckError } from "../report/check-error";
import { requireArgument, startStackAt } from "../report/errors";
import type { Messages } from "../report/issue";
import type { Report } from "../report/report";
import { isErrorClass } from "../values/constructors";
import { type AnyFunction, isFunction, isString } from "../values/kinds";
import { follow, type Keys } from "../values/paths";

/** An Error class, or a function that returns what to throw. */
export type ErrorOption =
  ((error: CheckError) => unknown) | (new (message: string, options: { cause: CheckError }) => Error);

/**
 * How a failure is worded and thrown.
 *
 * @example
 * check.assert(body, { id: "uuid" }, { name: "body", error: (error) => new BadRequest(error.message) });
 */
export type Options = {
  /** What messages call the value. */
  name?: string;
  /** Replaces the thrown text. */
  message?: string;
  /** Words issues in place of the built-in text. */
  messages?: Messages;
  /** What to throw instead of the `CheckError`: an Error class, or a function that is given it. */
  error?: ErrorOption;
};

/** A number is allowed, and ignored, so that `values.map(check)` compiles. */
export type NameOrOptions = string | Options | number;

export type LiteNameOrOptions = string | { name?: string; message?: string; error?: ErrorOption } | number;

/** A value, with what messages need to know about it. */
export interface Subject {
  value: unknown;
  options?: unknown;
  /** The keys that `at` has followed. */
  path?: Keys;
  /** The `messages` that a guard was made with. Those in `options` come first. */
  messages?: Messages;
}

/**
 * Reads one option. One of the wrong kind is ignored, since `values.map(check)` passes an index in place of options.
 */
function option<T>(options: unknown, key: keyof Options, isValid: (value: unknown) => value is T): T | undefined {
  const value = follow(options, [key]);
  return isValid(value) ? value : undefined;
}

export const nameIn = (options: unknown): string | undefined =>
  isString(options) ? options : option(options, "name", isString);

/** The option `error` of `create`. */
export function defaultErrorIn(options: unknown, caller: AnyFunction): ErrorOption | undefined {
  const error = follow(options, ["error"]);
  requireArgument(
    error === undefined || isFunction(error),
    "The option error",
    "an Error class or a function",
    error,
    caller,
  );
  return error;
}

/** What to throw for a report. `caller` is the public function that was called, where the stack is to start. */
export function errorFor(report: Report, options: unknown, caller: AnyFunction, byDefault?: ErrorOption): unknown {
  const cause = report.toError(option(options, "message", isString), caller);
  const errorOption = option(options, "error", isFunction) ?? byDefault;
  if (!errorOption || !isErrorClass(errorOption)) return errorOption?.(cause) ?? cause;
  const error = new errorOption(cause.message, { cause });
  return Object.isExtensible(error) ? startStackAt(error, caller) : error;
}
