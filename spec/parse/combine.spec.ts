// What `parse` promises where patterns are combined: tests see the result, and nothing valid is lost.
import * as z from "zod";
import shared, {
  allOf,
  convert,
  eachOf,
  exact,
  json,
  lowercased,
  not,
  oneOf,
  optional,
  orElse,
  recordOf,
  setOf,
  split,
  trimmed,
  uppercased,
  where,
  withDefault,
} from "../../lib";
import { fresh, nest, outcome, parsed, Q, refused, testRows, verdictOn } from "../support/engines";

const upper = convert("string", (text) => text.toUpperCase());
const hundredfold = convert("number", (n) => n * 100);
const toList = convert("string", (text) => text.split(","));
const toDate = convert("isoDate", (day) => new Date(day));
const notAdmin = where({ name: "string" }, (form) => form.name !== "admin", "Taken");
const same = where({ a: "string", b: "string" }, ({ a, b }) => a === b, "Differ");
const range = where({ min: "integer = 1", max: "integer = 9" }, ({ min, max }) => min <= max);

class Account {
  #name = " admin ";
  get name() {
    return this.#name;
  }
  get id() {
    return this.#name.length;
  }
}

// prettier-ignore
const ROWS = {
  "a test sees the result": [
    [eachOf({ name: trimmed("string") }, notAdmin), { name: " admin " }, refused("Taken")],
    [eachOf({ name: trimmed("string") }, notAdmin), Q("name=+admin"), refused("Taken")],
    [eachOf({ name: trimmed("string") }, { id: 7 }, notAdmin), new Account(), refused("Taken")],
    [eachOf(notAdmin, { name: trimmed("string") }), { name: " admin " }, refused("Taken")],
    [eachOf({ name: trimmed("string"), e: "email" }, notAdmin), { name: " admin ", e: "x" }, refused("e must be an email address", "Taken")],
    [eachOf({ name: "string = 'admin'" }, notAdmin), {}, refused("Taken")],
    [eachOf({ a: trimmed("string"), b: trimmed("string") }, same), { a: "x ", b: "x" }, { a: "x", b: "x" }],
    [{ k: where(toList, (list) => list.every(Boolean), "A gap") }, { k: "a,,b" }, refused("A gap")],
    [{ k: where(toList, () => false, (list) => list.join("+")) }, { k: "a,b" }, refused("a+b")],
    [oneOf(where(toDate, (date) => date.getTime() > 0), "'never'"), "2024-01-01", new Date("2024-01-01")],
    [allOf(where("object", (o) => o.a.trim()), { a: toList }), { a: "x" }, { a: ["x"] }],
    [not(where(toList, (text) => text.startsWith("a"))), "b", "b"],
    [json(where({ a: toList }, ({ a }) => a.startsWith("a"))), '{"a":"a"}', '{"a":"a"}'],
    [withDefault(range, {}), undefined, { min: 1, max: 9 }],
    [withDefault(trimmed("email"), " a@b.co "), undefined, "a@b.co"],
    [withDefault(where(toList, (list) => list.every(Boolean)), "a"), undefined, ["a"]],
  ],
  "the copy passes its pattern": [
    [allOf({ a: "string", t: trimmed("string") }, { a: "email?" }), { a: "", t: "x" }, refused("a is missing (expected a string)")],
    [allOf("length(3..)", trimmed("string")), " x ", refused("value must have at least 3 characters")],
    [allOf("length(3..)", trimmed("string"), upper), " x ", refused("value must have at least 3 characters")],
    [allOf({ a: "length(3..)", b: upper }, { a: trimmed("string") }), { a: " x ", b: "b" }, refused("a must have at least 3 characters")],
    [allOf([{ a: "length(3..)" }], [{ a: trimmed("string") }]), [{ a: " x " }], refused("[0].a must have at least 3 characters")],
    [allOf(exact({ a: upper }), { b: "integer = 1" }), { a: "a" }, refused("b is not allowed")],
    [allOf({ u: "!empty", v: upper }, { u: { x: "1?" } }), { u: { y: 1 }, v: "v" }, refused("u must not be empty")],
    [allOf({ a: trimmed("string") }, { a: upper }), { a: " x " }, { a: "X" }],
    [allOf({ a: upper }, { a: /^[a-z]$/ }), { a: "x" }, { a: "X" }],
    [allOf({ p: hundredfold }, { p: hundredfold }), { p: 2 }, { p: 200 }],
    [allOf({ p: hundredfold }, { p: convert("number", (n) => n + 1) }), { p: 0 }, { p: 0 }],
    [allOf({ p: convert("number", () => undefined) }, { p: "number" }), { p: 1 }, {}],
    [allOf(hundredfold, hundredfold), 2, 20_000],
    [allOf(Account, convert(Account, ({ id }) => id)), new Account(), 7],
  ],
  "a union loses no field to text": [
    [oneOf({ id: "integer" }, { q: "string?" }), Q("id=7"), { id: 7 }],
    [oneOf({ id: "integer" }, { q: "string?" }), { id: "7", q: "x" }, { q: "x" }],
    [oneOf({ id: "integer", q: "string" }, { q: "string?" }), { id: "7", q: "x" }, { id: 7, q: "x" }],
    [oneOf({ f: { a: "any", b: "integer" } }, { f: { a: "any" } }), { f: { a: 1, b: "2" } }, { f: { a: 1, b: 2 } }],
    [oneOf({ a: "integer", n: "integer = 1" }, { a: "string" }), { a: "1" }, { a: "1" }],
    [oneOf({ a: "integer", n: "integer = 1" }, { a: "string" }), { a: "1", n: "" }, { a: "1" }],
    [oneOf(where({ id: "integer" }, () => false), { q: "string?" }), { id: "7" }, {}],
    [oneOf({ a: "integer", v: convert("string", JSON.parse) }, { b: "boolean", v: "string" }), { b: "yes", v: "{" }, { b: true, v: "{" }],
  ],
  "numbers": [
    ["integer", "4503599627370497.5", refused("value must be an integer (got text with a fraction that is too small to keep)")],
    ["integer & 0..9", "1.00000000000000001", refused("value must be an integer (got text with a fraction that is too small to keep)")],
    ["0 | 1", "1e-400", refused("value must be 0 or 1 (got text with a fraction that is too small to keep)")],
    [["integer"], ["4503599627370497.000", "0.0", "-0e5", "1.50000000000000000e1"], [4503599627370497, 0, -0, 15]],
    ["number", "1.00000000000000001", 1],
  ],
};

