import check, { equals, recordOf } from "../../lib";
import { fresh, passes } from "../support/engines";
import { argumentsOf, foreign, impostors, oddValues } from "../support/values";

const tagged = (value, tag) => Object.defineProperty(value, Symbol.toStringTag, { value: tag });
const bare = Object.create(null);
class Thing {}
function Es5Error(message) {
  this.message = message;
}
Es5Error.prototype = Object.assign(Object.create(Error.prototype), { constructor: Es5Error, message: "" });
const Polyfill = "class Buffer extends Uint8Array { static isBuffer(value) { return value instanceof Buffer } }";

// Each name, the values that it passes, and the values that it fails. The string formats have their own file.
/** Instances of classes that have no name and no members. */
function nameless() {
  const ns = {};
  ns.Point = function (x) {
    this.x = x;
  };
  return [new ns.Point(1), new (class {})(), Object.create(ns.Point.prototype), foreign("new (class {})()")];
}

// prettier-ignore
const ROWS = {
  arguments: [[argumentsOf(), foreign("function () { return arguments }()")], [[], { length: 0, callee() {} }]],
  array: [[[], foreign("[]")], [argumentsOf(), "a", { length: 0 }]],
  "boolean bool": [[true, false], [0, Object(true)]],
  date: [[new Date(0), foreign("new Date()"), tagged(new Date(), "X")], [new Date(NaN), 0, "2020-01-01"]],
  element: [[{ nodeType: 1 }], [{ nodeType: 3 }, null]],
  empty: [
    [null, undefined, "", [], {}, bare, new Map(), new Set(), new Uint8Array(), argumentsOf(), foreign("new Map()")],
    [" ", [undefined], { a: undefined }, new Map([[1, 1]]), new Set([0]), new Date(), new Thing(), () => {}, 0, 5, false],
  ],
  finite: [[0, -1.5], [Infinity, NaN, "12", 1n]],
  "function fn func": [[() => {}, Thing, async function* () {}], [{}, /a/]],
  nan: [[NaN], [0, "a", undefined, Object(NaN)]],
  null: [[null], [undefined, 0]],
  "number num": [[0, -Infinity, 1.5], [NaN, "1", 1n, Object(1)]],
  "object obj": [[{}, [], () => {}, bare, Object("a")], [null, "a", 1n, Symbol()]],
  regexp: [[/a/, foreign("/a/")], ["/a/", RegExp.prototype]],
  "string str": [["", "a"], [Object("a"), 1]],
  undefined: [[undefined], [null]],
  "any unknown": [[undefined, null, 0, {}], []],
  never: [[], [undefined, null, 0, {}]],
  defined: [[null, 0], [undefined]],
  nullish: [[null, undefined], [0, "", NaN]],
  primitive: [[null, undefined, "a", 1n, Symbol()], [{}, () => {}, Object(1)]],
  truthy: [[1, "0", {}], [0, "", NaN, null, 0n]],
  falsy: [[0, "", NaN, null, 0n], [1, "0", {}]],
  true: [[true], [1, false]],
  false: [[false], [0, true]],
  bigint: [[1n], [1, Object(1n)]],
  "symbol sym": [[Symbol()], ["a", Object(Symbol())]],
  "integer int": [[0, -3, 1e21], [1.5, Infinity, "1", 1n]],
  safeInteger: [[2 ** 53 - 1], [2 ** 53, 1.5]],
  "float flt decimal": [[1.5, -0.1], [1, Infinity, NaN, "1.5"]],
  positive: [[0.1, Infinity], [0, -0, -1, "1", 1n]],
  negative: [[-0.1, -Infinity], [0, -0, 1, "-1"]],
  "numeric stringnum": [
    [1.5, "12", "-1.5", "+.5", "1e3"],
    [NaN, Infinity, "", " 1", "1\n", "0x10", "12px", "1,000", "Infinity", "1e999", "١٢", ".", [1], 1n],
  ],
  blank: [["", " \t\n\u00a0"], [" a ", null, []]],
  boxed: [[Object("a"), Object(1), Object(false), Object(1n), Object(Symbol()), foreign("Object(1)")], ["a", {}, new Date()]],
  plainObject: [
    [{}, bare, foreign("{}"), { constructor: 1 }, { [Symbol.toStringTag]: "Date" }, Object.create({}), Object.create(bare)],
    [[], new Thing(), ...nameless(), Object.create({ a: 1 }), argumentsOf(), () => {}, null],
  ],
  error: [
    [new Error(), new (class extends TypeError {})(), foreign("new Error()"), tagged(new Error(), "X"), new DOMException(), new Es5Error("a"), foreign("Object.assign(Object.create(Error.prototype), { stack: '' })")],
    [{ name: "Error", message: "", stack: "" }, Es5Error.prototype, Object.create(Es5Error.prototype), TypeError.prototype, tagged(Object.create(Error.prototype), "Error")],
  ],
  promise: [
    [Promise.resolve(), foreign("Promise.resolve()"), (class extends Promise {}).resolve()],
    [{ then() {} }, tagged({ then() {} }, "Promise"), Object.create(Promise.prototype, { constructor: { value: 1 } })],
  ],
  thenable: [[Promise.resolve(), { then() {} }], [{ then: 1 }, null]],
  map: [[new Map(), foreign("new Map()"), new (class extends Map {})()], [new Set(), new WeakMap(), { size: 0 }]],
  set: [[new Set(), foreign("new Set()")], [new Map(), new WeakSet(), []]],
  weakMap: [[new WeakMap(), foreign("new WeakMap()")], [new Map(), new WeakSet()]],
  weakSet: [[new WeakSet()], [new Set(), new WeakMap()]],
  iterable: [["a", [], new Set(), (function* () {})()], [{}, null, 1]],
  asyncIterable: [[(async function* () {})()], [[], null]],
  asyncFunction: [
    [async () => {}, foreign("async function () {}"), (async () => {}).bind(null)],
    [() => {}, async function* () {}, tagged(() => {}, "AsyncFunction"), Object.setPrototypeOf(() => {}, Object.getPrototypeOf(async () => {}))],
  ],
  arrayBuffer: [[new ArrayBuffer(1), foreign("new ArrayBuffer(1)")], [new SharedArrayBuffer(1), new Uint8Array()]],
  typedArray: [[new Uint8Array(), Buffer.alloc(1), foreign("new BigInt64Array()")], [new DataView(new ArrayBuffer(1)), []]],
  email: [["a@example.com"], [1]],
  url: [["https://example.com"], [new URL("https://example.com")]],
  uri: [["mailto:a@b.co"], [new URL("mailto:a@b.co")]],
  localDateTime: [["2020-01-01T00:00"], [new Date()]],
  localTime: [["09:30"], [930, new Date()]],
  record: [[{}, bare, new Thing(), new Date(), new Map(), foreign("{}")], [[], foreign("[]"), () => {}, null, "a"]],
  buffer: [
    [Buffer.alloc(0), Buffer.from("ab").subarray(1), foreign(`new (${Polyfill})(1)`)],
    [new Uint8Array(1), Object.create(Buffer.prototype), Object.setPrototypeOf(new Int16Array(1), Buffer.prototype),
      Object.assign(new Uint8Array(1), { constructor: Buffer }), Buffer.alloc(1).toJSON(), new ArrayBuffer(1), "a"],
  ],
  base64: [["", "YQ=="], [Buffer.alloc(4)]],
  uuid: [["00000000-0000-0000-0000-000000000000"], [0]],
  isoDate: [["2020-01-01"], [new Date()]],
  isoDateTime: [["2020-01-01T00:00:00Z"], [new Date()]],
  ipv4: [["1.2.3.4"], [["1.2.3.4"]]],
  ipv6: [["::"], [null]],
  arr: [[[]], [{}]],
};

