// `check.assert` and the `assert` chain, for every entry.
import { fromCaller, withStackFrom } from "../report/errors";
import type { Report } from "../report/report";
import type { AnyFunction } from "../values/kinds";
import { follow, type Keys } from "../values/paths";
import { pathArgument } from "./arguments";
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
  throw errorFor(report, options, caller, asserter.error);
}

/** `check.assert`. */
export const createAssert = (asserter: Asserter): AnyFunction =>
  function assert(value: unknown, pattern: unknown, options?: unknown): void {
    assertMatch(asserter, value, pattern, options, assert);
  };

/** `check(value).assert`. Its members are closures, so that they work detached. */
export function assertChain(asserter: Asserter, value: unknown, options: unknown, path: Keys | undefined): unknown {
  const chain = { value, is, matches: is, has };

  function is(pattern: unknown): unknown {
    assertMatch(asserter, value, pattern, options, is, path);
    return chain;
  }

  function isNot(pattern: unknown): unknown {
    const report = withStackFrom(isNot, () => asserter.explainNot({ value, options, path }, pattern));
    if (report) throw errorFor(report, options, isNot, asserter.error);
    return chain;
  }

  function has(wanted: unknown): unknown {
    const keys = pathArgument(wanted, has);
    if (follow(value, keys) !== undefined) return chain;
    const report = asserter.startReport({ value, options, path });
    const words = { expected: "a defined value", params: { name: "defined" }, complaint: "is missing" };
    report.add({ code: "missing", path: [...report.root, ...keys], value: undefined, ...words });
    report.finish();
    throw errorFor(report, options, has, asserter.error);
  }

  // `isNot` is declared above because V8 allocates a function that is assigned straight to a property as a long-lived
  // object, which takes ten times as long.
  is.not = isNot;
  return chain;
}
