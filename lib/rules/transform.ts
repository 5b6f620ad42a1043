import { isString } from "../values/kinds";
import type { JsonSchema } from "../values/schemas";
import { synchronous } from "./predicate";
import { type Exporter, FAILED, type Parsing, type Place, type Steps } from "./protocol";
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
  override *parse(value: unknown, parsing: Parsing): Steps {
    parsing.transforms++;
    return yield [this.inner, isString(value) ? value.trim() : value];
  }

  override wants(): readonly Wanted[] {
    return [...super.wants(), "trimmed"];
  }
}

export class Converted extends Transform {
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

  override schema(exporter: Exporter): JsonSchema {
    if (exporter.side !== "output") return super.schema(exporter);
    return this.to?.schema(exporter) ?? exporter.refuse(this);
  }
}
