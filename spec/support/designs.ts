// Random patterns for the laws of parsing. A design is plain data, so that one can be built in several ways: with
// functions that record what they are given, that answer late, or as a pattern for its own copies.
import fc from "fast-check";
import * as z from "zod";

/** What every replacement gives, so that a replaced part can be told in a copy. */
export class Box {
  constructor(content) {
    this.content = content;
  }
}

const KEYS = ["a", "b", "c"];
const TEXTS = ["", " ", "a", " a ", "A", "abc", " Ab ", "1", " 7", "1,2", "no"];
const LEAVES = {
  string: TEXTS,
  "string?": [undefined, ...TEXTS],
  "length(2..)": TEXTS,
  "'a' | 'abc' | 'A'": TEXTS,
  "string & !blank": TEXTS,
  "email?": ["", " A@b.co", "a@b.co", undefined],
  integer: [1, "1", " 7", "a"],
  "integer = 3": [undefined, "", "1", 7],
  "1..5 | null": [1, "1", "7", "", null],
  "boolean | integer": ["1", "no", true, 7],
  any: ["a", 1, { a: " a ", b: "1" }],
  object: [{ a: " a " }, { b: "1", c: 1 }],
  "!empty": ["a", {}, { c: 1 }],
  "string & keen": TEXTS,
};

const WRAPPERS = `optional nullable trimmed lowercased uppercased where where convert convertTo refusing foreign orElse
  withDefault meta not parser list list split sorted setOf mapOf recordOf json parsedJson`.split(/\s+/);

// The laws know a replaced part by its Box, and allow one part to a container. So they do without what follows.
const MORE_LEAVES = {
  "string[]": [["a"], ["a"], ["a", " b"], [], "a", "a,b,", '["a"]'],
  "length(1..3)": [["a"], ["1"], ["a", "b"], "a", []],
  "integer[] = []": [undefined, ["1"], [1, 2], "1,2", "[1]"],
  "-1 | integer[]": [-1, "-1", 1, [-1], ["1"]],
  "boolean | string[]": [false, "false", "no", ["false"]],
  "'all' | integer[]": ["all", "1", ["all"], [1]],
  "date?": ["2024-05-01", new Date(0), "Sun, 06 Nov 1994 08:49:37 GMT", ""],
  number: [1.5, "1.5", Infinity, "x"],
  "bigint | null": [1n, "1", "", 1],
  zodList: [["a"], "a", ["a", "b"], 1],
  zodShape: [{ a: "a" }, { a: ["a"] }, { a: "a", b: "1" }, {}],
  zodJson: ['{"a":["a"]}', "{}", '["a"]', "a"],
  zodNumber: [1, "1", "a", undefined],
};

