// Random patterns for the laws of parsing. A design is plain data, so that one can be built in several ways: with
// functions that record what they are given, that answer late, or as a pattern for its own copies.
import fc from "fast-check";
import * as c from "../../lib";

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

export const designs = fc.letrec((tie) => {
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
      { weight: 4, arbitrary: fc.constantFrom(...Object.keys(LEAVES)).map((text) => ({ kind: "leaf", text })) },
      { weight: 6, arbitrary: fc.record({ kind: fc.constantFrom(...WRAPPERS), of: inner }) },
      { weight: 2, arbitrary: shape },
      { weight: 1, arbitrary: fc.record({ kind: fc.constant("field"), of: inner }) },
      { weight: 2, arbitrary: several(["oneOf", "allOf", "eachOf", "tuple"], inner) },
      { weight: 3, arbitrary: several(["oneOf", "allOf", "eachOf"], fc.oneof(shape, shape, tested)) },
    ),
  };
});

const isPlain = (value) => value?.constructor === Object;

function blend(a, b, random) {
  if (!isPlain(a) || !isPlain(b)) return random(2) ? a : b;
  return {
    ...a,
    ...Object.fromEntries(Object.entries(b).map(([key, part]) => [key, key in a ? blend(a[key], part, random) : part])),
  };
}

/** A value that often parses. Each container has one part, so each place in the pattern sees one part of the value. */
export function valueFor(design, random) {
  const { kind, of, all, fields, text, value } = design;
  const inner = () => valueFor(of, random);
  const pick = (list) => list[random(list.length)];
  if (kind === "hole") return value;
  if (!random(30)) return pick([undefined, null, 1, "a", {}]);
  if (fields) {
    const entries = fields
      .map(([key, field]) => [key, valueFor(field, random)])
      .filter(([, part]) => part !== undefined);
    return Object.fromEntries(random(5) ? entries : [[pick(KEYS), "1"], ...entries]);
  }
  if (kind === "leaf") return pick(LEAVES[text]);
  if (kind === "tuple") return all.map((own) => valueFor(own, random));
  if (kind === "oneOf" && random(2)) return valueFor(pick(all), random);
  if (all) return all.map((own) => valueFor(own, random)).reduce((a, b) => blend(a, b, random));
  if (/^(list|sorted)$/.test(kind)) return [inner()];
  if (kind === "split") return [inner()].map((own) => (typeof own === "string" && !own.includes(",") ? own : [own]))[0];
  if (kind === "setOf") return new Set([inner()]);
  if (kind === "mapOf") return new Map([["k", inner()]]);
  if (kind === "recordOf") return { [pick(KEYS)]: inner() };
  return /json/i.test(kind) ? JSON.stringify(inner()) : inner();
}

/** A design with some values for it. */
export const cases = (arbitrary = designs.design) =>
  fc.tuple(arbitrary, fc.nat()).map(([design, seed]) => {
    const random = (n) => (seed = (seed * 48_271 + 11) % 2_147_483_647) % n;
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
    leaf: () => text,
    hole: () => text,
    shape,
    exact: () => c.exact(shape()),
    partial: () => c.partial(shape()),
    extend: () => c.extend(shape(fields.slice(0, 1)), c.omit(shape(fields.slice(1)))),
    pick: () => c.pick({ ...shape(), z: "never" }, ...fields.map(([key]) => key)),
    across: () =>
      c.across(shape(), [fields[0][0]], fn("across", isKeen(design), { kind: "shape", fields: fields.slice(0, 1) })),
    field: () => c.field({ a: part(of) }, "a"),
    tuple: () => c.tuple(all.map(part)),
    list: () => [part(of)],
    split: () => c.split([part(of)]),
    sorted: () => c.sorted([part(of)], () => 0),
    mapOf: () => c.mapOf("string", part(of)),
    where: () =>
      c.where(
        part(of),
        fn("test", isKeen(of)),
        fn("blame", () => "Blamed"),
      ),
    convert: () => c.convert(part(of), fn("convert", box)),
    convertTo: () =>
      c.convert(part(of), fn("convert", box), c.where(Box, fn("test", Boolean, { kind: "convert", of }))),
    refusing: () =>
      c.convert(
        part(of),
        fn("convert", (value) => (value === "a" ? c.invalid("Refused") : box(value))),
      ),
    parsedJson: () => c.parsedJson(c.convert(part(of), fn("convert", box))),
    foreign() {
      const validate = fn("schema", (value) =>
        value === "a" ? { issues: [{ message: "Foreign" }] } : { value: box(value) },
      );
      return { "~standard": { vendor: "test", validate } };
    },
    orElse: () =>
      c.orElse(
        part(of),
        fn("fallback", () => box("fallback")),
      ),
    withDefault: () =>
      c.withDefault(
        c.oneOf(part(of), c.trimmed("'made'")),
        fn("default", () => " made "),
      ),
    meta: () => c.meta(part(of), "Message"),
    parser: () => check.parser(part(of), { jit: false }),
  };
  return around(patterns[kind]?.() ?? (all ? c[kind](...all.map(part)) : c[kind](part(of))), design);
}
