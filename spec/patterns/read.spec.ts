import {
  allOf,
  equals,
  exact,
  instanceOf,
  mapOf,
  meta,
  oneOf,
  optional,
  PatternError,
  recordOf,
  sorted,
  tuple,
  where,
} from "../../lib";
import * as builders from "../../lib/patterns/builders";
import { fresh, nest, parsed, passes, thrownBy, testRows } from "../support/engines";

const check = fresh()
  .define("lost", { a: "strnig" })
  .define("a1", oneOf({ x: "a2" }, "a2"))
  .define("a2", "!a1");
const cyclic = {};
cyclic.self = cyclic;

// prettier-ignore
testRows([
  ["", 'Expected a type but found the end at column 1 of "".'],
  ["string |", "Expected a type but found the end at column 9"],
  ["string || number", 'found "|" at column 9'],
  ["(string", 'Expected ")" but found the end at column 8'],
  ["string[3]", 'Expected "]" but found "3" at column 8'],
  ["string)", "column 7"],
  ["string,number", 'column 7 of "string,number". Write "a | b"'],
  ["[string]", 'column 1 of "[string]". Write "a[]"'],
  ["age:number", 'column 4 of "age:number". Give the name as in check(value, "name")'],
  ["'open", "Is a quote unclosed?"],
  ["..", "Expected a number"],
  ["5..1", "A range ends below its start at column 1"],
  ["length()", "Expected a length"],
  ["length(1.5)", "A length must be a whole number"],
  ["length(-1..)", "A length must be a whole number"],
  ["any | strnig", 'Unsupported type "strnig" at column 7 of "any | strnig". Did you mean "string"?'],
  [{ user: { tags: ["strnig"] } }, 'Unsupported type "strnig" at user.tags[0].'],
  [oneOf("any", recordOf("strnig")), "Unsupported type"],
  [["lost"], 'Unsupported type "strnig" at a in the definition of "lost".'],
  ["a1", 'The name "a1" is defined as itself'],
  [undefined, "Expected a pattern but found undefined."],
  [{ a: undefined }, "Expected a pattern but found undefined at a."],
  [["string", , "string"], "Expected a pattern but found undefined at [1]."],
  [optional(undefined), "Expected a pattern"],
  [mapOf("string"), "Expected a pattern"],
  [{ a: [] }, "[] is not a pattern at a."],
  [Symbol(), "found symbol"],
  [new Date(), "found date. To match a value, use equals(value)."],
  [Object.create({ a: "string" }), "found object"],
  [{ a: (value) => value }, "is not a class is not a pattern at a. Use where("],
  [async function () {}, "Use where("],
  [{ ...check.compile({ a: "string" }), b: "string" }, "A spread guard, parser or builder loses its fields. To add fields, write"],
  [{ ...check.compile({ a: 1 }), ...check.compile({ b: 1 }) }, "A spread guard"],
  [{ user: { ...exact({ a: "string" }), b: "string" } }, "A spread guard, parser or builder loses its fields at user."],
  [{ type: "click" }, `at type. For that very text, add quotes: "'click'".`],
  [oneOf("red", "blue"), `add quotes: "'red'"`],
  ["number > 0", 'Write "number & 0<..".'],
  ["integer <= 9", 'Write "integer & ..9".'],
  ["string >= 3", 'Write "length(3..)".'],
  ["1 < number < 5", 'Write a range as in "1..10"'],
  ["Array<number>", 'Write "number[]".'],
  ["ReadonlyArray<1 | 2>", 'Write "(1 | 2)[]".'],
  ["Record<string, number>", 'Write recordOf("number").'],
  ["Map<string, date>", 'Write mapOf("string", "date").'],
  ["{ a: string }", "Write a shape as an object"],
  [cyclic, "If it is cyclic, use check.define()"],
])("is a PatternError whatever the value", (pattern, message) => {
  const uses = [
    () => check([]).is(pattern),
    () => check(1).is.not(pattern),
    () => check(1).explain(pattern),
    () => check(1).assert.is.not(pattern),
    () => check.is(null, pattern),
    () => check.compile(pattern),
    () => check(1).tryParse(pattern),
    () => check.parser(pattern),
  ];
  for (const use of uses) {
    const error = thrownBy(use);
    expect(error).toBeInstanceOf(PatternError);
    expect(error.message).toContain(message);
  }
});

