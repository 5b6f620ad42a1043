import {
  allOf,
  between,
  eachOf,
  enumOf,
  extend,
  omit,
  partial,
  pick,
  equals,
  exact,
  json,
  mapOf,
  meta,
  not,
  oneOf,
  PatternError,
  recordOf,
  setOf,
  sorted,
  tuple,
  where,
} from "../../lib";
import { ajvFor, TARGETS } from "../support/ajv";
import { fresh } from "../support/engines";

const check = fresh().define("dated", { at: Date, next: "dated?" });
const schemaOf = (pattern, options?) => check.compile(pattern).toJSONSchema(options);

// prettier-ignore
const VALUES = [
  null, true, false, 0, 1, -1, 1.5, 2 ** 53, "", " ", "a", "ab", "😀", "a@b.co", "2020-02-29", "2020-02-29T09:30", "YQ==", { 1: 1 }, [], [1], ["a"], ["a", 1], ["a", 1, 2],
  [[]], {}, { a: 1 }, { a: "a" }, { a: "a", b: 1 }, { ab: 1 }, { next: {} }, { next: { next: 1 } },
];

// prettier-ignore
const PATTERNS = [
  ..."string number finite integer safeInteger float positive negative boolean true null nullish undefined defined any never".split(" "),
  ..."array object plainObject primitive truthy falsy empty blank iterable email base64 localDateTime isoDate node data node[]".split(" "),
  "string?", "'a' | 'a' | 1 | null", "!string", "integer & 1..2", "1.. & integer", "0..1 & 1..2", "length(1)", "string & length(1..)",
  "array & length(..1)", "length(1) & !array", "float & !1.5", "string & number", "any & 1..", /^a+$/g, /^.$/u, /^[^b]+$/, /^\S+@\S+\.\S+$/,
  { a: "string", b: "number?" }, { a: "undefined" }, { a: "any" }, exact({ a: "any" }), exact({ a: "string" }, "number"),
  allOf({ a: "any" }, exact({})), allOf({ a: "string" }, recordOf("number")), recordOf("number", "length(1)"), not({ a: "number" }),
  ["string"], ["string", "number"], tuple([]), tuple(["string"], "number"), equals([1], { a: 1 }, { a: 1 }),
  "0<..1", "0..<1", between(undefined, 1), enumOf(["a", 1]), eachOf("string", "length(1)"), recordOf("any", "1 | 'a'"),
  extend(exact({ a: "any" }), { b: "number" }), partial({ a: "string" }), pick({ a: 1, b: 1 }, "a"), omit(exact({ a: 1, b: 1 }), "b"),
  meta("node", { title: "Node" }), oneOf("node", fresh().define("node", ["node"], true).compile("node")),
];

describe.each(TARGETS)("in %s", (target) => {
  test.each(PATTERNS.map((pattern) => [check.compile(pattern)]))("Ajv gives the verdicts of %s", (guard) => {
    const validate = ajvFor(target).compile(guard.toJSONSchema({ target }));
    expect(VALUES.filter((value) => validate(value) !== guard(value))).toEqual([]);
  });
});

test("a schema reads as if written by hand", () => {
  const user = {
    name: meta("string & length(1..50)", { title: "Name", description: "In full" }),
    age: "(integer & 0..)?",
  };
  expect(schemaOf(user)).toEqual({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    properties: {
      name: { type: "string", minLength: 1, maxLength: 50, title: "Name", description: "In full" },
      age: { type: "integer", minimum: 0 },
    },
    required: ["name"],
  });
});

// prettier-ignore
test.each([
  Date, between(1n, 2n), between(new Date(0), undefined), recordOf("any", "integer"), "bigint", "nan", "numeric", 1n, Infinity, equals(new Date()), equals({ a: undefined }), URL, where("any", Boolean),
  sorted("array"), json("any"), setOf("any"), mapOf("any", "any"), { [Symbol()]: "any" }, "dated",
  /a/i, /a/m, /a/y, /^.$/, /^[^a]{2}$/, /^.+\S+$/, /\p{L}/, /😀+/, new RegExp("\\-"),
].map((pattern) => [pattern]))("what JSON Schema cannot say is refused with its path: %p", (pattern) => {
  expect(() => schemaOf({ list: [pattern] })).toThrow(PatternError);
  expect(() => schemaOf({ list: [pattern] })).toThrow(" at list[0]");
});

test("meta supplies what is missing, and adds to what is not", () => {
  const text = { jsonSchema: { type: "string" } };
  const strict = check.create().init({ isStrict: (value) => value.length });
  expect(strict.compile({ a: meta("strict", text) }).toJSONSchema().required).toEqual(["a"]);
  expect(schemaOf(meta("dated", text))).toEqual({ $schema: expect.any(String), type: "string" });
  expect(schemaOf(meta("email", { jsonSchema: { examples: [] } }))).toMatchObject({ format: "email", examples: [] });
});

test("editing a schema changes no later one, and an unknown target is refused", () => {
  schemaOf("empty").enum.length = 0;
  expect(schemaOf("empty").enum).toHaveLength(4);
  expect(() => schemaOf("any", { target: "openapi-3.0" })).toThrow("Unsupported target 'openapi-3.0'");
});
