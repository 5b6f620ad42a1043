import type { AddOns } from "../engines/add-ons";
import { Cursor } from "../engines/explain/cursor";
import { explain } from "../engines/explain/explain";
import type { Runner } from "../engines/runner";
import { PatternCache } from "../patterns/cache";
import { createBuilder } from "../patterns/builder";
import type { Registry } from "../registry/registry";
import type { Issue } from "../report/issue";
import { Report } from "../report/report";
import { hasKind } from "../rules/by-kind";
import { negate } from "../rules/not";
import type { Rule } from "../rules/rule";
import { messagesOf } from "./arguments";
import type { Asserter } from "./assert";
import { type ErrorOption, nameIn, type Subject } from "./error-options";

export function startReport({ options, path, messages }: Subject): Report {
  const ofCall = messagesOf(options);
  const both = ofCall && messages ? (issue: Issue) => ofCall(issue) ?? messages(issue) : (ofCall ?? messages);
  return new Report(nameIn(options), path, both);
}

/** The state of one `check`: its registry, its cache of patterns, and the options that `create` was given. */
export class Instance extends PatternCache implements Asserter {
  readonly startReport = startReport;

  constructor(
    registry: Registry<Rule>,
    readonly addOns: AddOns,
    readonly error: ErrorOption | undefined = undefined,
  ) {
    super(registry, () => addOns.generator(undefined));
  }

  explain(subject: Subject, pattern: unknown): Report {
    const report = startReport(subject);
    explain(this.runnerFor(pattern).rule, new Cursor(subject.value, report));
    return report;
  }

  explainNot(subject: Subject, pattern: unknown): Report | undefined {
    const { value } = subject;
    const matches = verdictOf(this.find(pattern), value) ?? verdictOf(this.runnerFor(pattern), value);
    if (matches === false) return undefined;
    const negation = createBuilder("not", (reader) => negate(reader.read(pattern)));
    return matches || !this.matches(value, negation) ? this.explain(subject, negation) : undefined;
  }
}

/**
 * The runner's verdict, or undefined if the pattern has been edited or is recursive. Data that is too deep fails both a
 * recursive pattern and its negation, so `assert.is.not` cannot just invert that verdict.
 */
const verdictOf = (runner: Runner | undefined, value: unknown): boolean | undefined =>
  !runner || hasKind(runner.rule, "scope") ? undefined : runner.test(value);
