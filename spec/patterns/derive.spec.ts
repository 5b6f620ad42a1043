import {
  allOf,
  between,
  eachOf,
  enumOf,
  exact,
  extend,
  fieldErrors,
  meta,
  omit,
  oneOf,
  optional,
  partial,
  PatternError,
  pick,
  where,
} from "../../lib";
import { fresh, issues, messages, nest, passes, thrownBy, testRows } from "../support/engines";

const fields = { id: "integer", name: "string", note: "string?" };
const check = fresh().define("user", exact(fields)).define("alias", "user");
const printed = (pattern, instance = check) => String(instance.compile(pattern));

describe("derived shapes", () => {
  test.each([
    ["exact", exact(fields)],
    ["meta", meta(exact(fields), { title: "User" })],
    ["a guard", check.compile("user")],
    ["a defined name", "alias"],
    ["another derived shape", omit(extend("user", { more: 1 }), "more")],
  ])("come from %s, and stay exact", (_source, user) => {
    expect(
      [extend(user, { id: "uuid", age: "0.." }), pick(user, "name"), partial(omit(user, "name", "note"))].map((p) =>
        printed(p),
      ),
    ).toEqual([
      "exact({ id: uuid, name: string, note: string | undefined, age: 0.. })",
      "exact({ name: string })",
      "exact({ id: integer | undefined })",
    ]);
    expect(messages(pick(user, "name"), { id: 1 }, check)).toEqual([
      "name is missing (expected a string)",
      "id is not allowed",
    ]);
  });

  test("keep an open shape open, a rest as it was, and any kind of key", () => {
    const symbol = Symbol();
    expect(passes(pick(fields, "id"), { id: 1, name: 1 })).toBe(true);
    expect(messages(omit(exact(fields, "boolean"), "id", "name"), { id: 1 })).toEqual([
      "id must be a boolean (got number)",
    ]);
    expect(issues(pick({ 0: 1, [symbol]: 1, ["__proto__"]: 1, a: 1 }, 0, symbol, "__proto__"), {})).toHaveLength(3);
  });

  test("partial goes one level down, and keeps a field's issues", () => {
    expect(messages(partial({ a: { b: 1 }, c: meta("email", "Bad email"), d: 1 }), { a: {}, c: "" })).toEqual([
      "a.b is missing (expected 1)",
      "Bad email",
    ]);
  });

  test("may be a part of the definition that they come from, in either order of reading", () => {
    const own = fresh()
      .define("post", { title: "string", drafts: optional([partial("post")]), by: "author?" })
      .define("author", extend(pick("post", "title"), { latest: "post?" }));
    expect(messages("post", { title: "", drafts: [{ drafts: [{ title: 1 }] }], by: {} }, own)).toEqual([
      "drafts[0].drafts[0].title must be a string (got number)",
      "by.title is missing (expected a string)",
    ]);
    expect(passes("author", { title: "", latest: { title: "", by: { title: "" } } }, own)).toBe(true);
    const deep = (depth) => ({ title: "", drafts: [nest(depth, (inner) => ({ drafts: inner && [inner] }))] });
    expect([passes("post", deep(999), own), issues("post", deep(20_000), own)[0].code]).toEqual([true, "too_deep"]);
  });
});

enum Level {
  Low,
  High = 5,
  Half = 0.5,
  Less = -1,
}
enum Mixed {
  Count = 1,
  Name = "Count",
  Other = "other",
}

// prettier-ignore
testRows([
  [enumOf(Level), [0, 5, 0.5, -1], ["Low", "High", "Half", "0", 1]],
  [enumOf(Mixed), [1, "Count", "other"], ["Name", "1"]],
  [enumOf({ a: "b", b: "a" }), ["a", "b"], ["c"]],
  [enumOf(["a", 1, null]), ["a", 1, null], [0, "1"]],
  [between(1, 5), [1, 2.5, 5], [0, 6, NaN, "2", 2n, new Date(2)]],
  [between(undefined, 0), [0, -Infinity], [1]],
  [between(1n, 5n), [1n, 5n], [0n, 6n, 2]],
  [between(0n, undefined), [10n ** 30n], [-1n]],
  [between(new Date(1), new Date(5)), [new Date(1), new Date(5)], [new Date(0), new Date(6), new Date(NaN), 2]],
  [between(new Date(1), undefined), [new Date()], [new Date(NaN)]],
  ["0<..1", [0.1, 1], [0, -0, 1.1]],
  ["0..<1", [0, 0.9], [1]],
  [" 0 < .. < 1 ", [0.5], [0, 1]],
  ["0<..", [Infinity], [0, NaN]],
  ["..<100", [-Infinity, 99.9], [100]],
  ["length(0<..<3)", ["a", "ab"], ["", "abc"]],
  [eachOf("string", /a/), ["a"], ["b", 1]],
])("passes its values and no others", (pattern, good, bad) => {
  expect([good.filter((value) => !passes(pattern, value)), bad.filter((value) => passes(pattern, value))]).toEqual([[], []]);
});

// prettier-ignore
testRows([
  ["0<..1", 0, "value must be greater than 0 and at most 1"],
  ["..<100", "", "value must be a number less than 100 (got string)"],
  [between(1n, 5n), 1, "value must be a bigint between 1 and 5 (got number)"],
  [between(new Date(0), undefined), new Date(-1), "value must be on or after 1970-01-01T00:00:00.000Z"],
  [between(undefined, new Date(0)), new Date(NaN), "value must be a valid date on or before 1970-01-01T00:00:00.000Z"],
  [enumOf(Mixed), 2, "value must be 1, 'Count' or 'other'"],
])("has its message", (pattern, value, message) => expect(messages(pattern, value)).toEqual([message]));

