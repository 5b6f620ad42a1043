import { isArguments, isArray, isMap, isPlainObject, isSet, isString, isTypedArray, nativeReader } from "./kinds";

const mapSize = nativeReader<number>(Map.prototype, "size");
const setSize = nativeReader<number>(Set.prototype, "size");

function countCodePoints(text: string): number {
  let count = 0;
  for (let i = 0; i < text.length; i += text.codePointAt(i)! > 0xffff ? 2 : 1) count++;
  return count;
}

/** The code points of a string or the items of an array, Map or Set. NaN, which is in no range, for anything else. */
export function sizeOf(value: unknown): number {
  if (isString(value)) return countCodePoints(value);
  if (isArray(value)) return value.length;
  return isMap(value) ? mapSize(value) : isSet(value) ? setSize(value) : NaN;
}

export function isEmpty(value: unknown): boolean {
  if (isString(value) || isTypedArray(value) || isArguments(value)) return value.length === 0;
  return value == null || (isPlainObject(value) ? Object.keys(value).length : sizeOf(value)) === 0;
}
