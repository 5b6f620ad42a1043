// Values as they really arrive: FormData and its like, and each `from`.
import { File } from "node:buffer";
import { parseEnv } from "node:util";
import dotenv from "dotenv";
import {
  allOf,
  between,
  convert,
  eachOf,
  exact,
  extend,
  field,
  meta,
  nullable,
  oneOf,
  optional,
  orElse,
  parsedJson,
  partial,
  PatternError,
  pick,
  recordOf,
  split,
  where,
} from "../../lib";
import lite from "../../lib/lite";
import {
  compilations,
  issues,
  messages,
  outcome,
  parsed,
  Q,
  refused,
  seeded as check,
  testRows,
  verdictOn,
} from "../support/engines";

describe("with no option", () => {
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
});

describe("the option from", () => {
  const noFile = new File([], "");
  const file = new File(["a"], "a.txt");
  const formOf = (fields) =>
    Object.entries(fields).reduce((form, [name, value]) => (form.append(name, value), form), new FormData());
  const at = (text) => new Date(text);

  // prettier-ignore
  const ROWS = {
    json: [
      [{ at: Date, big: "bigint" }, { at: "2024-05-01", big: "7" }, { at: at("2024-05-01"), big: 7n }],
      [{ n: "number", b: "boolean", l: "string[]" }, { n: "2", b: "true", l: "a" }, "type n, type b, type l"],
      [{ a: "email?", b: "integer = 1", c: optional(Date) }, { a: "", b: "", c: "" }, "format a, type b, type c"],
      [{ a: "number", b: ["0.."], c: "number = 1" }, JSON.parse('{"a":1e999,"b":[1e999],"c":-1e999}'), "type a, type b.0, type c"],
      [oneOf({ a: "number" }, { b: "number" }), { a: Infinity }, "type a"],
    ],
    form: [
      [{ a: "integer", b: "integer[]", c: "string[]", d: { e: "1 = 1" } }, { a: ["1"], b: "2" }, { a: 1, b: [2], c: [], d: { e: 1 } }],
      [{ a: "integer" }, { a: ["1", "2"] }, "type a"],
      [{ a: [{ n: "integer" }] }, { a: Object.assign([], { 3: { n: "x" } }) }, "type a.3.n"],
      [{ a: "integer[]" }, { a: { 30: "2", 21: "1" } }, { a: [1, 2] }],
      [{ a: { b: { c: "integer[]" } } }, { a: { "b[c][]": ["1", "2"] } }, { a: { b: { c: [1, 2] } } }],
      [{ a: { b: "integer", c: "integer" } }, { a: { b: "1" }, "a.c": "2" }, { a: { b: 1, c: 2 } }],
      [{ a: { b: "integer" } }, { a: ["", { b: "1" }] }, { a: { b: 1 } }],
      [{ a: "length(3)", b: "string[]" }, Q("a=x%0D%0Ay&b=1%0D%0A&b=2"), { a: "x\ny", b: ["1\n", "2"] }],
      [{ a: "boolean", b: "true", c: "boolean" }, Q("a=0&a=1&b=on&b=false&c=0"), { a: true, b: true, c: false }],
      [{ a: "boolean" }, Q("a=1&a=1"), "type a"],
      [partial({ due: nullable(Date), tags: "string[]", n: "integer = 1", o: "string[]?", absent: "string[]" }), { due: "", tags: "", n: "", o: "" }, { due: null, tags: [] }],
      [partial({ tags: "string[]", a: nullable({ n: "integer" }) }), Q("tags=&a.n="), { tags: [], a: null }],
      [partial({ photo: nullable(File), more: [File] }), { photo: noFile, more: noFile }, {}],
      [{ more: [File] }, { "more[]": [noFile, file] }, { more: [file] }],
      [{ ids: split("integer[]") }, { ids: ["1,2", "3"] }, { ids: [1, 2, 3] }],
    ],
    env: [
      [{ SECRET: "string" }, { SECRET: "" }, "missing SECRET"],
      [{ A: "string = 'x'", B: "string?", C: "string | null", D: "url[] = []" }, { A: "", B: "", C: "", D: " " }, { A: "x", C: null, D: [] }],
      [{ A: "integer[]", B: "'*' | string[]", C: "string", D: ["string", "integer"] }, { A: "1, 2", B: "*", C: "a,b", D: "a,1" }, { A: [1, 2], B: "*", C: "a,b", D: ["a", 1] }],
      [{ A: "string[]", B: "string[]" }, { A: "a,,b" }, "missing A.1, missing B"],
      [{ A: split("string[]", ";"), B: parsedJson("integer[]") }, { A: "a,b; c", B: "[1,2]" }, { A: ["a,b", "c"], B: [1, 2] }],
      [exact({ A: "integer" }), { "\ufeffA": "1" }, { A: 1 }],
    ],
    headers: [
      [{ "Content-Length": "integer", accept: "string[]" }, { "content-length": "1", ACCEPT: "a, b,," }, { "Content-Length": 1, accept: ["a", "b"] }],
      [{ link: "string[]" }, new Headers({ link: '<a,b>; t="c,\\"d,", <e>' }), { link: ['<a,b>; t="c,\\"d,"', "<e>"] }],
      [{ "Set-Cookie": "string[]" }, { "set-cookie": "a=1; Expires=Wed, 1 May" }, { "Set-Cookie": ["a=1; Expires=Wed, 1 May"] }],
      [{ a: "string[]", b: "string", c: "string[]" }, { a: ["1, 2", "3"], b: ["x"] }, { a: ["1", "2", "3"], b: "x", c: [] }],
      [{ "x.y": "string", x: "string?" }, { "X.Y": "a, b" }, { "x.y": "a, b" }],
    ],
  };

  describe.each(Object.entries(ROWS))("from %s", (from, rows) => {
    testRows(rows)("parses", (pattern, value, result) =>
      expect(verdictOn(pattern, value, { from })).toStrictEqual(result),
    );
  });

  // prettier-ignore
  testRows([
    [partial({ due: nullable(Date), tags: "string[]" }), Q("due=&tags="), {}],
    [{ a: nullable(File), b: optional(File) }, formOf({ a: noFile, b: noFile }), { a: null }],
    [partial({ a: nullable(File) }), formOf({ a: noFile }), {}],
    [{ a: File, b: allOf(File, { size: "..9" }) }, { a: noFile, b: noFile }, "missing a, missing b"],
    [{ a: [File], b: optional(File) }, { a: noFile, b: noFile }, { a: [] }],
    [{ page: "integer = 1" }, Object.assign(Promise.resolve(), { page: "2" }), { page: 2 }],
    [{ page: "integer = 1" }, new (class Query {})(), { page: 1 }],
    [[Date], ["2024-05-01 09:30:00+00", "2024-05-01 09:30:00 +02:00", "2024-05-01 09:30:00 +0200", "2024-05-01 09:30 -02"], ["09:30", "07:30", "07:30", "11:30"].map((time) => at(`2024-05-01T${time}Z`))],
    [[Date], ["2024-05-01 09:30:00 02:00", "2024-05-01 09:30:00  0200", "2024-05-01 09:30:00 00"], "type 0, type 1, type 2"],
    [["uri"], ["postgres://u:a^b@db/x", "redis://:100%|{@h"], ["postgres://u:a^b@db/x", "redis://:100%|{@h"]],
    [["uri"], ["postgres://u:a b@db/x", "postgres://u@db/x^"], "format 0, format 1"],
    [exact({ a: "string" }), Q("a=x&b="), "unknown_key b"],
  ])("with no option", (pattern, value, result) => expect(verdictOn(pattern, value)).toStrictEqual(result));

  test.each([
    ["promise", Promise.resolve({ page: 2 })],
    ["Request", new Request("https://example.com/?page=2")],
    ["Response", new Response("{}")],
    ["URL", new URL("https://example.com/?page=2")],
    ["map", new Map([["page", 2]])],
    ["Buffer", Buffer.from("page=2")],
  ])("a %s that has none of the fields is named", (name, value) => {
    expect(outcome({ page: "integer = 1" }, value)).toEqual(
      refused(expect.stringContaining(`${name}, which has none of them`)),
    );
  });

  test("a parser's origin stays with it in other patterns and in derived shapes, and the innermost wins", () => {
    const [body, query] = [
      check.parser({ n: "integer" }, { from: "json" }),
      check.parser({ n: "integer", l: "string[]" }, { from: "form" }),
    ];
    const request = { body: { n: "1" }, query: { n: "1" } };
    for (const options of [{}, { coerce: false }, { from: "env" }]) {
      expect(verdictOn({ body, query }, request, options)).toBe("type body.n");
      expect(verdictOn({ body, query }, { ...request, body: { n: 1 } }, options)).toEqual({
        body: { n: 1 },
        query: { n: 1, l: [] },
      });
    }
    expect(
      [
        pick(body, "n"),
        partial(body),
        extend(body, { m: "1?" }),
        extend({}, body),
        { n: field(body, "n") },
        extend(query, body),
      ].map((p) => verdictOn(p, { n: "1" })),
    ).toEqual(Array(6).fill("type n"));
  });

  test.each([{ from: "query" }, { from: "toString" }, { from: null }, { from: "form", coerce: true }])(
    "the options %p are refused",
    (options) => {
      expect(() => check.parser(1, options)).toThrow(PatternError);
      expect(() => check(1, options).tryParse(1)).toThrow("The option from");
    },
  );

  test('from "json" generates code', () => {
    expect(compilations(() => check.parser({ a: Date }, { from: "json" }))).toBe(
      compilations(() => check.parser({ a: Date })),
    );
    expect(compilations(() => check.parser({ a: Date }))).toBeGreaterThan(0);
  });

  describe.each([
    ["dotenv", dotenv.parse],
    ["util.parseEnv", parseEnv],
  ])("a file that %s has read", (_name, read) => {
    const settings = { PORT: "integer", HOSTS: "url[] = []", DEBUG: "boolean = false", SECRET: "string" };
    const TEXT = "PORT=8080\nHOSTS=https://a.example,https://b.example\nDEBUG=\nSECRET=s3\n";
    test.each([
      ["as it is", TEXT],
      ["with a byte-order mark", `\ufeff${TEXT}`],
      ["with a line of spaces", TEXT.replace("\n", "\n  \n")],
      ["with CRLF", TEXT.replaceAll("\n", "\r\n")],
      ["with quotes and spaces", TEXT.replace(/HOSTS=(.*),(.*)/, 'HOSTS="$1, $2"').replace("DEBUG=", 'DEBUG=""')],
    ])("%s", (_how, text) => {
      expect(outcome(settings, read(text), { from: "env" })).toEqual({
        PORT: 8080,
        HOSTS: ["https://a.example", "https://b.example"],
        DEBUG: false,
        SECRET: "s3",
      });
      expect(verdictOn(settings, read(text.replace("s3", "")), { from: "env" })).toBe("missing SECRET");
    });
  });

  describe("a message names the likely cause", () => {
    // prettier-ignore
    testRows([
      [{ name: "string" }, { Name: "a" }, 'there is a key "Name"'],
      [{ name: "string" }, { " name": "a" }, 'there is a key " name"'],
      [{ name: "string" }, { "\ufeffname": "a" }, 'there is a key "\\ufeffname"'],
      [{ firstName: "string" }, { first_name: "a" }, 'there is a key "first_name"'],
      [exact({ tries: "integer?" }), { trys: 1 }, "trys is not allowed. Did you mean tries?"],
      ["'production' | 'test'", "Production", "(got text in another case)"],
      ["'production' | 'test'", "production ", "(got text with white space around it)"],
      ["email?", " a@b.co", "(got text with white space around it)"],
      ["uri", "postgres://db/x\n", "white space around it"],
      ["uri", "postgres://db/my shop", "white space in it"],
      [recordOf("string", meta(/^a/, "Bad key")), { b: "x" }, "Bad key"],
      ["string & 1..50", "5", "(got string"],
      ["string & 1..50", "x", "write length(1..50)"],
      [allOf(/^\d+$/, "integer"), "23", "must be an integer (got string"],
      [{ "bio?": "string" }, {}, "the ? goes on the pattern"],
    ])("parses", (pattern, value, words) => {
      expect([messages(pattern, value), outcome(pattern, value).issues]).toEqual(Array(2).fill([expect.stringContaining(words)]));
    });

    test("also for the names of a form, and never with the value", () => {
      expect(outcome({ name: "string" }, Q("Name=a")).issues).toEqual([expect.stringContaining('"Name"')]);
      expect(JSON.stringify(issues("'production'", "Production"))).not.toContain("Production");
    });

    test("an issue about unread text has a reason", () => {
      const { issues: found } = parsed(["number", Date, "'a'"], ["1,5", "2024-05-01T09:30", "A"]);
      expect(found.map(({ reason }) => reason)).toEqual(["comma", "no_offset", "case"]);
    });

    test.each([
      [() => check.compile("string & min(1)"), 'Write "length(1..)" for a length, or "1.." for a number'],
      [() => check.create().compile("string"), "the order of imports"],
    ])("in a pattern: %s", (mistake, words) => expect(mistake).toThrow(words));
  });

  test.each([
    ["named undefined", new File([], "undefined"), "missing a"],
    ["with no name", new Blob([]), "missing a"],
    ["with a real name", new File([], "a.txt"), undefined],
    ["named undefined, with content", new File(["a"], "undefined"), undefined],
  ])("an empty file input gives a file %s", (_what, a, issue) => {
    expect(verdictOn({ a: Blob }, { a }, { from: "form" })).toEqual(issue ?? { a });
    expect(verdictOn({ a: [Blob] }, { a: [a, file] }, { from: "form" })).toEqual({ a: issue ? [file] : [a, file] });
    expect(verdictOn({ a: Blob }, { a })).toEqual({ a });
  });

  test.each([Q("page=7"), formOf({ page: "7" }), new Headers({ page: "7" })])(
    "a path does not see the entries of %p",
    (sent) => {
      const chains = [check(sent).at("page"), check({ sent }).at("sent.page"), check(sent).at("page").at("more")];
      for (const chain of chains) {
        for (const call of [
          () => chain.parse("integer = 1"),
          () => chain.tryParse("integer = 1"),
          () => chain.default(1),
        ]) {
          expect(call).toThrow(PatternError);
          expect(call).toThrow("parse it by a shape");
        }
        expect(chain.is("undefined")).toBe(true);
      }
      expect(() => lite(sent).at("page").default(1)).toThrow("parse it by a shape");
      expect(check(sent).at("get").default(1).is("function")).toBe(true);
      expect(check({ sent }).at("sent").parse({ page: "integer" })).toEqual({ page: 7 });
      expect(check({ sent }).at("other").parse("integer = 1")).toBe(1);
    },
  );
});

