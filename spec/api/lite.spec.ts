// Its verdicts are tested beside the other engines'. These are the things that it does in its own way.
import * as z from "zod";
import full, { optional } from "../../lib";
import lite, { assert, CheckError, is, PatternError, version } from "../../lib/lite";
import { complaint, nest, thrownBy, testRows } from "../support/engines";

const check = lite.create().init();

test("it has the members that ask and assert, and every built-in name", () => {
  expect(Object.keys(check).sort()).toEqual(
    "CheckError PatternError assert clear create init is typeOf types version".split(" "),
  );
  expect(JSON.stringify(check(1, "id"))).toBe('{"value":1}');
  expect([check.types(), version, is(1, 1)]).toEqual([full.create().init().types(), full.version, true]);
});

test.each([
  ["a builder", optional("string")],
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
    "options.tags must be string[] (got (string | number)[])",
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
  [() => assert([], { a: 1 }), "value must be object (got array)"],
  [() => assert({}, [1]), "value must be array (got object)"],
  [() => assert([1], [1, 2]), "value must be array & length(2) (got array)"],
  [() => assert([1, undefined], [1, 2], "pair"), "pair[1] must be 2 (got undefined)"],
  [() => check.assert(["a", 1], "string[] | nullish"), "value must be string[] | nullish (got (string | number)[])"],
  [() => check.assert([[1], [2]], "string[][]"), "value must be string[][] (got number[][])"],
  [() => check.assert([], "string[] & !empty"), "value must be string[] & !empty (got array)"],
  [() => check.assert(new Array(2 ** 32 - 1), "string[]"), "value must be string[] (got undefined[])"],
  [() => check.assert([1], "string"), "value must be string (got array)"],
  [
    () => check.assert(new URL("https://a.co"), "string | URL"),
    "value must be string | URL (got object): a name in a type string is no class, so for an instance use the class URL as the pattern",
  ],
  [() => check({ a: "x", b: [1] }).assert.is.not({ a: "'x'", b: [1] }), "value must not match { a: 'x', b: [1] }"],
  [() => assert({}, { a: optional }), expect.stringMatching(/^A builder was not called at a\. Call it.*"checkwell"/)],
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
