// checkwell/messages. SHOW_MESSAGES=de prints every message of a language.
import { File } from "node:buffer";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { allOf, between, exact, json, not, oneOf, recordOf, sorted, where } from "../../lib";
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
  ["safeInteger", "1e20", "Enter a number with fewer digits"],
  ["bigint", "1.5", "Enter a whole number"],
  ["boolean", "maybe", "Choose one of the options"],
  ["localTime", "9.30", "Enter a time, such as 09:30"],
  ["date", "01.02.2024", "Enter a date in the form YYYY-MM-DD"],
  ["isoDate", "01.02.2024", "Enter a date in the form YYYY-MM-DD"],
  [between(may, undefined), "01.02.2025", "Enter a date in the form YYYY-MM-DD"],
  ["isoDate?", "2024-02-30", "Enter a date that exists"],
  ["localDateTime", "2024-02-30T09:30", "Enter a date that exists"],
  ["localDateTime", "2024-05-01", "Enter a date and time, such as 2024-05-01T09:30"],
  ["isoDateTime", "2024-05-01T09:30", "Enter a date and time, such as 2024-05-01T09:30:00Z"],
  ["integer & 1..5 | integer & 20..30", "9", "Enter a valid value"],
  ["integer & 1..5 | integer & 20..30", "x", "Enter a whole number"],
  ["email | url | integer", "x", "Enter an email address, a web address that starts with https:// or a whole number"],
  [allOf(recordOf("number"), "length(1..2)"), { a: 1 }, "Enter a valid value"],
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

test("the messages are the same where Intl is absent, as in Hermes", () => {
  const worded = () => Object.values(languages).map((language) => all(language).map(({ message }) => message));
  const [expected, { Intl }] = [worded(), globalThis];
  delete globalThis.Intl;
  try {
    expect(worded()).toEqual(expected);
  } finally {
    globalThis.Intl = Intl;
  }
});

test("a language never asks for something that the value already meets", () => {
  const parts = [
    ..."string number integer bigint positive float email isoDate boolean true 1..5 20..30 10.. ..0 !blank".split(" "),
    ..."length(1..) length(3..) length(..2) 'a'|'b' null string[] any".split(" "),
    ...[/^a/, between(may, undefined), between(1n, 5n), Date],
  ];
  /** The pattern that each English demand stands for. */
  const NOUNS = {
    text: "string",
    "a number": "number",
    "a whole number": "integer | bigint",
    "a number above zero": "positive",
    "a number with decimals": "float",
    "an email address": "email",
    "a date in the form YYYY-MM-DD": "isoDate",
  };
  const DEMANDS = [
    [/^Enter a number from (\d+) to (\d+)$/, "$1..$2"],
    [/^Enter a number that is at least (\d+)$/, "$1.."],
    [/^Enter a number that is at most (\d+)$/, "..$1"],
    [/^(?:Use|Choose) at least (\d+) .*/, "length($1..)"],
    [/^(?:Use|Choose) at most (\d+) .*/, "length(..$1)"],
    [/^Fill this in$/, "!blank & !empty"],
    [/^Tick this box$/, "true"],
    [/^Leave this empty$/, "nullish | ''"],
  ];
  function demandOf(message) {
    if (message.startsWith("Enter a date on or after")) return between(may, undefined);
    if (message === "Use the required format") return /^a/;
    const nouns = message
      .replace("Enter ", "")
      .split(" or ")
      .map((noun) => NOUNS[noun]);
    const [form, pattern] = DEMANDS.find(([own]) => own.test(message)) ?? [];
    if (form) return message.replace(form, pattern);
    if (nouns.every(Boolean)) return nouns.join("|");
    if (
      /^(Enter a valid value|Enter something else|Choose one of the options|Check the capital.*|Enter a date that exists)$/.test(
        message,
      )
    )
      return undefined;
    throw new Error(`No pattern stands for "${message}"`);
  }
  const some = (part) => fc.array(part, { minLength: 1, maxLength: 3 });
  const patterns = some(some(fc.constantFrom(...parts))).map((branches) =>
    oneOf(...branches.map((own) => (own[1] ? allOf(...own) : own[0]))),
  );
  const values = fc.constantFrom(
    9,
    3,
    2.5,
    -1,
    7n,
    "",
    "a",
    "ab",
    "abcd",
    "a@b.co",
    "2024-02-01",
    true,
    false,
    new Date(0),
    ["a"],
  );
  let demands = 0;
  const property = fc.property(patterns, values, (pattern, value) => {
    for (const { message } of check({ value }, { messages: languages.en }).explain({ value: pattern })) {
      const demand = demandOf(message);
      demands += +!!demand;
      if (demand && check.is(value, demand)) throw new Error(`${check.compile(pattern)} says "${message}"`);
    }
  });
  const numRuns = Number(process.env.PROPERTY_RUNS ?? 5000);
  fc.assert(property, { numRuns, seed: Number(process.env.PROPERTY_SEED ?? 1) });
  expect(demands).toBeGreaterThan(numRuns / 10);
});
