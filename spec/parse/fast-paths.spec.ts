// The fast paths must give what the interpreter does, and call no function of the user's a second time.
import * as z from "zod";
import {
  across,
  allOf,
  convert,
  eachOf,
  exact,
  mapOf,
  oneOf,
  orElse,
  parsedJson,
  recordOf,
  setOf,
  split,
  trimmed,
  where,
  withDefault,
} from "../../lib";
import { Interpreter } from "../../lib/engines/parse/core/interpreter";
import { fresh, heat, nest, parsed, testRows } from "../support/engines";

const check = fresh();
const point = { a: "integer", b: "integer" };
const POINT = { a: 1, b: 2 };

afterEach(() => jest.restoreAllMocks());

testRows([
  ["string[] = []", undefined],
  [withDefault(point, POINT), undefined],
  [withDefault("integer", () => 1), undefined],
  [convert("string", Number, "integer"), "1"],
  [where(trimmed("string"), Boolean), " a "],
  [where("integer", Boolean), "7"],
  [where("integer = 1", Boolean), "7"],
  [across(point, ["a"], Boolean), POINT],
  [recordOf(point, "length(1)"), { k: POINT }],
  [exact({ a: "integer" }, "any"), POINT],
  [allOf({ a: "integer" }, eachOf({ b: "integer" }, { c: "integer = 1" })), POINT],
  [allOf("length(..9)", [convert("string", Number)]), ["1"]],
  [oneOf("string", point), POINT],
  [oneOf({ c: "string" }, point), POINT],
  [oneOf({ a: "string" }, point), POINT],
  [oneOf({ c: where("string", Boolean) }, where(point, Boolean)), POINT],
  [allOf({ a: where("integer", Boolean) }, { b: "integer" }), POINT],
  [oneOf({ a: 0 }, { a: 1, b: convert("any", String) }), POINT],
  ["tree", { label: "a", children: [{ label: "b", children: [] }] }],
  ["data", { a: [1, null, { b: "c" }] }],
  [split("integer[]"), "1, 2"],
  [parsedJson(point), JSON.stringify(POINT)],
  [orElse(point, null), POINT],
  [mapOf("string", setOf("integer")), new Map([["a", new Set(["1"])]])],
  [z.string().trim(), " a "],
])("needs no interpreter", (x, value) => {
  const expected = parsed([{ x }], [{ x: value }], undefined, check);
  const parsers = [true, false].map((jit) => check.parser([{ x }], { jit }));
  const run = jest.spyOn(Interpreter.prototype, "run");
  expect(parsers.map(({ parse }) => parse([{ x: value }]))).toEqual([expected.value, expected.value]);
  expect(run).not.toHaveBeenCalled();
});

testRows([
  [oneOf(parsedJson("integer"), "string"), "1", undefined, 1],
  [split("integer[]"), "1,2", { from: "json" }, [1, 2]],
  [withDefault({ n: "number" }, { n: Infinity }), undefined, { from: "json" }, { n: Infinity }],
  [oneOf({ a: "integer" }, { q: "string?" }), { a: "7" }, undefined, { a: 7 }],
  [oneOf(allOf(point, { a: "0.." }), { q: "string?" }), { a: "7", b: 1 }, undefined, { a: 7, b: 1 }],
  [
    oneOf({ p: allOf(point, { a: "0.." }) }, { q: "string?" }),
    { p: { a: "7", b: 1 } },
    undefined,
    { p: { a: 7, b: 1 } },
  ],
  [allOf("length(3..)", trimmed("string")), " x ", undefined, undefined],
])("agrees with the interpreter", (x, value, options, expected) => {
  expect(parsed({ x }, { x: value }, options, check).value?.x).toEqual(expected);
});

test("shared data stays shared, even a long list, and deep data parses", () => {
  const children = Array.from({ length: 33 }, () => ({ label: "", children: [] }));
  const tree = {
    label: "",
    children: [
      { label: "", children },
      { label: "", children },
    ],
  };
  for (const jit of [true, false]) {
    const [first, second] = check.parser("tree", { jit }).parse(tree).children;
    expect(first.children).toBe(second.children);
    expect(check.parser("node", { jit }).parse(nest(900))).toEqual(nest(900));
  }
});

describe.each([
  ["generated code", (pattern) => check.parser(pattern, { jit: true }).tryParse],
  ["closures", (pattern) => check.parser(pattern, { jit: false }).tryParse],
  ["a hot chain", (pattern) => (heat(() => check().tryParse(pattern)), (value) => check(value).tryParse(pattern))],
])("with %s", (_engine, parserOf) => {
  test("each function runs once for a value, though a later field fails", () => {
    const calls = [];
    const noting = (name, fn) => (value) => (calls.push(name), fn(value));
    const row = {
      a: where(point, noting("test", Boolean)),
      b: convert(
        ["integer"],
        noting("convert", (list) => list.pop()),
      ),
      c: withDefault(
        "integer",
        noting("default", () => 1),
      ),
      d: orElse(
        { n: convert("any", noting("inside", String)), m: "string" },
        noting("fallback", () => 0),
      ),
      e: "integer",
    };
    const value = (e) => ({ a: POINT, b: [1, 2], d: {}, e });
    expect(parserOf([row])([value(1), value("x")]).issues.map(({ path }) => path)).toEqual([[1, "e"]]);
    expect(calls.join()).toBe(Array(2).fill("test,convert,default,inside,fallback").join());
  });

  test("a test is not shown text that a later operand would refuse", () => {
    const test = jest.fn(() => true);
    expect(parserOf({ a: allOf(where("any", test), "integer") })({ a: "7" }).value).toEqual({ a: 7 });
    expect(test.mock.calls).toEqual([[7]]);
  });

  test("a function may use the parser that called it", () => {
    const tryParse = parserOf({
      inner: check.optional(convert("object", (inner) => tryParse(inner).value)),
      n: "integer",
    });
    expect(tryParse({ inner: { inner: { n: "1" }, n: 2 }, n: 3 }).value).toEqual({
      inner: { inner: { n: 1 }, n: 2 },
      n: 3,
    });
    expect(tryParse({ inner: { n: 1 }, n: "x" }).issues).toHaveLength(1);
  });
});
