// The issues of checkwell/lite. It goes down through shapes, arrays and tuples, and quotes the part that failed.
import type { Asserter } from "../api/assert";
import { type ErrorOption, nameIn, type Subject } from "../api/error-options";
import type { Registry } from "../registry/registry";
import { asInstance } from "../report/received";
import { Report } from "../report/report";
import { printable, printLiteral, printPath } from "../report/wording";
import { hasFields, isArray, isFunction, isPlainObject, isString, type Test, typeOf } from "../values/kinds";
import { follow, isMissingField } from "../values/paths";
import { fieldsOf, testOf } from "./read";

/** A type string as it was written, or the nearest to that for any other pattern. */
function asWritten(pattern: unknown): string {
  if (isString(pattern)) return printable(pattern.replace(/\s*\n\s*/g, " "));
  if (isArray(pattern)) return pattern.length > 1 ? `array & length(${pattern.length})` : "array";
  if (isFunction(pattern)) return printable(String(pattern.name || "an instance of a class"));
  return isPlainObject(pattern) ? "object" : printLiteral(pattern);
}

/** A shape, list or tuple with all that is in it. */
function inFull(pattern: unknown): string {
  if (isArray(pattern)) return `[${pattern.map(inFull).join(", ")}]`;
  if (!isPlainObject(pattern)) return asWritten(pattern);
  const fields = fieldsOf(pattern).map((key) => ` ${printPath([key])}: ${inFull(pattern[key as string])}`);
  return `{${fields.join()} }`;
}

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

function addIssue(report: Report, pattern: unknown, value: unknown, path: PropertyKey[], isExcluded?: boolean): void {
  const written = asWritten(pattern);
  const params = { name: written };
  const text = isString(pattern) ? pattern : "";
  const hasParts = isExcluded && (isArray(pattern) || isPlainObject(pattern));
  const excluded = hasParts ? printable(inFull(pattern)) : written;
  const [code, complaint] = isExcluded
    ? (["excluded", `must not ${hasParts ? "match" : "be"} ${excluded}`] as const)
    : isMissingField(value, path)
      ? (["missing", `is missing (expected ${written})`] as const)
      : ([
          "type",
          `must be ${written} (got ${kindOf(value, text.split("[").length - 1)})${asInstance(value, text)}`,
        ] as const);
  const expected = isExcluded ? `anything but ${excluded}` : written;
  report.add({ code, path, value, complaint, expected, params: isExcluded ? { not: params } : params });
}

export function createAsserter(registry: Registry<Test>, error: ErrorOption | undefined): Asserter {
  const matches = (value: unknown, pattern: unknown): boolean => testOf(registry, pattern)(value);
  const startReport = ({ options, path }: Subject): Report => new Report(nameIn(options), path);

  /** Adds the issues of the parts of a value that has failed, or else one for the value itself. */
  function descend(report: Report, pattern: unknown, value: unknown, path: PropertyKey[]): Report {
    const before = report.issues.length;
    const visit = (key: PropertyKey, partPattern: unknown): void => {
      const part = follow(value, [key]);
      if (!report.full && !matches(part, partPattern)) descend(report, partPattern, part, [...path, key]);
    };
    if (isPlainObject(pattern) && hasFields(value)) {
      for (const key of fieldsOf(pattern)) visit(key, pattern[key as string]);
    } else if (isArray(pattern) && isArray(value) && (pattern.length === 1 || pattern.length === value.length)) {
      for (let i = 0; i < value.length && !report.full; i++) visit(i, pattern[i % pattern.length]);
    }
    if (report.issues.length === before) addIssue(report, pattern, value, path);
    return report;
  }

  return {
    error,
    matches,
    startReport,
    explain: (subject, pattern) => descend(startReport(subject), pattern, subject.value, [...(subject.path ?? [])]),
    explainNot(subject, pattern) {
      if (!matches(subject.value, pattern)) return undefined;
      const report = startReport(subject);
      addIssue(report, pattern, subject.value, [...report.root], true);
      return report;
    },
  };
}
