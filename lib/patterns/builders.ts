import { demand, keysOf } from "../report/arguments";
import { All } from "../rules/all";
import { Collection } from "../rules/collection";
import { type Constructor, instance, isConstructor } from "../rules/instance";
import { Json } from "../rules/json";
import { Key } from "../rules/key";
import { List } from "../rules/list";
import { Literal } from "../rules/literal";
import { Meta, type Notes } from "../rules/meta";
import { negate } from "../rules/not";
import { RecordOf } from "../rules/record";
import type { Rule } from "../rules/rule";
import { NO_OTHERS } from "../rules/shape";
import { ascending, type Compare } from "../rules/sorted";
import { anyOf, orUndefined } from "../rules/union";
import { Where } from "../rules/where";
import { isArray, isFunction, isPlainObject, isString } from "../values/kinds";
import type { Path } from "../values/paths";
import { Builder, type Reading } from "./builder";
import type { Infer, Pattern } from "./infer";

const readAll = (reading: Reading, patterns: readonly unknown[]): Rule[] =>
  patterns.map((pattern) => reading.read(pattern));

const isMessage = (message: unknown): boolean => message === undefined || isString(message);

/**
 * The pattern, or `undefined`. As a field, it may be missing.
 *
 * @example
 * check({}).matches({ address: optional({ city: "string" }) }); // true
 */
export function optional<const P extends Pattern>(pattern: P): Builder<["oneOf", [P, Builder<["equals", undefined]>]]> {
  return new Builder((reading) => orUndefined(reading.read(pattern)));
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
 * Any of the patterns, as `|` in a type string.
 *
 * @example
 * check({ id: 7 }).is(oneOf("integer", { id: "integer" })); // true
 */
export function oneOf<const Ps extends readonly Pattern[]>(...patterns: Ps): Builder<["oneOf", Ps]> {
  demand(patterns.length, "The first argument of oneOf()", "given", undefined, oneOf);
  return new Builder((reading) => anyOf(readAll(reading, patterns)));
}

/**
 * All of the patterns, left to right, as `&` in a type string.
 *
 * @example
 * check("ab").is(allOf("length(2)", /^a/)); // true
 */
export function allOf<const Ps extends readonly Pattern[]>(...patterns: Ps): Builder<["allOf", Ps]> {
  demand(patterns.length, "The first argument of allOf()", "given", undefined, allOf);
  return new Builder((reading) => new All(readAll(reading, patterns)));
}

/**
 * Anything that the pattern does not match, as `!` in a type string.
 *
 * @example
 * check("guest").is(not(equals("root"))); // true
 */
export function not<const P extends Pattern>(pattern: P): Builder<["not", P]> {
  return new Builder((reading) => negate(reading.read(pattern)));
}

/**
 * Any of the values. Dates, RegExps, arrays and plain objects compare by content.
 * Text from users belongs here, never in a type string.
 *
 * @example
 * check([1, 2]).is(equals("none", [1, 2])); // true
 */
export function equals<const Vs extends readonly unknown[]>(...values: Vs): Builder<["equals", Vs[number]]> {
  demand(values.length, "The first argument of equals()", "given", undefined, equals);
  return new Builder(() => new Literal(values));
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
  demand(
    isPlainObject(fields) && !fields["~standard"],
    "The fields of exact()",
    "a plain object of patterns",
    fields,
    exact,
  );
  return new Builder((reading) => reading.shape(fields, rest === undefined ? NO_OTHERS : reading.read(rest, "*")));
}

/**
 * A tuple of any length, then elements that match `rest`.
 *
 * @example
 * check(["sum", 1, 2]).is(tuple(["string"], "number")); // true
 */
export function tuple<const Ps extends readonly Pattern[], const R extends Pattern = never>(
  items: Ps,
  rest?: R,
): Builder<["tuple", Ps, NoInfer<R>]> {
  demand(isArray(items), "The items of tuple()", "an array", items, tuple);
  return new Builder(
    (reading) => new List(reading.items(items), rest === undefined ? undefined : reading.read(rest, items.length)),
  );
}

/**
 * A plain object whose values match the pattern, and whose keys match `keys`.
 *
 * @example
 * check({ en: "Hello" }).is(recordOf("string", "length(2)")); // true
 */
export function recordOf<const P extends Pattern, const K extends Pattern = StringConstructor>(
  pattern: P,
  keys?: K,
): Builder<["record", NoInfer<K>, P]> {
  return new Builder(
    (reading) =>
      new RecordOf(reading.read(pattern, "*"), keys === undefined ? undefined : new Key([reading.read(keys)])),
  );
}

/**
 * A Map whose keys and values match.
 *
 * @example
 * check(new Map([["a", 1]])).is(mapOf("string", "number")); // true
 */
export function mapOf<const K extends Pattern, const P extends Pattern>(keys: K, pattern: P): Builder<["map", K, P]> {
  return new Builder((reading) => new Collection(reading.read(pattern, "*"), new Key([reading.read(keys)])));
}

/**
 * A Set whose members match.
 *
 * @example
 * check(new Set([1, 2])).is(setOf("integer")); // true
 */
export function setOf<const P extends Pattern>(pattern: P): Builder<["set", P]> {
  return new Builder((reading) => new Collection(reading.read(pattern, "*")));
}

/**
 * What `instanceof` accepts, or an object with a constructor of this name in its prototype chain.
 *
 * @example
 * check(new RangeError()).is(instanceOf("Error")); // true
 */
export function instanceOf<C extends Constructor | string>(type: C): Builder<["instance", C]> {
  demand(
    isString(type) ? type : isConstructor(type),
    "The argument of instanceOf()",
    "a constructor or its name",
    type,
    instanceOf,
  );
  return new Builder(() => instance(type));
}

interface WhereOptions {
  /** The message, as written. */
  message?: string;
  /** The field to blame. */
  path?: Path;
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
  const blame = path === undefined ? [] : keysOf(path, where);
  return new Builder(
    (reading) => new All([reading.read(pattern), new Where(test, reading.label() ?? test.name, message, blame)]),
  );
}

type ElementOf<T> = T extends readonly (infer Element)[] ? Element : unknown;

/**
 * An array that matches the pattern and is in ascending order: by `compare`, or as numbers, strings or Dates.
 *
 * @example
 * check([1, 2, 10]).is(sorted("number[]")); // true
 */
export function sorted<const P extends Pattern>(
  pattern: P,
  compare?: Compare<ElementOf<Infer<P>>>,
): Builder<["sorted", P]> {
  demand(compare === undefined || isFunction(compare), "The compare of sorted()", "a function", compare, sorted);
  return new Builder((reading) => new All([reading.read(pattern), ascending(compare as Compare | undefined)]));
}

/**
 * A string of JSON whose content matches the pattern.
 *
 * @example
 * check('{"id":7}').is(json({ id: "integer" })); // true
 */
export function json<const P extends Pattern>(pattern: P): Builder<["json", P]> {
  return new Builder((reading) => new Json(reading.read(pattern)));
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
  return new Builder((reading) => new Meta(reading.read(pattern), { ...notes }));
}
