import type { Issue } from "../../report/issue";
import type { Report } from "../../report/report";
import type { Rule } from "../../rules/rule";
import { withRecursionState, MAX_DEPTH } from "../../rules/recursion";
import { Cursor } from "./cursor";

/**
 * Fills the report with the reasons why the cursor's value has failed a rule.
 * A rule with a generated finder looks for failures itself, so it may be given a value that is `untested`.
 */
export function explain(rule: Rule, cursor: Cursor, untested = false): Issue[] {
  const { value, report } = cursor;
  if (!withRecursionState(() => (cursor.run(rule), true))) return tooDeep(value, report);
  // A getter or predicate may answer differently the second time, but the failure stands.
  if (!untested && !report.issues.length) withRecursionState(() => new Cursor(value, report).fail(rule));
  return report.finish();
}

/** Fills the report with the one issue of a value that is nested past the limit. */
export function tooDeep(value: unknown, report: Report): Issue[] {
  report.issues = [];
  const limit = `${MAX_DEPTH} levels`;
  const words = { expected: `at most ${limit}`, complaint: `is nested more than ${limit} deep` };
  report.add({ code: "too_deep", path: [...report.root], value, params: { max: MAX_DEPTH }, ...words });
  return report.finish();
}
