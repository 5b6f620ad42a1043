// Random patterns, each with a way to make values that match it or nearly do.
import fc from "fast-check";
import * as z from "zod";
import { oddValues } from "./values";

const AWKWARD = [
  "a",
  "b",
  "type",
  "",
  "0",
  "a.b",
  "[0]",
  "\\",
  '"]);throw 1//',
  "\n",
  "\u2028",
  "😀",
  "\ud800",
  "length",
];
export const key = fc.constantFrom(...AWKWARD, "__proto__", "constructor", "toString");

/** A typed array's `length` getter throws on an impostor, and what a getter throws reaches the caller. */
const hasHarmlessLength = (value) =>
  value !== Uint8Array.prototype && !(value instanceof Uint8Array && !ArrayBuffer.isView(value));

const scalar = fc.constantFrom(null, true, false, 0, 1, -1, 1.5, 7, "", "a", "ab", "😀", " ", "1");
const stray = fc.oneof(
  { weight: 4, arbitrary: scalar },
  { weight: 2, arbitrary: fc.constantFrom(undefined, [], {}, [1], { a: 1 }) },
  { weight: 1, arbitrary: fc.constantFrom(...oddValues().filter(hasHarmlessLength)) },
);

/** Mostly the value, and now and then something else. */
const nearly = (values) => fc.oneof({ weight: 12, arbitrary: values }, { weight: 1, arbitrary: stray });

const sample = (pattern, values) => ({ pattern, values: nearly(values) });
const leaf = (pattern, ...values) => sample(pattern, values.length ? fc.constantFrom(...values) : stray);
const patternsOf = (samples) => samples.map(({ pattern }) => pattern);
const valuesOf = (samples) => samples.map(({ values }) => values);
const few = (values) => fc.array(values, { maxLength: 3 });

class Car {}
const loop = {};
loop.next = loop;

const leaves = (check) =>
  fc.oneof(
    fc.constantFrom(...check.create().init().types()).map((name) => leaf(name)),
    scalar.map((value) => leaf(typeof value === "string" ? `'${value}'` : value, value)),
    fc.constantFrom(
      leaf("string", "", "a"),
      leaf("number?", 1, undefined),
      leaf("integer & 1..7", 0, 1, 7, 8),
      leaf("..1.5 | 'a' | null", 1.5, 2, "a", null),
      leaf("length(1..2)", "", "😀", "😀😀a", [1], new Set([1])),
      leaf("!(empty | boolean)[]", [], [1], [true]),
      leaf("node", {}, { next: {} }, { next: { next: 1 } }, loop),
      leaf("data", [[{ a: [null] }]], [[undefined]], loop),
      leaf("0<..<7", 0, 1, 7),
      leaf("string & length(1..)?", undefined, "", "a"),
      leaf("base64 | uri | localDateTime", "YQ==", "a:b", "2024-05-01T09:30", "a"),
      leaf(check.enumOf({ A: 0, 0: "A", B: "ab" }), 0, "A", "ab"),
      leaf(check.between(undefined, 1), 1, 1.5),
      leaf(check.between(0n, 1n), 1n, 2n),
      leaf(check.between(new Date(1), undefined), new Date(0), new Date(1)),
      leaf("integer = 1", undefined, 2, "2", "", "x"),
      leaf("string[] | boolean = []", undefined, "a", "no", ["a"]),
      leaf("date | 0..1 | null", "2024-05-01", " 1", "2", ""),
      leaf(
        check.withDefault({ a: "number = 0" }, () => ({})),
        undefined,
        { a: "1" },
      ),
      leaf(/^a/g, "a", "ba"),
      leaf(/^.$/u, "😀", "ab"),
      leaf(Date, new Date(0), new Date(NaN)),
      leaf(Car, new Car()),
      leaf(check.instanceOf("Car"), new Car()),
      leaf(check.equals([1], { a: 1 }, "a"), [1], { a: 1 }, { a: 1, b: 1 }),
      leaf(z.array(z.number()), [1], [1, "a"]),
    ),
  );

/** An object with the fields, less those that are undefined, and now and then an extra one or no prototype. */
function objects(fields) {
  const entries = fc.tuple(...fields.map(([name, { values }]) => values.map((value) => [name, value])));
  return fc.tuple(entries, fc.nat(7), key, scalar).map(([own, twist, extraKey, extra]) => {
    const object = Object.fromEntries([
      ...(twist ? [] : [[extraKey, extra]]),
      ...own.filter(([, v]) => v !== undefined),
    ]);
    return twist === 1 ? Object.setPrototypeOf(object, null) : object;
  });
}

const shapeOf = (fields) => Object.fromEntries(fields.map(([name, { pattern }]) => [name, pattern]));

function stringify(value) {
  try {
    return JSON.stringify(value);
  } catch {
    return "{";
  }
}

const changes = (check) => [
  check.trimmed,
  check.lowercased,
  check.uppercased,
  (pattern) => check.convert(pattern, (value) => [value], [pattern]),
  (pattern) => check.orElse(pattern, { lost: true }),
  (pattern) => check.oneOf(pattern, check.split([pattern])),
  (pattern) => check.oneOf(check.parsedJson(pattern), pattern),
  (pattern) => check.oneOf(pattern, check.across({ a: check.field({ b: pattern }, "b") }, ["a"], Boolean)),
];

