import { PatternError } from "../report/errors";
import { printable } from "../report/wording";
import { clone } from "../values/copies";
import { isFunction } from "../values/kinds";
import type { RuleKind } from "./kinds";
import type { Parsing, Steps } from "./protocol";
import type { Rule } from "./rule";
import { orUndefined } from "./union";
import { Wrapper } from "./wrapper";

/** An optional rule, with what `parse` puts where the value is missing: a value, a function that gives one, or nothing. */
export class Defaulted extends Wrapper {
  readonly kind: RuleKind = "defaulted";
  override readonly isForeign: boolean;

  constructor(
    readonly present: Rule,
    readonly fallback?: unknown,
  ) {
    super(orUndefined(present));
    this.isForeign = isFunction(fallback);
  }

  override get inert(): boolean {
    return this.fallback === undefined && this.present.inert;
  }

  override *parse(value: unknown, step: Parsing): Steps {
    const { present, fallback } = this;
    if (value !== undefined) return yield step.same(present, value);
    if (fallback === undefined || !step.manner.edits) return undefined;
    if (this.isForeign && !step.manner.calls) return step.replace(undefined);
    const filled = yield step.made(present, isFunction(fallback) ? step.once(this, value, fallback) : clone(fallback));
    if (filled.failed) throw new PatternError(`A default fails its own pattern, ${printable(present.describe())}`);
    return filled;
  }
}
