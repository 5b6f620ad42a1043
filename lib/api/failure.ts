import type { Coder } from "../engines/add-ons";
import { Cursor } from "../engines/explain/cursor";
import { explain } from "../engines/explain/explain";
import type { Runner } from "../engines/runner";
import type { CheckError } from "../report/check-error";
import { fromCaller } from "../report/errors";
import type { Messages } from "../report/issue";
import { Report } from "../report/report";
import { type AnyFunction, isFunction, isObject, isString } from "../values/kinds";
import type { Keys } from "../values/paths";
import { readProperty } from "../values/properties";
import { messagesOf } from "./arguments";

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
  /** Returns what to throw instead of the `CheckError`. */
  error?: (error: CheckError) => unknown;
};

/** A number is allowed, and ignored, so that `values.map(check)` compiles. */
export type NameOrOptions = string | Options | number;

/** A value, with what messages need to know about it. */
export interface Subject {
  value: unknown;
  options?: unknown;
  /** The keys that `at` has followed. */
  path?: Keys;
  /** The `messages` that a guard was made with. Those in `options` come first. */
  messages?: Messages;
}

/** Whatever is of the wrong kind is ignored, as the extra arguments of a callback are. */
function option<T>(options: unknown, key: keyof Options, isValid: (value: unknown) => value is T): T | undefined {
  const value = isObject(options) ? readProperty(options, key) : undefined;
  return isValid(value) ? value : undefined;
}

export function startReport({ options, path, messages }: Subject): Report {
  const own = messagesOf(options);
  const name = isString(options) ? options : option(options, "name", isString);
  return new Report(name, path, own && messages ? (issue) => own(issue) ?? messages(issue) : (own ?? messages));
}

/** What to throw for a report. `entry` is the public function that was called. */
export function failure(report: Report, options: unknown, entry: AnyFunction): unknown {
  const error = report.toError(option(options, "message", isString), entry);
  return option(options, "error", isFunction)?.(error as never) ?? error;
}

/** Throws unless the value passes the pattern, whose rule `finder` knows. */
export function assertMatch(
  finder: { runnerFor(pattern: unknown): Runner },
  subject: Subject,
  pattern: unknown,
  entry: AnyFunction,
  coder?: Coder,
): void {
  let error;
  try {
    const runner = finder.runnerFor(pattern);
    if (runner.test(subject.value)) return;
    const report = startReport(subject);
    explain(runner.rule, new Cursor(subject.value, report, coder));
    error = failure(report, subject.options, entry);
  } catch (thrown) {
    error = fromCaller(thrown, entry);
  }
  throw error;
}
