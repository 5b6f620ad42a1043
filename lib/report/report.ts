import { type AnyFunction, typeOf } from "../values/kinds";
import type { Keys } from "../values/paths";
import type { Reason } from "../values/text";
import { type CheckError, checkError } from "./check-error";
import type { Issue, IssueCode, Messages, Params } from "./issue";
import { printPath } from "./wording";

export const MAX_ISSUES = 100;
const MAX_LINES = 10;

/** What an issue is made of. `complaint` goes after the path to make the message, unless `message` is given. */
export interface Finding {
  code: IssueCode;
  path: PropertyKey[];
  value: unknown;
  expected: string;
  params: Params;
  complaint: string;
  message?: string;
  reason?: Reason;
}

/** The issues of one check. */
export class Report {
  issues: Issue[] = [];
  /** Whether to drop an issue that repeats an earlier one. */
  distinct = false;
  /** Issues whose message is the user's or another library's, and so lacks the path. */
  private custom: Set<Issue> | undefined = undefined;

  constructor(
    private readonly name?: string,
    /** The keys that `at` has followed. */
    readonly root: Keys = [],
    private readonly messages?: Messages,
  ) {}

  get full(): boolean {
    return this.issues.length >= MAX_ISSUES;
  }

  add({ code, path, value, expected, params, complaint, message, reason }: Finding): void {
    const issue: Issue = {
      code,
      path,
      expected,
      received: typeOf(value),
      message: message ?? this.subject(path) + " " + complaint,
      params,
    };
    if (reason) issue.reason = reason;
    // A field is missing only once, whatever was expected of it.
    if (this.distinct && this.has(issue, code === "missing" && message === undefined)) return;
    this.issues.push(issue);
    if (message !== undefined) this.markCustom(issue);
  }

  /** Applies the option `messages` to the issues, and gives them. */
  finish(): Issue[] {
    const { issues, messages } = this;
    if (!messages) return issues;
    for (const issue of issues) {
      const message = this.custom?.has(issue) ? undefined : messages(issue);
      if (message != null) this.markCustom(Object.assign(issue, { message }));
    }
    return issues;
  }

  private has({ code, path, message }: Issue, inAnyWords: boolean): boolean {
    const isSamePath = (other: Keys): boolean =>
      other.length === path.length && other.every((key, i) => key === path[i]);
    return this.issues.some(
      (other) => other.code === code && (inAnyWords || other.message === message) && isSamePath(other.path),
    );
  }

  private markCustom(issue: Issue): void {
    (this.custom ??= new Set()).add(issue);
  }

  toError(message: string | undefined, caller: AnyFunction): CheckError {
    const { issues } = this;
    const lines = issues
      .slice(0, MAX_LINES)
      .map((issue) => (this.custom?.has(issue) ? `${this.subject(issue.path)}: ` : "") + issue.message);
    const cut = issues.length - lines.length;
    const note = cut ? ` … and ${this.full ? "at least " : ""}${cut} more` : "";
    return checkError(message ?? lines.join("\n") + note, issues, caller);
  }

  /** What messages call the place. */
  subject(path: Keys): string {
    return printPath(path, this.name) || "value";
  }
}
