import * as z from "zod";
import {
  allOf,
  CheckError,
  convert,
  eachOf,
  exact,
  extend,
  json,
  mapOf,
  oneOf,
  optional,
  partial,
  PatternError,
  recordOf,
  setOf,
  sorted,
  trimmed,
  tuple,
  where,
  withDefault,
} from "../../lib";
import { fresh, nest, outcome, parsed, passes, refused, thrownBy, testRows } from "../support/engines";

const check = fresh();
class Upload {
  size = 5;
}
const symbol = Symbol();
const split = convert("string", (text) => text.split(","), "integer[]");

// prettier-ignore
const ROWS = {
  "the copy": [
    [{ a: "number", b: "string?" }, { a: 1, b: undefined, c: 1 }, { a: 1 }],
    [[{ a: { b: "any" } }], [{ a: { b: 1, c: 1 } }], [{ a: { b: 1 } }]],
    [{ size: "number", [symbol]: "any" }, Object.assign(new Upload(), { [symbol]: 1 }), { size: 5, [symbol]: 1 }],
    [exact({ a: "number" }), { a: "1", b: 1 }, refused("b is not allowed")],
    [exact({ a: "number" }, "boolean"), { a: "1", b: "no" }, { a: 1, b: false }],
    [tuple(["number"], "boolean"), ["1", "1"], [1, true]],
    [recordOf("number", "integer"), { 1: "2" }, { 1: 2 }],
    [mapOf("string", { n: "number" }), new Map([["a", { n: "1", x: 1 }]]), new Map([["a", { n: 1 }]])],
    [mapOf("number", "any"), new Map([["1", 1]]), refused("1 is not an allowed key (expected a number)")],
    [setOf("number"), new Set(["1", 2]), new Set([1, 2])],
    [sorted("number[]"), ["9", "10"], [9, 10]],
    [json({ a: "number" }), '{"a":1}', '{"a":1}'],
    [{ j: json({ a: "number" }) }, { j: '{"a":"1"}' }, refused("j.a must be a number (got string)")],
    [{ a: "number", b: "number", c: "number" }, { a: "x", b: "1" }, refused("a must be a number (got text that is not in decimal notation)", "c is missing (expected a number)")],
  ],
  "defaults": [
    [{ a: "number = -1.5", b: `string = "it's"`, c: "boolean=true", d: "string | null = null", e: "string[] = [ ]" }, {}, { a: -1.5, b: "it's", c: true, d: null, e: [] }],
    [{ a: "'=' | 'b' = '='", b: "string & length(1..)? = 'x'" }, {}, { a: "=", b: "x" }],
    [{ a: "number = 1" }, { a: null }, refused("a must be a number (got null)")],
    [{ db: withDefault({ port: "integer = 5432" }, {}) }, {}, { db: { port: 5432 } }],
    [{ db: optional({ port: "integer = 5432" }) }, {}, {}],
    [["number = 1"], [undefined, 2], [1, 2]],
    [withDefault(split, "1,2"), undefined, [1, 2]],
    [partial({ a: "number = 1", b: { c: "number = 1" } }), { b: {} }, { b: { c: 1 } }],
    [extend(check.parser({ a: "number = 1" }), { b: check.compile("number = 2") }), {}, { a: 1, b: 2 }],
  ],
  "trimmed, convert and other libraries": [
    [trimmed("email"), " a@b.co\n", "a@b.co"],
    [trimmed("length(2..)"), " a ", refused("value must have at least 2 characters")],
    [allOf(trimmed("string"), "length(2..)"), " a ", refused("value must have at least 2 characters")],
    [convert("integer", (n) => n * 2), "4", 8],
    [{ ids: split }, { ids: "1,x" }, refused("ids[1] must be an integer (got text that is not in decimal notation)")],
    [{ ids: split }, { ids: 1 }, refused("ids must be a string (got number)")],
    [optional(where(convert("string", Number), (n) => n.toFixed() === "5")), "5", 5],
    [convert(json("any"), JSON.parse, { a: "number = 1" }), "{}", { a: 1 }],
    [{ a: z.string().transform(Number), b: z.number().default(2) }, { a: "1" }, { a: 1, b: 2 }],
    [{ a: z.string().min(1, "Give one") }, { a: "" }, refused("Give one")],
  ],
  "intersections": [
    [allOf(["any"], ["number"]), Object.setPrototypeOf([1], null), [1]],
    [allOf({ size: "1.." }, setOf("number")), new Set([1]), new Set([1])],
    [allOf({ a: "number", u: [{ x: 1 }] }, { b: "number", u: [{ y: 1 }] }), { a: "1", b: "2", c: 3, u: [{ x: 1, y: 1, z: 1 }] }, { a: 1, b: 2, u: [{ x: 1, y: 1 }] }],
    [allOf("object", { a: 1 }, "!empty"), { a: 1, b: 1 }, { a: 1 }],
    [allOf({ a: "1?" }, "!empty"), { b: 1 }, refused("value must not be empty")],
    [allOf("!empty", { a: "1?" }), { b: 1 }, refused("value must not be empty")],
    [allOf({ a: "string" }, { a: "number" }), { a: "1" }, refused("a must be a string (got number)")],
    [allOf(mapOf("any", { a: 1 }), mapOf("any", { b: 1 })), new Map([[0, { a: 1, b: 1, c: 1 }]]), new Map([[0, { a: 1, b: 1 }]])],
    [eachOf(where({ n: "any", e: "any" }, Boolean), { n: "number", e: "email?" }), { n: "1", e: "" }, { n: 1 }],
    [eachOf({ a: trimmed("string") }, { a: "string" }), { a: " a " }, { a: "a" }],
    [where({ from: "date", to: "date" }, ({ from, to }) => to.getTime() > from.getTime(), { message: "Too early", path: "to" }), { from: "2024-05-02", to: "2024-05-01" }, refused("Too early")],
    [eachOf({ e: "email", n: "number" }, where({ n: "number" }, ({ n }) => n === 2, "Not two")), { e: "x", n: "1" }, refused("e must be an email address", "Not two")],
  ],
  "unions": [
    [oneOf(convert("string", Number, "1..3"), "boolean"), "5", refused("value must be between 1 and 3")],
    [oneOf({ a: "number" }, { a: "string", b: "any" }), { a: "1", b: 1 }, { a: "1", b: 1 }],
    [oneOf({ a: "any" }, { t: 1, a: "any" }), { t: 1, a: 1 }, { a: 1 }],
    [oneOf({ v: 1, a: "number" }, { v: 2, b: "number" }), { v: "2", a: "1", b: "1" }, { v: 2, b: 1 }],
    [oneOf({ v: 1, a: "number" }, { v: 2, b: "number", c: 1 }), { v: "2", b: "1" }, refused("c is missing (expected 1)")],
    [oneOf({ v: convert("string", JSON.parse), t: "'json'" }, { v: "string", t: "'text'", n: "number" }), { v: "{", t: "text", n: "1" }, { v: "{", t: "text", n: 1 }],
    [oneOf({ n: "number", a: 1 }, { n: "number", b: 1 }), { n: "1", b: 2 }, refused("b must be 1")],
  ],
};

