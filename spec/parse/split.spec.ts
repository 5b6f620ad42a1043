// Lists that come as text: from an environment, a query or a header, or under `split`.
import * as z from "zod";
import { outputOf } from "../../lib/engines/parse";
import { DEFAULT_MODE } from "../../lib/engines/parse/core/mode";
import { List } from "../../lib/rules/list";
import { Literal } from "../../lib/rules/literal";
import { allOf, convert, json, oneOf, orElse, parsedJson, split, trimmed, where } from "../../lib";
import { outcome, parsed, Q, refused, seeded as check, testRows, verdictOn } from "../support/engines";

const SOURCES = {
  env: (text) => [{ K: text }, { from: "env" }],
  headers: (text) => [{ k: text }, { from: "headers" }],
  "a query": (text) => [Q({ K: text })],
  "a framework's query": (text) => [{ K: text }, { from: "form" }],
};

describe.each(Object.entries(SOURCES))("from %s", (_name, sent) => {
  testRows([
    ["boolean | string[]", "false", false],
    ["string[] | boolean", "TRUE", true],
    ["string[] | false", " False", false],
    ["string[] | false", "true", ["true"]],
    ["boolean | string[] = false", "false", false],
    ["0 | integer[]", "0", 0],
    ["integer[] | -1", "-1", -1],
    ["integer[] | 0", "1", [1]],
    [oneOf("bigint[]", 0n), "0", 0n],
    ["boolean | string[]", "no", ["no"]],
    ["integer | string[]", "2", ["2"]],
    ["null | string[]", "null", ["null"]],
    ["!false & string[]", "false", ["false"]],
    [oneOf(where("boolean", Boolean), "string[]"), "false", ["false"]],
  ])("one value beside a list is a literal only if it is spelt as one", (K, text, result) =>
    expect(outcome({ K }, ...sent(text))).toEqual({ K: result }),
  );
});

test("a name with [] is a list, whatever it spells", () => {
  for (const value of [Q("K[]=false"), { "K[]": "false" }, { K: ["false"] }])
    expect(outcome({ K: "boolean | string[]" }, value, { from: "form" })).toEqual({ K: ["false"] });
});

testRows([
  [oneOf(parsedJson("string[]"), "string[]"), '["a","b"]', ["a", "b"]],
  [oneOf("string[]", parsedJson("string[]")), ' ["a"]', ["a"]],
  [oneOf(split("string[]"), parsedJson("any[]")), "[1,2]", [1, 2]],
  [oneOf("string[]", parsedJson({ at: Date })), '{"at":"2024-05-01","b":1}', { at: new Date("2024-05-01") }],
  [oneOf("string[]", json("any")), "[1,2]", "[1,2]"],
  [oneOf(parsedJson("string[]"), "string[]"), "a,b", ["a", "b"]],
  ["string[]", "[::1],[::2]", ["[::1]", "[::2]"]],
  ["string[]", "[1]", ["[1]"]],
  ["string[]", "a,b,", ["a", "b"]],
  ["integer[]", "1, ", [1]],
  ["string[] & length(..2)", "a,b,", ["a", "b"]],
  ["(string | null)[]", "a,", ["a", null]],
  [split("string[]", ";"), "a;b;", ["a", "b"]],
])("an environment's list", (K, text, result) =>
  expect(outcome({ K }, { K: text }, { from: "env" })).toEqual({ K: result }),
);

testRows([["string[]"], [split("string[]")], ["string[] = []"]])("a JSON array of strings names parsedJson", (K) => {
  for (const text of ['["a","b"]', "[]"])
    expect(outcome({ K }, { K: text }, { from: "env" })).toEqual(refused(expect.stringContaining("parsedJson")));
});

testRows([
  [split("email[]", "\n"), "a@b.co\r\nc@d.co\r\n", ["a@b.co", "c@d.co"]],
  [split([z.email()], "\n"), "a@b.co\n", ["a@b.co"]],
  [split("string[]"), "a,", ["a", ""]],
  [split([orElse("integer", 0)]), "1,", [1, 0]],
  [split("integer[]"), "x,1,", "type 0"],
  [split("integer[]"), "1,,2", "missing 1"],
  [split(["string", "integer"]), "a,", "missing 1"],
])("only an empty last piece that the list refuses is dropped", (pattern, text, result) =>
  expect(verdictOn(pattern, text)).toEqual(result),
);

