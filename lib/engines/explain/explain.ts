import type { Issue } from "../../report/issue";
import type { Limit } from "../../report/limits";
import type { Report } from "../../report/report";
import type { Rule } from "../../rules/rule";
import { withRecursionState } from "../../rules/recursion";
import { Cursor } from "./cursor";

/**
 * Fills the report with the reasons why the cursor's value has failed a rule.
 * A rule with a generated finder looks for failures itself, so it may be given a value that is `untested`.
 */
export function explain(rule: Rule, cursor: Cursor, untested = false): Issue[] {
  const { value, report } = cursor;
  if (!withRecursionState(() => (cursor.run(rule), true))) return pastLimit(value, report, cursor.exceededLimit());
  // A getter or predicate may answer differently the second time, but the failure stands.
  if (!untested && !report.issues.length) withRecursionState(() => new Cursor(value, report).fail(rule));
  return report.finish();
}

/** Fills the report with the one issue of a value that is past a limit. */
export function pastLimit(value: unknown, report: Report, { params, expected, complaint }: Limit): Issue[] {
  report.issues = [];
  report.add({ code: "too_deep", path: [...report.root], value, params: { ...params }, expected, complaint });
  return report.finish();
}
