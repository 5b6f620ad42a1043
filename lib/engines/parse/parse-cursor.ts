import type { IssueCode } from "../../report/issue";
import type { Report } from "../../report/report";
import { FAILED, type Words } from "../../rules/protocol";
import type { Rule } from "../../rules/rule";
import { repeated } from "../../rules/sources";
import { Verbatim } from "../../rules/wrapper";
import { isArray, isString } from "../../values/kinds";
import { Unreadable } from "../../values/text";
import { Cursor } from "../explain/cursor";
import { Stepper } from "./parse";
import { isEmptyText, readingsOf } from "./text";

/** Explains why `parse` failed. It differs in what passes, and in showing text as what it stands for. */
export class ParseCursor extends Cursor {
  override isParsing = true;
  private readonly stepper: Stepper;
  /** Whether the value here was empty text. */
  private empty = false;
  /** Why the text here stands for nothing that was wanted. */
  private unreadable: Unreadable | undefined = undefined;
  /** The array that a lone string was last put in. */
  private lone: unknown = undefined;

  constructor(value: unknown, report: Report, coerce: boolean) {
    super(value, report);
    this.stepper = new Stepper(coerce);
  }

  override passes(rule: Rule, part: unknown): boolean {
    return this.isParsing ? this.stepper.parse(rule, part, "part") !== FAILED : rule.test(part);
  }

  protected override applyToPart(rule: Rule): void {
    const { value, empty, unreadable } = this;
    const isText = isString(value) && this.isParsing && this.stepper.coerce && !(rule instanceof Verbatim);
    this.empty = isText && isEmptyText(rule, value);
    this.unreadable = undefined;
    if (!isText) this.apply(rule);
    else if (!this.empty) this.applyToText(rule, value);
    // The user's own words about empty text say more than that it is missing.
    else if (!this.applyForMessages(rule)) this.applyTo(rule, undefined);
    [this.empty, this.unreadable] = [empty, unreadable];
  }

  private applyToText(rule: Rule, text: string): void {
    const readings = readingsOf(rule, text);
    const scalar = readings.find((reading) => !isArray(reading) && !(reading instanceof Unreadable));
    if (scalar !== undefined) return this.applyTo(rule, scalar);
    // Only once, since a list of lists would have it wrapped for ever.
    const lone = (!this.lone || this.holder !== this.lone) && !rule.fits(text) && readings.find(isArray);
    if (lone) return this.applyTo(rule, (this.lone = lone));
    this.unreadable = readings.find((reading) => reading instanceof Unreadable);
    this.apply(rule);
  }

  override apply(rule: Rule, wider?: Rule): void {
    const { isParsing } = this;
    if (rule instanceof Verbatim) this.isParsing = false;
    super.apply(rule, wider);
    this.isParsing = isParsing;
  }

  private applyTo(rule: Rule, other: unknown): void {
    const { value } = this;
    this.value = other;
    this.apply(rule);
    this.value = value;
  }

  replay(rule: Rule, each?: boolean): void {
    const steps = rule.parse!(this.value, this.stepper);
    let failed = false;
    for (let step = steps.next(); !step.done && (each || !failed);) {
      const [operand, value, role = "operand"] = step.value;
      // A last look at the whole result means nothing once a step towards it has failed.
      if (failed && operand instanceof Verbatim) return;
      const parsed = this.stepper.parse(operand, value, role);
      if (parsed === FAILED) {
        failed = true;
        if (role === "part") this.enter(operand, value);
        else this.applyTo(operand, value);
      }
      if (each || !failed) step = steps.next(parsed === FAILED ? value : parsed);
    }
  }

  protected override isMissing(): boolean {
    return (this.empty && this.value === undefined) || super.isMissing();
  }

  protected override whatCame(expected: string): string {
    const { value, unreadable } = this;
    if (isArray(value) && repeated.has(value)) return "several values, as the name is repeated";
    return unreadable && isString(value) ? unreadable.cause : super.whatCame(expected);
  }

  override add(rule: Rule, code: IssueCode, words?: Words): void {
    super.add(rule, this.empty ? "missing" : code, words);
  }
}
