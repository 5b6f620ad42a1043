import { Invalid } from "../report/invalid";
import type { RuleKind } from "./kinds";
import type { ParseContext, IssueContext, Steps } from "./protocol";
import type { Rule } from "./rule";
import { Wrapper } from "./wrapper";

/** As a check, its inner rule. In `parse` a function of the user's replaces the copy. */
export class Converted extends Wrapper {
  readonly kind: RuleKind = "converted";
  override readonly hasCallback = true;

  constructor(
    inner: Rule,
    private readonly convert: (value: unknown) => unknown,
    readonly to?: Rule,
  ) {
    super(inner);
  }

  override get isPassThrough(): boolean {
    return false;
  }

  override parts(): (Rule | undefined)[] {
    return [this.to];
  }

  override *parse(value: unknown, frame: ParseContext): Steps {
    const { convert, to } = this;
    const inner = yield frame.same(this.inner, value);
    if (inner.failed || !frame.mode.copies) return inner;
    if (!frame.mode.calls) return frame.replace(inner.copy, inner);
    const answer = frame.once(this, inner.copy, () => convert(inner.copy));
    const result = yield* frame.answer(answer, "The function of convert()");
    if (result instanceof Invalid)
      return frame.fail((context) => context.add(this, "custom", { message: result.message }));
    const last = to && (yield frame.made(to, result, true));
    return last?.failed ? frame.fail(last) : frame.replace(last ? last.copy : result, inner);
  }

  override explain(context: IssueContext): void {
    if (!context.enterFailures(this)) super.explain(context);
  }
}
