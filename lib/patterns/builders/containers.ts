import { requireArgument } from "../../report/errors";
import { All } from "../../rules/all";
import { Collection } from "../../rules/collection";
import { Json } from "../../rules/json";
import { Key, RecordKey } from "../../rules/key";
import { List } from "../../rules/list";
import { RecordOf } from "../../rules/record";
import type { Rule } from "../../rules/rule";
import { ascending, type Compare } from "../../rules/sorted";
import type { Builder } from "../../types/builder";
import type { Infer, Pattern } from "../../types/infer";
import { isArray, isFunction } from "../../values/kinds";
import { type PatternReader, createBuilder } from "../builder";

const container = <Description>(
  name: string,
  build: (reader: PatternReader) => Rule,
  args: unknown[],
): Builder<Description> => createBuilder(name, (reader) => reader.container(build(reader)), args);

type ElementOf<T> = T extends readonly (infer Element)[] ? Element : unknown;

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
  requireArgument(isArray(items), "The items of tuple()", "an array", items, tuple);
  return container(
    "tuple",
    (reader) => new List(reader.items(items), rest === undefined ? undefined : reader.read(rest, items.length)),
    [items, rest],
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
  return container(
    "recordOf",
    (reader) =>
      new RecordOf(reader.read(pattern, "*"), keys === undefined ? undefined : new RecordKey(reader.read(keys))),
    [pattern, keys],
  );
}

/**
 * A Map whose keys and values match.
 *
 * @example
 * check(new Map([["a", 1]])).is(mapOf("string", "number")); // true
 */
export function mapOf<const K extends Pattern, const P extends Pattern>(keys: K, pattern: P): Builder<["map", K, P]> {
  return container("mapOf", (reader) => new Collection(reader.read(pattern, "*"), new Key(reader.read(keys))), [
    keys,
    pattern,
  ]);
}

/**
 * A Set whose members match.
 *
 * @example
 * check(new Set([1, 2])).is(setOf("integer")); // true
 */
export function setOf<const P extends Pattern>(pattern: P): Builder<["set", P]> {
  return container("setOf", (reader) => new Collection(reader.read(pattern, "*")), [pattern]);
}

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
  requireArgument(
    compare === undefined || isFunction(compare),
    "The compare of sorted()",
    "a function",
    compare,
    sorted,
  );
  return createBuilder(
    "sorted",
    (reader) => new All([reader.read(pattern), ascending(compare as Compare | undefined)]),
  );
}

/**
 * A string of JSON whose content matches the pattern.
 *
 * @example
 * check('{"id":7}').is(json({ id: "integer" })); // true
 */
export function json<const P extends Pattern>(pattern: P): Builder<["json", P]> {
  return createBuilder("json", (reader) => new Json(reader.read(pattern)), [pattern]);
}
