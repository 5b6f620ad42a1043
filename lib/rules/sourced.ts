import type { RuleKind } from "./kinds";
import type { SourceName, ParseContext, Steps } from "./protocol";
import type { Rule } from "./rule";
import { Wrapper } from "./wrapper";

/** The rule of a parser that was told where its values come from. That stays with it in any other pattern. */
export class Sourced extends Wrapper {
  readonly kind: RuleKind = "sourced";

  constructor(
    inner: Rule,
    readonly from: SourceName,
  ) {
    super(inner);
  }

  override get isPassThrough(): boolean {
    return false;
  }

  override get forwardsResult(): boolean {
    return false;
  }

  override *parse(value: unknown, frame: ParseContext): Steps {
    return yield frame.forSource(this.from, this.inner, value);
  }
}
