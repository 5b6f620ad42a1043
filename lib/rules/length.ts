import { wordCount } from "../report/wording";
import { ofLength } from "../values/bounds";
import { isString, typedArrayName } from "../values/kinds";
import { sizeOf } from "../values/size";
import type { RuleKind } from "./kinds";
import { Predicate } from "./predicate";
import { boundsAsParams, printBounds } from "./range";

/** An open end is infinite in the test, and absent elsewhere. */
export const finite = (bound: number): number | undefined => (Number.isFinite(bound) ? bound : undefined);

const unitOf = (value: unknown): "character" | "item" => (isString(value) ? "character" : "item");

const isBytes = (value: unknown): boolean => /8/.test(String(typedArrayName(value)));

/** Words that can follow "an array that is", where `noun` is that first part. */
function lengthClause(min: number, max: number, noun: string): string {
  if (/Buffer|8\w*Array/.test(noun)) return `${wordCount(min, max, "byte")} long`;
  if (/[Aa]rray|Map|Set/.test(noun)) return `${wordCount(min, max, "item")} long`;
  return /object|instance/.test(noun) ? `of length ${wordCount(min, max)}` : `${wordCount(min, max, "character")} long`;
}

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
      clause: (noun) => (nonEmpty ? "not empty" : lengthClause(min, max, noun)),
      complaint(value) {
        if (!max) return "must be empty";
        if (min === 1 && !sizeOf(value)) return "must not be empty";
        return `must have ${wordCount(min, max, isBytes(value) ? "byte" : unitOf(value))}`;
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
