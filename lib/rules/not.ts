import type { Params } from "../report/issue";
import type { RuleKind } from "./kinds";
import { FAILED, type ParseContext, type IssueContext, type Steps } from "./protocol";
import { NOT, OR, Rule, type Visit } from "./rule";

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
    return !frame.mode.calls || (yield frame.forCheck(this.operands[0], value)).failed ? value : FAILED;
  }

  override explain(context: IssueContext): void {
    if (context.value === undefined) context.fail(this, "excluded");
    else context.add(this, "excluded", { complaint: `must not be ${this.operands[0].expected()}` });
  }

  fits(): boolean {
    return true;
  }

  alternatives(): string[] {
    return [`anything but ${this.operands[0].expected()}`];
  }

  override clause(): string {
    return `not ${this.operands[0].expected()}`;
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