describe.each(Object.entries(ROWS))("%s", (_group, rows) => {
  testRows(rows)("parses", (pattern, value, result) => expect(outcome(pattern, value)).toStrictEqual(result));
});

test("what a pattern does not look into is passed on as it is, and all else is new", () => {
  const value = { any: {}, object: [], date: new Date(), file: new Upload(), both: new Upload(), list: [], shape: {} };
  const pattern = {
    any: "any",
    object: "object",
    date: Date,
    file: allOf(Upload, { size: "..9" }),
    both: Upload,
    list: ["any"],
    shape: {},
  };
  const copy = outcome(allOf(pattern, { both: { size: "number" } }), value);
  expect(Object.keys(value).filter((key) => copy[key] !== value[key])).toEqual(["list", "shape"]);
});

test.each([true, false])("two results share no default, with jit %p", (jit) => {
  let count = 0;
  const fixed = { deep: [new Date(0), new Map([[1, new Set()]])] };
  const { parse } = check.parser(
    { a: "array = []", b: withDefault("any", fixed), n: withDefault("number", () => ++count) },
    { jit },
  );
  const first = parse({});
  first.a.push(1);
  first.b.deep[0].setTime(1);
  first.b.deep[1].get(1).add(1);
  expect(parse({})).toEqual({ a: [], b: { deep: [new Date(0), new Map([[1, new Set()]])] }, n: 2 });
});

