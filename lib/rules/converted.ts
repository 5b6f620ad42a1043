import { synchronous, USE_ASYNC_PARSER } from "../report/callbacks";
import { Invalid } from "../report/invalid";
import type { RuleKind } from "./kinds";
import type { ParseContext, IssueContext, Steps } from "./protocol";
import type { Rule } from "./rule";
import { Wrapper } from "./wrapper";

const SUBJECT = "The function of convert()";

/** The rule of `convert`. A check tests the inner rule, and in `parse` a function of the user's replaces the copy. */
export class Converted extends Wrapper {
  readonly kind: RuleKind = "converted";
  override readonly hasCallback = true;
  override readonly replaces = true;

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

  override get forwardsResult(): boolean {
    return false;
  }

  override parts(): (Rule | undefined)[] {
    return [this.to];
  }

  /** Calls the function, where no promise can be waited for. */
  resultFor(given: unknown): unknown {
    const { convert } = this;
    return synchronous(convert(given), SUBJECT, USE_ASYNC_PARSER);
  }

  override *parse(value: unknown, frame: ParseContext): Steps {
    const { convert, to } = this;
    const inner = yield frame.forOperand(this.inner, value);
    if (inner.failed || !frame.mode.copies) return inner;
    if (!frame.mode.calls) return frame.replace(inner.output, inner);
    const returned = frame.callOnce(this, inner.output, () => convert(inner.output));
    const result = yield* frame.awaited(returned, SUBJECT);
    if (result instanceof Invalid)
      return frame.fail((context) => context.add(this, "custom", { message: result.message }));
    const last = to && (yield frame.forComputed(to, result, true));
    return last?.failed ? frame.fail(last) : frame.replace(last ? last.output : result, inner);
  }

  override explain(context: IssueContext): void {
    if (!context.enterFailures(this)) super.explain(context);
  }
}
