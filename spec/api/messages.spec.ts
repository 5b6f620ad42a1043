import { readFileSync } from "node:fs";
import * as z from "zod";
import { between, equals, exact, meta, recordOf, sorted, where } from "../../lib";
import { fresh, issues, nest, thrownBy } from "../support/engines";

const check = fresh();

const NAMES = {
  null: "null",
  string: "Text",
  integer: "eine ganze Zahl",
  number: "eine Zahl",
  email: "eine E-Mail-Adresse",
  empty: "leer",
  uuid: "eine UUID",
};
const UNITS = { characters: "Zeichen", items: "Einträge" };

const bounds = ({ min, max, minExcluded, maxExcluded }) =>
  [
    min !== undefined && `${minExcluded ? "mehr als" : "mindestens"} ${min}`,
    max !== undefined && `${maxExcluded ? "weniger als" : "höchstens"} ${max}`,
  ]
    .filter(Boolean)
    .join(" und ");

const wanted = (params) =>
  params.alternatives?.map(wanted).join(" oder ") ??
  params.all?.map(wanted).join(", ") ??
  params.values?.map((value) => `„${value}“`).join(" oder ") ??
  NAMES[params.name] ??
  bounds(params);

const GERMAN = {
  type: ({ params, received }) => `muss ${wanted(params)} sein, nicht ${NAMES[received]}`,
  missing: ({ params }) => `fehlt (${wanted(params)})`,
  value: ({ params }) => `muss ${wanted(params)} sein`,
  range: ({ params }) => `muss ${bounds(params)} sein`,
  length: ({ params }) => `braucht ${bounds(params)} ${UNITS[params.unit]}`,
  format: ({ params }) => (params.pattern ? `muss zu /${params.pattern}/ passen` : `muss ${wanted(params)} sein`),
  order: () => "muss aufsteigend sortiert sein",
  excluded: ({ params }) => `darf nicht ${wanted(params.not)} sein`,
  union: ({ params }) => `muss ${wanted(params)} sein`,
  unknown_key: () => "ist nicht erlaubt",
  invalid_key: ({ params }) => `ist kein erlaubter Schlüssel (${wanted(params)})`,
  custom: () => "ist ungültig",
  too_deep: ({ params }) => `ist tiefer als ${params.max} Ebenen`,
};

const german = ({ code, path, received, params }) =>
  `${path.join(".") || "Der Wert"} ${GERMAN[code]({ received, params })}`;

// prettier-ignore
const ROWS = [
  ["type", "integer & 1..5 | 'alle'", null, "a muss eine ganze Zahl, mindestens 1 und höchstens 5 oder „alle“ sein, nicht null"],
  ["type", "string?", 1, "a muss Text sein, nicht eine Zahl"],
  ["missing", "email", undefined, "a fehlt (eine E-Mail-Adresse)"],
  ["value", "('ja' | 'nein')?", "", "a muss „ja“ oder „nein“ sein"],
  ["range", "0<..1", 0, "a muss mehr als 0 und höchstens 1 sein"],
  ["length", "length(8..)", "", "a braucht mindestens 8 Zeichen"],
  ["length", ["any", "any"], [], "a braucht mindestens 2 und höchstens 2 Einträge"],
  ["format", "uuid", "", "a muss eine UUID sein"],
  ["format", /^\d+$/, "", "a muss zu /^\\d+$/ passen"],
  ["order", sorted("array"), [2, 1], "a muss aufsteigend sortiert sein"],
  ["excluded", "!empty", "", "a darf nicht leer sein"],
  ["union", "email | uuid", "", "a muss eine E-Mail-Adresse oder eine UUID sein"],
  ["unknown_key", exact({}), { b: 1 }, "a.b ist nicht erlaubt"],
  ["invalid_key", recordOf("any", "uuid"), { b: 1 }, "a.b ist kein erlaubter Schlüssel (eine UUID)"],
  ["custom", where("any", () => false), 1, "a ist ungültig"],
  ["too_deep", "node", nest(2000), "Der Wert ist tiefer als 1000 Ebenen"],
];

test.each(ROWS)("%s can be worded in German from its data alone", (code, pattern, a, message) => {
  const found = issues({ a: pattern }, { a }).map((issue) => ({ ...issue, message }));
  expect(found.map((issue) => issue.code)).toEqual([code]);
  expect(check({ a }, { messages: german }).explain({ a: pattern })).toEqual(found);
  for (const jit of [true, false]) {
    const guard = check.compile({ a: pattern }, { jit, messages: german });
    expect([
      guard.explain({ a }),
      guard["~standard"].validate({ a }).issues,
      thrownBy(() => guard.assert({ a })).issues,
    ]).toEqual([found, found, found]);
  }
});

test("those rows have every code", () => {
  const codes = readFileSync("lib/report/issue.ts", "utf8").match(/(?<=\n +\| ")\w+/g);
  expect(new Set(ROWS.map(([code]) => code))).toEqual(new Set(codes));
});

test("a message of the user's wins, and undefined leaves the built-in one", () => {
  const messages = ({ code }) => (code === "missing" ? undefined : "Falsch");
  const pattern = { a: meta(1, "Mine"), b: where("any", Boolean, "Also mine"), c: z.string("Zod's"), d: 1, e: 1 };
  expect(thrownBy(() => check.assert({ a: 2, b: 0, c: 1, d: 2 }, pattern, { messages })).message).toBe(
    "a: Mine\nb: Also mine\nc: Zod's\nd: Falsch\ne is missing (expected 1)",
  );
  expect(() => check({}, { messages: german }).assert.has("a")).toThrow("a fehlt");
});

test("the messages of a call come before those of the guard", () => {
  const guard = check.compile({ a: 1, b: 1 }, { messages: () => "Guard's" });
  const messages = ({ path }) => (path[0] === "a" ? "Call's" : undefined);
  expect(() => guard.assert({}, { messages })).toThrow("a: Call's\nb: Guard's");
});

test("params are JSON, and editing them changes no later issue", () => {
  const guard = check.compile([
    equals(5n, new Date(0), [1], NaN),
    between(1n, undefined),
    between(undefined, new Date(0)),
  ]);
  const paramsOf = () => guard.explain([0, 0, 0]).map(({ params }) => params);
  paramsOf()[0].values[2].push(2);
  expect(paramsOf()).toEqual([
    { values: ["5", "1970-01-01T00:00:00.000Z", [1], "NaN"] },
    { name: "bigint", min: "1" },
    { name: "date", max: "1970-01-01T00:00:00.000Z" },
  ]);
});
