import type { RuleKind } from "./kinds";
import type { Origin, Parsing, Steps } from "./protocol";
import type { Rule } from "./rule";
import { Wrapper } from "./wrapper";

/** The rule of a parser that was told where its values come from. That stays with it in any other pattern. */
export class Sourced extends Wrapper {
  readonly kind: RuleKind = "sourced";

  constructor(
    inner: Rule,
    readonly from: Origin,
  ) {
    super(inner);
  }

  override get inert(): boolean {
    return false;
  }

  override *parse(value: unknown, step: Parsing): Steps {
    return yield step.from(this.from, this.inner, value);
  }
}