/** Made with the builders of `check`. With `transforms`, patterns may hold what makes a copy differ from its own pattern. */
export const samples = (check, transforms = true) =>
  fc
    .letrec((tie) => {
      const inner = tie("any");
      const some = fc.array(inner, { minLength: 1, maxLength: 3 });
      const fields = fc.uniqueArray(fc.tuple(key, inner), { maxLength: 3, selector: ([name]) => name });
      const shape = (list) => sample(shapeOf(list), objects(list));
      const union = (list) => sample(check.oneOf(...patternsOf(list)), fc.oneof(...valuesOf(list)));
      const wrapped = (wrap) => inner.map(({ pattern, values }) => sample(wrap(pattern), values));
      const maybe = fc.option(inner, { nil: undefined, freq: 2 });
      return {
        any: fc.oneof(
          { maxDepth: 3, depthSize: "small" },
          { weight: 4, arbitrary: leaves(check) },
          { weight: 3, arbitrary: fields.map(shape) },
          fc
            .tuple(fields, maybe)
            .map(([list, rest]) => sample(check.exact(shapeOf(list), rest?.pattern), objects(list))),
          inner.map(({ pattern, values }) => sample([pattern], few(values))),
          fc.tuple(some, maybe).map(([items, rest]) =>
            sample(
              check.tuple(patternsOf(items), rest?.pattern),
              fc
                .tuple(fc.tuple(...valuesOf(items)), few(rest?.values ?? scalar))
                .map(([a, b]) => (rest || b.length > 2 ? [...a, ...b] : a)),
            ),
          ),
          some.map(union),
          fc
            .array(fc.tuple(fc.nat(2), fields), { minLength: 2, maxLength: 3 })
            .map((branches) => union(branches.map(([tag, list]) => shape([...list, ["type", leaf(tag, tag)]])))),
          fc
            .tuple(some, fc.constantFrom(check.allOf, check.eachOf))
            .map(([list, join]) => sample(join(...patternsOf(list)), fc.oneof(...valuesOf(list)))),
          fc.tuple(fields, fc.nat(3), fc.boolean()).chain(([list, count, closed]) => {
            const [first, others] = [list.slice(0, count), list.slice(count)];
            const base = (own) => (closed ? check.exact(shapeOf(own)) : shapeOf(own));
            return fc.constantFrom(
              sample(check.extend(base(first), shapeOf(others)), objects(list)),
              sample(check.pick(base(list), ...first.map(([name]) => name)), objects(first)),
              sample(check.omit(base(list), ...first.map(([name]) => name)), objects(others)),
              sample(check.partial(base(list)), objects(first)),
            );
          }),
          fc
            .tuple(inner, maybe)
            .map(([{ pattern, values }, keys]) =>
              sample(check.recordOf(pattern, keys?.pattern), few(fc.tuple(key, values)).map(Object.fromEntries)),
            ),
          fc.oneof(
            ...[check.optional, check.nullable, check.nullish, check.not, check.compile].map(wrapped),
            wrapped((pattern) => check.meta(pattern, { title: "Title", message: "Message" })),
          ),
          fc.oneof(
            wrapped((pattern) => check.where(pattern, Boolean)),
            wrapped((pattern) => check.where(pattern, Boolean, () => ["Blamed", { message: "Here", path: "a" }])),
            wrapped((pattern) => check.meta(pattern, "Message")),
            wrapped(check.parser),
            ...(transforms ? changes(check).map(wrapped) : []),
            inner.map(({ pattern, values }) => sample(check.sorted([pattern]), few(values))),
            inner.map(({ pattern, values }) => sample(check.json(pattern), values.map(stringify))),
            inner.map(({ pattern, values }) =>
              sample(
                check.setOf(pattern),
                few(values).map((list) => new Set(list)),
              ),
            ),
            fc.tuple(inner, inner).map(([keys, { pattern, values }]) =>
              sample(
                check.mapOf(keys.pattern, pattern),
                few(fc.tuple(keys.values, values)).map((list) => new Map(list)),
              ),
            ),
          ),
        ),
      };
    })
    .any.chain(({ pattern, values }) =>
      fc.tuple(
        fc.constant(pattern),
        fc.array(values, { minLength: 4, maxLength: 4 }),
        // Only for reading a counterexample, where builders are opaque.
        fc.constant({ [fc.toStringMethod]: () => String(check.compile(pattern)) }),
      ),
    );

/** Text that is often nearly a type string or a path. */
export const syntax = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({
    unit: fc.constantFrom(..."<=|&!?()[]'\".,:-\\ \n0e", "[]", "..", "1", "string", "node", "length(", "\\u00"),
  }),
);

export const anyValue = fc.oneof(
  fc.constantFrom(...oddValues()),
  fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withNullPrototype: true,
    withSparseArray: true,
    maxDepth: 2,
    maxKeys: 3,
  }),
);
