import type { IssueCode } from "../../report/issue";
import { DEPTH, type Limit } from "../../report/limits";
import { describeReceived } from "../../report/received";
import { type Finding, MAX_ISSUES, type Report } from "../../report/report";
import { listOr } from "../../report/wording";
import { analysisOf } from "../../rules/analysis";
import { hasKind } from "../../rules/by-kind";
import type { IssueContext, IssueOverrides } from "../../rules/protocol";
import { Matching } from "../../rules/regexp";
import { hasUnknownKind, type Rule } from "../../rules/rule";
import { lookUp } from "../../values/cache";
import { isObject } from "../../values/kinds";
import { follow, isMissingField, type Keys } from "../../values/paths";
import type { Unreadable } from "../../values/text";
import type { CodeGenerator } from "../add-ons";
import { asDateText, asNoArray, classForFormat, misplacedRange, suggestField, nearMiss, whyMissing } from "./hints";
import { explainAmong } from "./branches";

/**
 * Parts that are nested deeper than this are explained later, from a queue, so that deep data cannot overflow the
 * stack.
 */
const MAX_NATIVE_DEPTH = 250;

/** Thrown to stop at once when the report is full. */
const FULL = Symbol();

/** Walks through the failing parts of a value and adds their issues. One cursor serves a whole explanation. */
export class Cursor implements IssueContext {
  path: PropertyKey[] = [];
  private depth = 0;
  /** The object or array that holds the current value. */
  protected holder: unknown = undefined;
  /** The last shape that was entered. */
  private holderRule: Rule | undefined = undefined;
  /** The last intersection that was applied to this value. */
  private intersection: Rule | undefined = undefined;
  /** The last defined name that was applied to this value. */
  private name: string | undefined = undefined;
  private keysSeen: Map<unknown, string[]> | undefined = undefined;
  private wider: Rule | undefined = undefined;
  private recursive = false;
  /** While `findingsOf` runs, what is found goes here and not to the report. */
  private findings: Finding[] | undefined = undefined;
  private waiting: [path: PropertyKey[], resume: () => void][] | undefined = undefined;
  private barred: Map<Rule, Set<unknown>> | undefined = undefined;

  constructor(
    public value: unknown,
    readonly report: Report,
    private readonly generator?: CodeGenerator,
  ) {
    for (const key of report.root) this.path.push(key);
  }

  /** Explains the value, and then the deep parts that were queued. */
  run(rule: Rule): void {
    this.recursive = hasKind(rule, "scope");
    try {
      this.enter(rule, this.value);
      for (let next; (next = this.waiting?.shift());) {
        this.path = next[0];
        next[1]();
      }
    } catch (error) {
      if (error !== FULL) throw error;
    }
  }

  /** The limit that has ended the explanation. */
  exceededLimit(): Limit {
    return DEPTH;
  }

  passes(rule: Rule, part: unknown): boolean {
    return rule.test(part);
  }

  fits(rule: Rule, lastResort?: boolean): boolean {
    return rule.fits(this.value, lastResort);
  }

  applyBestBranch(union: Rule, branches: Rule[]): void {
    explainAmong(union, branches, this);
  }

  enter(rule: Rule, part: unknown, key?: PropertyKey): void {
    const { value, holder, wider, name, findings } = this;
    // While branches are compared, recursive parts are skipped. Otherwise each level would be explained once for every
    // branch of every level above it.
    if (findings && isObject(part) && analysisOf(rule).recurs) return;
    if (key !== undefined) this.path.push(key);
    this.holder = key === undefined ? undefined : value;
    this.value = part;
    this.wider = this.name = undefined;
    if (findings || this.depth < MAX_NATIVE_DEPTH) this.applyToPart(rule);
    else this.postpone(rule);
    this.wider = wider;
    this.name = name;
    this.value = value;
    this.holder = holder;
    if (key !== undefined) this.path.pop();
  }

  protected applyToPart(rule: Rule): void {
    this.apply(rule);
  }

  apply(rule: Rule, wider?: Rule): void {
    const { wider: outer, holderRule, intersection, name } = this;
    if (hasKind(rule, "shape")) this.holderRule = rule;
    else if (hasKind(rule, "all")) this.intersection = rule;
    else if (hasKind(rule, "named")) this.name = rule.describe();
    this.wider ??= wider;
    this.depth++;
    rule.explain(this);
    this.depth--;
    this.wider = outer;
    this.holderRule = holderRule;
    this.intersection = intersection;
    this.name = name;
  }

  applyForMessages(rule: Rule): boolean {
    return this.onlyForMessages(() => this.apply(rule));
  }

  messagesFor(rule: Rule): string[] {
    return this.findingsOf(rule).flatMap(({ message }) => message ?? []);
  }

  protected onlyForMessages(explain: () => void): boolean {
    const found = this.collect(explain).filter(({ message }) => message !== undefined);
    found.forEach((finding) => this.addFinding(finding));
    return !!found.length;
  }

