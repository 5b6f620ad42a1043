// Its verdicts are tested beside the other engines'. These are the things that it does in its own way.
import * as z from "zod";
import full from "../../lib";
import lite, {
  allOf,
  assert,
  between,
  CheckError,
  enumOf,
  exact,
  is,
  not,
  nullable,
  oneOf,
  optional,
  PatternError,
  version,
  where,
} from "../../lib/lite";
import { complaint, nest, thrownBy, testRows } from "../support/engines";

const check = lite.create().init();

test("it has the members that ask and assert, and every built-in name", () => {
  expect(Object.keys(check).sort()).toEqual(
    "CheckError PatternError assert clear create define init is typeOf types version".split(" "),
  );
  expect(JSON.stringify(check(1, "id"))).toBe('{"value":1}');
  expect([check.types(), version, is(1, 1)]).toEqual([full.create().init().types(), full.version, true]);
});

test.each([
  ["another builder", optional(full.trimmed("string"))],
  ["a spread builder", { ...optional("string") }],
  ["a guard", full.compile(1)],
  ["a parser", full.parser(1)],
  ["a zod schema", z.string()],
  ["a schema that is a plain object", { "~standard": { validate: () => ({}) } }],
])("%s is refused by name of the full package, whatever the value", (_what, pattern) => {
  const error = thrownBy(() => check(null).is({ a: [pattern] }));
  expect([error instanceof PatternError, error.message]).toEqual([
    true,
    expect.stringMatching(/ at a\.0\. .*"checkwell"/),
  ]);
});

testRows([
  [{ a: "strnig" }, 'Unsupported type "strnig" at a. Did you mean "string"?'],
  ["integer = 1.5", "fails its own pattern"],
  [[], "[] is not a pattern"],
  [[1, , 2], "found undefined at 1"],
  [() => true, "found function"],
  [new Date(), "found date"],
  [nest(101, (a) => ({ a }), 1), "nested more than 100 deep"],
])("is a PatternError", (pattern, words) => {
  expect(() => check(1).is(pattern)).toThrow(words);
});

test("a predicate that answers late is refused", () => {
  expect(() =>
    lite
      .create()
      .init({ isLate: async () => false })(1)
      .is("late"),
  ).toThrow(PatternError);
});

test("an assertion names each part that fails, and quotes its pattern as it was written", () => {
  const pattern = { limit: "integer & 0..", rows: [{ n: "integer" }], cb: "function", tags: "string[]" };
  const error = thrownBy(() => check.assert({ limit: -1, rows: [{ n: "1" }], tags: ["a", 1] }, pattern, "options"));
  expect(error).toBeInstanceOf(CheckError);
  expect(error.message.split("\n")).toEqual([
    "options.limit must be integer & 0.. (got number)",
    "options.rows[0].n must be integer (got string)",
    "options.cb is missing (expected function)",
    "options.tags must be string[] (got (string | number)[]): [1] is the first element that fails",
  ]);
  expect(error.issues.map(({ code, path }) => [code, ...path].join())).toEqual([
    "type,limit",
    "type,rows,0,n",
    "missing,cb",
    "type,tags",
  ]);
  expect(error.stack.split("\n")[4]).toContain("lite.spec.ts");
});

test.each([
  [() => assert(1, Date), "value must be Date (got number)"],
  [() => assert(1, /^a/), "value must be /^a/ (got number)"],
  [() => assert(1, null, { name: "id" }), "id must be null (got number)"],
  [() => assert([], { a: 1 }), "value must be object (got array): an array will not do"],
  [() => assert({}, [1]), "value must be array (got object)"],
  [() => assert([1], [1, 2]), "value must be array & length(2) (got array)"],
  [() => assert([1, undefined], [1, 2], "pair"), "pair[1] must be 2 (got undefined)"],
  [
    () => check.assert(["a", 1], "string[] | nullish"),
    "value must be string[] | nullish (got (string | number)[]): [1] is the first element that fails",
  ],
  [
    () => check.assert([[1], [2]], "string[][]"),
    "value must be string[][] (got number[][]): [0][0] is the first element that fails",
  ],
  [() => check.assert([], "string[] & !empty"), "value must be string[] & !empty (got array)"],
  [
    () => check.assert(new Array(2 ** 32 - 1), "string[]"),
    "value must be string[] (got undefined[]): [0] is the first element that fails",
  ],
  [() => check.assert([1], "string"), "value must be string (got array)"],
  [
    () => check.assert(new URL("https://a.co"), "string | URL"),
    "value must be string | URL (got object): a name in a type string is no class, so for an instance use the class URL as the pattern",
  ],
  [() => check({ a: "x", b: [1] }).assert.is.not({ a: "'x'", b: [1] }), "value must not match { a: 'x', b: [1] }"],
  [() => assert({}, { a: optional }), expect.stringMatching(/^A builder was not called at a\. Call it/)],
  [() => assert(1, 2, { message: "Mine" }), "Mine"],
  [() => check(null, "id").assert.is.not("nullish"), "id must not be nullish"],
  [() => check({ db: {} }, "config").at("db").assert.has("host"), "config.db.host is missing"],
  [() => check({}, "config").at("db.port").assert.is("integer"), "config.db.port is missing (expected integer)"],
  [() => check({}).at("port").default("80").assert.matches("integer"), "port must be integer (got string)"],
])("%s says why", (assertion, message) => {
  expect(complaint(assertion)).toEqual(message);
});