describe("every problem at once", () => {
  const password = allOf("string", eachOf(meta("length(8..)", "Use 8 characters or more"), meta(/\d/, "Add a digit")));
  const same = where({ password: "string", again: "string" }, (f) => f.password === f.again, {
    message: "These differ",
    path: "again",
  });
  const signup = eachOf({ email: "email", password, again: "string" }, same);

  test("a bad email hides neither the password's rules nor the mismatch", () => {
    const errors = fieldErrors(issues(signup, { email: "a", password: "b", again: "c" }));
    expect([Object.getPrototypeOf(errors), { ...errors }]).toEqual([
      null,
      {
        email: ["email must be an email address"],
        password: ["Use 8 characters or more", "Add a digit"],
        again: ["These differ"],
      },
    ]);
  });

  test("a repeated issue is given once", () => {
    expect(issues(signup, {}).map(({ path }) => path[0])).toEqual(["email", "password", "again"]);
    expect(issues(signup, null)).toHaveLength(1);
    expect(issues(eachOf({ a: "email" }, { a: "string" }), {})).toHaveLength(1);
    expect(messages({ a: eachOf(meta(1, "One"), meta(2, "Two")) }, {})).toEqual(["One", "Two"]);
  });

  test("operands that overlap under a recursive name take linear time", () => {
    const own = fresh().define("twice", eachOf({ next: "twice?" }, { next: "twice?" }));
    expect(issues("twice", nest(300, undefined, 1), own)).toHaveLength(1);
  });

  test("a blame may be computed, and point at several places", () => {
    const repeats = (rows) => rows.flatMap(({ sku }, i) => (rows.findIndex((row) => row.sku === sku) < i ? [i] : []));
    const blamed = (blame) => ({ lines: where([{ sku: "string" }], (rows) => !repeats(rows).length, blame) });
    const errorsOf = (blame) => ({
      ...fieldErrors(issues(blamed(blame), { lines: ["a", "a", "b", "a"].map((sku) => ({ sku })) })),
    });
    expect(errorsOf((rows) => repeats(rows).map((i) => ({ message: "Repeated", path: [i, "sku"] })))).toEqual({
      "lines[1].sku": ["Repeated"],
      "lines[3].sku": ["Repeated"],
    });
    expect(errorsOf((rows) => `${rows.length} rows`)).toEqual({ lines: ["4 rows"] });
    expect(errorsOf(() => ({ path: "[0]" }))).toEqual({ "lines[0]": ["lines[0] is not valid"] });
    expect(errorsOf(() => [])).toEqual({ lines: ["lines is not valid"] });
  });

  test("fieldErrors names the root with the empty text, and takes any key", () => {
    const found = [...issues("string", 1), ...issues(exact({}), JSON.parse('{"__proto__":1,"a.b":1}'))];
    expect(Object.keys(fieldErrors(found))).toEqual(["", "__proto__", "a\\.b"]);
  });
});

// prettier-ignore
test.each([
  [() => extend("string", {}), "extend() needs a shape but found string. Give it an object of patterns"],
  [() => partial(optional(fields)), "put optional(), oneOf() and the like around the result"],
  [() => pick(oneOf(fields, {}), "id"), "pick() needs a shape"],
  [() => partial([fields]), "partial() needs a shape"],
  [() => omit(where(fields, Boolean), "id"), "omit() would lose the test of a where(). Write where(omit(…), test) instead"],
  [() => extend(fields, optional({})), "extend() needs a shape"],
  [() => extend(fields), "The second argument of extend() must be"],
  [() => ({ a: pick("user", "nmae") }), "has no field 'nmae' at a. Name one of its own: 'id', 'name' or 'note'."],
  [() => omit({}, "a"), "It has none."],
  [() => pick(fields, ["id"]), 'one in each argument, as in pick(shape, "a", "b") (got array)'],
  [() => fresh().define("a", partial("a")).compile("a"), "A shape is derived from itself"],
  [() => fresh().define("a", "b").define("b", "a").compile(partial("a")), "is defined as itself"],
  [() => enumOf("a", "b"), 'as in enumOf(["a", "b"]) (got string)'],
  [() => enumOf(new Set([1])), "must be an enum, an object or an array"],
  [() => enumOf([]), 'has no values. Give it some, or write "never".'],
  [() => between(1, 5n), "two numbers, two bigints or two valid Dates, or one of those and undefined (got bigint)"],
  [() => between("2020-01-01", undefined), "(got string)"],
  [() => between(new Date(NaN), undefined), "two valid Dates"],
  [() => between(1, NaN), "(got nan)"],
  [() => between(), "The bounds of between()"],
  [() => between(5, 1), "write the smaller bound first"],
  [() => eachOf(), "as in eachOf("],
  [() => "1<..1", 'Leave out the "<".'],
  [() => "length(0<..<1)", "A range holds no length"],
  [() => "0..<", "Expected a number"],
  [() => "<..1", 'Write a range as in "1..10", "0<..1" or "0..<1"'],
  [() => "0..>1", "Write a range"],
  [() => meta("any", 5), "a message or { message, title, … }"],
  [() => where("any", () => false, () => 5), "What the message function of where() returns must be a message or { message, path }"],
  [() => where("any", () => false, async () => ""), "returned a promise"],
  [() => fieldErrors(new Error()), "such as error.issues"],
  [() => check.compile("any", { messages: {} }), "must be a function, as in (issue) =>"],
  [() => check(1, { messages: () => 5 }).explain(2), "What messages returns must be a string or undefined"],
])("the misuse %s is refused with what to write", (misuse, advice) => {
  const error = thrownBy(() => check({}).explain(misuse()));
  expect([error instanceof PatternError, error.message]).toEqual([true, expect.stringContaining(advice)]);
});
