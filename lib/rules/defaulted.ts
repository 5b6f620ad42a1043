import { PatternError } from "../report/errors";
import { printable } from "../report/wording";
import { clone } from "../values/copies";
import { isFunction } from "../values/kinds";
import type { RuleKind } from "./kinds";
import { FAILED, type Steps } from "./protocol";
import type { Rule } from "./rule";
import { orUndefined } from "./union";
import { Wrapper } from "./wrapper";

/** An optional rule, with what `parse` puts where the value is missing: a value, a function that gives one, or nothing. */
export class Defaulted extends Wrapper {
  readonly kind: RuleKind = "defaulted";

  constructor(
    readonly present: Rule,
    readonly fallback?: unknown,
  ) {
    super(orUndefined(present));
  }

  override get inert(): boolean {
    return this.fallback === undefined && this.present.inert;
  }

  override *parse(value: unknown): Steps {
    const { present, fallback } = this;
    if (value !== undefined) return yield [present, value];
    if (fallback === undefined) return undefined;
    const parsed = yield [present, isFunction(fallback) ? fallback() : clone(fallback), "operand"];
    if (parsed === FAILED) throw new PatternError(`A default fails its own pattern, ${printable(present.describe())}`);
    return parsed;
  }
}