const rows = Object.entries(ROWS).flatMap(([names, row]) => names.split(" ").map((name) => [name, ...row]));
const names = check.create().init().types();

test("every built-in name has a row", () => {
  expect(rows.map(([name]) => name).sort()).toEqual([...names].sort());
});

test.each(rows)("%s passes what it should and nothing else", (name, good, bad) => {
  expect(good.map((value) => passes(name, value))).toEqual(good.map(() => true));
  expect(bad.map((value) => passes(name, value))).toEqual(bad.map(() => false));
});

test.each(names)("%s answers for every odd value", (name) => {
  const guard = fresh().compile(name);
  for (const value of oddValues()) expect(guard.explain(value).length).toBe(guard(value) ? 0 : 1);
});

test("no tag, constructor or borrowed prototype makes an object native", () => {
  const natives = "date|regexp|map|set|weakMap|weakSet|error|promise|arrayBuffer|typedArray|array|boxed|arguments";
  expect(impostors().filter((value) => passes(natives, value))).toHaveLength(0);
  expect(new Set(impostors().map(check.typeOf))).toEqual(new Set(["object"]));
});

test("typeOf names each kind, from any realm and with no registry", () => {
  // prettier-ignore
  const sources = {
    null: "null", nan: "NaN", array: "[]", date: "new Date(NaN)", regexp: "/a/", error: "new RangeError()",
    map: "new Map()", set: "new Set()", weakmap: "new WeakMap()", weakset: "new WeakSet()", promise: "Promise.resolve()",
    arguments: "function () { return arguments }()", object: "Object('a')", function: "class {}", bigint: "1n",
    undefined: "undefined", number: "1", string: "''", symbol: "Symbol()", boolean: "true",
  };
  expect(Object.values(sources).map((source) => check.typeOf(foreign(source)))).toEqual(Object.keys(sources));
});

test("a Proxy with an endless prototype chain gets an answer", () => {
  const endless = new Proxy({ then() {} }, { getPrototypeOf: () => endless });
  expect(check.typeOf(endless)).toBe("object");
});

test("an error whose class inherits in the ES5 way is one to the class Error and to typeOf", () => {
  expect([passes(Error, new Es5Error("a")), check.typeOf(new Es5Error("a"))]).toEqual([true, "error"]);
});

test("recordOf and equals take an instance of a class that has no name and no members", () => {
  const [point] = nameless();
  expect([passes(recordOf("number"), point), passes(equals({ x: 1 }), point)]).toEqual([true, true]);
});
