import { demand } from "../../report/errors";
import { synchronous } from "../../report/promises";
import { All } from "../../rules/all";
import { Meta, type Notes } from "../../rules/meta";
import type { Words } from "../../rules/protocol";
import { Where } from "../../rules/where";
import type { Builder } from "../../types/builder";
import type { Pattern, Tested } from "../../types/infer";
import { isArray, isFunction, isPlainObject, isString } from "../../values/kinds";
import { keysOf, type Path, PATH } from "../../values/paths";
import { recipe } from "../recipe";

type Blamed = {
  /** The message, as written. */
  message?: string;
  /** The field to blame. */
  path?: Path;
};

/** What to say when a test fails. A function is given the failing value, and may blame several places. */
type WhereBlame<T> = string | Blamed | ((value: T) => string | Blamed | readonly (string | Blamed)[]);

const isMessage = (message: unknown): message is string | undefined => message === undefined || isString(message);

function readBlame(blame: unknown, subject: string): Words {
  demand(isMessage(blame) || isPlainObject(blame), subject, "a message or { message, path }", blame, where);
  const { message, path = [] } = isMessage(blame) ? { message: blame, path: undefined } : blame;
  const within = keysOf(path);
  demand(isMessage(message), "A message", "a string", message, where);
  demand(within, "A path", PATH, path, where);
  return { message, within };
}

function blamer(blame: unknown): (value: unknown) => Words[] {
  if (!isFunction(blame)) {
    const fixed = [readBlame(blame, "The third argument of where(), unless it is a function,")];
    return () => fixed;
  }
  return (value) => {
    const result = synchronous(blame(value), "The blame of where()");
    return (isArray(result) ? result : [result]).map((each) => readBlame(each, "What the blame of where() returns"));
  };
}

/**
 * The pattern, and then a test of your own. `path` blames one field, for rules across fields.
 *
 * @example
 * const period = where({ from: "number", to: "number" }, (p) => p.from <= p.to, {
 *   message: "Ends before it starts",
 *   path: "to",
 * });
 */
export function where<const P extends Pattern, T extends Tested<P>>(
  pattern: P,
  test: (value: Tested<P>) => value is T,
  blame?: WhereBlame<Tested<P>>,
): Builder<["where", P, T]>;
export function where<const P extends Pattern>(
  pattern: P,
  test: (value: Tested<P>) => unknown,
  blame?: WhereBlame<Tested<P>>,
): Builder<["where", P, unknown]>;
export function where(pattern: unknown, test: (value: never) => unknown, blame?: unknown): Builder {
  demand(isFunction(test), "The test of where()", "a function", test, where);
  const blames = blamer(blame);
  return recipe((reading) => new All([reading.read(pattern), new Where(test, reading.label(), blames)]));
}

/**
 * The pattern, with its own message or JSON Schema notes.
 *
 * @example
 * const age = meta("integer & 18..", "You must be an adult");
 */
export function meta<const P extends Pattern>(pattern: P, messageOrNotes: string | Notes): Builder<["oneOf", [P]]> {
  const notes: Notes = isString(messageOrNotes) ? { message: messageOrNotes } : messageOrNotes;
  demand(isPlainObject(notes as unknown), "The notes of meta()", "a message or { message, title, … }", notes, meta);
  demand(isMessage(notes.message), "A message", "a string", notes.message, meta);
  return recipe((reading) => {
    reading.dependOn(notes);
    return new Meta(reading.read(pattern), { ...notes });
  });
}
