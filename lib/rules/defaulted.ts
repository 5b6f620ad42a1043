import { synchronous } from "../report/callbacks";
import { PatternError } from "../report/errors";
import { atPath, printable } from "../report/wording";
import { clone } from "../values/copies";
import { isFunction } from "../values/kinds";
import type { RuleKind } from "./kinds";
import type { ParseContext, Steps } from "./protocol";
import type { Rule } from "./rule";
import { orUndefined } from "./union";
import { Wrapper } from "./wrapper";

/**
 * An optional rule, with what `parse` puts where the value is missing: a value, a function that gives one, or nothing.
 */
export class Defaulted extends Wrapper {
  readonly kind: RuleKind = "defaulted";
  override readonly hasCallback: boolean;
  /**
   * True if the default is a function. A run that calls no functions has no default, and so must not test one against
   * other rules.
   */
  override readonly replaces: boolean;

  constructor(
    readonly present: Rule,
    readonly fallback?: unknown,
  ) {
    super(orUndefined(present));
    this.replaces = this.hasCallback = isFunction(fallback);
  }

  override get isPassThrough(): boolean {
    return this.fallback === undefined && this.present.isPassThrough;
  }

  override *parse(value: unknown, frame: ParseContext): Steps {
    const { present, fallback } = this;
    if (value !== undefined) return yield frame.forOperand(present, value);
    if (fallback === undefined || !frame.mode.edits) return undefined;
    if (this.hasCallback && !frame.mode.calls) return frame.replace(undefined);
    const given = isFunction(fallback) ? frame.callOnce(this, value, fallback) : clone(fallback);
    const filled = yield frame.forComputed(present, given);
    if (filled.failed) {
      synchronous(given, "The function of withDefault()");
      throw new PatternError(
        `A default fails its own pattern, ${printable(present.describe())}${frame.path.length ? "," : ""}${atPath(frame.path)}. ` +
          "To make that an issue, write convert(optional(pattern), (value) => value ?? makeDefault(), pattern).",
      );
    }
    return filled;
  }
}
