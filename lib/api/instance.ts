import type { AddOns } from "../engines/add-ons";
import { Cursor } from "../engines/explain/cursor";
import { explain } from "../engines/explain/explain";
import { PatternCache } from "../patterns/cache";
import { createBuilder } from "../patterns/builder";
import type { Registry } from "../registry/registry";
import type { Issue } from "../report/issue";
import { Report } from "../report/report";
import { Scope } from "../rules/named";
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
    const { rule } = this.runnerFor(pattern);
    // Data that is too deep fails a recursive pattern, and `assert.is.not` must throw on it as well. So the negation is
    // tested as a pattern, and not as the opposite of the verdict.
    const isRecursive = rule instanceof Scope;
    if (!isRecursive && !rule.test(subject.value)) return undefined;
    const negation = createBuilder((reader) => negate(reader.read(pattern)));
    return isRecursive && this.matches(subject.value, negation) ? undefined : this.explain(subject, negation);
  }
}
