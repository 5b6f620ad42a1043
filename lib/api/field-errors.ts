import { entryUnder, startsWithKey } from "../engines/parse/sources/names";
import { requireArgument } from "../report/errors";
import type { Issue } from "../report/issue";
import { printPath } from "../report/wording";
import { type AnyFunction, isArray, isString } from "../values/kinds";
import { follow, type Keys } from "../values/paths";

type Issues = readonly Pick<Issue, "path" | "message">[];

function requireIssues(issues: unknown, subject: string, caller: AnyFunction): void {
  const isIssue = (issue: unknown): boolean => isArray(follow(issue, ["path"])) && isString(follow(issue, ["message"]));
  const expected = "an array of issues, such as error.issues or what explain() gives";
  requireArgument(isArray(issues) && issues.every(isIssue), subject, expected, issues, caller);
}

/**
 * The messages of each place, by its printed path. The root's is `""`.
 *
 * @example
 * fieldErrors(check(form).explain(signup)); // { password: ["Use 8 characters or more", "Add a digit"] }
 */
export function fieldErrors(issues: Issues): Record<string, string[]> {
  requireIssues(issues, "The argument of fieldErrors()", fieldErrors);
  const errors: Record<string, string[]> = Object.create(null);
  for (const { path, message } of issues) (errors[printPath(path)] ??= []).push(message);
  return errors;
}

/**
 * Whether an issue's path leads to the input of this name, or into it. One key of the path, such as "a.b", may cover
 * several parts of the name.
 */
function isAtOrUnder(path: Keys, name: string): boolean {
  let rest = name && !name.startsWith("[") ? `.${name}` : name;
  for (const step of path) {
    if (!rest || rest === "[]") break;
    const { key, tail } = entryUnder(rest, undefined);
    const pathKey = typeof step === "number" && /^\d+$/.test(key) && +key === step ? key : String(step);
    if (pathKey.length < key.length || !startsWithKey(key + tail, pathKey)) return false;
    rest = tail.slice(pathKey.length - key.length);
  }
  return !rest || rest === "[]";
}

/**
 * The messages for the input of this name, in any spelling: those of its place and all under it, each once.
 *
 * @example
 * inputErrors(issues, "rows[0][count]"); // ["Enter a whole number"]
 */
export function inputErrors(issues: Issues, name: string): string[] {
  requireIssues(issues, "The first argument of inputErrors()", inputErrors);
  requireArgument(isString(name), "The name for inputErrors()", "a string", name, inputErrors);
  return [...new Set(issues.filter(({ path }) => isAtOrUnder(path, name)).map(({ message }) => message))];
}