test.each([
  { ["__proto__"]: { admin: "true" } },
  recordOf({ admin: "true" }),
  exact({}, "any"),
  allOf(recordOf("any"), {}),
])("__proto__ is a key like any other: %p", (pattern) => {
  const copy = outcome(pattern, JSON.parse('{"__proto__":{"admin":true}}'));
  expect([JSON.stringify(copy), copy.admin]).toEqual(['{"__proto__":{"admin":true}}', undefined]);
});

test("as checks, the new patterns change and fill nothing", () => {
  const pattern = { a: "number = 1", b: trimmed("email"), c: convert("string", JSON.parse) };
  const verdicts = [{}, { a: "1" }, { b: " a@b.co" }].map((change) =>
    passes(pattern, { b: "a@b.co", c: "", ...change }),
  );
  expect(verdicts).toEqual([true, false, false]);
});

test("parse throws with every issue, and takes the options of an assertion", () => {
  const error = thrownBy(() =>
    check({ db: { a: "x" } }, "env")
      .at("db")
      .parse({ a: "boolean", b: 1 }),
  );
  expect([error instanceof CheckError, error.issues.map(({ path }) => path.join())]).toEqual([true, ["db,a", "db,b"]]);
  expect(error.message).toMatch(/^env\.db\.a must be a boolean/);
  const { parse, tryParse } = check.parser({ a: 1 }, { messages: () => "Falsch" });
  expect(() => parse({}, { name: "body", error: ({ message }) => new RangeError(message) })).toThrow(
    new RangeError("body.a: Falsch"),
  );
  expect([{ a: "1" }, {}].map(tryParse)).toMatchObject([{ value: { a: 1 } }, { issues: [{ message: "Falsch" }] }]);
});

test("a parser is no function, and a guard has no parse", () => {
  const parser = check.parser("number = 1");
  expect([typeof parser, "parse" in check.compile(1), String(parser)]).toEqual(["object", false, "number | undefined"]);
});

test("what convert throws reaches the caller, and it runs once on success", () => {
  const fn = jest.fn(JSON.parse);
  for (const jit of [true, false]) {
    const { tryParse } = check.parser([oneOf({ a: where(convert("string", fn), Boolean) }, "number")], { jit });
    fn.mockClear();
    expect([tryParse([{ a: "1" }]).value, fn.mock.calls]).toEqual([[{ a: 1 }], [["1"]]]);
    expect(() => tryParse([{ a: "{" }])).toThrow(SyntaxError);
  }
});

test.each([
  [
    () => ({ port: "integer & 1..9 = 0" }),
    "The default 0 fails its own pattern, integer & 1..9, at port. Change the default",
  ],
  [() => "string = null", "The default null fails"],
  [() => "node = 1", "The default 1 fails"],
  [() => withDefault("number", "1"), "The default '1' fails"],
  [() => withDefault("number", () => "x"), "A default fails its own pattern"],
  [() => withDefault("number"), "write optional(pattern)"],
  [() => "string = guest", "Write a number, 'quoted text'"],
  [() => "object = {}", "use withDefault(pattern, value)"],
  [() => "number = 1 | null", "a default comes last"],
  [() => "(number = 1)[]", "A default comes once, after the whole type"],
  [() => convert("any", "number"), 'as in convert("string", Number)'],
  [() => convert("any", async () => 1), "returned a promise"],
  [() => ({ ...check.parser({ a: 1 }), b: 1 }), "A spread guard, parser or builder"],
])("the misuse %s is refused each time", (misuse, advice) => {
  for (const error of [1, 2].map(() => thrownBy(() => check(undefined).tryParse(misuse())))) {
    expect([error instanceof PatternError, error.message]).toEqual([true, expect.stringContaining(advice)]);
  }
});

