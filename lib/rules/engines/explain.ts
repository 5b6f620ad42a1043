import type { Issue, IssueCode } from "../../report/issue";
import type { Report } from "../../report/report";
import { lookUp } from "../../values/cache";
import { isObject, isString, typeOf } from "../../values/kinds";
import { follow, type Keys } from "../../values/paths";
import type { Emitter, Place, Rule, Sieve } from "../rule";
import { hasRecursed, inRun, MAX_DEPTH } from "./recursion";

/** Rules nested deeper than this wait their turn, so that deep data cannot overflow the stack. */
const MAX_NATIVE_DEPTH = 250;

/** Thrown to stop at once when the report is full. */
const FULL = Symbol();

export type Sieves = (rule: Rule & Emitter) => Sieve | undefined;

/** What the places of one explanation share. */
interface Inquiry {
  report: Report;
  sieves: Sieves | undefined;
  waiting: [Rule, Place][];
  depth: number;
  explained?: Map<Rule, Set<unknown>>;
}

class Spot implements Place {
  constructor(
    private readonly inquiry: Inquiry,
    readonly value: unknown,
    private readonly parent?: Spot,
    private readonly key?: PropertyKey,
  ) {}

  enter(rule: Rule, value: unknown, key?: PropertyKey): void {
    const { inquiry } = this;
    const place = new Spot(inquiry, value, this, key);
    if (inquiry.depth++ < MAX_NATIVE_DEPTH) rule.explain(place);
    else inquiry.waiting.push([rule, place]);
    inquiry.depth--;
  }

  at(keys: Keys): Place {
    return keys.reduce<Spot>((spot, key) => new Spot(this.inquiry, follow(spot.value, [key]), spot, key), this);
  }

  fail(rule: Rule, code: IssueCode = "type", message?: string): void {
    const { value } = this;
    const expected = rule.expected();
    if (value === undefined && this.isField())
      this.add("missing", expected, `is missing (expected ${expected})`, message);
    else if (rule.fits(value)) this.add(code, expected, `must be ${expected}`, message);
    else this.add("type", expected, `must be ${expected} (got ${typeOf(value)})`, message);
  }

  add(code: IssueCode, expected: string, complaint: string, message?: string): void {
    const { report } = this.inquiry;
    report.add(code, this.path(), this.value, expected, complaint, message);
    if (report.full) throw FULL;
  }

  isNewTo(rule: Rule): boolean {
    if (!hasRecursed() || !isObject(this.value)) return true;
    const seen = lookUp((this.inquiry.explained ??= new Map()), rule, () => new Set<unknown>());
    return seen.size < seen.add(this.value).size;
  }

  sift(rule: Rule & Emitter): boolean {
    return !!this.inquiry.sieves?.(rule)?.(this.value, this);
  }

  /** An undefined field is missing; an undefined element or root is just the wrong kind. */
  private isField(): boolean {
    const key = this.path().at(-1);
    return isString(key) || typeof key === "symbol";
  }

  private path(): PropertyKey[] {
    const keys: PropertyKey[] = [];
    for (let { parent, key } = this as Spot; parent; { parent, key } = parent) if (key !== undefined) keys.push(key);
    const { root } = this.inquiry.report;
    return root.length ? [...root, ...keys.reverse()] : keys.reverse();
  }
}

/** Fills the report with the reasons why a value has failed a rule's test. */
export function explain(rule: Rule, value: unknown, report: Report, sieves?: Sieves): Issue[] {
  const inquiry: Inquiry = { report, sieves, waiting: [], depth: 0 };
  const root = new Spot(inquiry, value);
  const withinDepth = inRun(() => {
    try {
      rule.explain(root);
      for (const [waiting, place] of inquiry.waiting) waiting.explain(place);
    } catch (error) {
      if (error !== FULL) throw error;
    }
    return true;
  });
  if (!withinDepth) {
    report.issues = [];
    root.add("too_deep", `at most ${MAX_DEPTH} levels`, `is nested more than ${MAX_DEPTH} levels deep`);
  }
  // A getter or predicate may answer differently the second time, but the failure stands.
  if (!report.issues.length) root.fail(rule);
  return report.issues;
}
