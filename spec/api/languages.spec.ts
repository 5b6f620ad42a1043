// checkwell/messages. SHOW_MESSAGES=de prints every message of a language.
import { File } from "node:buffer";
import { readFileSync } from "node:fs";
import { between, exact, json, not, oneOf, recordOf, sorted, where } from "../../lib";
import * as languages from "../../lib/messages";
import { nest, Q, seeded as check, testRows } from "../support/engines";

const [may, june] = [new Date("2024-05-01"), new Date("2024-06-01T09:30Z")];

// Each row is a pattern, a value that fails it, and the English.
// prettier-ignore
const ROWS = [
  ["string", undefined, "Fill this in"],
  ["string & !blank", " ", "Fill this in"],
  ["true", undefined, "Tick this box"],
  ["'a' | 'b'", "", "Choose one of the options"],
  ["'a' | 'b' | null", "c", "Choose one of the options"],
  [File, undefined, "Choose a file"],
  ["email?", "x", "Enter an email address"],
  ["email | ''", "x", "Enter an email address"],
  ["email | url", "x", "Enter an email address or a web address that starts with https://"],
  ["1..8", "9", "Enter a number from 1 to 8"],
  ["integer & 1..8", "x", "Enter a whole number"],
  ["5000..", "1", "Enter a number that is at least 5000"],
  ["..-1.5", "1", "Enter a number that is at most -1.5"],
  ["0<..1", "2", "Enter a number that is greater than 0 and at most 1"],
  ["..<1", "2", "Enter a number that is less than 1"],
  [between(1n, 9n), "0", "Enter a number from 1 to 9"],
  [between(may, undefined), "2020-01-01", "Enter a date on or after May 1, 2024"],
  [between(undefined, may), "2030-01-01", "Enter a date on or before May 1, 2024"],
  [between(may, june), "2030-01-01", expect.stringMatching(/^Enter a date from May 1, 2024 .* to June 1, 2024 .*9:30.*UTC$/)],
  ["length(8..)", "a", "Use at least 8 characters"],
  ["length(..1)", "ab", "Use at most 1 character"],
  ["length(2..3)", "a", "Use 2 to 3 characters"],
  ["length(2)", "a", "Use exactly 2 characters"],
  ["length(0)", "a", "Leave this empty"],
  ["string[] & length(1..)", [], "Choose at least 1 item"],
  ["length(..2)", [1, 2, 3], "Choose at most 2 items"],
  ["length(2..3)", [], "Choose 2 to 3 items"],
  [["any", "any"], [], "Choose exactly 2 items"],
  [/^a/, "b", "Use the required format"],
  [json("any"), "{", "Use the required format"],
  [not("'a'"), "a", "Enter something else"],
  [sorted("array"), [2, 1], "Put these in ascending order"],
  [oneOf({ b: 1 }, { c: 1 }), {}, "Enter a valid value"],
  [where("string", () => false), "a", "Enter a valid value"],
  [exact({}), { b: 1 }, "This field is not expected"],
  [recordOf("any", /^a/), { b: 1 }, "This field is not expected"],
  ["node", nest(1001), "This is nested too deeply"],
  ["number", "1,5", "Write the number without commas, and with a point for decimals"],
  ["integer & 1..9", "1,5", "Enter a whole number, without commas"],
  ["number", "1e999", "Enter a number with fewer digits"],
  ["integer", "1.00000000000000001", "Enter a whole number"],
  ["bigint", "1.5", "Enter a whole number"],
  ["boolean", "maybe", "Choose one of the options"],
  ["localTime", "9.30", "Enter a time, such as 09:30"],
  ["date", "tomorrow", "Enter a date"],
  ["date", "2023-02-29", "Enter a date that exists"],
  ["date", "2024-05-01T09:30", "Add a time zone, such as +02:00"],
  ["date", "2024-05-01T09:30 02:00", "Put + or - before the time zone"],
  [{ b: "string" }, Q("b=1&b=2"), "Give only one value"],
  [{ b: "string" }, Q("b[c]=1"), "This could not be read"],
  ["'a'", "A", "Check the capital and small letters"],
  ["email", " a@b.co", "Remove the spaces"],
];

const issuesOf = (pattern, a, messages?) => check({ field: a }, { messages }).tryParse({ field: pattern }).issues ?? [];

const names = check.create().init().types();
const ofNames = names.flatMap((name) => [undefined, "?", 0.5, -1, Symbol(), null].map((value) => [name, value]));
const all = (messages?) => [...ROWS, ...ofNames].flatMap(([pattern, value]) => issuesOf(pattern, value, messages));

testRows(ROWS)("in English", (pattern, value, message) => {
  expect(issuesOf(pattern, value, languages.en).map((issue) => issue.message)).toEqual([message]);
});

test("the rows have every code and every reason", () => {
  const listed = (file, type) => new RegExp(`type ${type} =([^;]*)`).exec(readFileSync(file, "utf8"))[1].match(/\w+/g);
  const found = (key) => [...new Set(all().map((issue) => issue[key]))].filter(Boolean).sort();
  expect([found("code"), found("reason")]).toEqual([
    listed("lib/report/issue.ts", "IssueCode").sort(),
    listed("lib/values/text.ts", "Reason").sort(),
  ]);
});

test.each(Object.entries(languages))(
  "%s words them all, with no English, path, type name or RegExp",
  (name, language) => {
    const english = all(languages.en).map(({ message }) => message);
    const worded = all(language).map(({ message }) => message);
    if (process.env.SHOW_MESSAGES === name) console.log([...new Set(worded)].join("\n"));
    const forProgrammers =
      /field\b(?! is not)|\(got|[{}/^|&]|undefined|NaN|\b(string|integer|bigint|boolean|array|object|[a-z]+[A-Z]\w+)\b/;
    expect(worded.filter((message) => forProgrammers.test(message.replace("https://", "")))).toEqual([]);
    expect(worded.filter((message, i) => (message === english[i]) !== (name === "en"))).toEqual([]);
    expect(language(issuesOf("5000.5..", 1)[0])).toContain("5000.5");
  },
);

test("Chinese joins two bounds as conditions, not as nouns", () => {
  expect(issuesOf("0<..1", 0, languages.zh)[0].message).toBe("请输入符合条件的数字：大于 0 且不大于 1");
});

test("a server can choose the language for each request, and its own messages stay", () => {
  const { tryParse } = check.parser({ a: "email", b: check.meta("string", "Mine") }, { messages: languages.en });
  expect(
    [undefined, { messages: languages.de }].map((options) =>
      tryParse({}, options).issues.map(({ message }) => message),
    ),
  ).toEqual([
    ["Fill this in", "Mine"],
    ["Füllen Sie dieses Feld aus", "Mine"],
  ]);
});