function contentOf(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Another library's schemas, by the names that they have as leaves. */
export const SCHEMAS = {
  zodList: z.array(z.string()),
  zodShape: z.object({ a: z.array(z.string()), b: z.string().optional() }),
  zodJson: z
    .string()
    .transform(contentOf)
    .pipe(z.object({ a: z.array(z.string()) })),
  zodNumber: z.coerce.number().optional(),
};

const MORE_WRAPPERS = `nullish orElseValue orElseValue withValue withValue toText fromJson splitAtSemicolons others
  from:json from:form from:env`.split(/\s+/);

const designsOf = (leaves, wrappers) =>
  fc.letrec((tie) => {
    const inner = tie("design");
    const fields = fc.uniqueArray(fc.tuple(fc.constantFrom(...KEYS), inner), {
      minLength: 1,
      maxLength: 3,
      selector: ([key]) => key,
    });
    const shape = fc.record({
      kind: fc.constantFrom("shape", "shape", "shape", "exact", "partial", "extend", "pick", "across"),
      fields,
    });
    const tested = shape.map((own) => ({ kind: "where", of: own }));
    const several = (kinds, part) =>
      fc.record({ kind: fc.constantFrom(...kinds), all: fc.array(part, { minLength: 2, maxLength: 3 }) });
    return {
      shape,
      union: several(["oneOf"], fc.oneof(shape, shape, tested)),
      design: fc.oneof(
        { maxDepth: 3, depthSize: "small" },
        { weight: 4, arbitrary: fc.constantFrom(...Object.keys(leaves)).map((text) => ({ kind: "leaf", text })) },
        { weight: 6, arbitrary: fc.record({ kind: fc.constantFrom(...wrappers), of: inner }) },
        { weight: 2, arbitrary: shape },
        { weight: 1, arbitrary: fc.record({ kind: fc.constant("field"), of: inner }) },
        { weight: 2, arbitrary: several(["oneOf", "allOf", "eachOf", "tuple"], inner) },
        { weight: 3, arbitrary: several(["oneOf", "allOf", "eachOf"], fc.oneof(shape, shape, tested)) },
      ),
    };
  });

export const designs = designsOf(LEAVES, WRAPPERS);
export const moreDesigns = designsOf({ ...LEAVES, ...MORE_LEAVES }, [...WRAPPERS, ...MORE_WRAPPERS]);

/** A function that gives whole numbers below its argument, the same ones for the same seed. */
export const randomFrom = (seed) => (n) => (seed = (seed * 48_271 + 11) % 2_147_483_647) % n;

const isPlain = (value) => value?.constructor === Object;

const withoutBigints = (_key, value) => (typeof value === "bigint" ? String(value) : value);

function blend(a, b, random) {
  if (!isPlain(a) || !isPlain(b)) return random(2) ? a : b;
  return {
    ...a,
    ...Object.fromEntries(Object.entries(b).map(([key, part]) => [key, key in a ? blend(a[key], part, random) : part])),
  };
}

/**
 * A value that often parses. Unless `listOf` makes longer lists, each container has one part, so each place in the
 * pattern sees one part of the value.
 */
export function valueFor(design, random, listOf = (make) => [make()]) {
  const { kind, of, all, fields, text, value } = design;
  const inner = () => valueFor(of, random, listOf);
  const pick = (list) => list[random(list.length)];
  if (kind === "hole") return value;
  if (!random(30)) return pick([undefined, null, 1, "a", {}]);
  if (fields) {
    const entries = fields
      .map(([key, field]) => [key, valueFor(field, random, listOf)])
      .filter(([, part]) => part !== undefined);
    return Object.fromEntries(random(5) ? entries : [[pick(KEYS), "1"], ...entries]);
  }
  if (kind === "leaf") return pick(LEAVES[text] ?? MORE_LEAVES[text]);
  if (kind === "tuple") return all.map((own) => valueFor(own, random, listOf));
  if (kind === "oneOf" && random(2)) return valueFor(pick(all), random, listOf);
  if (all) return all.map((own) => valueFor(own, random, listOf)).reduce((a, b) => blend(a, b, random));
  if (/^(list|sorted)$/.test(kind)) return listOf(inner);
  if (kind.startsWith("split")) {
    const pieces = listOf(inner);
    const isText = pieces.every((own) => typeof own === "string" && !own.includes(","));
    return isText ? pieces.join(kind === "split" ? "," : ";") : pieces;
  }
  if (kind === "setOf") return new Set([inner()]);
  if (kind === "mapOf") return new Map([["k", inner()]]);
  if (/^(recordOf|others)$/.test(kind)) return Object.fromEntries(listOf(() => [pick(KEYS), inner()]));
  return /^(json|parsedJson|fromJson)$/.test(kind) ? JSON.stringify(inner(), withoutBigints) : inner();
}

/** A design with some values for it. */
export const cases = (arbitrary = designs.design) =>
  fc.tuple(arbitrary, fc.nat()).map(([design, seed]) => {
    const random = randomFrom(seed);
    return { design, values: Array.from({ length: 4 }, () => valueFor(design, random)) };
  });

/** Refuses "a", or a shape whose first field is that. It looks at nothing that its pattern does not name. */
const isKeen = (design) => (value) =>
  (design?.fields && design.kind !== "pick" ? value?.[design.fields[0][0]] : value) !== "a";

/**
 * The pattern of a design. `call(place, fn)` may stand in for each function of the user's, and `around(pattern, design)`
 * for each pattern. A place has the `role` of its function and the `design` of what that is given.
 */
export function build(design, check, options = {}) {
  const { call = (_place, fn) => fn, around = (pattern) => pattern, isChecked, isInRecord, uses = 1 } = options;
  const { kind, of, all, fields, text } = design;
  const within = {
    isChecked: isChecked || /^(not|json)$/.test(kind),
    isInRecord: isInRecord || kind === "recordOf",
    // As a check, `across` uses its fields' patterns twice: to check the fields, and to parse them for its test.
    uses: uses + +(kind === "across" && !!isChecked),
  };
  const part = (own) => build(own, check, { ...options, ...within });
  const fn = (role, body, given = of) => call({ role, design: given, isChecked, isInRecord, uses }, body);
  const shape = (list = fields) => Object.fromEntries(list.map(([key, field]) => [key, part(field)]));
  const box = (value) => new Box(value);
  const patterns = {
    leaf: () => SCHEMAS[text] ?? text,
    hole: () => text,
    shape,
    exact: () => check.exact(shape()),
    partial: () => check.partial(shape()),
    extend: () => check.extend(shape(fields.slice(0, 1)), check.omit(shape(fields.slice(1)))),
    pick: () => check.pick({ ...shape(), z: "never" }, ...fields.map(([key]) => key)),
    across: () =>
      check.across(
        shape(),
        [fields[0][0]],
        fn("across", isKeen(design), { kind: "shape", fields: fields.slice(0, 1) }),
      ),
    field: () => check.field({ a: part(of) }, "a"),
    tuple: () => check.tuple(all.map(part)),
    list: () => [part(of)],
    split: () => check.split([part(of)]),
    sorted: () => check.sorted([part(of)], () => 0),
    mapOf: () => check.mapOf("string", part(of)),
    where: () =>
      check.where(
        part(of),
        fn("test", isKeen(of)),
        fn("blame", () => "Blamed"),
      ),
    convert: () => check.convert(part(of), fn("convert", box)),
    convertTo: () =>
      check.convert(part(of), fn("convert", box), check.where(Box, fn("test", Boolean, { kind: "convert", of }))),
    refusing: () =>
      check.convert(
        part(of),
        fn("convert", (value) => (value === "a" ? check.invalid("Refused") : box(value))),
      ),
    parsedJson: () => check.parsedJson(check.convert(part(of), fn("convert", box))),
    foreign() {
      const validate = fn("schema", (value) =>
        value === "a" ? { issues: [{ message: "Foreign" }] } : { value: box(value) },
      );
      return { "~standard": { vendor: "test", validate } };
    },
    orElse: () =>
      check.orElse(
        part(of),
        fn("fallback", () => box("fallback")),
      ),
    withDefault: () =>
      check.withDefault(
        check.oneOf(part(of), check.trimmed("'made'")),
        fn("default", () => " made "),
      ),
    meta: () => check.meta(part(of), "Message"),
    parser: () => check.parser(part(of), { jit: false }),
    orElseValue: () => check.orElse(part(of), of.fields ? { [of.fields[0][0]]: 0 } : 10),
    withValue: () => check.withDefault(part(of), valueFor(of, randomFrom(1)) ?? null),
    toText: () => check.convert(part(of), (value) => typeof value, "string"),
    fromJson: () => check.convert("string", (own) => contentOf(own), part(of)),
    splitAtSemicolons: () => check.split([part(of)], ";"),
    others: () => check.exact({ a: "any" }, part(of)),
    [`from:${kind.slice(5)}`]: () => check.parser(part(of), { jit: false, from: kind.slice(5) }),
  };
  return around(patterns[kind]?.() ?? (all ? check[kind](...all.map(part)) : check[kind](part(of))), design);
}
