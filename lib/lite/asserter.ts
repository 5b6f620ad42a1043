// The issues of checkwell/lite. It goes down to the part that failed, and quotes the pattern for it.
import type { Asserter } from "../api/assert";
import { type ErrorOption, nameIn, type Subject } from "../api/error-options";
import type { Registry } from "../registry/registry";
import { asInstance, asPath, NO_ARRAY } from "../report/received";
import { Report } from "../report/report";
import { printable, printPath } from "../report/wording";
import { isArray, typeOf } from "../values/kinds";
import { follow, isMissingField } from "../values/paths";
import { ruleOf } from "./read";
import { type LiteRule, NO_OTHERS, type Visit } from "./rule";

/** The kind of a value. For an array it is the kinds of its elements, as in "(string | number)[]", `depth` deep. */
function kindOf(value: unknown, depth: number): string {
  const kinds = new Set<string>();
  if (depth && isArray(value)) {
    // A sparse array may claim any length, so its first hole is the end.
    for (let i = 0; i < value.length && (!i || i - 1 in value); i++) kinds.add(kindOf(value[i], depth - 1));
  }
  const union = [...kinds].join(" | ");
  return union ? printable(kinds.size > 1 ? `(${union})[]` : `${union}[]`) : typeOf(value);
}

/** The one branch of a union that a value can be meant for: by its kind, or else by its literal fields. */
function meantBranch(branches: LiteRule[], value: unknown): LiteRule | undefined {
  const fits = (rule: LiteRule, visit: Visit): boolean =>
    rule.all ? fits(rule.all[0], visit) : !!rule.each?.(value, visit);
  const choices = [
    branches.filter((branch) => !(branch.isLiteral && (branch.test(null) || branch.test(undefined)))),
    branches.filter((branch) => fits(branch, () => true) || (branch.all && branch.all[0].test(value))),
    branches.filter((branch) => fits(branch, (rule, part) => !rule.isLiteral || rule.test(part))),
  ];
  return choices.find(({ length }) => length === 1)?.[0];
}

function addExclusion(report: Report, rule: LiteRule, value: unknown, path: PropertyKey[]): void {
  const excluded = printable(rule.describe(true));
  const complaint = `must not ${rule.each && !rule.isText ? "match" : "be"} ${excluded}`;
  const params = { not: { name: rule.describe() } };
  report.add({ code: "excluded", path, value, complaint, expected: `anything but ${excluded}`, params });
}

/** Adds the issues of what is inside a rule that a value has failed, if it has any to give. */
function explainInside(report: Report, rule: LiteRule, value: unknown, path: PropertyKey[]): void {
  const inner = rule.any ? meantBranch(rule.any, value) : rule.all?.find((operand) => !operand.test(value));
  if (inner) explain(report, inner, value, path);
  rule.each?.(value, (partRule, part, key) => {
    if (!partRule.test(part)) explain(report, partRule, part, [...path, key], asPath(value, key));
    return !report.full;
  });
}

/** What a message can add about an array: where it first fails a type string, or that a shape takes none. */
function whyNotArray(rule: LiteRule, value: unknown[]): string {
  const inside = new Report();
  if (rule.isText) explainInside(inside, rule, value, []);
  const place = printPath(inside.issues[0]?.path ?? []);
  return place
    ? `: ${place} is the first element that fails`
    : /^(object|record)$/.test(rule.describe())
      ? NO_ARRAY
      : "";
}

/** Adds the issues of a value that has failed a rule. `whyMissing` ends the message if the value is a missing field. */
function explain(report: Report, rule: LiteRule, value: unknown, path: PropertyKey[], whyMissing = ""): void {
  const { length } = report.issues;
  const expected = printable(rule.describe());
  const issue = { path, value, expected, params: { name: expected } };
  const isMissing = isMissingField(value, path);
  if (rule === NO_OTHERS) return report.add({ ...issue, code: "unknown_key", complaint: "is not allowed" });
  if (rule.overridesOf) {
    const overrides = rule.overridesOf(value);
    // The failure stands, even if the message function returned an empty list.
    for (const { message, within = [] } of overrides.length ? overrides : [{}]) {
      const place = { path: [...path, ...within], value: follow(value, within) };
      report.add({ ...issue, ...place, code: "custom", complaint: "is not valid", message });
    }
  } else if (!rule.isText && (!isMissing || rule.calls)) {
    if (rule.not) addExclusion(report, rule.not, value, path);
    explainInside(report, rule, value, path);
  }
  if (report.issues.length > length) return;
  if (isMissing)
    return report.add({ ...issue, code: "missing", complaint: `is missing (expected ${expected})${whyMissing}` });
  const text = rule.isText ? expected : "";
  const hint = isArray(value) ? whyNotArray(rule, value) : asInstance(value, text);
  report.add({
    ...issue,
    code: "type",
    complaint: `must be ${expected} (got ${kindOf(value, text.split("[").length - 1)})${hint}`,
  });
}

export function createAsserter(registry: Registry<LiteRule>, error: ErrorOption | undefined): Asserter {
  const startReport = ({ options, path }: Subject): Report => new Report(nameIn(options), path);

  function reportBy(add: typeof addExclusion, subject: Subject, rule: LiteRule): Report {
    const report = startReport(subject);
    add(report, rule, subject.value, [...report.root]);
    return report;
  }

  return {
    error,
    startReport,
    matches: (value, pattern) => ruleOf(registry, pattern).test(value),
    explain: (subject, pattern) => reportBy(explain, subject, ruleOf(registry, pattern)),
    explainNot(subject, pattern) {
      const rule = ruleOf(registry, pattern);
      return rule.test(subject.value) ? reportBy(addExclusion, subject, rule) : undefined;
    },
  };
}
