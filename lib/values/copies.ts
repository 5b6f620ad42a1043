// The plain data that `parse` builds: arrays, plain objects, Maps and Sets.
import { lookUp } from "./cache";
import { isArray, isDate, isDictionary, isMap, isObject, isSet, timeOf, typeOf } from "./kinds";
import { readProperty, writeProperty } from "./properties";
import { entriesOf } from "./size";

type Structure = unknown[] | Record<PropertyKey, unknown> | Map<unknown, unknown> | Set<unknown>;

export const isStructure = (value: unknown): value is Structure =>
  isArray(value) || isDictionary(value) || isMap(value) || isSet(value);

/** By key, or in an array or Set by position. */
function partsOf(value: unknown): Map<unknown, unknown> {
  if (isMap(value)) return new Map(entriesOf(value));
  if (isSet(value)) return new Map(Array.from(entriesOf(value), ([member], i) => [i, member]));
  if (isArray(value)) return new Map(Array.prototype.entries.call(value));
  return new Map(isObject(value) ? Reflect.ownKeys(value).map((key) => [key, readProperty(value, key)]) : []);
}

const emptyLike = (value: Structure): Structure =>
  isArray(value) ? [] : isMap(value) ? new Map() : isSet(value) ? new Set() : {};

function put(target: Structure, key: unknown, part: unknown): void {
  if (isMap(target)) target.set(key, part);
  else if (isSet(target)) target.add(part);
  else writeProperty(target, key as PropertyKey, part);
}

/** A copy that shares no plain data or Date with the original. */
export function clone(value: unknown, copies?: Map<unknown, Structure>): unknown {
  if (!isObject(value)) return value;
  if (!isStructure(value)) return isDate(value) ? new Date(timeOf(value)) : value;
  let copy = (copies ??= new Map()).get(value);
  if (!copy) {
    copies.set(value, (copy = emptyLike(value)));
    for (const [key, part] of partsOf(value)) put(copy, key, clone(part, copies));
  }
  return copy;
}

/** The fields that a copy lacks although its input had them, since their empty text counted as missing. */
export const blanked = new WeakMap<object, PropertyKey[]>();

/**
 * Joins two copies of one input, so that each keeps the other's fields. Where only one has changed a part, that
 * change holds. It loops instead of recursing, and joins each pair once, so deep and shared copies are safe.
 */
export function merge(first: unknown, second: unknown, input: unknown): unknown {
  const joined = new Map<unknown, Map<unknown, Structure>>();
  const unfilled: [target: Structure, a: object, b: object, original: unknown][] = [];

  function join(a: unknown, b: unknown, original: unknown): unknown {
    if (a === original || b === original) {
      // No copy can stand for an instance.
      return isObject(original) && !isStructure(original) ? original : a === original ? b : a;
    }
    if (a === b || !isStructure(a) || !isStructure(b) || typeOf(a) !== typeOf(b)) return a;
    const partners = lookUp(joined, a, () => new Map<unknown, Structure>());
    return lookUp(partners, b, () => unfilled[unfilled.push([emptyLike(a), a, b, original]) - 1][0]);
  }

  const result = join(first, second, input);
  for (const [target, a, b, original] of unfilled) {
    const [left, right, originals] = [a, b, original].map(partsOf);
    const dropped = [a, b].flatMap((copy) => blanked.get(copy) ?? []);
    if (dropped.length) blanked.set(target, dropped);
    for (const [key, part] of new Map([...left, ...right])) {
      const shared = left.has(key) && right.has(key);
      const kept = shared ? join(left.get(key), part, originals.get(key)) : part;
      if (kept !== originals.get(key) || !dropped.includes(key as PropertyKey)) put(target, key, kept);
    }
  }
  return result;
}
