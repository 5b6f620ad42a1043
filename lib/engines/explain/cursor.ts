import type { IssueCode } from "../../report/issue";
import { whatCame, whyHollow } from "../../report/received";
import { MAX_ISSUES, type Report } from "../../report/report";
import { listOr } from "../../report/wording";
import { Scope } from "../../rules/named";
import type { Place, Words } from "../../rules/protocol";
import { isVague, type Rule } from "../../rules/rule";
import { lookUp } from "../../values/cache";
import { isObject } from "../../values/kinds";
import { follow } from "../../values/paths";
import { isSource } from "../../values/source";
import type { Coder } from "../add-ons";

/** Rules nested deeper than this wait their turn, so that deep data cannot overflow the stack. */
const MAX_NATIVE_DEPTH = 250;

/** Thrown to stop at once when the report is full. */
const FULL = Symbol();

/** Moves through the value, so there is one for each explanation and not one for each part. */
export class Cursor implements Place {
  private path: PropertyKey[] = [];
  isParsing = false;
  private depth = 0;
  /** The value that this one is a part of. */
  protected holder: unknown = undefined;
  private wider: Rule | undefined = undefined;
  private recursive = false;
  private onlyMessages = false;
  private waiting: [Rule, unknown, PropertyKey[], isParsing: boolean][] | undefined = undefined;
  private barred: Map<Rule, Set<unknown>> | undefined = undefined;

  constructor(
    public value: unknown,
    readonly report: Report,
    private readonly coder?: Coder,
  ) {
    for (const key of report.root) this.path.push(key);
  }

  /** Explains the value, then all that had to wait. */
  run(rule: Rule): void {
    this.recursive = rule instanceof Scope;
    try {
      this.enter(rule, this.value);
      for (let next; (next = this.waiting?.shift());) {
        [, , this.path, this.isParsing] = next;
        this.enter(next[0], next[1]);
      }
    } catch (error) {
      if (error !== FULL) throw error;
    }
  }

  passes(rule: Rule, part: unknown): boolean {
    return rule.test(part);
  }

  enter(rule: Rule, part: unknown, key?: PropertyKey): void {
    const { value, holder, wider } = this;
    if (key !== undefined) this.path.push(key);
    this.holder = key === undefined ? undefined : value;
    this.value = part;
    this.wider = undefined;
    if (this.depth < MAX_NATIVE_DEPTH) this.applyToPart(rule);
    else this.postpone(rule);
    this.wider = wider;
    this.value = value;
    this.holder = holder;
    if (key !== undefined) this.path.pop();
  }

  protected applyToPart(rule: Rule): void {
    this.apply(rule);
  }

  apply(rule: Rule, wider?: Rule): void {
    const outer = this.wider;
    this.wider ??= wider;
    this.depth++;
    rule.explain(this);
    this.depth--;
    this.wider = outer;
  }

  applyForMessages(rule: Rule): boolean {
    const { onlyMessages, report } = this;
    const before = report.issues.length;
    this.onlyMessages = true;
    this.apply(rule);
    this.onlyMessages = onlyMessages;
    return report.issues.length > before;
  }

  fail(rule: Rule, code: IssueCode = "type", words?: Words): void {
    const { value, path } = this;
    const missing = this.isMissing();
    if (!missing && rule.fits(value)) return this.add(rule, code, words);

    const message = words?.message;
    // Only a programmer, at the root, can be told that `undefined` would do.
    const { wider } = this;
    const addsAny = wider && (!path.length || wider.alternatives().includes("null"));
    if (addsAny && message === undefined && !isVague(rule)) rule = wider;
    const expected = path.length ? rule.expected() : listOr(rule.alternatives());
    const complaint = missing
      ? `is missing (expected ${expected})${this.isParsing && isSource(this.holder) ? "" : whyHollow(this.holder)}`
      : `must be ${expected} (got ${this.whatCame(expected)})`;
    this.add(rule, missing ? "missing" : "type", { expected, complaint, message });
  }

  /** An undefined field is missing; an undefined element or root is just of the wrong kind. */
  protected isMissing(): boolean {
    const { value, path } = this;
    return value === undefined && path.length > 0 && typeof path[path.length - 1] !== "number";
  }

  protected whatCame(expected: string): string {
    return whatCame(this.value, expected);
  }

  add(rule: Rule, code: IssueCode, words: Words = {}): void {
    const { report, path, value } = this;
    const { message, within, expected = rule.expected(), complaint = "must be " + expected } = words;
    if (this.onlyMessages && message === undefined) return;
    report.add({
      code,
      path: within ? [...path, ...within] : path.slice(),
      value: within ? follow(value, within) : value,
      expected,
      params: rule.params(value),
      complaint,
      message,
    });
    if (report.full) throw FULL;
  }

  avoidRepeats(): void {
    this.report.distinct = true;
    // Each of several failures speaks for itself.
    this.wider = undefined;
  }

  unlessLooping(rule: Rule, explain: () => void): void {
    const { value, report } = this;
    if (!this.recursive || !isObject(value)) return explain();
    const barred = lookUp((this.barred ??= new Map()), rule, () => new Set<unknown>());
    if (barred.has(value)) return;
    barred.add(value);
    const before = report.issues.length;
    explain();
    // A shared object is explained at each of its paths. Each time adds an issue, so the report's size bounds the work.
    if (report.issues.length > before) barred.delete(value);
  }

  sift(rule: Rule): boolean {
    return !!this.coder?.sieve(rule)?.(this.value, this);
  }

  private postpone(rule: Rule): void {
    const waiting = (this.waiting ??= []);
    // Each has an issue to give, so more would not fit in the report.
    if (waiting.length < MAX_ISSUES && !this.passes(rule, this.value))
      waiting.push([rule, this.value, this.path.slice(), this.isParsing]);
  }
}