test("dropping the last piece calls no function twice", () => {
  const seen = [];
  check("1,2,").parse(split([convert("integer", (n) => seen.push(n))]));
  expect(seen).toEqual([1, 2]);
});

test("pieces are text, even in JSON", () => {
  const ids = { ids: split("integer[]") };
  expect(parsed(ids, { ids: "1,2" }, { from: "json" }).value).toEqual({ ids: [1, 2] });
  expect(verdictOn(ids, { ids: ["1"] }, { from: "json" })).toBe("type ids.0");
  expect(verdictOn(ids, { ids: "1" }, { coerce: false })).toBe("type ids.0");
});

const pieces = split("string[]");

testRows([
  [{ b: allOf(pieces, pieces) }],
  [allOf({ b: pieces }, { b: pieces })],
  [allOf({ b: pieces }, { b: [trimmed("string")] }, { b: pieces })],
  [{ b: allOf(pieces, split("string[]", "a")) }],
])("a second split leaves the pieces of the first", (pattern) => {
  for (const from of [undefined, "form", "headers"])
    expect(parsed(pattern, Q("b=a,,b"), { from }).value).toEqual({ b: ["a", "", "b"] });
});

const fromJson = convert("string", JSON.parse, "url[]");
const URLS = ["https://a.co", "https://b.co"];
const URLS_TEXT = JSON.stringify(URLS);

testRows([
  [oneOf("url[]", fromJson), URLS],
  [oneOf("string[]", fromJson), URLS],
  [oneOf(split("string[]"), trimmed(fromJson)), URLS],
  [where(oneOf("string[]", fromJson), Array.isArray), URLS],
  [
    oneOf(
      "string[]",
      z.string().transform((text) => JSON.parse(text)),
    ),
    URLS,
  ],
  [split("string[]", ";"), [URLS_TEXT]],
  [oneOf("string[]", split("string[]", ";")), [URLS_TEXT]],
  [oneOf(split("string[]"), convert("string", JSON.parse, "uuid[]")), "format K.0, format K.1"],
  [oneOf(split("string[]"), parsedJson("integer[]")), "type K.0, type K.1"],
  [oneOf("string[]", convert("integer", String)), "type K"],
  [convert("string[]", (list) => list), "type K"],
  [convert(split("string[]"), (list) => list), "type K"],
  [split("string[]", '","'), "type K"],
  ["string[] | string", "type K"],
])("a variable that is a JSON array goes whole to what may read it, and is never cut at commas", (K, expected) => {
  const result = verdictOn({ K }, { K: URLS_TEXT }, { from: "env" });
  expect(result.K ?? result).toEqual(expected);
});

testRows([
  ["-1 | integer[]", -1, -1],
  ["-1 | integer[]", 1, [1]],
  ["-1 | integer[]", [-1], [-1]],
  ["false | any[]", false, false],
])("a value that is no text is a literal beside a list", (k, sent, expected) => {
  expect(verdictOn({ k }, { k: sent }, { from: "form" })).toEqual({ k: expected });
});

test("only an issue about the whole value asks for a list", () => {
  const content = z.object({ tags: z.array(z.string()) });
  const read = (text) => JSON.parse(text.trim());
  for (const meta of [z.string().transform(read).pipe(content), z.preprocess(read, content)])
    expect(verdictOn({ meta }, Q("meta={}"), { from: "form" })).toBe("custom meta.tags");
  expect(verdictOn({ tags: z.array(z.string()) }, Q("tags=a"), { from: "form" })).toEqual({ tags: ["a"] });
});

test("a long list of values is gone through a few times in all, and not once for each row", () => {
  const ids = Array.from({ length: 100 }, (_, i) => i);
  let reads = 0;
  const counted = new Proxy(ids, { get: (target, key) => (reads++, target[key]) });
  const rule = new List([], new Literal(counted));
  expect(outputOf(rule, [...ids, ...ids.map(String)], DEFAULT_MODE)).toEqual([...ids, ...ids]);
  expect(reads).toBeLessThan(20 * ids.length);
});