test.each([
  () => oneOf(),
  () => allOf(),
  () => equals(),
  () => exact(["string"]),
  () => exact(optional({})),
  () => exact({ ...check.compile({ a: "string" }), b: "string" }),
  () => tuple("string"),
  () => instanceOf(() => {}),
  () => instanceOf(""),
  () => where("any"),
  () => where("any", Boolean, 5),
  () => where("any", Boolean, { path: 5 }),
  () => sorted("array", "descending"),
  () => meta("any"),
  () => meta("any", { message: 5 }),
  () => check({ a: {} }).is(JSON.parse(JSON.stringify({ a: optional("string") }))),
  () => check(1).is(where("any", async () => false)),
  () => check([1, 2]).is(sorted("array", async () => 1)),
])("a misused builder is refused: %s", (misuse) => expect(misuse).toThrow(PatternError));

describe.each([
  ["shapes", (depth) => nest(depth, (a) => ({ a }), "any")],
  ["builders", (depth) => nest(depth, optional, "any")],
  ["parentheses", (depth) => `${"(".repeat(depth)}any${")".repeat(depth)}`],
  ["negations", (depth) => `${"!".repeat(depth)}any`],
  ["suffixes", (depth) => `any${"[]".repeat(depth - 1)}?`],
  ["suffixes around parentheses", (depth) => `(any${"[]".repeat(50)} | null)${"?".repeat(depth - 51)}`],
])("nested %s", (kind, make) => {
  test("work 100 deep", () => {
    expect([passes(make(100), undefined), !parsed(make(100), undefined).issues]).toEqual(
      Array(2).fill(kind !== "shapes"),
    );
  });
  test.each([101, 20_000])("are refused %i deep", (depth) => {
    expect(() => check(1).is(make(depth))).toThrow(/nested more than 100 deep/);
  });
});

test("a guard's ~standard alone is a pattern", () => {
  const pattern = { "~standard": check.compile({ a: "string" })["~standard"] };
  expect([passes(pattern, { a: "" }), passes(pattern, {})]).toEqual([true, false]);
});

test("a type string may be 100,000 characters long and no more", () => {
  const literals = Array.from({ length: 12_000 }, (_, i) => `'${i}'`).join("|");
  expect(passes(literals.padEnd(100_000), "11999")).toBe(true);
  expect(passes("null|string|".repeat(8000) + "1", 1)).toBe(true);
  expect(() => check(1).is(literals.padEnd(100_001))).toThrow(/longer than 100000/);
  expect(thrownBy(() => check(1).is("a".repeat(100_000))).message.length).toBeLessThan(300);
});

test("a long chain of definitions works, and an endless one is refused", () => {
  const chained = fresh().define("n0", "string");
  for (let i = 1; i < 5000; i++) chained.define(`n${i}`, { a: `n${i - 1}` });
  expect(
    passes(
      "n199",
      nest(199, (a) => ({ a }), 1),
      chained,
    ),
  ).toBe(false);
  for (let i = 0; i < 100; i++) chained.define(`p${i}`, `${"(".repeat(90)}p${i + 1}${")".repeat(90)}`);
  expect(() => chained(1).is("p0")).toThrow(/Definitions are nested more than 400 deep/);
  expect(() => chained(1).is("n4999")).toThrow(/Definitions are nested more than 400 deep/);
});

test.each(Object.entries(builders))("the builder %s is refused if it was not called", (_name, builder) => {
  expect(() => check({}).is({ a: builder })).toThrow(/^A builder was not called at a\. Call it/);
});

test("a test that returns a failed tryParse is refused, and one that returns a row with issues passes", () => {
  const failed = check("a").tryParse("integer");
  const returning = (result) => where("any", () => result);
  expect(() => check(1).is(returning(failed))).toThrow("returned an object that reports a failure");
  expect(() => check(1).parse(returning(failed))).toThrow(PatternError);
  expect(() =>
    fresh()
      .init({ isFine: () => failed })(1)
      .is("fine"),
  ).toThrow(PatternError);
  const rows = [check(1).tryParse("integer"), { id: 1, ...failed }, { issues: [] }, { issues: [{ message: "a" }] }];
  expect(rows.map((row) => passes(returning(row), 1))).toEqual([true, true, true, true]);
});
