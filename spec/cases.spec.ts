// Each row is a pattern, a value, and the messages that the value gets: none if it matches.
// Every row runs through the chain, `explain`, and guards with and without generated code.
import * as z from "zod";
import {
  allOf,
  equals,
  exact,
  instanceOf,
  json,
  mapOf,
  meta,
  not,
  nullable,
  oneOf,
  optional,
  recordOf,
  setOf,
  sorted,
  tuple,
  where,
} from "../lib";
import { fresh, issues, messages, testRows } from "./support/engines";
import { foreign } from "./support/values";

class Car {
  get wheels() {
    return 4;
  }
}
const symbol = Symbol("s");
const bare = (fields) => Object.assign(Object.create(null), fields);
const cyclic = () => ((list) => (list.push(list), list))([]);
const INJECTION = '"]);throw 1//';
const isEven = (n) => n % 2 === 0;
const short = where("string", (text) => text.length > 2, "Too short");
const pet = oneOf({ type: "'cat'", lives: "1..9" }, { type: "'dog' | 'pup'", good: "true" });
const manyKeys = Object.fromEntries(Array.from({ length: 20 }, (_, i) => [`k${i}`, i]));
const passwords = where({ a: "string", b: "string" }, ({ a, b }) => a === b, {
  message: "Must be the same",
  path: "b",
});

