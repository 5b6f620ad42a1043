import type { Params } from "../report/issue";
import { printBounds, printLiteral } from "../report/wording";
import { type Bounds, inRange } from "../values/bounds";
import { isBigint, isDate, isNumber, isValidDate, type Test } from "../values/kinds";
import type { RuleKind } from "./kinds";
import { Predicate, type Traits } from "./predicate";
import type { Rule } from "./rule";

/** `from` and `to` are the words for an inclusive end. */
function wordBounds(bounds: Bounds<unknown>, from = "at least", to = "at most"): string {
  const { min, max, minExcluded, maxExcluded } = bounds;
  const lower = min === undefined ? "" : `${minExcluded ? "greater than" : from} ${min}`;
  const upper = max === undefined ? "" : `${maxExcluded ? "less than" : to} ${max}`;
  if (!lower || !upper) return lower || upper;
  return minExcluded || maxExcluded ? `${lower} and ${upper}` : `between ${min} and ${max}`;
}

/** Only the ends that are there, as JSON can hold them. */
export function boundsAsParams({ min, max, minExcluded, maxExcluded }: Bounds<unknown>): Params {
  const asJson = (bound: unknown): number | string => (Number.isFinite(bound) ? (bound as number) : String(bound));
  const params: Params = {};
  if (min !== undefined) params.min = asJson(min);
  if (max !== undefined) params.max = asJson(max);
  if (minExcluded) params.minExcluded = true;
  if (maxExcluded) params.maxExcluded = true;
  return params;
}

/** The words and the issue code that ranges of numbers, bigints and Dates have in common. */
const rangeTraits = (noun: string, words: string, complaint = `must be ${words}`): Omit<Traits, "test"> => ({
  expected: `${noun} ${words.startsWith("at ") ? "of " : ""}${words}`,
  clause: () => words,
  complaint: () => complaint,
  issue: "range",
});

/** A number within bounds. */
export class Range extends Predicate {
  override readonly kind: RuleKind = "range";

  constructor(readonly bounds: Bounds) {
    super(printBounds(bounds), {
      ...rangeTraits("a number", wordBounds(bounds)),
      test: inRange(bounds),
      params: () => boundsAsParams(bounds),
      wants: ["number"],
      within: isNumber,
    });
  }
}

export function bigintRange({ min, max }: Bounds<bigint>, test: Test): Rule {
  return new Predicate(`between(${printLiteral(min)}, ${printLiteral(max)})`, {
    ...rangeTraits("a bigint", wordBounds({ min, max })),
    test,
    params: () => ({ name: "bigint", ...boundsAsParams({ min, max }) }),
    wants: ["bigint"],
    within: isBigint,
  });
}

/** The rule for a range of Dates, whose bounds are given in milliseconds. */
export function dateRange({ min, max }: Bounds, test: Test): Rule {
  const [from, to] = [min, max].map((time) => (time === undefined ? undefined : new Date(time).toISOString()));
  const words = wordBounds({ min: from, max: to }, "on or after", "on or before");
  return new Predicate(`between(${from}, ${to})`, {
    ...rangeTraits("a date", words),
    test,
    complaint: (value) => `must be ${isValidDate(value) ? "" : "a valid date "}${words}`,
    params: () => ({ name: "date", ...boundsAsParams({ min: from, max: to }) }),
    wants: ["date"],
    within: isDate,
  });
}
