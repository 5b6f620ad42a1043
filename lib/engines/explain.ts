import type { Issue, IssueCode } from "../report/issue";
import { MAX_ISSUES, type Report } from "../report/report";
import type { Place, Rule } from "../rules/rule";
import { hasRecursed, inRun, MAX_DEPTH } from "../rules/run";
import { lookUp } from "../values/cache";
import { isObject, typeOf } from "../values/kinds";
import { follow, type Keys } from "../values/paths";
import { generateSieve } from "./code";

/** Rules nested deeper than this wait their turn, so that deep data cannot overflow the stack. */
const MAX_NATIVE_DEPTH = 250;

/** Thrown to stop at once when the report is full. */
const FULL = Symbol();

/** Moves through the value, so there is one for each explanation and not one for each part. */
class Cursor implements Place {
  private path: PropertyKey[] = [];
  private depth = 0;
  private waiting: [Rule, unknown, PropertyKey[]][] | undefined = undefined;
  private barred: Map<Rule, Set<unknown>> | undefined = undefined;

  constructor(
    public value: unknown,
    private readonly report: Report,
    private readonly jit: boolean,
  ) {
    for (const key of report.root) this.path.push(key);
  }

  /** Explains the value, then all that had to wait. */
  run(rule: Rule): void {
    try {
      rule.explain(this);
      for (let next; (next = this.waiting?.shift());) {
        const [waiting, value, path] = next;
        this.path = path;
        this.enter(waiting, value);
      }
    } catch (error) {
      if (error !== FULL) throw error;
    }
  }

  enter(rule: Rule, value: unknown, key?: PropertyKey): void {
    const outer = this.value;
    if (key !== undefined) this.path.push(key);
    this.value = value;
    if (this.depth++ < MAX_NATIVE_DEPTH) rule.explain(this);
    else this.postpone(rule);
    this.depth--;
    this.value = outer;
    if (key !== undefined) this.path.pop();
  }

  fail(rule: Rule, code: IssueCode = "type", message?: string): void {
    const { value } = this;
    const expected = rule.expected();
    // An undefined field is missing; an undefined element or root is just of the wrong kind.
    if (value === undefined && typeof (this.path.at(-1) ?? 0) !== "number") {
      this.add("missing", expected, `is missing (expected ${expected})`, message);
    } else if (rule.fits(value)) {
      this.add(code, expected, `must be ${expected}`, message);
    } else {
      this.add("type", expected, `must be ${expected} (got ${typeOf(value)})`, message);
    }
  }

  add(code: IssueCode, expected: string, complaint: string, message?: string, within?: Keys): void {
    const { report, path, value } = this;
    if (within) report.add(code, [...path, ...within], follow(value, within), expected, complaint, message);
    else report.add(code, path.slice(), value, expected, complaint, message);
    if (report.full) throw FULL;
  }

  unlessLooping(rule: Rule, explain: () => void): void {
    const { value, report } = this;
    if (!hasRecursed() || !isObject(value)) return explain();
    const barred = lookUp((this.barred ??= new Map()), rule, () => new Set<unknown>());
    if (barred.has(value)) return;
    barred.add(value);
    const before = report.issues.length;
    explain();
    // A shared object is explained at each of its paths. Each time adds an issue, so the report's size bounds the work.
    if (report.issues.length > before) barred.delete(value);
  }

  sift(rule: Rule): boolean {
    // Generated on first use, since most guards never explain.
    return this.jit && (rule.sieve ??= generateSieve(rule))(this.value, this);
  }

  private postpone(rule: Rule): void {
    const waiting = (this.waiting ??= []);
    // Each has an issue to give, so more would not fit in the report.
    if (waiting.length < MAX_ISSUES && !rule.test(this.value)) waiting.push([rule, this.value, this.path.slice()]);
  }
}

/**
 * Fills the report with the reasons why a value has failed a rule's test.
 * A rule with a sieve finds its own failures, so it may be given a value that is `untested`.
 */
export function explain(rule: Rule, value: unknown, report: Report, jit = false, untested = false): Issue[] {
  if (!inRun(() => (new Cursor(value, report, jit).run(rule), true))) {
    report.issues = [];
    const limit = `${MAX_DEPTH} levels`;
    report.add("too_deep", [...report.root], value, `at most ${limit}`, `is nested more than ${limit} deep`);
  }
  // A getter or predicate may answer differently the second time, but the failure stands.
  if (!untested && !report.issues.length) new Cursor(value, report, jit).fail(rule);
  return report.issues;
}
