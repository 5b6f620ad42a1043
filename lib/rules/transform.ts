import { synchronous } from "../report/promises";
import { isString } from "../values/kinds";
import type { RuleKind } from "./kinds";
import { FAILED, type Parsing, type Place, type Steps } from "./protocol";
import type { Rule, Wanted } from "./rule";
import { Wrapper } from "./wrapper";

/** As a check, its inner rule. In `parse` it changes the value, so a failure is found by taking its steps again. */
abstract class Transform extends Wrapper {
  override get inert(): boolean {
    return false;
  }

  override explain(place: Place): void {
    if (place.isParsing) place.replay!(this);
    else super.explain(place);
  }
}

export class Trimmed extends Transform {
  readonly kind: RuleKind = "edited";

  override *parse(value: unknown, parsing: Parsing): Steps {
    parsing.transforms++;
    return yield [this.inner, isString(value) ? value.trim() : value];
  }

  override wants(): readonly Wanted[] {
    return [...super.wants(), "trimmed"];
  }
}

export class Converted extends Transform {
  readonly kind: RuleKind = "converted";

  constructor(
    inner: Rule,
    private readonly convert: (value: unknown) => unknown,
    readonly to?: Rule,
  ) {
    super(inner);
  }

  override *parse(value: unknown, parsing: Parsing): Steps {
    const { convert, to } = this;
    const parsed = yield [this.inner, value];
    if (parsed === FAILED) return FAILED;
    parsing.transforms++;
    const result = synchronous(convert(parsed), "The function of convert()");
    return to ? yield [to, result, "part"] : result;
  }
}