describe("headers", () => {
  const fromHeaders = (pattern, value) => verdictOn(pattern, value, { from: "headers" });
  const SUNDAY = "Sun, 06 Nov 1994 08:49:37 GMT";
  const sunday = new Date("1994-11-06T08:49:37Z");

  test.each([
    ["Expires", SUNDAY, [SUNDAY]],
    ["X-Dates", `${SUNDAY}, Sunday, 06-Nov-94 08:49:37 GMT`, [SUNDAY, "Sunday, 06-Nov-94 08:49:37 GMT"]],
    ["X-Days", "Sun, Mon, 06", ["Sun", "Mon", "06"]],
    ["Cookie", "a=1,2; b=3", ["a=1,2; b=3"]],
    ["User-Agent", "AppleWebKit/537.36 (KHTML, like Gecko), x", ["AppleWebKit/537.36 (KHTML, like Gecko), x"]],
    ["Via", '1.1 a (x, (y, z), "\\), w), 1.0 b', ['1.1 a (x, (y, z), "\\), w)', "1.0 b"]],
    ["Link", '<a(,b>; t="(", <c>; t=")"', ['<a(,b>; t="("', '<c>; t=")"']],
    ["X-Open", "a(, b", ["a(", "b"]],
  ])("%s: %s is cut only between its members", (name, text, members) =>
    expect(fromHeaders({ [name]: "string[]" }, new Headers({ [name]: text }))).toEqual({ [name]: members }),
  );

  testRows([
    [Date, SUNDAY, { h: sunday }],
    [Date, [SUNDAY], { h: sunday }],
    [orElse(nullable(Date), null), SUNDAY, { h: sunday }],
    ["integer | date", SUNDAY, { h: sunday }],
    ["date | string", SUNDAY, { h: SUNDAY }],
    [[Date], `${SUNDAY}, ${SUNDAY}`, { h: [sunday, sunday] }],
    [between(new Date("2000-01-01"), undefined), SUNDAY, "range h"],
    [Date, "Thu, 31 Nov 1994 08:49:37 GMT", "type h"],
  ])("an HTTP date is a Date", (h, text, result) => expect(fromHeaders({ h }, { h: text })).toEqual(result));

  test("only headers have HTTP dates", () => expect(verdictOn(Date, SUNDAY)).toBe("type"));

  test("a union's tag is found in any case", () => {
    const event = oneOf({ "X-Event": "'push'", "X-Sig": "uuid" }, { "X-Event": "'ping'" });
    for (const value of [{ "x-event": "push" }, new Headers({ "x-event": "push" })])
      expect([fromHeaders(event, value), verdictOn(event, new Headers(value))]).toEqual([
        "missing X-Sig",
        "missing X-Sig",
      ]);
    const untagged = oneOf({ "X-V": "1", "X-Sig": "uuid" }, { "X-V": "2" });
    expect(fromHeaders(untagged, { "x-v": "1" })).toBe("missing X-Sig");
  });
});

test("the empty object for a section that a form did not send is a new one in each parse", () => {
  const pattern = eachOf(
    { a: {} },
    { a: convert("any", (section) => Object.keys(section).length + (section.seen = 1)) },
  );
  expect([1, 2].map(() => outcome(pattern, Q("")))).toEqual([{ a: 1 }, { a: 1 }]);
});
