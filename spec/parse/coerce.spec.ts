import {
  allOf,
  between,
  eachOf,
  enumOf,
  equals,
  meta,
  nullable,
  oneOf,
  optional,
  partial,
  trimmed,
  where,
  withDefault,
} from "../../lib";
import { outcome, parsed, refused, testRows } from "../support/engines";

const at = (text) => new Date(text);

// Each row is the patterns, the texts that they take with their values, and the texts that they refuse by their cause.
// prettier-ignore
const TABLE = [
  [
    ["number", "finite", Number, "-1e30..", between(undefined, 1e30), "number?", where("number", () => true)],
    { 42: 42, "+4.5": 4.5, ".5": 0.5, "007": 7, "1e3": 1000, "-2": -2, "9007199254740991": 2 ** 53 - 1, "1e23": 1e23 },
    {
      "a comma": ["1,5", "1,000", "1.000,5"],
      "decimal notation": ["0x10", "12px", "Infinity", "NaN", "1 000", "1_000", "--3", "４２", "−2"],
      "lose digits": ["9007199254740993", "-12345678901234567890", "9007199254740993.0", "1e999"],
    },
  ],
  [["bigint", BigInt, between(-9n, undefined)], { 42: 42n, "-7": -7n, "+9007199254740993": 9007199254740993n }, { "only digits": ["1.5", "1e3", "0x10", "5n"], "more than 10000": ["7".repeat(1e6)] }],
  [
    ["boolean", Boolean, "true | false"],
    { true: true, FALSE: false, 1: true, 0: false, Yes: true, no: false, ON: true, off: false },
    { "other than": ["2", "yep", "null", "01", "truest"] },
  ],
  [
    ["date", Date, between(at("2000-01-01"), undefined)],
    {
      "2024-05-01": at("2024-05-01T00:00:00Z"), "2024-05-01T09:30:15.1239Z": at("2024-05-01T09:30:15.123Z"),
      "2024-05-01 09:30:00+02:00": at("2024-05-01T07:30:00Z"), "2024-05-01t09:30z": at("2024-05-01T09:30:00Z"),
      "2024-05-01T09:30-0230": at("2024-05-01T12:00:00Z"), "2024-02-29": at("2024-02-29T00:00:00Z"),
    },
    {
      "no offset": ["2024-05-01T09:30", "2024-05-01 09:30:00"],
      "not in the form": ["01/02/2024", "May 1, 2024", "1714521600000", "2024-5-1", "2024-05-01T24:00Z", "2024-05-01Z"],
      "write + as %2B": ["2024-05-01T09:30:00 02:00"],
      "does not exist": ["2023-02-29", "2024-13-01", "2024-04-31T00:00Z"],
    },
  ],
  [[5, "5 | 7", enumOf([5])], { 5: 5, "5.0": 5 }, { "decimal notation": ["five"] }],
  [[5n], { 5: 5n }, { "only digits": ["5.0"] }],
  [[true, "true"], { on: true }, { "other than": ["sure"] }],
];

describe.each(
  TABLE.flatMap(([patterns, ...rest], row) => patterns.map((pattern, i) => [`${row}.${i}`, pattern, ...rest])),
)("row %s", (_row, pattern, taken, causes) => {
  test("takes its texts, with white space around them or not, unless coerce is off", () => {
    for (const [text, value] of Object.entries(taken)) {
      expect(outcome([pattern], [text, ` \u00a0${text}\r\n`])).toEqual([value, value]);
      expect(parsed(pattern, text, { coerce: false }).issues).toMatchObject([{ code: "type", received: "string" }]);
    }
  });

  test("refuses the others, naming the cause and not the text", () => {
    for (const [cause, texts] of Object.entries(causes)) {
      for (const text of texts) {
        const { issues } = parsed({ a: pattern }, { a: text });
        expect(issues).toMatchObject([{ code: "type", path: ["a"], message: expect.stringContaining(cause) }]);
        expect(JSON.stringify(issues)).not.toContain(text);
      }
    }
  });
});

