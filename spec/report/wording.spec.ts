// Messages that must not say something false, or leave out what the reader needs.
import lite from "../../lib/lite";
import { allOf, between, equals, not, oneOf, recordOf, where } from "../../lib";
import { de, ja } from "../../lib/messages";
import { complaint, fresh, messages, outcome, refused, testRows } from "../support/engines";

const check = fresh()
  .define("admin", { role: "'admin'" })
  .define("digit", "integer & 0..9")
  .define("slug", /^[a-z]+$/)
  .define("short", allOf("length(..3)", /^a/))
  .define("page", { id: /^a/ });
const isEven = (n) => n % 2 === 0;
const url = new URL("https://a.co");
const USE_CLASS = ": a name in a type string is no class, so for an instance use the class URL as the pattern";
const useBetween = (kind) => `: a range takes only numbers, so for a ${kind} use between(min, max)`;

// prettier-ignore
testRows([
  [not({ role: "'admin'" }), { role: "admin" }, "value must not match { role: 'admin' }"],
  ["!string[]", ["a"], "value must not match string[]"],
  [not(recordOf("number")), { a: 1 }, "value must not match Record<string, number>"],
  ["!admin", { role: "admin" }, "value must not match admin"],
  [not(where("integer", isEven)), 2, "value must not match integer & where(isEven)"],
  [not(oneOf(null, { a: 1 })), null, "value must not match null | { a: 1 }"],
  ["!digit", 1, "value must not be an integer that is between 0 and 9"],
  ["!'root'", "root", "value must not be 'root'"],
  ["null | array & !string[]", 1, "value must be null or an array that is no match for string[] (got number)"],
  ["bigint & 1..", 5n, `value must be a number of at least 1 (got bigint)${useBetween("bigint")}`],
  ["date & 1..", new Date(), `value must be a number of at least 1 (got date)${useBetween("date")}`],
  ["buffer & length(32)", Buffer.alloc(2), "value must have exactly 32 bytes"],
  ["length(32)", new Uint16Array(2), "value must have exactly 32 items"],
  ["string | boolean | buffer & length(32)", 1, "value must be a string, a boolean or a Buffer that is exactly 32 bytes long (got number)"],
  ["null | record & length(2)", 1, "value must be null or an object that is of length exactly 2 (got number)"],
  ["slug", "A", "value must be a string of type slug matching /^[a-z]+$/"],
  ["short", "b", "value must be a string of type short matching /^a/"],
  ["slug | email", "A", "value must be a string of type slug matching /^[a-z]+$/ or an email address"],
  ["page", { id: "b" }, "id must be a string matching /^a/"],
  ["string | URL", url, `value must be a string or an http or https URL (got object)${USE_CLASS}`],
  ["email", url, "value must be an email address (got an instance of URL)"],
])("a check says", (pattern, value, message) => {
  expect(messages(pattern, value, check)).toEqual([message]);
});

testRows([
  [
    "bigint & 1..",
    "5",
    `value must be a bigint (got text, which matches neither as it is nor converted)${useBetween("bigint")}`,
  ],
  ["slug", "A", "value must be a string of type slug matching /^[a-z]+$/"],
  [not({ a: 1 }), { a: 1 }, "value must not match { a: 1 }"],
])("parse says", (pattern, value, message) => {
  expect(outcome(pattern, value, undefined, check)).toEqual(refused(message));
});

test("assert.is.not quotes a shape", () => {
  expect(complaint(() => check({ a: 1 }).assert.is.not({ a: 1 }))).toBe("value must not match { a: 1 }");
});

test("between prints as it is written, and bytes are still items in the params", () => {
  expect(String(check.compile(between(1n, 9n)))).toBe("between(1n, 9n)");
  expect(check(Buffer.alloc(2)).explain("length(32)")[0].params.unit).toBe("items");
});

test("each language lists three alternatives in its own way", () => {
  const [german, japanese] = [de, ja].map(
    (messages) => check("x", { messages }).explain("email | ipv4 | uuid")[0].message,
  );
  expect([german, japanese]).toEqual([
    expect.stringMatching(/^[^,]+, [^,]+ oder /),
    expect.stringMatching(/、.+または/),
  ]);
});

test.each([
  [equals({ a: [1, 3] }), { a: [1, 2] }, "value must be the given object (they first differ at a[1])"],
  [equals([1]), [1, 2], "value must be the given array (they first differ at [1])"],
  [equals({ a: 1 }, "a"), { a: 1, b: 2 }, "value must be the given object or 'a' (they first differ at b)"],
  [equals({ a: 1 }, { a: 2 }), {}, "value must be the given object"],
  [{}, [1], "value must be an object (got array): an array will not do"],
  ["record | null", [1], "value must be an object or null (got array): an array will not do"],
  [
    { "a.b": "integer" },
    { a: { b: 1 } },
    "a\\.b is missing (expected an integer): a shape's key is no path, so nest the shapes",
  ],
  [{ "a.b": "integer" }, { a: {} }, "a\\.b is missing (expected an integer)"],
])("the message for %p on %j says what it can", (pattern, value, message) => {
  expect(
    check(value)
      .explain(pattern)
      .map((issue) => issue.message),
  ).toEqual([message]);
});

test("a length counts characters for a name of the user's, whatever its words", () => {
  const own = fresh().init({ isGoogleMapsUrl: () => false });
  expect(own(null).explain("(googleMapsUrl & length(..200)) | number")[0].message).toContain("200 characters long");
});

test.each([check, lite.create().init()])("a ? before its type is told where it goes", (own) => {
  expect(() => own.is(1, "?string")).toThrow('The ? comes last, as in "string?".');
});
