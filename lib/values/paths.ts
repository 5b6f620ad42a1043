import { remember } from "./cache";
import { isArray, isObject, isString } from "./kinds";
import { isKey, readProperty } from "./properties";

export type Keys = readonly PropertyKey[];

/** A path as text (`"items[0].id"`), or as literal keys (`["items", 0, "id"]`). */
export type Path = string | Keys;

export const PATH = "a string or an array of keys";

/** An index, an escaped character, an escaped code unit, the empty key, or one character. */
const TOKEN = /\[(\d+)]|\\([.[\\])|\\u([\da-f]{4})|(\\"")|[^]/g;

/** Digits that a number can hold and would print the same. */
const INDEX = /^(0|[1-9]\d{0,14})$/;

const parsed = new Map<string, Keys>();

/** The keys of a path, or undefined if it is none. */
export function keysOf(path: unknown): Keys | undefined {
  if (isString(path)) return parsed.get(path) ?? remember(parsed, path, split(path));
  const keys = isArray(path) ? [...path] : undefined;
  return keys?.every(isKey) ? keys : undefined;
}

/** Every text is a path: whatever is no dot, index or escape belongs to a key. */
function split(text: string): Keys {
  const keys: string[] = [];
  // Undefined where no key has begun: after an index, and before one that starts the path.
  let key = /^\[\d+]/.test(text) ? undefined : "";
  for (const [token, index, escaped, unit, emptyKey] of text.matchAll(TOKEN)) {
    if (index || token === ".") {
      if (key !== undefined) keys.push(key);
      if (index) keys.push(index);
      key = index ? undefined : "";
    } else {
      const character = unit ? String.fromCharCode(parseInt(unit, 16)) : (escaped ?? token);
      key = (key ?? "") + (emptyKey ? "" : character);
    }
  }
  if (key !== undefined) keys.push(key);
  return keys.map((name) => (INDEX.test(name) ? +name : name));
}

/** What the keys lead to, or undefined. */
export function follow(value: unknown, keys: Keys): unknown {
  for (let i = 0; i < keys.length; i++) {
    if (!isObject(value)) return undefined;
    value = readProperty(value, keys[i]);
  }
  return value;
}

/** An undefined field is missing. An undefined element or root is just of the wrong kind. */
export const isMissingField = (value: unknown, path: Keys): boolean =>
  value === undefined && path.length > 0 && typeof path[path.length - 1] !== "number";