// prettier-ignore
testRows([
  // Only strings are converted, and only where they do not match.
  ["string", 5, refused("a must be a string (got number)")],
  ["boolean", 1, refused("a must be a boolean (got number)")],
  ["number[]", 5, refused("a must be an array (got number)")],
  ["number | string", "5", "5"],
  ["numeric", "5", "5"],
  ["number | boolean", "1", 1],
  ["boolean | number", "1", true],
  ["10..20 | boolean | 0..5", "1", true],
  [oneOf("number", trimmed("string")), " 5", "5"],
  ["null", "null", refused("a must be null (got string)")],
  // The converted value gets the issue that it would have had.
  ["integer & 1..9", "12", refused("a must be between 1 and 9")],
  ["integer", "1.5", refused("a must be an integer")],
  ["1..9 | 'all'", "12", refused("a must be between 1 and 9")],
  [meta("integer", "Whole numbers only"), "x", refused("Whole numbers only")],
  [where("integer", (n) => n % 2 === 0, "Even only"), "3", refused("Even only")],
  [eachOf(meta("integer", "Whole"), meta("positive", "Above zero")), "-1.5", refused("Whole", "Above zero")],
  // An intersection agrees on one reading.
  ["!blank & integer", "5", 5],
  ["numeric & 1..9", "5", 5],
  ["string & number", "5", refused("a must be a number (got string, which stays one since the pattern also wants a string)")],
  // Arrays
  ["string[]", "a,b", ["a,b"]],
  ["array", "a", ["a"]],
  ["integer[] & length(1..)", "5", [5]],
  ["integer[]", ["1", 2], [1, 2]],
  ["integer[]", "x", refused("a[0] must be an integer (got text that is not in decimal notation)")],
  [["string", "string"], "a", refused("a must be an array of exactly 2 items")],
  // Empty text
  ["string", "", ""],
  ["string = 'x'", "", ""],
  ["integer = 3", "", 3],
  ["integer = 3", "  ", 3],
  ["null | integer? = 3", "", 3],
  ["null | integer?", "", undefined],
  ["email?", "", undefined],
  ["email?", " ", refused("a must be an email address")],
  [nullable("date"), "", null],
  ["string[] = []", "", []],
  [optional(trimmed("email")), " ", undefined],
  [withDefault(trimmed("string & length(1..)"), "x"), " ", "x"],
  [partial({ b: trimmed("integer = 3") }), { b: "" }, {}],
  ["integer", "", refused("a is missing (expected an integer)")],
  ["boolean", "", refused("a is missing (expected a boolean)")],
  ["string[]", "", refused("a is missing (expected an array)")],
  ["string & length(1..)", "", refused("a is missing (expected a string)")],
  ["integer[]", ["1", ""], refused("a[1] is missing (expected an integer)")],
  [allOf("string", meta("length(1..)", "Give a name")), "", refused("Give a name")],
  [equals("a"), "", refused("a is missing (expected 'a')")],
])("parses", (pattern, text, result) => {
  const whole = result?.issues ? result : result === undefined ? {} : { a: result };
  expect(outcome({ a: pattern }, { a: text })).toStrictEqual(whole);
});

test("empty text has the code missing wherever it stands, and is only text where coerce is off", () => {
  for (const pattern of ["integer", meta("integer", "Give one"), where("string", Boolean, "Give one")]) {
    expect(parsed(pattern, "").issues).toMatchObject([{ code: "missing", path: [] }]);
  }
  expect(outcome("integer = 3", "", { coerce: false })).toEqual(
    refused("value must be an integer or undefined (got string)"),
  );
});

test.each(["2016-12-31T23:59:60Z", "2017-01-01 05:29:60.5+05:30"])("a Date cannot hold the leap second %s", (text) => {
  expect(outcome("date", text).issues).toEqual([
    "value must be a valid date (got text with a leap second, which a Date cannot hold)",
  ]);
});
