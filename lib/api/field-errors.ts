import { requireArgument } from "../report/errors";
import type { Issue } from "../report/issue";
import { printPath } from "../report/wording";
import { isArray, isString } from "../values/kinds";
import { follow } from "../values/paths";

/**
 * The messages of each place, by its printed path. The root's is `""`.
 *
 * @example
 * fieldErrors(check(form).explain(signup)); // { password: ["Use 8 characters or more", "Add a digit"] }
 */
export function fieldErrors(issues: readonly Pick<Issue, "path" | "message">[]): Record<string, string[]> {
  const isIssue = (issue: unknown): boolean => isArray(follow(issue, ["path"])) && isString(follow(issue, ["message"]));
  const expected = "an array of issues, such as error.issues or what explain() gives";
  requireArgument(
    Array.isArray(issues) && issues.every(isIssue),
    "The argument of fieldErrors()",
    expected,
    issues,
    fieldErrors,
  );
  const errors: Record<string, string[]> = Object.create(null);
  for (const { path, message } of issues) (errors[printPath(path)] ??= []).push(message);
  return errors;
}
