import { requireArgument } from "../../report/errors";
import { All } from "../../rules/all";
import { Meta, type Notes } from "../../rules/meta";
import { Where } from "../../rules/where";
import type { Builder } from "../../types/builder";
import type { Pattern, Tested } from "../../types/infer";
import { isFunction, isPlainObject, isString } from "../../values/kinds";
import { type WhereMessage, overridesFor, isMessage } from "../where-message";
import { createBuilder } from "../builder";

/**
 * The pattern, and then a test of your own. `path` puts the issue on one field, for rules across fields.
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
  message?: WhereMessage<Tested<P>>,
): Builder<["where", P, T]>;
export function where<const P extends Pattern>(
  pattern: P,
  test: (value: Tested<P>) => unknown,
  message?: WhereMessage<Tested<P>>,
): Builder<["where", P, unknown]>;
export function where(pattern: unknown, test: (value: never) => unknown, message?: unknown): Builder {
  requireArgument(isFunction(test), "The test of where()", "a function", test, where);
  const overridesOf = overridesFor(message, "where", where);
  return createBuilder((reader) => new All([reader.read(pattern), new Where(test, reader.label(), overridesOf)]));
}

/**
 * The pattern, with its own message or JSON Schema notes.
 *
 * @example
 * const age = meta("integer & 18..", "You must be an adult");
 */
export function meta<const P extends Pattern>(pattern: P, messageOrNotes: string | Notes): Builder<["oneOf", [P]]> {
  const notes: Notes = isString(messageOrNotes) ? { message: messageOrNotes } : messageOrNotes;
  requireArgument(
    isPlainObject(notes as unknown),
    "The notes of meta()",
    "a message or { message, title, … }",
    notes,
    meta,
  );
  requireArgument(isMessage(notes.message), "A message", "a string", notes.message, meta);
  return createBuilder((reader) => {
    reader.dependOn(notes);
    return new Meta(reader.read(pattern), { ...notes });
  });
}
