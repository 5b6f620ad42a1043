// Each ability of the libraries that checkwell replaces, with a value that passes and one that fails.
import shared, {
  allOf,
  CheckError,
  equals,
  exact,
  instanceOf,
  json,
  meta,
  not,
  nullable,
  oneOf,
  optional,
  recordOf,
  sorted,
  tuple,
  where,
} from "../lib";
import { complaint, fresh, passes, thrownBy } from "./support/engines";

class Car {}
const check = fresh().define("car", Car).define("auto", "car").define("whole number", "integer & 0..");

// prettier-ignore
test.each([
  ["SanityJS: type names", "stringnum & defined", "1", "a"],
  ["SanityJS: its number and object", ["finite", {}], [1, {}], [1, []]],
  ["SanityJS: alternatives, sub_type and structure", oneOf("null", [{ a: "string" }]), [{ a: "" }], [{}]],
  ["SanityJS: the first element alone", [oneOf(tuple([]), tuple(["string"], "any"))], [["a", 1], []], [[1, "a"]]],
  ["SanityJS: its object takes class instances", {}, new Car(), []],
  ["ch-arge: its obj", "object & !function", {}, () => {}],
  ["ch-arge and vakt: a predicate as a type", where("any", function (n) { return n > 1 }), 2, 1],
  ["typing: plain shapes", allOf("plainObject", {}), {}, new Car()],
  ["SanityJS: equal and isEqual", equals({ a: [1] }), { a: [1] }, { a: [2] }],
  ["SanityJS: not_equal", not(equals([1])), [2], [1]],
  ["SanityJS: not_empty and length", "string & !empty & length(4)", "four", "three"],
  ["SanityJS: cb and cb_message", where("number", (n) => n > 1, "Too few"), 2, 1],
  ["SanityJS: label", where({ a: "any", b: "any" }, ({ a, b }) => a === b, { path: "b" }), { a: 1, b: 1 }, { a: 1, b: 2 }],
  ["SanityJS: a JSON string", json({ a: "number" }), '{"a":1}', '{"a":"1"}'],
  ["SanityJS: order", sorted("number[]"), [1, 2], [2, 1]],
  ["powercheck: constructors", [String, Car], ["a", new Car()], ["a", {}]],
  ["powercheck: optional", optional(nullable(String)), null, 1],
  ["powercheck: equals, oneOf, every and validate", allOf(oneOf(equals(1), String), where("any", Boolean)), "a", ""],
  ["powercheck: nested arrays", [[String]], [["a"]], ["a"]],
  ["powercheck: no extra keys", exact({ a: Number }), { a: 1 }, { a: 1, b: 1 }],
  ["node-typed: alternatives", "string | string[]", ["a"], [1]],
  ["node-typed: a constructor by name", allOf(instanceOf("Car"), "car"), new Car(), {}],
  ["node-typed: null and undefined", "null | undefined", undefined, 0],
  ["ch-arge: aliases, alternatives and constructors", oneOf("str | int", Car), 1, 1.5],
  ["ch-arge: negation, and all of the types", "!!num & !int", 1.5, 1],
  ["ch-arge: a new type's alias", "auto", new Car(), {}],
  ["ch-arge: boxed", allOf(instanceOf(String), "boxed"), Object("a"), "a"],
  ["ch-arge: NaN", "nan", NaN, 1],
  ["typing: any, any-but, one of and enum", allOf("any", not(1), oneOf(equals(1, 2))), 2, 1],
  ["typing: array of, object of and tuple", recordOf([tuple([1])]), { a: [[1]] }, { a: [[2]] }],
  ["typing: unknown keys", { a: exact({}, "number") }, { a: { b: 1 }, c: "" }, { a: { b: "" } }],
  ["typing: metadata", meta("string", { title: "Name" }), "a", 1],
  ["vakt: names with spaces", "whole number", 0, -1],
  ["vakt: decimal", "decimal", 1.5, 1],
])("%s", (_ability, pattern, good, bad) => {
  expect([passes(pattern, good, check), passes(pattern, bad, check)]).toEqual([true, false]);
});

// prettier-ignore
test.each([
  ["SanityJS: a name that grows", (x) => complaint(() => check({ d: [x] }, "obj").assert.is({ d: [1] })), [1, ""], [2, "obj.d[0] must be 1"]],
  ["SanityJS: arguments_check", (x) => complaint(() => check.fn({ n: 1 }, () => {})(x)), [1, ""], [2, "n must be 1"]],
  ["SanityJS: log instead of throwing", (x) => check(x).explain(1).length, [1, 0], [2, 1]],
  ["SanityJS and typing: toType and getType", check.typeOf, [[], "array"], [null, "null"]],
  ["powercheck, typing and vakt: is", (x) => check.is(x, String), ["a", true], [1, false]],
  ["powercheck: a custom error", (x) => complaint(() => check.assert(x, 1, { error: (e) => Error(e.issues[0].code) })), [1, ""], [2, "value"]],
  ["node-typed: a name", (x) => complaint(() => check(x, "age").assert.is("number")), [1, ""], ["1", "age must be a number (got string)"]],
  ["node-typed: a default", (x) => check(x).default(1).is("number"), [undefined, true], [null, false]],
  ["node-typed: no method on prototypes", (x) => "type" in x, [{ type: 1 }, true], [{}, false]],
  ["ch-arge: a taken name", (x) => complaint(() => fresh().define(x, 1)).includes("is taken"), ["free", false], ["tree", true]],
  ["ch-arge: a message", (x) => complaint(() => check.assert(x, 1, { message: "No" })), [1, ""], [2, "No"]],
  ["typing: casting and printing", (x) => String(check.compile(x)), [["string"], "string[]"], [{ a: 1 }, "{ a: 1 }"]],
  ["typing: a set of one's own", (x) => ((own) => own.types().find(own(x).is))(shared.create().init({ isOne: (n) => n === 1 })), [1, "one"], [2, undefined]],
  ["vakt: shorthand", (name) => complaint(() => check.assert({ name }, { name: "string" })), ["a", ""], [1, "name must be a string (got number)"]],
  ["vakt: types", (x) => check.types().includes(x), ["decimal", true], ["nope", false]],
])("%s", (_ability, use, ...examples) => {
  expect(examples.map(([input]) => use(input))).toEqual(examples.map(([, result]) => result));
});

test("vakt: a TypeError, which rejects inside a promise", async () => {
  const greet = async (name) => check.assert({ name }, { name: "string" });
  await expect(greet("a")).resolves.toBeUndefined();
  await expect(greet(1)).rejects.toBeInstanceOf(TypeError);
  expect(thrownBy(() => check.assert(1, 2))).toBeInstanceOf(CheckError);
});
