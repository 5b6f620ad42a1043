// Rules across fields, fallbacks, and the other things that applications write.
import {
  across,
  allOf,
  convert,
  exact,
  extend,
  field,
  invalid,
  lowercased,
  meta,
  not,
  omit,
  oneOf,
  optional,
  orElse,
  parsedJson,
  partial,
  PatternError,
  pick,
  split,
  trimmed,
  uppercased,
  where,
} from "../../lib";
import { fresh, messages, outcome, passes, Q, refused, seeded as check, thrownBy, testRows } from "../support/engines";

const fields = { from: "integer = 1", to: "integer", note: "email?" };
const period = across(fields, ["from", "to"], ({ from, to }) => from <= to, { message: "Too early", path: "to" });
const country = convert("string", (code) => ({ de: "Germany" })[code] ?? invalid("No such country"));

// prettier-ignore
testRows([
  [period, { to: "2" }, { from: 1, to: 2 }],
  [period, { to: 0, note: "x" }, refused("note must be an email address", "Too early")],
  [period, { to: true }, refused("to must be an integer (got boolean)")],
  [period, Q("to=0"), refused("Too early")],
  [across(period, ["note"], ({ note }) => note, "Add a note"), { to: 0 }, refused("Too early", "Add a note")],
  [across({ a: convert("integer", (n) => n * 2) }, ["a"], ({ a }) => a === 4), { a: 2 }, { a: 4 }],
  [extend(omit(period, "note"), { n: "1 = 1" }), { to: 0 }, refused("Too early")],
  [extend({ n: "1 = 1" }, pick(period, "from", "to")), { to: 0 }, refused("Too early")],
  [not(period), { to: 0 }, { to: 0 }],

  [orElse("integer = 5", 0), "", 5],
  [[orElse("integer", null)], ["7", "x", undefined], [7, null, null]],
  [oneOf(orElse("integer", 0), "boolean"), "yes", true],
  [oneOf(orElse("integer", 0), "boolean"), "x", 0],
  [partial({ a: orElse("integer", 0), b: orElse("integer", 0), c: orElse("integer", 0) }), { b: "", c: "x" }, { c: 0 }],
  [{ a: orElse("integer", undefined) }, { a: "x" }, {}],
  [where(orElse("integer", 0), (n) => n > 0), "5", 5],
  [convert(orElse("integer = 5", 0), String), "", "5"],
  [orElse(orElse("integer", 1), 2), "x", 1],
  [{ a: orElse({ n: "integer" }, "none") }, Q("a.n=x"), { a: "none" }],
  [allOf({ a: orElse("integer", 0) }, { a: "string" }), { a: "x" }, { a: 0 }],

  [trimmed(lowercased("email")), " A@B.co", "a@b.co"],
  [uppercased("'EUR'"), "eur", "EUR"],
  [allOf(lowercased(/^[a-z]$/), uppercased("string")), "a", refused("value must be a string matching /^[a-z]$/")],

  [split("integer[]"), "1, 2", [1, 2]],
  [split("string[]", "|"), " ", []],
  [split("string[]"), ["a,b"], ["a,b"]],
  [{ a: split("integer[]"), b: split("integer[]") }, Q("a=1,2&a=3"), { a: [1, 2, 3], b: [] }],
  [where(split("string[]"), (list) => list.length < 2, "Too many"), "a,b", refused("Too many")],
  [{ a: split("integer[]") }, { a: "1,,2" }, refused("a[1] is missing (expected an integer)")],

  [parsedJson({ at: Date, n: "integer = 1" }), '{"at":"2024-05-01","x":1}', { at: new Date("2024-05-01"), n: 1 }],
  [{ j: parsedJson({ n: "integer" }) }, { j: '{"n":"1"}' }, refused("j.n must be an integer (got string)")],
  [{ j: parsedJson("any") }, { j: "{" }, refused("j must be a string of valid JSON")],
  [{ j: optional(parsedJson("any")) }, { j: "" }, {}],

  [field(period, "from"), undefined, 1],
  [extend({ a: 1 }, exact({ b: 2 })), { a: 1, b: 2, c: 3 }, refused("c is not allowed")],
  [extend(exact({ a: 1 }), "node"), { a: 1, next: {}, c: 3 }, refused("c is not allowed")],
  [[country], ["de", "xx"], refused("No such country")],
])("parses", (pattern, value, result) => expect(outcome(pattern, value)).toStrictEqual(result));

