import { wordBounds } from "../report/wording";
import { isString } from "../values/kinds";
import { sizeOf } from "../values/size";
import { Predicate } from "./predicate";
import { finite, printBounds } from "./range";
import type { Exporter, JsonSchema } from "./rule";

/** A string, array, Map or Set whose size is within inclusive bounds. */
export class Length extends Predicate {
  constructor(
    private readonly min: number,
    private readonly max: number,
  ) {
    super(`length(${min === max ? min : printBounds(min, max)})`, {
      test(value) {
        // A code point is one or two units, so most strings pass without being counted.
        if (isString(value) && value.length <= max && value.length >= 2 * min - 1) return true;
        const size = sizeOf(value);
        return size >= min && size <= max;
      },
      expected: `${wordBounds(min, max)} in length`,
      within: (value) => sizeOf(value) >= 0,
      issue: "length",
    });
  }

  override schema(_exporter: Exporter, type?: unknown): JsonSchema {
    const [min, max] = [finite(this.min), finite(this.max)];
    const anyOf = [
      { type: "string", minLength: min, maxLength: max },
      { type: "array", minItems: min, maxItems: max },
    ];
    return anyOf.find((schema) => schema.type === type) ?? { anyOf };
  }
}
