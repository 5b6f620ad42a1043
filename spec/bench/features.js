// The everyday features of a parser. Each row is a list of 50 objects `{ id, name, x }`, and differs in the field `x`.
import assert from "node:assert";
import * as z from "zod";

const point = { a: "integer", b: "integer" };
const zodPoint = () => z.object({ a: z.int(), b: z.int() });
const points = (i) => ({ a: i, b: i + 1 });
const isOrdered = ({ a, b }) => a < b;
const isLong = (text) => text.length > 2;
const toDate = (text) => new Date(text);
const tree = (i, depth = 3) => ({ n: i, kids: depth > 1 ? [tree(i + 1, depth - 1), tree(i + 2, depth - 1)] : [] });

function zodTree() {
  const node = z.object({
    n: z.int(),
    get kids() {
      return z.array(node);
    },
  });
  return node;
}

/** Each has its title, the pattern of `x`, the same in zod, and the value of `x` in the object at an index. */
const FEATURES = {
  plain: ["a plain shape", () => point, zodPoint, points],
  optional: [
    "an optional shape",
    (c) => c.optional(point),
    () => zodPoint().optional(),
    (i) => (i % 2 ? points(i) : undefined),
  ],
  defaultList: [
    '`"string[] = []"`',
    () => "string[] = []",
    () => z.array(z.string()).default([]),
    (i) => (i % 2 ? ["a"] : undefined),
  ],
  defaultObject: [
    "an object as a default",
    (c) => c.withDefault(point, points(0)),
    () => zodPoint().default(points(0)),
    (i) => (i % 2 ? points(i) : undefined),
  ],
  defaultFunction: [
    "a function as a default",
    (c) => c.withDefault("integer", () => 7),
    () => z.int().default(() => 7),
    (i) => (i % 2 ? i : undefined),
  ],
  convert: [
    "`convert` to a Date",
    (c) => c.convert("string", toDate),
    () => z.string().transform(toDate),
    (i) => `2024-05-${10 + (i % 20)}`,
  ],
  edited: [
    '`trimmed(lowercased("email"))`',
    (c) => c.trimmed(c.lowercased("email")),
    () => z.string().trim().toLowerCase().pipe(z.email()),
    (i) => ` User${i}@Example.com`,
  ],
  where: ["`where`", (c) => c.where("string", isLong), () => z.string().refine(isLong), (i) => `text ${i}`],
  whereTrimmed: [
    "`where(trimmed(…))`",
    (c) => c.where(c.trimmed("string"), isLong),
    () => z.string().trim().refine(isLong),
    (i) => ` text ${i} `,
  ],
  across: ["`across`", (c) => c.across(point, ["a", "b"], isOrdered), () => zodPoint().refine(isOrdered), points],
  record: [
    "`recordOf` a shape",
    (c) => c.recordOf(point),
    () => z.record(z.string(), zodPoint()),
    (i) => ({ first: points(i), [`k${i % 5}`]: points(i) }),
  ],
  others: [
    '`exact(…, "any")`',
    (c) => c.exact(point, "any"),
    () => zodPoint().loose(),
    (i) => ({ ...points(i), more: "m" }),
  ],
  allOf: [
    "`allOf` of shapes that share no key",
    (c) => c.allOf({ a: "integer" }, { b: "integer" }),
    () => z.object({ a: z.int() }).and(z.object({ b: z.int() })),
    points,
  ],
  inOrElse: [
    "a function inside `orElse`, which applies to one row in ten",
    (c) => c.orElse(c.where("string", isLong), "none"),
    () => z.string().refine(isLong).catch("none"),
    (i) => (i % 10 ? `text ${i}` : "a"),
  ],
  inAllOf: [
    "a function inside `allOf`",
    (c) => c.allOf({ a: c.where("integer", Number.isSafeInteger) }, { b: "integer" }),
    () => z.object({ a: z.int().refine(Number.isSafeInteger) }).and(z.object({ b: z.int() })),
    points,
  ],
  inUnion: [
    "a function inside a union of a list and a shape",
    (c) => c.oneOf("integer[]", c.where(point, isOrdered)),
    () => z.union([z.array(z.int()), zodPoint().refine(isOrdered)]),
    (i) => (i % 2 ? points(i) : [i]),
  ],
  inShapes: [
    "a function inside a union of two shapes with no tag",
    (c) => c.oneOf({ text: c.where("string", isLong) }, point),
    () => z.union([z.object({ text: z.string().refine(isLong) }), zodPoint()]),
    (i) => (i % 2 ? points(i) : { text: `text ${i}` }),
  ],
  textOrShape: [
    "text or a shape",
    (c) => c.oneOf("string", point),
    () => z.union([z.string(), zodPoint()]),
    (i) => (i % 2 ? points(i) : `text ${i}`),
  ],
  tree: [
    "a tree of 7 nodes by a recursive name",
    (c) => c.define("tree", { n: "integer", kids: "tree[]" }, true) && "tree",
    zodTree,
    tree,
  ],
  anyJson: [
    "any JSON",
    (c) => c.define("json", c.oneOf("string | number | boolean | null | json[]", c.recordOf("json")), true) && "json",
    () => z.json(),
    (i) => ({ n: i, tags: ["a", null], more: { ok: true } }),
  ],
  split: [
    '`split("integer[]")`',
    (c) => c.split("integer[]"),
    () =>
      z
        .string()
        .transform((text) => text.split(",").map((piece) => piece.trim()))
        .pipe(z.array(z.coerce.number().int())),
    (i) => `${i},2, 3`,
  ],
};

/** Two rows for each feature, with generated code and without. `make` is given the feature and which of the two. */
const eachRow = (make) =>
  Object.fromEntries(
    Object.entries(FEATURES).flatMap(([name, [title, pattern, schema, x]]) =>
      [true, false].map((jit) => [`parse-${name}${jit ? "" : "-nojit"}`, make({ title, pattern, schema, x }, jit)]),
    ),
  );

const listOf = (x, first) =>
  JSON.parse(JSON.stringify(Array.from({ length: 50 }, (_, i) => ({ id: i, name: `name ${i}`, x: x(first + i) }))));

function zodParser({ schema }, jit) {
  z.config({ jitless: !jit });
  const list = z.array(z.object({ id: z.int(), name: z.string(), x: schema() }));
  return (value) => list.parse(value);
}

/** Keeps each copy, so that the engine must make it. */
const keeping = (parse) => (value) => void (globalThis.copy = parse(value));

export const FEATURE_TITLES = eachRow(({ title }, jit) => `parse: ${title}${jit ? "" : ", with no code"}`);

export const FEATURE_INPUTS = eachRow(
  ({ x }) =>
    () =>
      [0, 1, 2, 3].map((first) => ({ value: listOf(x, first), valid: true })),
);

export const zodFeatures = eachRow((feature, jit) => () => keeping(zodParser(feature, jit)));

export const featuresOf = (check) =>
  eachRow((feature, jit) => () => {
    const { parse } = check.parser([{ id: "integer", name: "string", x: feature.pattern(check) }], { jit });
    const value = listOf(feature.x, 0);
    assert.deepStrictEqual(parse(value), zodParser(feature, jit)(value));
    return keeping(parse);
  });
