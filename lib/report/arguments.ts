import { isArray, isString, typeOf } from "../values/kinds";
import { type Keys, parsePath } from "../values/paths";
import { isKey } from "../values/properties";
import { PatternError } from "./errors";

/** Refuses an argument of the wrong kind. */
export function demand(ok: unknown, subject: string, expected: string, argument: unknown): asserts ok {
  if (!ok) throw new PatternError(`${subject} must be ${expected} (got ${typeOf(argument)})`);
}

/** The keys of a path argument. */
export function keysOf(path: unknown): Keys {
  if (isString(path)) return parsePath(path);
  const keys = isArray(path) && [...path];
  demand(keys && keys.every(isKey), "A path", "a string or an array of keys", path);
  return keys;
}
