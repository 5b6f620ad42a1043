import type { Params } from "../report/issue";
import { Compound } from "./compound";
import type { RuleKind } from "./kinds";
import { Literal } from "./literal";
import { Predicate } from "./predicate";
import type { ParseContext, IssueContext, Steps } from "./protocol";
import { AND, type Fields, hasUnknownKind, OR, type Passes, type Rule, type Visit } from "./rule";

const takesAnything = (rule: Rule): boolean =>
  rule instanceof Predicate ? !!rule.traits.isAnything : !rule.negates && !!rule.operands?.every(takesAnything);

/** Every operand, left to right. */
export class All extends Compound {
  readonly kind: RuleKind = "all";

  /** Whether the later operands are still tried after one fails. */
  declare readonly triesEach?: boolean;

  constructor(override readonly operands: Rule[]) {
    super();
  }

  test(value: unknown): boolean {
    const { operands } = this;
    for (let i = 0; i < operands.length; i++) if (!operands[i].test(value)) return false;
    return true;
  }

  override each(value: unknown, visit: Visit): boolean {
    return this.operands.every((operand) => visit(operand, value));
  }

  override explain(context: IssueContext): void {
    if (context.enterFailures(this)) return;
    const last = this.operands.length - 1;
    const failed = this.operands.find((operand, i) => i === last || !operand.test(context.value))!;
    context.apply(failed);
  }

  override parse(_value: unknown, frame: ParseContext): Steps {
    return frame.parseIntersection();
  }

  fits(value: unknown, lastResort?: boolean, passes?: Passes): boolean {
    if (this.operands[0].fits(value, lastResort, passes)) return true;
    // A value that passes the first operand is of the right kind, unless a later one that it fails wants another kind.
    const failed = this.operands.find((operand) => !(passes ? passes(operand, value) : operand.test(value)));
    return (
      !failed || (failed !== this.operands[0] && (failed.fits(value, lastResort, passes) || hasUnknownKind(failed)))
    );
  }

  override fields(): Fields | undefined {
    // Callers test these fields on their own. A later operand's test may assume that the earlier ones passed, so only
    // its literals are included.
    const fields = this.operands.flatMap((operand, i) =>
      [...(operand.fields() ?? [])].filter(([, rule]) => !i || rule instanceof Literal),
    );
    return fields.length ? new Map(fields) : undefined;
  }

  alternatives(): string[] {
    const [first = this.operands[0], ...others] = this.operands.filter((operand) => !takesAnything(operand));
    const noun = first.expected();
    const clauses = new Set(others.map((operand) => operand.clause?.(first) ?? operand.expected()));
    clauses.delete(noun);
    return [clauses.size ? `${noun} that is ${[...clauses].join(" and ")}` : noun];
  }

  params(value: unknown): Params {
    const all = this.operands.map((operand) => operand.params(value));
    return all[1] ? { all } : all[0];
  }

  describe(outer = OR): string {
    const text = this.operands.map((operand) => operand.describe(AND)).join(" & ");
    return outer > AND ? `(${text})` : text;
  }
}
