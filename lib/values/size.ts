import {
  isArguments,
  isArray,
  isDictionary,
  isMap,
  isSet,
  isString,
  isTypedArray,
  nativeReader,
  TYPED_ARRAY,
} from "./kinds";

const typedArrayLength = nativeReader<number>(TYPED_ARRAY, "length");

/**
 * A member of a Map or Set. Its class may override it, as Immer's drafts do, and so may a Proxy around it, as Vue's do.
 * A property that was put on the value itself does not count.
 */
const memberOf = <C extends object, K extends keyof C>(collection: C, key: K): C[K] =>
  Reflect.get(Object.hasOwn(collection, key) ? Object.getPrototypeOf(collection) : collection, key, collection) as C[K];

export const entriesOf = (collection: Map<unknown, unknown> | Set<unknown>): Iterable<[unknown, unknown]> =>
  memberOf(collection as Set<unknown>, "entries").call(collection);

function countCodePoints(text: string): number {
  let count = 0;
  for (let i = 0; i < text.length; i += text.codePointAt(i)! > 0xffff ? 2 : 1) count++;
  return count;
}

/** The code points of a string or the items of an array or collection. NaN, which is in no range, for anything else. */
export function sizeOf(value: unknown): number {
  if (isString(value)) return countCodePoints(value);
  if (isArray(value)) return value.length;
  if (isTypedArray(value)) return typedArrayLength(value);
  return isMap(value) || isSet(value) ? memberOf(value, "size") : NaN;
}

export function isEmpty(value: unknown): boolean {
  if (isString(value) || isArguments(value)) return value.length === 0;
  return value == null || (isDictionary(value) ? Object.keys(value).length : sizeOf(value)) === 0;
}
