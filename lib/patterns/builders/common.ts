// The builders that every entry has. They ask a reader to make their parts, and so import no rule.
import { refuse, requireArgument } from "../../report/errors";
import type { Builder } from "../../types/builder";
import type { Listed } from "../../types/builders";
import type { Pattern, Tested } from "../../types/infer";
import { inBigintRange, inDateRange } from "../../values/bounds";
import { isAmong } from "../../values/equal";
import {
  isArray,
  isBigint,
  isDate,
  isFunction,
  isNumber,
  isPlainObject,
  isString,
  isValidDate,
  timeOf,
} from "../../values/kinds";
import { type CommonReader, createCommonBuilder, isSpread, SPREAD } from "../builder";
import { overridesFor, type WhereMessage } from "../where-message";

const readAll = <T>(reader: CommonReader<T>, patterns: readonly unknown[]): T[] =>
  patterns.map((pattern) => reader.read(pattern));

/**
 * The pattern, or `undefined`. As a field, it may be missing.
 *
 * @example
 * check({}).matches({ address: optional({ city: "string" }) }); // true
 */
export function optional<const P extends Pattern>(pattern: P): Builder<["oneOf", [P, Builder<["equals", undefined]>]]> {
  return createCommonBuilder("optional", (reader) => reader.make.optional(reader.read(pattern)), [pattern]);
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
  return createCommonBuilder("oneOf", (reader) => reader.make.any(readAll(reader, patterns)), patterns);
}

/**
 * All of the patterns, left to right, as `&` in a type string.
 *
 * @example
 * check("ab").is(allOf("length(2)", /^a/)); // true
 */
export function allOf<const Ps extends readonly Pattern[]>(...patterns: Ps): Builder<["allOf", Ps]> {
  requireArgument(patterns.length, "The first argument of allOf()", "given", undefined, allOf);
  return createCommonBuilder("allOf", (reader) => reader.make.all(readAll(reader, patterns)), patterns);
}

/**
 * Anything that the pattern does not match, as `!` in a type string.
 *
 * @example
 * check("guest").is(not(equals("root"))); // true
 */
export function not<const P extends Pattern>(pattern: P): Builder<["not", P]> {
  return createCommonBuilder("not", (reader) => reader.make.not(reader.read(pattern)), [pattern]);
}

/**
 * A shape with no other own enumerable keys at this level, or whose others match `rest`.
 *
 * @example
 * check({ id: 1, admin: true }).is(exact({ id: "integer" })); // false
 */
export function exact<const F extends object & Pattern, const R extends Pattern = never>(
  fields: F,
  rest?: R,
): Builder<["exact", F, NoInfer<R>]> {
  if (isPlainObject(fields) && isSpread(fields)) refuse(SPREAD.join(". "), exact);
  const expected = 'a plain object of patterns, as in { name: "string" }';
  requireArgument(isPlainObject(fields) && !fields["~standard"], "The fields of exact()", expected, fields, exact);
  return createCommonBuilder(
    "exact",
    (reader) => reader.exact(fields, rest === undefined ? undefined : reader.read(rest, "*")),
    [fields, rest],
  );
}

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
  return createCommonBuilder("where", (reader) =>
    reader.make.all([reader.read(pattern), reader.where(test, overridesOf)]),
  );
}

/** A numeric enum also maps each number back to its member's name. */
const isReverseMapping = (source: Record<string, unknown>, key: string, name = source[key]): boolean =>
  isString(name) && isNumber(source[name]) && String(source[name]) === key;

/**
 * The values of a TypeScript enum, of a constant object, or of an array.
 *
 * @example
 * check("guest").is(enumOf({ Admin: "admin", Guest: "guest" })); // true
 */
export function enumOf<const Source extends object>(source: Source): Builder<Listed<Source>> {
  const valid = isArray(source) || isPlainObject(source);
  requireArgument(
    valid,
    "The argument of enumOf()",
    'an enum, an object or an array, as in enumOf(["a", "b"])',
    source,
    enumOf,
  );
  return createCommonBuilder("enumOf", (reader) => {
    reader.dependOn(source);
    const members = source as Record<string, unknown>;
    const keys = Object.keys(members).filter((key) => isArray(source) || !isReverseMapping(members, key));
    if (!keys.length) reader.fail("enumOf() has no values", 'Give it some, or write "never".');
    return reader.among(
      keys.map((key) => members[key]),
      isAmong,
    );
  });
}

/**
 * A number, bigint or Date, of the bounds' own kind, within them inclusively. `undefined` leaves an end open.
 *
 * @example
 * check(new Date()).is(between(new Date("2020-01-01"), undefined)); // true
 */
export function between(min: number | undefined, max: number | undefined): Builder<["among", number]>;
export function between(min: bigint | undefined, max: bigint | undefined): Builder<["among", bigint]>;
export function between(min: Date | undefined, max: Date | undefined): Builder<["among", Date]>;
export function between(min: unknown, max: unknown): Builder {
  const given = [min, max].filter((bound) => bound !== undefined);
  const ofKind = [isNumber, isBigint, isValidDate].find((test) => test(given[0]));
  const expected = "two numbers, two bigints or two valid Dates, or one of those and undefined";
  requireArgument(ofKind && given.every(ofKind), "The bounds of between()", expected, ofKind ? max : given[0], between);
  const [low, high] = [min, max].map((bound) => (isDate(bound) ? timeOf(bound) : bound)) as [never, never];
  if (low > high) refuse("between() ends below its start: write the smaller bound first", between);
  const bounds = { min: low, max: high };
  return createCommonBuilder("between", (reader) => {
    if (ofKind === isNumber) return reader.make.range(bounds);
    return ofKind === isBigint
      ? reader.between("bigint", bounds, inBigintRange(bounds))
      : reader.between("date", bounds, inDateRange(bounds));
  });
}
