import { Invalid } from "../report/invalid";
import type { RuleKind } from "./kinds";
import type { Parsing, Place, Steps } from "./protocol";
import type { Rule } from "./rule";
import { Wrapper } from "./wrapper";

/** As a check, its inner rule. In `parse` a function of the user's replaces the copy. */
export class Converted extends Wrapper {
  readonly kind: RuleKind = "converted";
  override readonly isForeign = true;

  constructor(
    inner: Rule,
    private readonly convert: (value: unknown) => unknown,
    readonly to?: Rule,
  ) {
    super(inner);
  }

  override get inert(): boolean {
    return false;
  }

  override parts(): (Rule | undefined)[] {
    return [this.to];
  }

  override *parse(value: unknown, step: Parsing): Steps {
    const { convert, to } = this;
    const inner = yield step.same(this.inner, value);
    if (inner.failed || !step.manner.copies) return inner;
    if (!step.manner.calls) return step.replace(inner.copy, inner);
    const answer = step.once(this, inner.copy, () => convert(inner.copy));
    const result = yield* step.answer(answer, "The function of convert()");
    if (result instanceof Invalid) return step.fail((place) => place.add(this, "custom", { message: result.message }));
    const last = to && (yield step.made(to, result, true));
    return last?.failed ? step.fail(last) : step.replace(last ? last.copy : result, inner);
  }

  override explain(place: Place): void {
    if (!place.sift(this)) super.explain(place);
  }
}