test("an assertion that holds gives the chain, and one that fails has an issue, but no more than 100", () => {
  expect(check({ a: 1 }).assert.is("record").is.not("empty").has("a").matches({ a: 1 }).value).toEqual({ a: 1 });
  expect(thrownBy(() => assert([new Array(2 ** 32 - 1), [0]], [[1]])).issues).toHaveLength(100);
  let calls = 0;
  const fickle = lite.create().init({ isFickle: () => calls++ });
  expect(thrownBy(() => fickle.assert({ a: 1 }, { a: "fickle" })).issues).toHaveLength(1);
});

describe("builders and definitions", () => {
  const own = lite
    .create()
    .init()
    .define("port", "integer & 1..65535")
    .define("server", { host: "string", port: "port" });
  const pet = oneOf({ type: "'cat'", lives: "1..9" }, { type: "'dog'" });
  const period = where({ from: "number", to: "number" }, ({ from, to }) => from <= to, {
    message: "Too early",
    path: "to",
  });

  test.each([
    [optional({ a: "string" }), { a: 1 }, "type x,a", "x.a must be string (got number)"],
    [nullable([exact({})]), [{ b: 1 }], "unknown_key x,0,b", "x[0].b is not allowed"],
    [exact({}, "integer"), { b: "" }, "type x,b", "x.b must be integer (got string)"],
    [pet, { type: "cat", lives: 0 }, "type x,lives", "x.lives must be 1..9 (got number)"],
    [pet, { type: "cow" }, "type x", "x must be { type: 'cat', lives: 1..9 } | { type: 'dog' } (got object)"],
    [oneOf("string", { a: 1 }), {}, "missing x,a", "x.a is missing (expected 1)"],
    [allOf("string", /^a/), "b", "type x", "x must be /^a/ (got string)"],
    [not({ a: 1 }), { a: 1 }, "excluded x", "x must not match { a: 1 }"],
    [period, { from: 2, to: 1 }, "custom x,to", "x.to: Too early"],
    [
      oneOf(
        "string",
        where("number", () => false),
      ),
      1,
      "custom x",
      "x is not valid",
    ],
    [where("string", Boolean), undefined, "missing x", "x is missing (expected string)"],
    [enumOf(["a", "b"]), "c", "type x", "x must be 'a' | 'b' (got string)"],
    [between(1, undefined), 0, "type x", "x must be 1.. (got number)"],
    [between(undefined, new Date(0)), 0, "type x", "x must be date & ..1970-01-01T00:00:00.000Z (got number)"],
    ["server[]?", [{ host: "a", port: 0 }], "type x,0,port", "x[0].port must be integer & 1..65535 (got number)"],
    [
      { "a.b": 1 },
      { a: { b: 1 } },
      "missing x,a.b",
      "x.a\\.b is missing (expected 1): a shape's key is no path, so nest the shapes",
    ],
  ])("are explained down to the field: %#", (pattern, x, place, words) => {
    const { issues, message } = thrownBy(() => own.assert({ x }, { x: pattern }));
    expect([issues.map(({ code, path }) => `${code} ${path}`), message]).toEqual([[place], words]);
  });

  test("every other builder is refused by its name", () => {
    const others = { trimmed: full.trimmed(1), equals: full.equals(1), pick: full.pick({}), tuple: full.tuple([]) };
    for (const [name, builder] of Object.entries(others))
      expect(() => is(1, builder)).toThrow(`Lite has no ${name}().`);
  });

  test("a builder of another version is refused in every entry", () => {
    const [older, newer] = [undefined, "9.0.0"].map((from) =>
      Object.assign(optional(1), { [Symbol.for("checkwell.commonIn")]: from }),
    );
    for (const builder of [older, newer]) {
      const foreign = Object.assign(Object.create({ toJSON() {} }), builder);
      for (const entry of [full, lite]) expect(() => entry.is(1, foreign)).toThrow("Load only one version");
    }
  });

  test("define refuses a recursive name and any other mistake at once, but takes a name that is yet to come", () => {
    const mine = lite.create().init().define("a", { b: "b?" });
    expect(() => mine.define("b", optional(["A"]))).toThrow(/recursive name "b".*"checkwell"/);
    expect(() => mine.define("tree", { kids: "tree[]" })).toThrow("recursive");
    expect(() => mine.define("c", "1..x")).toThrow(PatternError);
    expect(() => mine.define("a", "string")).toThrow("is taken");
    expect(() => mine.is({}, "a")).toThrow('Unsupported type "b" at column 1 of "b?" at b in the definition of "a"');
    expect(mine.define("b", "integer").is({ b: 1 }, "a")).toBe(true);
  });

  test("an edit to a definition shows at once, even one that makes it recursive", () => {
    const shape = { a: "string" };
    const mine = lite.create().init().define("own", shape);
    expect([mine.is({ a: 1 }, "own?"), ((shape.a = "number"), mine.is({ a: 1 }, "own?"))]).toEqual([false, true]);
    shape.a = "own";
    expect(() => mine.is({}, "own")).toThrow("recursive");
  });

  test("a definition is read once however often it is used, and a long chain of them is refused", () => {
    const mine = lite.create().init();
    for (let i = 0; i < 500; i++) mine.define(`n${i}`, { a: `n${i + 1}?`, b: `n${i + 1}?` });
    mine.define("n500", "any");
    expect(mine.is({}, "n450")).toBe(true);
    expect(() => mine.is({}, "n0")).toThrow("nested more than 400 deep");
  });
});
