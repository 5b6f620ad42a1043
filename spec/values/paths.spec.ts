import check, { PatternError } from "../../lib";
import { foreign } from "../support/values";

const symbol = Symbol();

// prettier-ignore
test.each([
  ["a.b", { a: { b: null } }, { a: { b: undefined } }],
  ["items.0.id", { items: [{ id: 0 }] }, { items: [] }],
  ["items[0][1].id", { items: [[, { id: 0 }]] }, { "items[0][1]": { id: 0 } }],
  ["[0]", [1], { "": [1] }],
  ["a.007", { a: { "007": 1 } }, { a: { 7: 1 } }],
  ["filter[name]", { "filter[name]": 1 }, { filter: { name: 1 } }],
  ["a[-1]", { "a[-1]": 1 }, { a: "text" }],
  ["a\\.b", { "a.b": 1 }, { a: { b: 1 } }],
  ["a\\[0]", { "a[0]": 1 }, { a: [1] }],
  ["a\\\\.b", { "a\\": { b: 1 } }, { "a.b": 1 }],
  ["C:\\users\\", { "C:\\users\\": 1 }, { "C:users": 1 }],
  ["a\\u000ab", { "a\nb": 1 }, {}],
  ["", { "": 1 }, {}],
  [".a..", { "": { a: { "": { "": 1 } } } }, { a: 1 }],
  ['\\""[0]', { "": [1] }, [1]],
  [["a.b", 0, symbol], { "a.b": [{ [symbol]: 1 }] }, { a: { b: [{ [symbol]: 1 }] } }],
  [[], null, undefined],
  ["a.length", { a: [] }, { a: "text" }],
  ["host", new URL("https://example.com"), Object.create(null)],
  ["a.b", Object.assign(() => {}, { a: Object.create({ b: 1 }) }), null],
  ["constructor", new Date(), {}],
  ["toString", { toString: 1 }, foreign("{}")],
  ["__proto__", JSON.parse('{"__proto__":1}'), []],
  ["hasOwnProperty", Object.create(Object.assign(Object.create(null), { hasOwnProperty: 1, constructor: Object })), new Map()],
])("%p leads into one value and not the other", (path, has, lacks) => {
  expect([check(has).has(path), check(lacks).has(path)]).toEqual([true, false]);
});

test.each([[undefined], [1], [{}], [[null]], [[, "a"]]])("%p is no path", (path) => {
  expect(() => check({}).has(path)).toThrow(PatternError);
  expect(() => check({}).at(path)).toThrow("A path must be a string or an array of keys");
});

test("paths still work once the cache has turned over", () => {
  const found = Array.from({ length: 3000 }, (_, i) => check({ [`k${i % 1500}`]: 1 }).has(`k${i % 1500}`));
  expect(found).not.toContain(false);
  expect(check({ ["k".repeat(5000)]: 1 }).has("k".repeat(5000))).toBe(true);
});
