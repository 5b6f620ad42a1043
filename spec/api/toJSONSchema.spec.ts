// The JSON Schemas that guards and parsers export.
import { File } from "node:buffer";
import {
  across,
  allOf,
  between,
  convert,
  eachOf,
  enumOf,
  equals,
  exact,
  extend,
  json,
  lowercased,
  mapOf,
  meta,
  not,
  omit,
  oneOf,
  optional,
  orElse,
  parsedJson,
  partial,
  PatternError,
  pick,
  recordOf,
  setOf,
  sorted,
  split,
  tuple,
  where,
  withDefault,
} from "../../lib";
import { ajvFor, TARGETS } from "../support/ajv";
import { fresh, seeded as check, testRows } from "../support/engines";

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
  ..."array object plainObject primitive truthy falsy empty blank iterable email base64 localDateTime localTime record isoDate node data node[]".split(" "),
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
  expect(() => schemaOf("any", { target: "draft-04" })).toThrow("Unsupported target 'draft-04'");
});

const bare = ({ $schema: _uri, ...schema }) => schema;

// prettier-ignore
testRows([
  ["string | null", { type: ["string", "null"] }],
  ["string & length(1..) | integer | null", { type: ["string", "integer", "null"], minLength: 1 }],
  ["10 | 25", { type: "number", enum: [10, 25] }],
  ["'a'", { type: "string", const: "a" }],
  [oneOf(meta("'a' | 'b'", { title: "T" }), null), { type: ["string", "null"], enum: ["a", "b", null], title: "T" }],
  ["integer & positive & 0..9 & ..5", { type: "integer", exclusiveMinimum: 0, minimum: 0, maximum: 5 }],
  ["!blank & string", { type: "string", pattern: "\\S" }],
  ["string[] & !empty", { type: "array", items: { type: "string" }, minItems: 1 }],
  ["(string | null) & !null", { type: "string" }],
  [allOf({ a: "string" }, { a: "length(1)", b: "any" }), { type: "object", properties: { a: { type: "string", minLength: 1, maxLength: 1 }, b: {} }, required: ["a"] }],
  [meta(where("integer", Boolean), { jsonSchema: { multipleOf: 2 } }), { type: "integer", multipleOf: 2 }],
  ["number = 1", { type: "number" }],
])("is as plain as it can be", (pattern, schema) => expect(bare(schemaOf(pattern))).toEqual(schema));

test("a reference is bare where nothing stands beside it, and spelt out at the root", () => {
  const node = { type: "object", properties: { next: { $ref: "#/definitions/node" } } };
  expect(bare(schemaOf("node", { target: "draft-07" }))).toEqual({ ...node, definitions: { node } });
  expect(schemaOf([meta("node", { title: "T" })], { target: "draft-07" }).items).toEqual({
    title: "T",
    allOf: [node.properties.next],
  });
});

// prettier-ignore
testRows([
  [where("integer", Boolean), { type: "integer" }],
  ["numeric", { type: ["number", "string"] }],
  [/a/i, { type: "string" }],
  [sorted([json("any")]), { type: "array", items: { type: "string" } }],
  [Date, {}],
  [not(where("integer", Boolean)), {}],
  [not(oneOf("string", where("integer", Boolean))), { not: { type: "string" } }],
  [not({ a: not(where("integer", Boolean)) }), { not: { type: "object", properties: { a: { not: { type: "integer" } } } } }],
])("is loosely the nearest schema that is wider", (pattern, schema) => {
  const { input, output } = check.compile(pattern)["~standard"].jsonSchema;
  const target = "draft-2020-12";
  expect([schemaOf(pattern, { loose: true }), input({ target }), output({ target })].map(bare)).toEqual([schema, schema, schema]);
});

