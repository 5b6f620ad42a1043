import { fromCaller } from "../report/errors";
import type { Issue } from "../report/issue";
import { explain, type Sieves } from "../rules/engines/explain";
import type { Rule, Test } from "../rules/rule";
import type { AnyFunction } from "../values/kinds";
import type { Keys } from "../values/paths";
import { failure, startReport } from "./options";

/** A value, with what messages need to know about it. */
export interface Subject {
  value: unknown;
  options?: unknown;
  /** The keys that `at` has followed. */
  path?: Keys;
}

/** A rule, with generated code for it if there is any. */
export interface Checker {
  rule: Rule;
  test?: Test;
  sieves?: Sieves;
}

/** Runs the body of the public function `entry`, so that a `PatternError` points at its caller. */
export function onBehalfOf<T>(entry: AnyFunction, body: () => T): T {
  try {
    return body();
  } catch (error) {
    throw fromCaller(error, entry);
  }
}

const passes = ({ rule, test }: Checker, value: unknown): boolean => (test ? test(value) : rule.test(value));

export function issuesOf(checker: Checker, { value, options, path }: Subject): Issue[] {
  return passes(checker, value) ? [] : explain(checker.rule, value, startReport(options, path), checker.sieves);
}

export function enforce(checker: Checker, { value, options, path }: Subject, entry: AnyFunction): void {
  if (passes(checker, value)) return;
  const report = startReport(options, path);
  explain(checker.rule, value, report, checker.sieves);
  throw failure(report, options, entry);
}