// prettier-ignore
const CASES = {
  "type strings": [
    ["string", 1, "value must be a string (got number)"],
    ["string | null", [], "value must be a string or null (got array)"],
    ["string?", undefined],
    ["string?", null, "value must be a string or undefined (got null)"],
    ["string | number[]", "a"],
    ["(string | number)[]", ["a", 1, true], "[2] must be a string or a number (got boolean)"],
    ["string?[]", [undefined]],
    [" string [ ] [] ", [["a"], [1]], "[1][0] must be a string (got number)"],
    ["null | string & !empty", null],
    [{ name: "string & length(1..50)?" }, {}],
    [{ name: "string & !blank ? ?" }, {}],
    [{ name: "(string & length(1..)?) | null" }, { name: "" }, "name must not be empty"],
    [{ tags: "array & string?[]" }, {}, "tags is missing (expected an array)"],
    [{ name: "string & (length(1)?)" }, {}, "name is missing (expected a string)"],
    ["!string[]", [1]],
    ["!!string", 1, "value must be a string (got number)"],
    ["!null", null, "value must not be null"],
    ["!(string | number)", 1, "value must not be a string or a number"],
    ["!undefined", undefined, "value must be anything but undefined"],
    ["nan", 1, "value must be NaN"],
    ["integer", 1.5, "value must be an integer"],
    ["integer & 1..999", 1000, "value must be between 1 and 999"],
    ["integer & 1..999", "1", "value must be an integer (got string)"],
    ["integer & 1..9 | null", "1", "value must be an integer that is between 1 and 9 or null (got string)"],
    ["string & !empty | null", 1, "value must be a string that is not empty or null (got number)"],
    ["0..", Infinity],
    ["0..", NaN, "value must be a number of at least 0 (got nan)"],
    ["0..", "1", "value must be a number of at least 0 (got string)"],
    ["..-1.5", -1, "value must be at most -1.5"],
    ["-1e3", -1000],
    ["0", -0],
    [`'new' | "paid" | 'sent'`, "lost", "value must be 'new', 'paid' or 'sent'"],
    [`'a|b' | "it's" | ''`, "A|B", "value must be 'a|b', 'it\\'s' or '' (got text in another case)"],
    ["'auto' | number", "x", "value must be 'auto' or a number"],
    ["email | null", "x", "value must be an email address"],
    ["email | uuid", "x", "value must be an email address or a UUID"],
    ["length(1)", "😀"],
    ["length(2..3)", "😀", "value must have 2 to 3 characters"],
    ["length(..1)", new Set([1, 2]), "value must have at most 1 item"],
    ["length(1)", new Map([[1, 1]])],
    ["length(32)", Buffer.alloc(32)],
    ["length(2)", foreign("new Float64Array(2)")],
    ["length(0)", { length: 0 }, "value must be a string or array with a length of exactly 0 (got object)"],
  ],
  "shapes": [
    [{ a: "string" }, { a: "", b: 1 }],
    [{ a: "string", b: { c: "number" } }, { b: { c: "" } }, "a is missing (expected a string)", "b.c must be a number (got string)"],
    [{ a: "string?" }, {}],
    [{ a: "string?" }, [], "value must be an object (got array): an array will not do"],
    [{ length: "number" }, Object.setPrototypeOf([], Object.prototype), "value must be an object (got array): an array will not do"],
    [{ length: "number" }, "text", "value must be an object (got string)"],
    [{}, null, "value must be an object (got null)"],
    [{ name: "string" }, function named() {}],
    [{ wheels: 4 }, new Car()],
    [{ a: 1 }, bare({ a: 1 })],
    [{ a: 1 }, bare({ a: 2 }), "a must be 1"],
    [{ a: 1 }, Object.create(bare({ a: 1 }))],
    [bare({ a: 1 }), foreign("{ a: 1 }")],
    [{ valueOf: "defined" }, {}, "valueOf is missing (expected a defined value)"],
    [{ toString: "function" }, foreign("{}"), "toString is missing (expected a function)"],
    [{ admin: "true" }, foreign("Object.prototype.admin = true, {}"), "admin is missing (expected true)"],
    [{ toString: "function", constructor: "function" }, new Date()],
    [{ ["__proto__"]: "defined" }, {}, "__proto__ is missing (expected a defined value)"],
    [{ ["__proto__"]: 1 }, JSON.parse('{"__proto__":1}')],
    [{ [symbol]: "string" }, {}, "[Symbol(s)] is missing (expected a string)"],
    [{ "a.b": 1, a: { b: 1 } }, { "a.b": 2, a: { b: 2 } }, "a\\.b must be 1", "a.b must be 1"],
    [{ [INJECTION]: 1, "a\nb\u2028": 1, "${x}`": 1 }, { [INJECTION]: 1, "${x}`": 1 }, "a\\u000ab\\u2028 is missing (expected 1)"],
    [{ a: equals(INJECTION, "\\") }, { a: INJECTION }],
    [{ "~standard": "string" }, { "~standard": "" }],
  ],
  "exact and records": [
    [exact({ a: "string?" }), {}],
    [exact({ a: 1, b: {} }), { b: { c: 1 }, a: 1, admin: undefined }, "admin is not allowed"],
    [exact({}), JSON.parse('{"__proto__":1}'), "__proto__ is not allowed"],
    [exact({}), Object.create({ inherited: 1 })],
    [exact({ wheels: 4 }), Object.assign(new Car(), { b: 1 }), "b is not allowed"],
    [exact({}), { ["k".repeat(1000)]: 1 }, `${"k".repeat(80)}… is not allowed`],
    [exact(manyKeys), { ...manyKeys, other: 1 }, "other is not allowed"],
    [exact({ a: "string" }, "number"), { a: "", b: 1, c: "" }, "c must be a number (got string)"],
    [recordOf("string", "integer"), { 1: "a", "-2": "b" }],
    [recordOf("any", "integer & 1..5 | 'all'"), { all: 1, 5: 1, 6: 1 }, "6 is not an allowed key (expected an integer that is between 1 and 5 or 'all')"],
    [recordOf("any", "number"), { "01": 1, "": 1, 1.5: 1 }, "01 is not an allowed key (expected a number)", '\\"" is not an allowed key (expected a number)'],
    [recordOf("any", "!'1'"), { 1: 1 }, "1 is not an allowed key (expected anything but '1')"],
    [recordOf("number"), bare({ a: 1 })],
    [recordOf("number"), [7], "value must be a plain object (got array)"],
    [recordOf("number"), new Map(), "value must be a plain object (got map)"],
    [recordOf("number", "length(1)"), { a: "", bc: 1 }, "a must be a number (got string)", "bc is not an allowed key (expected a string or array with a length of exactly 1)"],
  ],
  "arrays and collections": [
    [["string"], []],
    ["string[]", [, "a"], "[0] must be a string (got undefined)"],
    [[["number"]], foreign("[[1]]")],
    [[{ a: 1 }], [{ a: 1 }, bare({ a: 1 }), null], "[2] must be an object (got null)"],
    [[{ valueOf: "defined" }], [{}], "[0].valueOf is missing (expected a defined value)"],
    [{ a: "string[]" }, { a: "text" }, "a must be an array (got string)"],
    [["string", "number"], ["a", "b"], "[1] must be a number (got string)"],
    [["string", "number?"], ["a"], "value must be an array of exactly 2 items"],
    [tuple([]), [1], "value must be an array of exactly 0 items"],
    [tuple(["string"], "number"), [], "value must be an array of at least 1 item"],
    [tuple(["string"], "number"), ["a", 1, "b"], "[2] must be a number (got string)"],
    [mapOf("string", "number"), foreign("new Map([['a', 1]])")],
    [mapOf("string", "number"), new Map([["a", ""], [{}, 1]]), "a must be a number (got string)", "[1] is not an allowed key (expected a string)"],
    [mapOf("any", "any"), new Set(), "value must be a Map (got set)"],
    [setOf("number"), new Set([1, "secret"]), "[1] must be a number (got string)"],
    [setOf("number"), Object.assign(new Set(["a"]), { *entries() {}, *[Symbol.iterator]() {} }), "[0] must be a number (got string)"],
    [setOf("number"), [], "value must be a Set (got array)"],
    [sorted("number[]"), [1, 2, 2, 10]],
    [sorted("date[]"), [new Date(2), new Date(1)], "value must be sorted in ascending order"],
    [sorted("array"), ["a", "b"]],
    [sorted("array"), [1, 2n, "3"], "value must be sorted in ascending order"],
    [sorted("array"), [Symbol(), bare({})], "value must be sorted in ascending order"],
    [sorted("any"), 1, "value must be an array in ascending order (got number)"],
    [sorted("number[]", (a, b) => b - a), [2, 1]],
  ],
  "literals and constructors": [
    [5, 5], [5n, 5, "value must be 5n (got number)"], [NaN, NaN], [null, undefined, "value must be null (got undefined)"],
    [false, true, "value must be false"],
    [equals(...Object.keys(manyKeys)), "k19"],
    [equals(undefined, symbol), symbol],
    [equals({ a: [1, new Date(0), /a/g, NaN] }), foreign("{ a: [1, new Date(0), /a/g, NaN] }")],
    [equals({ a: undefined }), { b: undefined }, "value must be the given object (they first differ at a)"],
    [equals({ a: 1 }), { a: 1, b: 1 }, "value must be the given object (they first differ at b)"],
    [equals([1], /a/), [1, 2], "value must be the given array or /a/ (they first differ at [1])"],
    [equals(new Date(0)), new Date(1), "value must be the given date"],
    [equals(new Car()), new Car(), "value must be the given object"],
    [equals(cyclic()), cyclic()],
    [String, "a"], [foreign("String"), "a"], [Object, bare({})], [Array, foreign("[]")],
    [Number, NaN, "value must be a number (got nan)"],
    [Date, new Date(NaN), "value must be a valid date"],
    [Car, new Car()], [URL, new URL("https://example.com")],
    [class Map {}, new Map(), "value must be an instance of Map (got map)"],
    [(() => class {})(), {}, "value must be an instance of an unnamed class (got object)"],
    [instanceOf(String), "a", "value must be an instance of String (got string)"],
    [instanceOf("Car"), new (class extends Car {})()],
    [instanceOf("Car"), { constructor: Car }, "value must be an instance of Car (got object)"],
    [/a/g, "a"], [Object.freeze(/a/gy), "a"],
    [/a/y, "ba", "value must be a string matching /a/y"],
    [/1/, 1, "value must be a string matching /1/ (got number)"],
  ],
  "unions": [
    [pet, { type: "pup", good: true }],
    [pet, { type: "cat", lives: 0 }, "lives must be between 1 and 9"],
    [pet, { type: "cow" }, "type must be 'cat', 'dog' or 'pup'"],
    [pet, {}, "type is missing (expected 'cat', 'dog' or 'pup')"],
    [pet, "cat", "value must be an object (got string)"],
    [pet, Object.assign([], { type: "dog", good: true }), "value must be an object (got array): an array will not do"],
    [oneOf(pet, { error: "string" }, null), { type: "cat", error: "" }],
    [oneOf(pet, { error: "string" }, null), null],
    [oneOf({ v: 1, ok: "true", data: "array" }, { v: 1, ok: "false", why: "string" }), { v: 1, ok: false }, "why is missing (expected a string)"],
    [oneOf({ t: 1, a: "string" }, { t: 1, b: "string" }), { t: 1, b: "" }],
    [oneOf({ t: "1?", a: 1 }, { t: 2 }), { a: 1 }],
    [oneOf(allOf({ id: "string" }, { t: 1, n: 1 }), { t: 2 }), { id: "", t: 1 }, "n is missing (expected 1)"],
    [oneOf({ id: "string" }, { id: "number" }), { id: true }, "id must be a string or a number (got boolean)"],
    [oneOf({ a: "string" }, { b: "number" }), {}, "value must match { a: string } or { b: number }"],
    ["string[] | number[]", [true], "value must match string[] or number[]"],
    [nullable({ a: "string" }), { a: 1 }, "a must be a string (got number)"],
    [{ a: optional(["string"]) }, { a: [1] }, "a[0] must be a string (got number)"],
    [not({ a: 1 }), { a: 2 }],
    [nullable(allOf("any", "string", /a/)), 1, "value must be a string that is matching /a/ or null (got number)"],
    [equals(...Array(60).keys()), -1, `value must be ${[...Array(49).keys()].join(", ")} or one of 11 more`],
  ],
  "the branch that was meant": [
    [optional(short), "a", "Too short"],
    [oneOf(short, "number", null), "a", "Too short"],
    [nullable(where("any", Boolean, "Give one")), 0, "Give one"],
    ["(string & length(3..))?", "a", "value must have at least 3 characters"],
    ["string & length(3..) | number", "a", "value must have at least 3 characters"],
    ["'a' | 'b' | null", "x", "value must be 'a' or 'b'"],
    [oneOf(meta("email", { message: "Bad email" }), "''"), "x", "Bad email"],
    [optional(oneOf("''", short)), "x", "Too short"],
    [oneOf(z.email("Bad email"), "''"), "x", "Bad email"],
    [oneOf(meta("integer", { message: "Bad age" }), "''"), "x", "Bad age"],
    [oneOf(meta("integer", { message: "Bad age" }), "boolean", "''"), "x", "value must be an integer, a boolean or ''"],
    ["email | ''", "x", "value must be an email address or ''"],
    [oneOf({ t: "'a'", u: "'x'", p: "string" }, { t: "'a'", u: "'y'" }), { t: "a", u: "x" }, "p is missing (expected a string)"],
    [oneOf({ t: 1, u: 1, p: "string" }, { t: 1, u: 2 }, { t: 2, u: 1 }, { t: 2, u: 2 }), { t: 1, u: 1 }, "p is missing (expected a string)"],
    [oneOf({ t: "'a'?", p: "string" }, { t: "'b'", q: "string" }), { t: "a" }, "p is missing (expected a string)"],
    [oneOf({ t: "'a'?", p: "string" }, { t: "'b'", q: "string" }), {}, "p is missing (expected a string)"],
    [oneOf({ t: meta("'a'", { title: "A" }), p: 1 }, { t: meta("'b'", { message: "B" }), q: 1 }), { t: "b" }, "q is missing (expected 1)"],
    [oneOf({ t: "true", p: 1 }, { t: "zero", q: 1 }), { t: 0 }, "q is missing (expected 1)"],
    [oneOf(meta(pet, {}), { error: "string" }), { type: "cat" }, "lives is missing (expected a number between 1 and 9)"],
    [oneOf({ text: "string" }, { blob: "string" }), { blob: 1 }, "blob must be a string (got number)"],
    [oneOf({ a: 1, b: "string" }, { a: 1, c: "string" }, { d: "string" }), { a: 1, b: 1 }, "b must be a string (got number)"],
    [oneOf({ text: "string" }, { blob: "string" }), { text: 1, blob: 1 }, "value must match { text: string } or { blob: string }"],
  ],
  "words that fit the value": [
    ["string & length(1..)", "", "value must not be empty"],
    ["length(1..5)", [], "value must not be empty"],
    ["length(0)", "a", "value must be empty"],
    ["length(8..64)", "a", "value must have 8 to 64 characters"],
    ["length(8..64)", [1], "value must have 8 to 64 items"],
    ["length(1..)", {}, "value must be a string or array that is not empty (got object)"],
    ["string & length(8..64) | number", true, "value must be a string that is 8 to 64 characters long or a number (got boolean)"],
    [{ a: "('a' | 'b')?" }, { a: "x" }, "a must be 'a' or 'b'"],
    [{ a: "integer & 1..9?" }, { a: "1" }, "a must be an integer (got string)"],
    [{ a: "string | nullish" }, { a: 1 }, "a must be a string or null (got number)"],
    [{ a: "!nullish" }, { a: null }, "a must not be null"],
    ["1..10", "2", "value must be a number between 1 and 10 (got string)"],
    ["1..10", 5n, "value must be a number between 1 and 10 (got bigint)"],
    [recordOf("any"), new Car(), "value must be a plain object (got an instance of Car)"],
    ["plainObject", new Car(), "value must be a plain object (got an instance of Car)"],
    [recordOf("any"), Object.create({ a: 1 }), "value must be a plain object (got an object with a prototype of its own)"],
    [Car, new (class Car {})(), "value must be an instance of Car (got object)"],
    ["isoDate", "2023-02-30", "value must be a date that exists, in the form YYYY-MM-DD"],
    ["isoDateTime", "2024-07-18T11:00", "value must be a date and time that exist, with seconds and an offset, as in 2024-05-01T09:30:00Z"],
    [{ a: "string" }, Promise.resolve(), "a is missing (expected a string): it was looked for in a promise, so is an await missing?"],
    [{ a: "string" }, new FormData(), "a is missing (expected a string): it was looked for in a FormData object, whose entries are not fields to a check: use parse()"],
    [{ a: "string" }, new URLSearchParams("a=b"), "a is missing (expected a string): it was looked for in a URLSearchParams object, whose entries are not fields to a check: use parse()"],
  ],
  "tests and messages of one's own": [
    [where("number", isEven), 1, "value is not valid (fails isEven)"],
    [where("number", () => 0), 1, "value is not valid"],
    [where("string", (text) => text.trim()), null, "value must be a string (got null)"],
    [{ n: where("number", isEven, "Pick an even number") }, { n: 1 }, "Pick an even number"],
    [passwords, { a: "x", b: "y" }, "Must be the same"],
    [{ a: meta("email", { message: "Enter an email" }) }, {}, "Enter an email"],
    [optional(meta("email", { message: "Enter an email" })), 1, "Enter an email"],
    [meta({ a: 1 }, { title: "A" }), {}, "a is missing (expected 1)"],
    [json({ a: "number" }), '\ufeff{"a":1}'],
    [{ body: json({ a: "number" }) }, { body: '{"a":""}' }, "body.a must be a number (got string)"],
    [json("any"), "{CANARY", "value must be a string of valid JSON"],
    [json("any"), 1, "value must be a string of valid JSON (got number)"],
  ],
};

