import { isString } from "../values/kinds";
import type { RuleKind } from "./kinds";
import type { Parsing, Steps } from "./protocol";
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

  override get inert(): boolean {
    return false;
  }

  override *parse(value: unknown, step: Parsing): Steps {
    return yield step.same(this.inner, isString(value) && step.manner.edits ? this.edit(value) : value);
  }

  override wants(): readonly Wanted[] {
    return this.edit(" ") ? super.wants() : [...super.wants(), "trimmed"];
  }
}
