import { allOf, exact, json, mapOf, meta, not, oneOf, recordOf, setOf, sorted, tuple, where } from "../../lib";
import { compilations, fresh, testRows } from "../support/engines";

const check = fresh();

afterEach(() => jest.restoreAllMocks());

test("assert returns the very value, and works detached", () => {
  const { assert, explain } = check.compile({ a: 1 });
  const value = { a: 1, b: 2 };
  expect(assert(value)).toBe(value);
  expect(() => assert({}, "body")).toThrow("body.a is missing (expected 1)");
  expect([{}].map(explain)[0][0].path).toEqual(["a"]);
});

test("a guard is unmoved by later edits to its pattern", () => {
  const pattern = { a: ["string"] };
  const guard = check.compile(pattern, { jit: false });
  pattern.a[0] = "number";
  expect([guard({ a: [""] }), check({ a: [""] }).is(pattern)]).toEqual([true, false]);
});

testRows([
  [
    { name: "str", "a.b": "integer?", tags: ["string"] },
    "{ name: string, a\\.b: integer | undefined, tags: string[] }",
  ],
  [
    "(!(1|2))[] & length(1..) | (0..1 & !null)[] | length(2)",
    "(!(1 | 2))[] & length(1..) | (0..1 & !null)[] | length(2)",
  ],
  [["string | tree"], "(string | tree)[]"],
  [oneOf(exact({}), exact({}, /a/), tuple([1], URL), [1, 2]), "exact({}) | exact({}, /a/) | [1, ...URL[]] | [1, 2]"],
  [
    oneOf(recordOf(1), recordOf(1, "url"), mapOf(1, 2), setOf(1)),
    "Record<string, 1> | Record<url, 1> | Map<1, 2> | Set<1>",
  ],
  [allOf(json(not(1)), meta(where(sorted("array"), Boolean), {})), "json(!1) & array & sorted & where(Boolean)"],
])("a guard prints as a readable type", (pattern, text) => expect(String(check.compile(pattern))).toBe(text));

describe("generated code", () => {
  test("comes from compile, and not from a first use of the chain", () => {
    expect(compilations(() => check({}).explain({ a: ["tree"] }))).toBe(0);
    expect(compilations(() => check.compile({ a: 1 }, { jit: false }).explain({}))).toBe(0);
    expect(compilations(() => check.compile({ a: 1 }))).toBe(1);
  });

  test.each(["document", "importScripts"])("is off by default where there is a global %s", (name) => {
    globalThis[name] = {};
    try {
      expect(compilations(() => check.compile({ a: 1 }).explain({}))).toBe(0);
      expect(compilations(() => check.compile({ a: 1 }, { jit: true }))).toBe(1);
    } finally {
      delete globalThis[name];
    }
  });

  test("gives way to the walker if the runtime refuses it", () => {
    const before = check.compile({ a: 1 });
    jest.spyOn(globalThis, "Function").mockImplementation(() => {
      throw new EvalError();
    });
    const after = check.compile({ a: 1 });
    expect([after({ a: 1 }), after({}), after.explain({}).length, before.explain({}).length]).toEqual([
      true,
      false,
      1,
      1,
    ]);
  });

  test("copes with 20,000 fields", () => {
    const wide = (content) => Object.fromEntries(Array.from({ length: 20_000 }, (_, i) => [`k${i}`, content]));
    const guard = check.compile(exact(wide("integer & 0..")));
    expect([guard(wide(1)), guard.explain(wide(-1)).length]).toEqual([true, 100]);
  });
});
