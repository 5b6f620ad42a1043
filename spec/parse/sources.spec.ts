import { File } from "node:buffer";
import { allOf, eachOf, exact, oneOf, optional, recordOf, where } from "../../lib";
import { outcome, parsed, refused, testRows } from "../support/engines";

function formOf(query) {
  const form = new FormData();
  for (const [name, value] of new URLSearchParams(query)) form.append(name, value);
  return form;
}

describe.each([
  ["FormData", formOf],
  ["URLSearchParams", (query) => new URLSearchParams(query)],
])("%s", (_name, source) => {
  // prettier-ignore
  testRows([
    [{ a: "integer", b: "boolean = false", c: "string?" }, "a=1&z=1", { a: 1, b: false }],
    [{ a: "integer[]", b: "string[]", c: "string[]" }, "a=1&a=2&b=x", { a: [1, 2], b: ["x"], c: [] }],
    [{ a: "string[]?", b: "string[] = []", c: "string[]" }, "c=", { b: [], c: [] }],
    [{ a: "string[] & length(1..)" }, "", refused("a must not be empty")],
    [{ a: "integer?", b: "string" }, "a=1&a=2&b=", refused("a must be an integer (got several values, as the name is repeated)")],
    [{ a: "string" }, "", refused("a is missing (expected a string)")],
    [{ a: "string" }, "a=1&b=1&b=2", { a: "1" }],
    [exact({ a: "string" }), "a=1&b=1", refused("b is not allowed")],
    [exact({}, "number[]"), "b=1", { b: [1] }],
    [recordOf("number"), "a=1&__proto__=2", JSON.parse('{"a":1,"__proto__":2}')],
    [optional({ a: "number" }), "a=1", { a: 1 }],
    [oneOf({ a: "number" }, { a: "string" }), "a=1", { a: "1" }],
    [oneOf({ t: "'a'", n: "number" }, { t: "'b'", m: "number[]", k: 1 }), "t=b&m=1&k=1", { t: "b", m: [1], k: 1 }],
    [oneOf({ t: "'a'", n: "number" }, { t: "'b'", m: "number[]", k: 1 }), "t=b&m=1", refused("k is missing (expected 1)")],
    [eachOf(where({ n: "any" }, Boolean), { n: "number", m: "number" }), "n=1&m=2", { n: 1, m: 2 }],
  ])("parses", (pattern, query, result) => expect(outcome(pattern, source(query))).toStrictEqual(result));

  test("gives a list its values even where coerce is off", () => {
    expect(outcome({ a: "string[]" }, source("a=1"), { coerce: false })).toEqual({ a: ["1"] });
  });
});

test("a file is passed on, and a file input left empty is missing", () => {
  const form = new FormData();
  form.append("photo", new File(["abc"], "me.png", { type: "image/png" }));
  form.append("left", new File([], ""));
  const { value } = parsed({ photo: allOf(File, { size: "..9" }), left: optional(File) }, form);
  expect([value.photo === form.get("photo"), "left" in value]).toEqual([true, false]);
  expect(outcome({ photo: [File], left: [File] }, form)).toEqual({ photo: [form.get("photo")], left: [] });
  expect(parsed({ left: File }, form).issues).toMatchObject([{ code: "missing" }]);
});

test("Headers are read in any case", () => {
  const headers = new Headers([
    ["Content-Length", "12"],
    ["set-cookie", "a"],
    ["set-cookie", "b"],
  ]);
  expect(outcome(exact({ "Content-Length": "integer", "set-cookie": "string[]" }), headers)).toEqual({
    "Content-Length": 12,
    "set-cookie": ["a", "b"],
  });
});

test.each([
  ["blob", "application/octet-stream", "", true],
  ["undefined", "", "", true],
  ["blob", "", "", false],
  ["blob", "text/plain", "", false],
  ["blob", "application/octet-stream", "x", false],
  ["notes", "application/octet-stream", "", false],
])("a file named %p of the type %p that holds %p is an empty input: %p", (name, type, content, isEmpty) => {
  const photo = new File([content], name, { type });
  const form = new FormData();
  form.append("photo", photo);
  expect("photo" in parsed({ photo: optional(File) }, form).value).toBe(!isEmpty);
  expect(parsed({ photo: File }, { photo }).value).toEqual({ photo });
});

test("a class with only some of the methods of Headers is read by its fields", () => {
  class Log {
    limit = 5;
    append() {}
    get() {}
    entries() {
      return [["limit", "7"]];
    }
  }
  class Polyfill extends Log {
    delete() {}
    has() {}
    set() {}
  }
  const pattern = { limit: "integer = 1" };
  expect([outcome(pattern, new Log()), outcome(pattern, new Polyfill())]).toEqual([{ limit: 5 }, { limit: 7 }]);
});