test("a parser's input has the defaults, and its output describes the copy", () => {
  const parser = check.parser({
    page: "integer = 1",
    at: withDefault(Date, () => new Date()),
    ids: allOf(
      "string",
      convert("string", (text) => text.split(","), "integer[]"),
    ),
    patch: optional(partial({ n: "number = 1" })),
  });
  const { input, output } = parser["~standard"].jsonSchema;
  const at = { type: "string", format: "date-time" };
  const patch = { type: "object", properties: { n: { type: "number" } } };
  expect(bare(input({ target: "draft-07" }))).toEqual({
    type: "object",
    properties: { page: { type: "integer", default: 1 }, at, ids: { type: "string" }, patch },
    required: ["ids"],
  });
  expect(bare(output({ target: "draft-07" }))).toEqual({
    type: "object",
    properties: {
      page: { type: "integer" },
      at,
      ids: { type: "array", items: { type: "integer" } },
      patch: { ...patch, additionalProperties: false },
    },
    required: ["page", "at", "ids"],
    additionalProperties: false,
  });
  expect(parser.toJSONSchema({ loose: true })).toEqual(input({ target: "draft-2020-12" }));
});

// prettier-ignore
testRows([
  ["string | null", { type: "string", nullable: true }],
  ["'a' | null", { type: "string", nullable: true, enum: ["a", null] }],
  ["string & length(1..) | number", { anyOf: [{ type: "string", minLength: 1 }, { type: "number" }] }],
  ["0<..<1", { type: "number", minimum: 0, exclusiveMinimum: true, maximum: 1, exclusiveMaximum: true }],
  ["positive & 1..", { type: "number", minimum: 1 }],
  ["array", { type: "array", items: {} }],
  [["string", "string"], { type: "array", items: { type: "string" }, minItems: 2, maxItems: 2 }],
])("is spelt as OpenAPI 3.0 has it", (pattern, schema) => {
  expect(schemaOf(pattern, { target: "openapi-3.0", loose: true })).toEqual(schema);
});

test("the u flag is advised only where it can be added", () => {
  expect(() => schemaOf(/^.$/)).toThrow("add the u flag");
  expect(() => schemaOf(new RegExp("^\\-.$"))).toThrow(/: give it meta/);
});

describe("for OpenAPI 3.0", () => {
  const target = "openapi-3.0";

  test("notes stand beside anyOf", () => {
    expect(
      check
        .parser(meta("string | number = 5", { title: "Id", examples: [1, "a"], deprecated: true }))
        .toJSONSchema({ target }),
    ).toEqual({
      anyOf: [{ type: "string" }, { type: "number" }],
      default: 5,
      title: "Id",
      example: 1,
      deprecated: true,
    });
    expect(check.compile(meta("1..9", { examples: [1, 2] })).toJSONSchema().examples).toEqual([1, 2]);
  });

  test.each([File, allOf(File, { size: "..1e6" }), allOf({ size: "..1e6" }, Blob)])(
    "a file is binary, loosely: %p",
    (pattern) => {
      expect(check.parser(pattern).toJSONSchema({ target, loose: true })).toEqual({ type: "string", format: "binary" });
      expect(() => check.parser(pattern).toJSONSchema()).toThrow("cannot express");
    },
  );

  const integers = { type: "array", items: { type: "integer" } };
  const object = { type: "object", properties: { a: { type: "integer" } }, required: ["a"] };

  // prettier-ignore
  testRows([
    [orElse("integer", "none"), true, { type: "integer" }, { anyOf: [{ type: "integer" }, { type: "string", enum: ["none"] }] }],
    [orElse("integer", () => 1), true, { type: "integer" }, {}],
    [lowercased("string"), true, { type: "string" }, { type: "string" }],
    [split("integer[]"), true, integers, integers],
    [parsedJson("integer[]"), false, { type: "string" }, integers],
    [across({ a: "integer" }, ["a"], Boolean), false, object, { ...object, additionalProperties: false }],
  ])("has an input and an output schema", (pattern, isStrict, input, output) => {
    const parser = check.parser(pattern);
    const { jsonSchema } = parser["~standard"];
    expect([jsonSchema.input({ target }), jsonSchema.output({ target })]).toEqual([input, output]);
    if (isStrict) expect(parser.toJSONSchema({ target })).toEqual(input);
    else expect(() => parser.toJSONSchema()).toThrow("cannot express");
  });
});
