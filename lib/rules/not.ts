import type { Params } from "../report/issue";
import { printable } from "../report/wording";
import { Container } from "./container";
import type { RuleKind } from "./kinds";
import { NO_OUTPUT, type ParseContext, type IssueContext, type Steps } from "./protocol";
import { NOT, OR, Rule, type Visit } from "./rule";
import { Where } from "./where";

/**
 * Whether a rule's words say less than it asks, as "an object" does for a shape. Their negation would then be false:
 * an object may well pass `not({ role: "'admin'" })`.
 */
const asksMoreThanItSays = (rule: Rule): boolean =>
  rule instanceof Container || rule instanceof Where || !!rule.operands?.some(asksMoreThanItSays);

/** Anything that its operand refuses. */
export class Not extends Rule {
  readonly kind: RuleKind = "not";
  override readonly negates = true;
  override readonly operands: [Rule];

  constructor(operand: Rule) {
    super();
    this.operands = [operand];
  }

  test(value: unknown): boolean {
    return !this.operands[0].test(value);
  }

  override each(value: unknown, visit: Visit): boolean {
    return visit(this.operands[0], value);
  }

  override *parse(value: unknown, frame: ParseContext): Steps {
    return !frame.mode.calls || (yield frame.forCheck(this.operands[0], value)).failed ? value : NO_OUTPUT;
  }

  override explain(context: IssueContext): void {
    if (context.value === undefined) context.fail(this, "excluded");
    else context.add(this, "excluded", { complaint: this.worded("must not be", "must not match") });
  }

  /** The operand's words after `beforeWords`, or where those would be false, its readable type after `beforeType`. */
  private worded(beforeWords: string, beforeType: string): string {
    const [operand] = this.operands;
    return asksMoreThanItSays(operand)
      ? `${beforeType} ${printable(operand.describe())}`
      : `${beforeWords} ${operand.expected()}`;
  }

  fits(): boolean {
    return true;
  }

  alternatives(): string[] {
    return [this.worded("anything but", "anything that does not match")];
  }

  override clause(): string {
    return this.worded("not", "no match for");
  }

  params(value: unknown): Params {
    return { not: this.operands[0].params(value) };
  }

  describe(outer = OR): string {
    const text = `!${this.operands[0].describe(NOT)}`;
    return outer > NOT ? `(${text})` : text;
  }
}

/** Two negations cancel, which keeps "must not be anything but" out of messages. */
export const negate = (rule: Rule): Rule => (rule instanceof Not ? rule.operands[0] : new Not(rule));
