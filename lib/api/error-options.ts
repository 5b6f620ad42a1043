// The options that say how a failure is worded and thrown, in every entry.
import type { CheckError } from "../report/check-error";
import { requireArgument, startStackAt } from "../report/errors";
import type { Issue, Messages } from "../report/issue";
import type { Report } from "../report/report";
import { inheritsFromError, isErrorClass } from "../values/constructors";
import { type AnyFunction, isError, isFunction, isString } from "../values/kinds";
import { follow, type Keys } from "../values/paths";

type ErrorClass = new (message: string, options: { cause: CheckError }) => Error;

/** An Error class, or a function that returns what to throw. */
export type ErrorOption = ((error: CheckError) => unknown) | ErrorClass;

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

/** `Options` as an argument. Programs read `message` from the exported type as a string, so only this one is wider. */
export type CallOptions = Omit<Options, "message"> & {
  /**
   * Replaces the thrown text. A function runs only on failure, and is the way to quote the value.
   *
   * @example
   * check.assert(mode, "'esm' | 'cjs'", { message: (value) => `unknown mode ${value}` });
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the value has failed, so the function may declare any type
  message?: string | ((value: any, issues: Issue[]) => string | undefined);
};

/** A number is allowed, and ignored, so that `values.map(check)` compiles. */
export type NameOrOptions = string | CallOptions | number;

export type LiteNameOrOptions = string | Omit<CallOptions, "messages"> | number;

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
  // A function has a `name` too, but is no object of options.
  isString(options) ? options : isFunction(options) ? undefined : option(options, "name", isString);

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
export function errorFor(
  report: Report,
  { value, options }: Subject,
  caller: AnyFunction,
  byDefault?: ErrorOption,
): unknown {
  const message = option(options, "message", isFunction)?.(value, report.issues) ?? follow(options, ["message"]);
  const cause = report.toError(isString(message) ? message : undefined, caller);
  const errorOption = option(options, "error", isFunction) ?? byDefault;
  if (!errorOption) return cause;

  if (!isErrorClass(errorOption)) {
    // A class that was compiled to ES5 cannot be told from a factory. Without `new` it throws, or gives no instance.
    const mayBeClass = inheritsFromError(errorOption);
    try {
      const made = errorOption(cause);
      if (!mayBeClass || (made != null && (!isError(made) || made instanceof errorOption))) return made ?? cause;
    } catch (error) {
      if (!mayBeClass) throw error;
    }
  }
  const error = new (errorOption as ErrorClass)(cause.message, { cause });
  return Object.isExtensible(error) ? startStackAt(error, caller) : error;
}