describe.each(Object.entries(ROWS))("%s", (_law, rows) => {
  testRows(rows)("parses", (pattern, value, result) => expect(outcome(pattern, value)).toStrictEqual(result));
});

/** Each way to parse, with how many times it may run a function for a value that fails. */
const ENGINES = [
  ["the chain", (check, pattern, value) => check(value).tryParse(pattern), 1],
  ["a parser", (check, pattern, value) => check.parser(pattern, { jit: false }).tryParse(value), 1],
  ["generated code", (check, pattern, value) => check.parser(pattern, { jit: true }).tryParse(value), 2],
];

describe.each(ENGINES)("by %s", (_engine, attempt, most) => {
  test("a failing value under 32 nested unions has each test run once", () => {
    const fails = jest.fn(() => false);
    const pattern = nest(32, (inner) => oneOf({ a: inner }, where("any", fails)), where("any", fails));
    expect(
      attempt(
        fresh(),
        pattern,
        nest(32, (a) => ({ a }), 1),
      ).issues,
    ).toHaveLength(1);
    expect(fails.mock.calls.length).toBeLessThanOrEqual(33 * most);
  });

  test("a function is asked once about a value that two readings of a text come to", () => {
    const [fill, rescue] = [jest.fn(() => "a@b.co"), jest.fn(() => 0)];
    const pattern = { d: allOf(withDefault("email", fill), "never"), r: allOf(orElse("integer", rescue), "never") };
    attempt(fresh(), pattern, { d: "", r: "" });
    expect([fill, rescue].map(({ mock }) => mock.calls.length <= most)).toEqual([true, true]);
  });

  test("a test within a Set sees the copy, though an earlier operand took the Set for a shape", () => {
    const seen = jest.fn(() => true);
    const pattern = eachOf({ s: { n: "integer = 3", z: "never" } }, { s: setOf(where({ a: "string" }, seen)) });
    attempt(fresh(), pattern, { s: new Set([{ a: "", b: "1" }]) });
    expect(seen.mock.calls).toEqual([[{ a: "" }]]);
  });

  test("a test is not run again for an equal copy of a Set", () => {
    const seen = jest.fn(() => true);
    attempt(fresh(), allOf({ s: setOf("string") }, where({ s: "any" }, seen)), { s: new Set(["a"]) });
    expect(seen).toHaveBeenCalledTimes(1);
  });

  test("operands that undo each other's edits parse 60 levels of a recursive name", () => {
    const [loud, quiet] = [uppercased, lowercased].map((cased) => ({ word: cased("string"), next: "chain?" }));
    const check = fresh().define("chain", allOf(loud, quiet));
    const chain = (word) => nest(60, (next) => ({ word, next }), { word });
    expect(attempt(check, "chain", chain("Ab")).value).toEqual(chain("ab"));
  });

  describe("60 levels of a recursive name whose operands edit what no copy can stand for", () => {
    class Link {
      constructor(fields) {
        Object.assign(this, fields);
      }
    }
    const [loud, quiet] = [uppercased, lowercased].map((cased) => ({
      about: { word: cased("string") },
      next: "chain?",
    }));
    const check = fresh().define("chain", eachOf(loud, quiet));
    const linked = (link) => (word) => nest(60, (next) => link("Ab", next), link(word));
    const plain = linked((word, next) => ({ about: { word: word?.toLowerCase() }, ...(next && { next }) }));
    const chains = {
      instances: linked((word, next) => new Link({ about: { word }, next })),
      "plain data that holds instances": linked((word, next) => ({ about: new Link({ word }), next })),
      "a query": (word) =>
        Q(
          [...Array(60).fill("about.word=Ab"), word ? `about.word=${word}` : "about.other=1"]
            .map((entry, depth) => "next.".repeat(depth) + entry)
            .join("&"),
        ),
    };

    test.each(Object.entries(chains))("pass as %s", (_kind, chain) => {
      expect(attempt(check, "chain", chain("Ab")).value).toEqual(plain("Ab"));
    });

    test.each(Object.entries(chains))("fail at the bottom as %s", (_kind, chain) => {
      const paths = attempt(check, "chain", chain(undefined)).issues.map(({ path }) => path);
      expect(paths).toEqual([[...Array(60).fill("next"), "about", "word"]]);
    });
  });

  test("equal pieces of one text are values of their own", () => {
    const pattern = split([convert("string", (name) => ({ name }))]);
    const [first, second] = attempt(fresh(), pattern, "a,a").value;
    expect([first, first === second]).toEqual([{ name: "a" }, false]);
  });

  test("a fallback does not hide that a later operand has changed its field", () => {
    const pattern = allOf({ b: orElse("string", 0) }, { b: "email?" });
    expect(attempt(fresh(), pattern, { b: "" }).issues).toHaveLength(1);
  });

  test("a union counts a key whose fallback is a function as kept", () => {
    const pattern = oneOf({ id: "integer", n: orElse("integer", () => 0) }, { id: "string" });
    expect(attempt(fresh(), pattern, { id: "7", n: "x" }).value).toEqual({ id: 7, n: 0 });
  });

  test("a test before a recursive shape has each level read a fixed number of times", () => {
    const check = fresh().init({ isMine: () => true });
    check.define("chain", allOf("mine", { name: trimmed("string"), next: "chain?" }));
    for (const name of ["a", " a "]) {
      const [shallow, deep] = [20, 200].map((depth) => {
        const ownKeys = jest.fn(Reflect.ownKeys);
        attempt(
          check,
          "chain",
          nest(depth, (next) => new Proxy({ name: "a", next }, { ownKeys }), { name }),
        );
        return ownKeys.mock.calls.length;
      });
      expect(deep).toBeLessThanOrEqual(11 * shallow);
    }
  });

  test("every kind of function runs once for a value that fails", () => {
    const [test, predicate, change, fill, blame] = [() => false, () => false, Number, () => 1, () => "No"].map((fn) =>
      jest.fn(fn),
    );
    const check = fresh().init({ isOdd: predicate });
    const pattern = {
      c: convert("string", change, "5.."),
      d: withDefault("number", fill),
      p: "integer & odd",
      w: where("string", test, blame),
    };
    expect(attempt(check, [pattern], [{ c: "1", p: "2", w: "x" }]).issues).toHaveLength(3);
    for (const { mock } of [test, predicate, change, fill, blame]) expect([1, most]).toContain(mock.calls.length);
  });

  test("a test is not run again for a change to fields that it does not have", () => {
    const test = jest.fn(() => true);
    const pattern = eachOf(where({ a: { b: "string" } }, test), { c: trimmed("string"), d: "1 = 1" });
    expect([attempt(fresh(), pattern, { a: { b: "x" }, c: " y" }).issues, test.mock.calls]).toEqual([
      undefined,
      [[{ a: { b: "x" } }]],
    ]);
  });

  test("a getter is read once, and an empty shape reads nothing", () => {
    const reads = [];
    const spy = (fields) =>
      new Proxy(fields, { get: (target, key) => (typeof key === "string" && reads.push(key), target[key]) });
    attempt(fresh(), { a: "number", b: {} }, spy({ a: 1, b: spy({ 0: 1 }) }));
    expect(reads).toEqual(["a", "b"]);
  });

  test("two results share no default that is a typed array or a URL", () => {
    const defaults = [new Uint8Array([1]), Buffer.from("a"), new URL("https://example.com/a"), Q("a=1")];
    const pattern = defaults.map((fallback) => withDefault("object", fallback));
    const { value } = attempt(fresh(), pattern, Array(4));
    expect(value.map((copy, i) => [copy !== defaults[i], String(copy)])).toEqual(
      defaults.map((own) => [true, String(own)]),
    );
    value[1][0] = 0;
    expect(String(defaults[1])).toBe("a");
  });
});

