import { Rule, type Wanted } from "./rule";

/** A rule that applies other rules to the very same value. */
export abstract class Compound extends Rule {
  abstract override readonly operands: Rule[];
  // These are worked out on first use, since a recursive name among the operands is not yet bound when this is
  // constructed.
  private passesThrough?: boolean;
  private wanted?: Wanted[];

  override get isPassThrough(): boolean {
    return (this.passesThrough ??= this.operands.every((operand) => operand.isPassThrough));
  }

  override wants(): readonly Wanted[] {
    return (this.wanted ??= [...new Set(this.operands.flatMap((operand) => operand.wants()))]);
  }
}
