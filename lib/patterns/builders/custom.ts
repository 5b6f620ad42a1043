import { demand } from "../../report/errors";
import { All } from "../../rules/all";
import { Meta, type Notes } from "../../rules/meta";
import { Where } from "../../rules/where";
import type { Builder } from "../../types/builder";
import type { Infer, Pattern } from "../../types/infer";
import { isFunction, isPlainObject, isString } from "../../values/kinds";
import { keysOf, type Path, PATH } from "../../values/paths";
import { recipe } from "../recipe";

interface WhereOptions {
  /** The message, as written. */
  message?: string;
  /** The field to blame. */
  path?: Path;
}

const isMessage = (message: unknown): boolean => message === undefined || isString(message);

/**
 * The pattern, and then a test of your own. `path` blames one field, for rules across fields.
 *
 * @example
 * const period = where({ from: "number", to: "number" }, (p) => p.from <= p.to, {
 *   message: "Ends before it starts",
 *   path: "to",
 * });
 */
export function where<const P extends Pattern, T extends Infer<P>>(
  pattern: P,
  test: (value: Infer<P>) => value is T,
  messageOrOptions?: string | WhereOptions,
): Builder<["where", P, T]>;
export function where<const P extends Pattern>(
  pattern: P,
  test: (value: Infer<P>) => unknown,
  messageOrOptions?: string | WhereOptions,
): Builder<["where", P, unknown]>;
export function where(pattern: unknown, test: (value: never) => unknown, options?: string | WhereOptions): Builder {
  demand(isFunction(test), "The test of where()", "a function", test, where);
  const { message, path }: WhereOptions = isPlainObject(options) ? options : { message: options as string };
  demand(isMessage(message), "A message", "a string", message, where);
  const blame = path === undefined ? [] : keysOf(path);
  demand(blame, "A path", PATH, path, where);
  return recipe((reading) => new All([reading.read(pattern), new Where(test, reading.label(), message, blame)]));
}

/**
 * The pattern, with its own message or JSON Schema notes.
 *
 * @example
 * const age = meta("integer & 18..", { message: "You must be an adult" });
 */
export function meta<const P extends Pattern>(pattern: P, notes: Notes): Builder<["oneOf", [P]]> {
  demand(isPlainObject(notes), "The notes of meta()", "a plain object", notes, meta);
  demand(isMessage(notes.message), "A message", "a string", notes.message, meta);
  return recipe((reading) => new Meta(reading.read(pattern), { ...notes }));
}
