import { requireArgument } from "../../report/errors";
import { All } from "../../rules/all";
import { EachOf } from "../../rules/each-of";
import { negate } from "../../rules/not";
import type { Rule } from "../../rules/rule";
import { anyOf, orUndefined } from "../../rules/union";
import type { Builder } from "../../types/builder";
import type { Pattern } from "../../types/infer";
import { type PatternReader, createBuilder } from "../builder";

const readAll = (reader: PatternReader, patterns: readonly unknown[]): Rule[] =>
  patterns.map((pattern) => reader.read(pattern));

/**
 * The pattern, or `undefined`. As a field, it may be missing.
 *
 * @example
 * check({}).matches({ address: optional({ city: "string" }) }); // true
 */
export function optional<const P extends Pattern>(pattern: P): Builder<["oneOf", [P, Builder<["equals", undefined]>]]> {
  return createBuilder((reader) => orUndefined(reader.read(pattern)), ["optional", pattern]);
}

/**
 * The pattern, or `null`.
 *
 * @example
 * check(null).is(nullable({ id: "integer" })); // true
 */
export function nullable<const P extends Pattern>(pattern: P): Builder<["oneOf", readonly [P, null]]> {
  return oneOf(pattern, null);
}

/**
 * The pattern, `null` or `undefined`. As a field, it may be missing.
 *
 * @example
 * check(null).is(nullish({ id: "integer" })); // true
 */
export function nullish<const P extends Pattern>(
  pattern: P,
): Builder<["oneOf", [P, null, Builder<["equals", undefined]>]]> {
  return optional(nullable(pattern)) as never;
}

/**
 * Any of the patterns, as `|` in a type string.
 *
 * @example
 * check({ id: 7 }).is(oneOf("integer", { id: "integer" })); // true
 */
export function oneOf<const Ps extends readonly Pattern[]>(...patterns: Ps): Builder<["oneOf", Ps]> {
  requireArgument(patterns.length, "The first argument of oneOf()", "given", undefined, oneOf);
  return createBuilder((reader) => anyOf(readAll(reader, patterns)), ["oneOf", patterns]);
}

/**
 * All of the patterns, left to right, as `&` in a type string.
 *
 * @example
 * check("ab").is(allOf("length(2)", /^a/)); // true
 */
export function allOf<const Ps extends readonly Pattern[]>(...patterns: Ps): Builder<["allOf", Ps]> {
  requireArgument(patterns.length, "The first argument of allOf()", "given", undefined, allOf);
  return createBuilder((reader) => new All(readAll(reader, patterns)), ["allOf", patterns]);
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
  return createBuilder((reader) => new EachOf(readAll(reader, patterns)), ["eachOf", patterns]);
}

/**
 * Anything that the pattern does not match, as `!` in a type string.
 *
 * @example
 * check("guest").is(not(equals("root"))); // true
 */
export function not<const P extends Pattern>(pattern: P): Builder<["not", P]> {
  return createBuilder((reader) => negate(reader.read(pattern)), ["not", pattern]);
}
