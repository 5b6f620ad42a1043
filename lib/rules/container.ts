import { passes } from "./predicate";
import type { IssueContext } from "./protocol";
import { Rule, type Visit } from "./rule";
import { descend, isTracked } from "./recursion";

/** A rule for a value with parts, such as a shape or a list. Its test and its issues both come from `each`. */
export abstract class Container extends Rule {
  abstract override parts(): (Rule | undefined)[];

  abstract override each(value: unknown, visit: Visit): boolean;

  test(value: unknown): boolean {
    return isTracked(this, value) ? descend(this, value, (same) => this.testParts(same)) : this.testParts(value);
  }

  testParts(value: unknown): boolean {
    return this.each(value, passes);
  }

  override explain(context: IssueContext): void {
    const done =
      context.enterFailures(this) ||
      this.each(context.value, (rule, value, key) => {
        if (!context.passes(rule, value)) context.enter(rule, value, key);
        return true;
      });
    if (!done) this.explainItself(context);
  }

  override get isPassThrough(): boolean {
    return false;
  }

  /** For a value that fails as a whole, before any part is looked at. */
  protected explainItself(context: IssueContext): void {
    context.fail(this);
  }
}
