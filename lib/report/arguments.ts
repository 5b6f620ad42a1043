import { type AnyFunction, isArray, isString, typeOf } from "../values/kinds";
import { type Keys, parsePath } from "../values/paths";
import { isKey } from "../values/properties";
import { PatternError, startStackAt } from "./errors";

/** Refuses an argument of the wrong kind. The stack starts at whoever called `entry`. */
export function demand(
  ok: unknown,
  subject: string,
  expected: string,
  argument: unknown,
  entry: AnyFunction,
): asserts ok {
  if (!ok) throw startStackAt(new PatternError(`${subject} must be ${expected} (got ${typeOf(argument)})`), entry);
}

/** The keys of a path argument. */
export function keysOf(path: unknown, entry: AnyFunction): Keys {
  if (isString(path)) return parsePath(path);
  const keys = isArray(path) && [...path];
  demand(keys && keys.every(isKey), "A path", "a string or an array of keys", path, entry);
  return keys;
}