describe("under a recursive name", () => {
  const own = fresh()
    .define("chain", { n: "number = 0", next: "chain?" })
    .define(
      "heavy",
      nest(40, (inner) => allOf(inner, "any"), { next: "heavy?" }),
    )
    .define("left", { a: "any", next: "left?" })
    .define("right", { b: "any", next: "right?" })
    .define("list", "list[] | boolean")
    .define("pair", { n: "number", left: "pair?", right: "pair?" })
    .define("either", oneOf({ next: "either?", n: "number", a: 1 }, { next: "either?", n: "number" }));
  const attempt = (pattern, value) => own(value).tryParse(pattern);
  const depthOf = (copy) => (copy ? 1 + depthOf(copy.next) : 0);

  test.each(["chain", "heavy", "left & right"])("%s is copied 1,000 deep, and no deeper", (name) => {
    expect(depthOf(attempt(name, nest(1000)).value)).toBe(1000);
    for (const depth of [1001, 20_000])
      expect(parsed(name, nest(depth), {}, own).issues).toMatchObject([{ code: "too_deep", path: [] }]);
  });

  test("a failure at the bottom has its whole path", () => {
    const { issues } = attempt(
      "chain",
      nest(999, (next) => ({ n: "1", next }), { n: "x" }),
    );
    expect(issues.map(({ path, message }) => [path.length, message.endsWith("notation)")])).toEqual([[1000, true]]);
  });

  test("a cycle is too deep, and a lone string is not wrapped for ever", () => {
    const ring = {};
    ring.next = ring;
    expect(attempt("chain", ring).issues).toMatchObject([{ code: "too_deep" }]);
    expect([attempt("list", "x").issues.length, attempt("list", true).value]).toEqual([1, true]);
  });

  test("shared data and overlapping branches take linear time", () => {
    const { value } = attempt(
      "pair",
      nest(500, (half) => ({ n: "1", left: half, right: half })),
    );
    expect([value.n, value.left === value.right]).toEqual([1, true]);
    expect(
      attempt(
        "pair",
        nest(500, (half) => ({ n: "1", left: half, right: half }), 1),
      ).issues,
    ).toHaveLength(100);
    expect(
      depthOf(
        attempt(
          "either",
          nest(500, (next) => ({ next, n: "1" })),
        ).value,
      ),
    ).toBe(500);
    expect(
      attempt(
        "either",
        nest(500, (next) => ({ next, n: "1" }), 1),
      ).issues,
    ).toHaveLength(1);
  });
});

test("neither reading a pattern nor parsing lets a test edit the user's default", () => {
  const fallback = { list: [], since: new Date(0) };
  const edits = (own) => own.list.push(own.since.setTime(1));
  expect(outcome(withDefault(where("object", edits), fallback), undefined)).toEqual({ list: [1], since: new Date(1) });
  expect(fallback).toEqual({ list: [], since: new Date(0) });
});

test("the error for a default that fails names its field, and a way to make it an issue", () => {
  const name = "string & !empty";
  const pattern = { rows: [{ name: withDefault(name, () => "") }] };
  for (const jit of [true, false]) {
    expect(() =>
      fresh()
        .parser(pattern, { jit })
        .parse({ rows: [{ name: "a" }, {}] }),
    ).toThrow(/^A default fails its own pattern, string & !empty, at rows\[1].name. .* write convert\(optional/);
  }
  const advised = { name: convert(optional(name), (value) => value ?? "", name) };
  expect([outcome(advised, { name: "a" }), parsed(advised, {}).issues[0].path]).toEqual([{ name: "a" }, ["name"]]);
});
