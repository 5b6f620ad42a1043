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

/** What stands behind one `check`: its registry, the patterns that it has read, and its options. */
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
    const runner = this.runnerFor(pattern);
    // Data that is too deep for a recursive name fails it, and must fail its negation too.
    const isRecursive = runner.rule instanceof Scope;
    if (!isRecursive && !runner.test(subject.value)) return undefined;
    const negation = createBuilder((reader) => negate(reader.read(pattern)));
    return isRecursive && this.matches(subject.value, negation) ? undefined : this.explain(subject, negation);
  }
}
