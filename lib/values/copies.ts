// The plain data that `parse` builds: arrays, plain objects, Maps and Sets.
import {
  isArray,
  isArrayBuffer,
  isDate,
  isDictionary,
  isMap,
  isObject,
  isSet,
  isTypedArray,
  timeOf,
  TYPED_ARRAY,
  typeOf,
} from "./kinds";
import { writeProperty } from "./properties";
import { entriesOf } from "./size";
import { tagOf } from "./form-data";

export type Structure = unknown[] | Record<PropertyKey, unknown> | Map<unknown, unknown> | Set<unknown>;

export const isStructure = (value: unknown): value is Structure =>
  isArray(value) || isDictionary(value) || isMap(value) || isSet(value);

/** The parts of a structure by key, or in an array or Set by position. */
export function partsOf(value: unknown): Map<unknown, unknown> {
  const parts = new Map();
  if (isArray(value)) for (let i = 0; i < value.length; i++) parts.set(i, value[i]);
  else if (isMap(value)) for (const [key, part] of entriesOf(value)) parts.set(key, part);
  else if (isSet(value)) for (const [member] of entriesOf(value)) parts.set(parts.size, member);
  else if (isObject(value)) for (const key of Reflect.ownKeys(value)) parts.set(key, value[key as never]);
  return parts;
}

export const emptyLike = (value: Structure): Structure =>
  isArray(value) ? [] : isMap(value) ? new Map() : isSet(value) ? new Set() : {};

/** Adds a part to what `emptyLike` made. */
export function put(target: Structure, key: unknown, part: unknown): void {
  if (isArray(target)) target[key as number] = part;
  else if (target instanceof Map) target.set(key, part);
  else if (target instanceof Set) target.add(part);
  else writeProperty(target, key as PropertyKey, part);
}

function cloneInstance(value: object): object {
  if (isDate(value)) return new Date(timeOf(value));
  // A Buffer's own `slice` would share its memory.
  if (isTypedArray(value)) return (TYPED_ARRAY as Uint8Array).slice.call(value);
  if (isArrayBuffer(value)) return value.slice(0);
  const isCopiedByItsClass = ["URL", "URLSearchParams", "Headers"].includes(tagOf(value) as string);
  return isCopiedByItsClass ? new (value.constructor as new (from: object) => object)(value) : value;
}

/** A copy that shares nothing with the original but instances whose classes it does not know. */
export function clone(value: unknown, copies?: Map<unknown, Structure>): unknown {
  if (!isObject(value)) return value;
  // The commonest default needs no Map of copies.
  if (!copies && isArray(value) && !value.length) return [];
  if (!isStructure(value)) return cloneInstance(value);
  let copy = (copies ??= new Map()).get(value);
  if (!copy) {
    copies.set(value, (copy = emptyLike(value)));
    for (const [key, part] of partsOf(value)) put(copy, key, clone(part, copies));
  }
  return copy;
}

/** A shallow copy with these parts in place of its own. An object loses a key whose new part is undefined. */
export function patched(value: Structure, edits: Map<unknown, unknown>): Structure {
  const copy = emptyLike(value);
  const parts = partsOf(value);
  edits.forEach((part, key) => (part === undefined && isDictionary(copy) ? parts.delete(key) : parts.set(key, part)));
  parts.forEach((part, key) => put(copy, key, part));
  return copy;
}

/** Whether two structures hold the very same parts. */
export function isAlike(a: unknown, b: unknown): boolean {
  if (!isStructure(a) || !isStructure(b) || typeOf(a) !== typeOf(b)) return false;
  const [left, right] = [partsOf(a), partsOf(b)];
  return (
    left.size === right.size && [...left].every(([key, part]) => right.has(key) && Object.is(part, right.get(key)))
  );
}