describe.each(Object.entries(CASES))("%s", (_group, rows) => {
  testRows(rows)("gives its messages", (pattern, value, ...expected) =>
    expect(messages(pattern, value)).toEqual(expected),
  );
});

test.each([
  ["type", "integer", "1", []],
  ["missing", { a: { b: "string" } }, { a: {} }, ["a", "b"]],
  ["value", ["'a'"], ["b"], [0]],
  ["range", "1..2", 3, []],
  ["length", "length(1)", "", []],
  ["format", "email", "", []],
  ["order", sorted("array"), [2, 1], []],
  ["excluded", "!null", null, []],
  ["union", "email | url", "", []],
  ["unknown_key", exact({}), { a: 1 }, ["a"]],
  ["invalid_key", recordOf("any", "email"), { a: 1 }, ["a"]],
  ["custom", { user: passwords }, { user: { a: "", b: "b" } }, ["user", "b"]],
])("the code %s comes with its path", (code, pattern, value, path) => {
  expect(issues(pattern, value)).toMatchObject([{ code, path }]);
});

test("no issue holds the checked value", () => {
  const values = [
    "CANARY",
    ["CANARY"],
    { token: "CANARY" },
    new Set(["CANARY"]),
    new Error("CANARY"),
    Symbol("CANARY"),
  ];
  const patterns = Object.values(CASES).flatMap((rows) => rows.map(([pattern]) => pattern));
  const found = patterns.flatMap((pattern) => values.flatMap((value) => issues({ token: pattern }, { token: value })));
  expect(found.length).toBeGreaterThan(500);
  expect(JSON.stringify(found)).not.toContain("CANARY");
});

test("a RegExp answers the same each time and is left as it was", () => {
  const regexp = Object.assign(/a/g, { lastIndex: 1 });
  expect([messages(regexp, "a"), messages(regexp, "a"), regexp.lastIndex]).toEqual([[], [], 1]);
});

test("pollution of Object.prototype is absent, even for a guard that was hot before it", () => {
  const guard = fresh().compile([oneOf({ role: "'admin'" }, { role: "'owner'" })]);
  for (let i = 0; i < 100_000; i++) guard([i % 2 ? {} : { role: "admin" }]);
  Object.prototype.role = "admin";
  try {
    expect([guard([{}]), messages([{ role: "string" }], [{}]).length, messages(exact({}), {})]).toEqual([false, 1, []]);
  } finally {
    delete Object.prototype.role;
  }
});

test("a check reads only the keys that the pattern names", () => {
  const read = new Set();
  const spy = new Proxy({ a: 1, secret: 1 }, { get: (target, key) => (read.add(key), target[key]) });
  expect(messages({ a: "string", b: "any" }, spy)).toHaveLength(1);
  expect([...read]).toEqual(["a", "b"]);
});
