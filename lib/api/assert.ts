// `check.assert`, for every entry.
import { fromCaller } from "../report/errors";
import type { Report } from "../report/report";
import type { AnyFunction } from "../values/kinds";
import type { Keys } from "../values/paths";
import { type ErrorOption, errorFor, type Subject } from "./error-options";
import type { Matcher } from "./is-has";

/** What an assertion needs from the `check` that it belongs to. The full entry and lite each have their own. */
export interface Asserter extends Matcher {
  /** The option `error` that was given to `create`. A call's own option wins over it. */
  readonly error: ErrorOption | undefined;
  startReport(subject: Subject): Report;
  /** The issues of a value that has failed the pattern. */
  explain(subject: Subject, pattern: unknown): Report;
  /** The issue of a value that matches a pattern which it must not match, or else undefined. */
  explainNot(subject: Subject, pattern: unknown): Report | undefined;
}

/** Throws unless the value matches. The value and options are separate arguments so that a pass allocates nothing. */
export function assertMatch(
  asserter: Asserter,
  value: unknown,
  pattern: unknown,
  options: unknown,
  caller: AnyFunction,
  path?: Keys,
): void {
  let report;
  try {
    if (asserter.matches(value, pattern)) return;
    report = asserter.explain({ value, options, path }, pattern);
  } catch (error) {
    throw fromCaller(error, caller);
  }
  throw errorFor(report, { value, options }, caller, asserter.error);
}

/** `check.assert`. */
export const createAssert = (asserter: Asserter): AnyFunction =>
  function assert(value: unknown, pattern: unknown, options?: unknown): void {
    assertMatch(asserter, value, pattern, options, assert);
  };