test("as checks", () => {
  expect([{ to: 2 }, { to: 0 }, { to: 0, note: "x" }, { to: "2" }].map((value) => messages(period, value))).toEqual([
    [],
    ["Too early"],
    ["note must be an email address", "Too early"],
    ["to must be an integer (got string)"],
  ]);
  const rows = [
    [orElse("integer", 0), "x"],
    [lowercased("'a'"), "A"],
    [split("string[]"), "a"],
    [parsedJson("1"), 1],
  ];
  expect(rows.map(([pattern, value]) => passes(pattern, value))).toEqual([false, false, false, false]);
  expect([passes(parsedJson("1"), "1"), passes(country, "xx")]).toEqual([true, true]);
});

test("the test of across gets just its fields, and split works with coerce off", () => {
  const given = [];
  check({ to: 2, note: "a@b.co" }).parse(across(fields, ["to"], (own) => given.push(own)));
  expect([given, outcome(split("string[]"), "a,b", { coerce: false })]).toEqual([[{ to: 2 }], ["a", "b"]]);
});

test("a fallback is never shared, and replaces neither a throw nor too_deep", () => {
  const { parse } = check.parser([orElse("integer", { list: [] })]);
  const [first, second] = parse(["x", "x"]);
  expect(first.list === second.list).toBe(false);
  expect(() => check("{").parse(orElse(convert("string", JSON.parse), 0))).toThrow(SyntaxError);
  const ring = {};
  ring.next = ring;
  expect(check(ring).tryParse(orElse("node", 0)).issues).toMatchObject([{ code: "too_deep" }]);
});

test("they work inside the name that they are derived from", () => {
  const own = fresh().define(
    "range",
    across(
      { n: "integer", more: optional(extend("range", { id: field("range", "n") })) },
      ["n"],
      ({ n }) => n > 0,
      "Zero",
    ),
  );
  expect(outcome("range", { n: 1, more: { n: "0", id: 1 } }, {}, own)).toEqual(refused("Zero"));
});

test("each has a readable type", () => {
  expect(
    [period, orElse("integer", 0), lowercased("email"), split("integer[]"), parsedJson("1"), field(fields, "to")].map(
      (p) => String(check.parser(p)),
    ),
  ).toEqual([
    "{ from: integer | undefined, to: integer, note: email | undefined } & across(from, to)",
    "integer",
    "email",
    "integer[]",
    "json(1)",
    "integer",
  ]);
});

test.each([
  [() => omit(period, "to"), "Write across(omit(…), keys, test) instead"],
  [() => pick(period, "note"), "would lose or change 'from'"],
  [() => extend(period, { to: "string" }), "would lose or change 'to'"],
  [() => partial(period), "Write across(partial(…)"],
  [() => across(fields, "to", Boolean), 'as in across(shape, ["from", "to"], test)'],
  [() => across(fields, ["too"], Boolean), "has no field 'too'"],
  [() => across(fields, ["to"], "message"), "The test of across() must be a function"],
  [() => across("string", ["to"], Boolean), "across() needs a shape"],
  [() => orElse("integer"), 'as in orElse("integer", 0)'],
  [() => split("integer"), 'as in split("integer[]")'],
  [() => split("string[]", ""), "not empty"],
  [() => field(fields, "too"), "Name one of its own"],
  [() => extend(fields, "string"), "extend() needs a shape"],
  [() => invalid("No"), "Return it from the function of convert()"],
  [() => convert("any", () => invalid()), "The message of invalid()"],
  [() => where("any", () => invalid("No")), "return false"],
  [() => where("any", async () => true), "asyncParser"],
  [() => ({ a: check.asyncParser(1) }), "Read the whole pattern with asyncParser()"],
])("the misuse %s says what to write", (misuse, advice) => {
  const error = thrownBy(() => check({}).parse(misuse()));
  expect([error instanceof PatternError, error.message]).toEqual([true, expect.stringContaining(advice)]);
});

test("an unknown note stays harmless", () => {
  expect(check.compile(meta("1", { colour: "red" })).toJSONSchema({ target: "openapi-3.0" })).toEqual({
    type: "number",
    enum: [1],
  });
});
