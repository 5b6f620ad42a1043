import { printPath } from "../report/wording";
import { patched } from "../values/copies";
import { follow } from "../values/paths";
import { EachOf } from "./each-of";
import type { RuleKind } from "./kinds";
import { Predicate } from "./predicate";
import { NO_OUTPUT, type ParseContext, type IssueContext, type Steps } from "./protocol";
import type { Rule } from "./rule";
import type { Shape } from "./shape";
import type { Where } from "./where";

/** Parses with `coerce` off, and gives the copy or NO_OUTPUT. */
export type ParseUncoerced = (rule: Rule, value: unknown) => unknown;

/** A test of some fields of a shape. It passes a value in which those fields fail, since the shape reports them. */
export class CrossFieldCheck extends Predicate {
  constructor(
    readonly picked: Shape,
    readonly where: Where,
    private readonly parseUncoerced: ParseUncoerced,
  ) {
    super(`across(${picked.keys.map((key) => printPath([key])).join(", ")})`, {
      ...where.traits,
      test(value) {
        if (!picked.test(value)) return true;
        const fields = parseUncoerced(picked, value);
        return fields !== NO_OUTPUT && where.test(fields);
      },
    });
  }

  /**
   * Makes the rule for a shape with these checks. derive.ts calls this, and need not import `Across`, which a bundler
   * can then drop.
   */
  makeAcross(shape: Shape, checks: CrossFieldCheck[]): Rule {
    return new Across(shape, checks);
  }

  override explain(context: IssueContext): void {
    const fields = this.parseUncoerced(this.picked, context.value);
    if (fields === NO_OUTPUT)
      context.add(this, "custom", { complaint: "has fields that do not parse, so its rule cannot be tested" });
    else this.where.addIssues(fields, context);
  }
}

/** A shape, and tests across its fields. Each runs once its own fields have parsed, whatever the others do. */
export class Across extends EachOf {
  override readonly kind: RuleKind = "across";

  constructor(
    readonly shape: Shape,
    readonly checks: CrossFieldCheck[],
  ) {
    super([shape, ...checks]);
  }

  override *parse(value: unknown, frame: ParseContext): Steps {
    const whole = yield frame.forOperand(this.shape, value);
    frame.adopt(whole);
    for (const { picked, where } of frame.mode.calls ? this.checks : []) {
      if (whole.outputWith(picked.keys) === NO_OUTPUT) continue;
      const parsed = frame.mode.copies ? whole : yield frame.forUncoerced(picked, value);
      const source = parsed.outputWith(picked.keys);
      const fields = patched({}, new Map(picked.keys.map((key) => [key, follow(source, [key])])));
      const tested = source === NO_OUTPUT ? parsed : yield frame.forComputed(where, fields);
      if (tested.failed) frame.fail(tested);
    }
    return frame;
  }
}
