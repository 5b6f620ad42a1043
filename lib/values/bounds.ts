import { isBigint, isDate, isString, timeOf } from "./kinds";
import { sizeOf } from "./size";

/** An end is open where it is absent, and inclusive unless it is marked. */
export interface Bounds<T = number> {
  min?: T;
  max?: T;
  minExcluded?: boolean;
  maxExcluded?: boolean;
}

export const inRange =
  ({ min = -Infinity, max = Infinity, minExcluded, maxExcluded }: Bounds) =>
  (value: unknown): boolean =>
    typeof value === "number" &&
    (minExcluded ? value > min : value >= min) &&
    (maxExcluded ? value < max : value <= max);

/** A test for a string, array, typed array, Map or Set whose size is within inclusive bounds. */
export const ofLength =
  (min: number, max: number) =>
  (value: unknown): boolean => {
    // A code point is one or two units, so most strings pass without being counted.
    if (isString(value) && value.length <= max && value.length >= 2 * min - 1) return true;
    const size = sizeOf(value);
    return size >= min && size <= max;
  };

export const inBigintRange =
  ({ min, max }: Bounds<bigint>) =>
  (value: unknown): boolean =>
    isBigint(value) && value >= (min ?? value) && value <= (max ?? value);

/**
 * A test for a Date within bounds. Those are milliseconds, so that a later change to the user's Dates does not move
 * them.
 */
export function inDateRange(bounds: Bounds): (value: unknown) => boolean {
  const test = inRange(bounds);
  return (value) => isDate(value) && test(timeOf(value));
}