test("one primitive that comes 80,000 times is parsed under a recursive name", () => {
  const rows = Array.from({ length: 80_000 }, () => ({ ok: true }));
  expect(parsed("data", rows).value).toHaveLength(80_000);
});

test("an edit shows in an object that stood both inline and behind a builder", () => {
  const [check, inner] = [fresh(), { n: "number" }];
  const pattern = { inline: inner, behind: optional(inner) };
  const value = { inline: { n: 1 }, behind: { n: 1 } };
  for (let i = 0; i < 40; i++) expect(check(value).is(pattern)).toBe(true);
  pattern.inline = { n: "number" };
  inner.n = "string";
  expect([check(value).is(pattern), check(value).tryParse(pattern).issues.length]).toEqual([false, 1]);
});

test("a default that fails its own test is refused when the pattern is read, and runs no conversion then", () => {
  expect(() =>
    shared
      .create()
      .init()
      .parser(withDefault(range, { min: 10 })),
  ).toThrow("fails its own pattern");
  const change = jest.fn();
  expect([fresh()({}).is(recordOf(withDefault(convert("string", change), "a"))), change.mock.calls]).toEqual([
    true,
    [],
  ]);
});

describe("shapes that read the same part of a value", () => {
  const FORM = { from: "form" };
  const tags = (later) => allOf({ tags: "string[]" }, { tags: later });

  testRows([
    [tags("length(1..3)"), Q("tags[]=sale"), FORM, { tags: ["sale"] }],
    [tags("length(1..3)"), Q("tags[2]=sale"), FORM, { tags: ["sale"] }],
    [tags("length(1..3)"), Q("tags=sale"), FORM, { tags: ["sale"] }],
    [tags("length(1..3)"), { tags: ["sale"] }, FORM, { tags: ["sale"] }],
    [tags("length(1..3)"), { Tags: "sale" }, { from: "headers" }, { tags: ["sale"] }],
    [tags("length(2..)"), Q("tags[]=sale"), FORM, "length tags"],
    [tags("length(..3)"), Q(""), FORM, { tags: [] }],
    [tags(where("any", Array.isArray)), Q("tags[]=sale"), FORM, { tags: ["sale"] }],
    [tags(z.array(z.string())), Q(""), FORM, { tags: [] }],
    [allOf({ rows: [{ n: "integer" }] }, { rows: "any" }), Q("rows[0].n=1"), FORM, { rows: [{ n: 1 }] }],
    [eachOf({ a: [{ b: "integer[]" }] }, { a: [{ b: "!empty" }] }), Q("a[3].b=1"), FORM, { a: [{ b: [1] }] }],
    [allOf({ rows: [{ n: "integer" }] }, { rows: [{ n: "2.." }] }), Q("rows[3].n=1"), FORM, "range rows.3.n"],
  ])("a list that an earlier shape has made stays one", (pattern, value, options, expected) => {
    expect(verdictOn(pattern, value, options)).toEqual(expected);
  });

  const sized = allOf({ o: { size: orElse("integer", 10) } }, { o: { sort: "string" } });
  const id = { id: "integer" };

  testRows([
    [allOf(id, sized)],
    [allOf(sized, id)],
    [eachOf(id, sized)],
    [allOf({}, allOf(id, sized))],
    [allOf(id, allOf({ o: { sort: "string" } }, { o: { size: orElse("integer", () => 10) } }))],
  ])("a fallback holds in a nested intersection", (pattern) => {
    const expected = { id: 1, o: { size: 10, sort: "x" } };
    expect(verdictOn(pattern, { id: 1, o: { size: "big", sort: "x" } })).toEqual(expected);
    expect(verdictOn(pattern, Q("id=1&o.size=big&o.sort=x"))).toEqual(expected);
  });

  const named = { a: { b: "string" } };
  const lenient = { a: orElse({ n: "integer" }, { n: 0 }) };

  testRows([[allOf(named, lenient)], [allOf(lenient, named)], [eachOf(named, lenient)]])(
    "a fallback for a form's nested names keeps the other shape's fields",
    (pattern) => {
      for (const sent of [[Q("a.n=bad&a.b=x")], [Q("a[n]=bad&a[b]=x"), FORM], [{ a: { n: "bad", b: "x" } }, FORM]])
        expect(verdictOn(pattern, ...sent)).toEqual({ a: { b: "x", n: 0 } });
      expect(verdictOn(pattern, Q("a.n=bad"))).toBe("missing a.b");
    },
  );
});
