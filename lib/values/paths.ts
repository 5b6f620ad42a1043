import { remember } from "./cache";
import { isObject } from "./kinds";
import { readProperty } from "./properties";

export type Keys = readonly PropertyKey[];

/** A path as text (`"items[0].id"`), or as literal keys (`["items", 0, "id"]`). */
export type Path = string | Keys;

/** An index, an escaped character, an escaped code unit, the empty key, or one character. */
const TOKEN = /\[(\d+)]|\\([.[\\])|\\u([\da-f]{4})|\\""|[^]/g;

const parsed = new Map<string, Keys>();

/** Every text is a path: whatever is no dot, index or escape belongs to a key. */
export const parsePath = (text: string): Keys => parsed.get(text) ?? remember(parsed, text, split(text));

function split(text: string): Keys {
  const keys: string[] = [];
  // Undefined where no key has begun: at the start, and after an index.
  let key: string | undefined;
  for (const [token, index, escaped, unit] of text.matchAll(TOKEN)) {
    if (index || token === ".") {
      if (key !== undefined || !(index || keys.length)) keys.push(key ?? "");
      if (index) keys.push(index);
      key = index ? undefined : "";
    } else {
      key = (key ?? "") + (escaped ?? (unit ? String.fromCharCode(parseInt(unit, 16)) : token[1] ? "" : token));
    }
  }
  if (key !== undefined || !text) keys.push(key ?? "");
  return keys.map((name) => (/^(0|[1-9]\d{0,14})$/.test(name) ? +name : name));
}

/** What the keys lead to, or undefined. */
export function follow(value: unknown, keys: Keys): unknown {
  for (let i = 0; i < keys.length; i++) {
    if (!isObject(value)) return undefined;
    value = readProperty(value, keys[i]);
  }
  return value;
}
