import { isString } from "../values/kinds";
import type { RuleKind } from "./kinds";
import type { ParseContext, Steps } from "./protocol";
import type { Rule, Wanted } from "./rule";
import { Wrapper } from "./wrapper";

/** As a check, its inner rule. In `parse` a string is first edited, as by trimming. */
export class Edited extends Wrapper {
  readonly kind: RuleKind = "edited";

  constructor(
    inner: Rule,
    readonly edit: (text: string) => string,
  ) {
    super(inner);
  }

  override get isPassThrough(): boolean {
    return false;
  }

  override *parse(value: unknown, frame: ParseContext): Steps {
    return yield frame.forOperand(this.inner, isString(value) && frame.mode.edits ? this.edit(value) : value);
  }

  override wants(): readonly Wanted[] {
    return this.edit(" ") ? super.wants() : [...super.wants(), "trimmed"];
  }
}
