import { requireArgument } from "../../report/errors";
import { EachOf } from "../../rules/each-of";
import { Meta, type Notes } from "../../rules/meta";
import type { Builder } from "../../types/builder";
import type { Pattern } from "../../types/infer";
import { isPlainObject, isString } from "../../values/kinds";
import { createBuilder } from "../builder";
import { isMessage } from "../where-message";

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
  return createBuilder("meta", (reader) => {
    reader.dependOn(notes);
    return new Meta(reader.read(pattern), { ...notes });
  });
}

/**
 * What `allOf` matches, but every pattern is tried and each failure is reported.
 *
 * @example
 * check("a").explain(eachOf("length(8..)", /\d/)).length; // 2
 */
export function eachOf<const Ps extends readonly Pattern[]>(...patterns: Ps): Builder<["allOf", Ps]> {
  requireArgument(
    patterns.length,
    "The first argument of eachOf()",
    'given, as in eachOf("length(8..)", /\\d/)',
    undefined,
    eachOf,
  );
  return createBuilder("eachOf", (reader) => new EachOf(patterns.map((pattern) => reader.read(pattern))), patterns);
}
