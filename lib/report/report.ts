import { typeOf } from "../values/kinds";
import type { Keys } from "../values/paths";
import { CheckError } from "./errors";
import type { Issue, IssueCode } from "./issue";
import { printPath } from "./wording";

export const MAX_ISSUES = 100;
const MAX_LINES = 10;

/** The issues of one check. */
export class Report {
  issues: Issue[] = [];
  /** Issues whose message is someone else's, and so lacks the path. */
  private borrowed?: Set<Issue>;

  constructor(
    private readonly name?: string,
    /** The keys that `at` has followed. */
    readonly root: Keys = [],
  ) {}

  get full(): boolean {
    return this.issues.length >= MAX_ISSUES;
  }

  /** `complaint` goes after the path to make the message, unless `message` is given. */
  add(
    code: IssueCode,
    path: PropertyKey[],
    value: unknown,
    expected: string,
    complaint: string,
    message?: string,
  ): void {
    const issue: Issue = {
      code,
      path,
      expected,
      received: typeOf(value),
      message: message ?? this.subject(path) + " " + complaint,
    };
    this.issues.push(issue);
    if (message !== undefined) (this.borrowed ??= new Set()).add(issue);
  }

  toError(message?: string): CheckError {
    const { issues } = this;
    const lines = issues
      .slice(0, MAX_LINES)
      .map((issue) => (this.borrowed?.has(issue) ? `${this.subject(issue.path)}: ` : "") + issue.message);
    const cut = issues.length - lines.length;
    const note = cut ? ` … and ${this.full ? "at least " : ""}${cut} more` : "";
    return new CheckError(message ?? lines.join("\n") + note, issues);
  }

  private subject(path: Keys): string {
    return printPath(path, this.name) || "value";
  }
}
