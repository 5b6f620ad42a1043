import { PairMap } from "./cache";
import { isArray, isDate, isDictionary, isObject, isRegExp, isTypedArray, timeOf, typedArrayName } from "./kinds";

/**
 * Compares Dates, RegExps, arrays, typed arrays and plain objects by content, and all else as `includes` does.
 * It loops instead of recursing, so deep and cyclic values are safe. `recall` may know the verdict on two parts.
 */
export function equal(
  expected: unknown,
  actual: unknown,
  recall?: (a: unknown, b: unknown) => boolean | undefined,
): boolean {
  const pairs = [[expected, actual]];
  const seen = new PairMap<true>();
  for (const [a, b] of pairs) {
    const known = [a].includes(b) || recall?.(a, b);
    if (known === false) return false;
    if (known || seen.get(a, b)) continue;
    seen.set(a, b, true);

    if (isArray(a) && isArray(b) && a.length === b.length) {
      for (let i = 0; i < a.length; i++) pairs.push([a[i], b[i]]);
    } else if (isDictionary(a) && isDictionary(b)) {
      const keys = Object.keys(b);
      if (keys.length !== Object.keys(a).length) return false;
      for (const key of keys) {
        if (!Object.prototype.propertyIsEnumerable.call(a, key)) return false;
        pairs.push([a[key], b[key]]);
      }
    } else if (isDate(a) && isDate(b)) {
      pairs.push([timeOf(a), timeOf(b)]);
    } else if (isRegExp(a) && isRegExp(b)) {
      pairs.push([a.source, b.source], [a.flags, b.flags]);
    } else if (isTypedArray(a) && typedArrayName(a) === typedArrayName(b)) {
      if (!haveSameElements(a, b as typeof a)) return false;
    } else {
      return false;
    }
  }
  return true;
}

export const isAmong = (values: readonly unknown[], value: unknown): boolean =>
  isObject(value) ? values.some((own) => isObject(own) && equal(own, value)) : values.includes(value);

function haveSameElements(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  let i = 0;
  while (i < a.length && (a[i] === b[i] || Object.is(a[i], b[i]))) i++;
  return i === a.length && i === b.length;
}

export function isJson(value: unknown): boolean {
  try {
    return equal(value, JSON.parse(JSON.stringify(value)));
  } catch {
    return false;
  }
}

/** A path is followed this deep at most, which also ends it in cyclic values. */
const MAX_DIFFERENCE_DEPTH = 20;

/** The keys that lead to the first place where two unequal values differ. */
export function firstDifference(a: unknown, b: unknown, depth = 0): PropertyKey[] {
  const areArrays = isArray(a) && isArray(b);
  if (depth === MAX_DIFFERENCE_DEPTH || !(areArrays || (isDictionary(a) && isDictionary(b)))) return [];
  const [left, right] = [a, b] as Record<PropertyKey, unknown>[];
  const differs = (key: PropertyKey): boolean =>
    Object.hasOwn(left, key) !== Object.hasOwn(right, key) || !equal(left[key], right[key]);
  const key = areArrays
    ? ([...a.keys()].find(differs) ?? a.length)
    : [...Object.keys(left), ...Object.keys(right)].find(differs);
  return key === undefined ? [] : [key, ...firstDifference(left[key], right[key], depth + 1)];
}
