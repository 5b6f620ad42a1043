import type { Params } from "../report/issue";
import { Compound } from "./compound";
import type { RuleKind } from "./kinds";
import type { ParseContext, IssueContext, Steps } from "./protocol";
import type { Fields, Passes, Rule, Visit, Wanted } from "./rule";

/** Stands for one inner rule. A subclass overrides only what it does differently. */
export abstract class Wrapper extends Compound {
  override readonly operands: [Rule];

  constructor(inner: Rule) {
    super();
    this.operands = [inner];
  }

  get inner(): Rule {
    return this.operands[0];
  }

  override get forwardsResult(): boolean {
    return true;
  }

  test(value: unknown): boolean {
    return this.inner.test(value);
  }

  override each(value: unknown, visit: Visit): boolean {
    return visit(this.inner, value);
  }

  override explain(context: IssueContext): void {
    context.apply(this.inner);
  }

  override *parse(value: unknown, frame: ParseContext): Steps {
    return yield frame.forOperand(this.inner, value);
  }

  fits(value: unknown, lastResort?: boolean, passes?: Passes): boolean {
    return this.inner.fits(value, lastResort, passes);
  }

  override fields(): Fields | undefined {
    return this.inner.fields();
  }

  alternatives(): string[] {
    return this.inner.alternatives();
  }

  override clause(noun: Rule): string {
    return this.inner.clause?.(noun) ?? this.expected();
  }

  params(value: unknown): Params {
    return this.inner.params(value);
  }

  describe(outer?: number): string {
    return this.inner.describe(outer);
  }
}

/** A rule that `parse` only checks: nothing inside it is converted, filled in or copied. */
export class Verbatim extends Wrapper {
  readonly kind: RuleKind = "verbatim";

  override get isPassThrough(): boolean {
    return true;
  }

  override *parse(value: unknown, frame: ParseContext): Steps {
    const checked = yield frame.forCheck(this.inner, value);
    return checked.failed ? checked : value;
  }

  override wants(): readonly Wanted[] {
    return [];
  }
}