  findingsOf(rule: Rule): Finding[] {
    return this.collect(() => this.apply(rule));
  }

  private collect(explain: () => void): Finding[] {
    const outer = this.findings;
    const findings = (this.findings = []);
    explain();
    this.findings = outer;
    return findings;
  }

  fail(rule: Rule, code: IssueCode = "type", overrides?: IssueOverrides): void {
    const { path, value } = this;
    if (hasKind(rule, "matching") && this.name) rule = new Matching(rule.regexp, this.name);
    const missing = this.isMissing();
    if (!missing && this.fits(rule)) {
      const miss = code !== "length" && nearMiss(rule, value);
      if (!miss) return this.add(rule, code, overrides);
      const complaint = (overrides?.complaint ?? `must be ${rule.expected()}`) + (miss.cause && ` (got ${miss.cause})`);
      return this.add(rule, code, { ...overrides, complaint, reason: miss.reason });
    }

    const message = overrides?.message;
    const why = missing ? undefined : this.whyUnread(rule);
    // `wider` is the optional or nullable rule around this one. A message mentions `null` anywhere, but `undefined`
    // only at the root, since a JSON client or a form cannot send it for a field.
    const { wider } = this;
    const addsAny = wider && (!path.length || wider.alternatives().includes("null"));
    if (addsAny && message === undefined && !hasUnknownKind(rule)) rule = wider;
    const expected = path.length ? rule.expected() : listOr(rule.alternatives());
    const complaint = missing
      ? `is missing (expected ${expected})${whyMissing(this.holder, path[path.length - 1], (this.keysSeen ??= new Map()))}`
      : `must be ${expected} (got ${why?.cause ?? describeReceived(value, expected)})` +
        (misplacedRange(rule, this.intersection) ||
          classForFormat(rule, value) ||
          (why ? "" : asDateText(rule, value) || asNoArray(rule, value)));
    this.add(rule, missing ? "missing" : "type", { expected, complaint, message, reason: why?.reason });
  }

  protected isMissing(): boolean {
    return isMissingField(this.value, this.path);
  }

  /** Why the text here could not be converted to what the rule wants. Only the subclass for `parse` can tell. */
  protected whyUnread(_rule: Rule): Unreadable | undefined {
    return undefined;
  }

  /**
   * Translates the path in a user's message. Its indexes are those of the copy, and in a form others may have been
   * sent.
   */
  protected asSent(keys: Keys): Keys {
    return keys;
  }

  refuseKey(rule: Rule): void {
    const { path, holder, holderRule } = this;
    this.add(rule, "unknown_key", {
      complaint: `is not allowed${suggestField(holderRule, holder, path[path.length - 1])}`,
    });
  }

  add(rule: Rule, code: IssueCode, overrides: IssueOverrides = {}): void {
    const { path, value } = this;
    const { message, reason, within, expected = rule.expected(), complaint = "must be " + expected } = overrides;
    this.addFinding({
      code,
      path: within ? [...path, ...this.asSent(within)] : path.slice(),
      value: within ? follow(value, within) : value,
      expected,
      params: rule.params(value),
      complaint,
      message,
      reason,
    });
  }

  addFinding(finding: Finding): void {
    const { findings, report } = this;
    if (!findings) report.add(finding);
    else if (findings.length < MAX_ISSUES) findings.push(finding);
    if (report.full) throw FULL;
  }

  avoidRepeats(): void {
    this.report.distinct = true;
    // When several operands fail, "or null" in one operand's message could be false for the whole.
    this.wider = undefined;
  }

  unlessLooping(rule: Rule, explain: () => void): void {
    const { value, report } = this;
    if (!this.recursive || this.findings || !isObject(value)) return explain();
    const barred = lookUp((this.barred ??= new Map()), rule, () => new Set<unknown>());
    if (barred.has(value)) return;
    barred.add(value);
    const before = report.issues.length;
    explain();
    // A shared object is explained at each of its paths. Each time adds an issue, so the report's size bounds the work.
    if (report.issues.length > before) barred.delete(value);
  }

  enterFailures(rule: Rule): boolean {
    return !!this.generator?.finder(rule)?.(this.value, this);
  }

  private postpone(rule: Rule): void {
    const waiting = (this.waiting ??= []);
    // Each queued part gives at least one issue, so more than a report holds are not queued.
    const resume = this.resumption(rule);
    if (resume && waiting.length < MAX_ISSUES) waiting.push([this.path.slice(), resume]);
  }

  /** A function that explains the current value later, or undefined if it passes. */
  protected resumption(rule: Rule): (() => void) | undefined {
    const { value } = this;
    return this.waiting!.length >= MAX_ISSUES || rule.test(value) ? undefined : () => this.enter(rule, value);
  }
}
