import { All } from "./all";
import type { IssueContext } from "./protocol";

/** Every operand, with the issues of all that fail. */
export class EachOf extends All {
  override readonly triesEach = true;

  override explain(context: IssueContext): void {
    context.avoidRepeats();
    if (context.enterFailures(this)) return;
    for (const operand of this.operands) if (!context.passes(operand, context.value)) context.apply(operand);
  }
}
