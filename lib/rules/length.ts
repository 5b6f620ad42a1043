import { wordCount } from "../report/wording";
import { ofLength } from "../values/bounds";
import { isString } from "../values/kinds";
import { sizeOf } from "../values/size";
import type { RuleKind } from "./kinds";
import { Predicate } from "./predicate";
import { boundsAsParams, printBounds } from "./range";

/** An open end is infinite in the test, and absent elsewhere. */
export const finite = (bound: number): number | undefined => (Number.isFinite(bound) ? bound : undefined);

const unitOf = (value: unknown): "character" | "item" => (isString(value) ? "character" : "item");

/** A string, array, typed array, Map or Set whose size is within inclusive bounds. */
export class Length extends Predicate {
  override readonly kind: RuleKind = "length";

  constructor(
    readonly min: number,
    readonly max: number,
  ) {
    const nonEmpty = min === 1 && max === Infinity;
    super(`length(${min === max ? min : printBounds({ min: finite(min), max: finite(max) })})`, {
      test: ofLength(min, max),
      expected: `a string or array ${nonEmpty ? "that is not empty" : `with a length of ${wordCount(min, max)}`}`,
      clause: (noun) =>
        nonEmpty ? "not empty" : `${wordCount(min, max, /array|Map|Set/.test(noun) ? "item" : "character")} long`,
      complaint(value) {
        if (!max) return "must be empty";
        return min === 1 && !sizeOf(value) ? "must not be empty" : `must have ${wordCount(min, max, unitOf(value))}`;
      },
      params: (value) => ({
        name: "length",
        ...boundsAsParams({ min: finite(min), max: finite(max) }),
        ...(sizeOf(value) >= 0 && { unit: `${unitOf(value)}s` as const }),
      }),
      within: (value) => sizeOf(value) >= 0,
      issue: "length",
    });
  }
}
