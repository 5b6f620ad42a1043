import { synchronous } from "../report/callbacks";
import { isArray, isBigint, isDate, isNumber, isString, timeOf } from "../values/kinds";
import { Predicate } from "./predicate";
import type { Rule } from "./rule";

export type Compare<T = unknown> = (a: T, b: T) => number;

const IN_ORDER = "sorted in ascending order";

const isQuantity = (value: unknown): boolean => isNumber(value) || isBigint(value);

/** Compares only like with like, since `<=` would coerce anything else, or throw. */
function inNaturalOrder(a: unknown, b: unknown): boolean {
  if ((isQuantity(a) && isQuantity(b)) || (isString(a) && isString(b))) return a! <= b!;
  return isDate(a) && isDate(b) && timeOf(a) <= timeOf(b);
}

class Sorted extends Predicate {
  override readonly comparesParts = true;
}

/** An array in ascending order. */
export function ascending(compare?: Compare): Rule {
  const inOrder = compare ? (a: unknown, b: unknown) => synchronous(compare(a, b), "compare") <= 0 : inNaturalOrder;
  return new Sorted("sorted", {
    test(value) {
      if (!isArray(value)) return false;
      for (let i = 1; i < value.length; i++) if (!inOrder(value[i - 1], value[i])) return false;
      return true;
    },
    expected: "an array in ascending order",
    clause: () => IN_ORDER,
    complaint: () => `must be ${IN_ORDER}`,
    hasCallback: !!compare,
    within: isArray,
    issue: "order",
    unit: "item",
    nearest: { type: "array" },
  });
}
