// Its verdicts are tested beside the other engines'. These are the things that it does in its own way.
import * as z from "zod";
import full, { optional } from "../../lib";
import lite, { is, PatternError, version } from "../../lib/lite";
import { nest, thrownBy } from "../support/engines";

const check = lite.create().init();

test("it has the yes-or-no members, and every built-in name", () => {
  expect([Object.keys(check).sort(), Object.keys(check(1)).sort()]).toEqual([
    ["PatternError", "clear", "create", "init", "is", "typeOf", "types", "version"],
    ["at", "default", "has", "is", "matches", "value"],
  ]);
  expect([check.types(), version, is(1, 1)]).toEqual([full.create().init().types(), full.version, true]);
});

test.each([
  ["a builder", optional("string")],
  ["a spread builder", { ...optional("string") }],
  ["a guard", full.compile(1)],
  ["a parser", full.parser(1)],
  ["a zod schema", z.string()],
  ["a schema that is a plain object", { "~standard": { validate: () => ({}) } }],
])("%s is refused by name of the full package, whatever the value", (_what, pattern) => {
  const error = thrownBy(() => check(null).is({ a: [pattern] }));
  expect([error instanceof PatternError, error.message]).toEqual([
    true,
    expect.stringMatching(/ at a\.0\. .*"checkwell"/),
  ]);
});

test.each([
  [{ a: "strnig" }, 'Unsupported type "strnig" at a. Did you mean "string"?'],
  ["integer = 1.5", "fails its own pattern"],
  [[], "[] is not a pattern"],
  [[1, , 2], "found undefined at 1"],
  [() => true, "found function"],
  [new Date(), "found date"],
  [nest(101, (a) => ({ a }), 1), "nested more than 100 deep"],
])("the mistake %# is a PatternError", (pattern, words) => {
  expect(() => check(1).is(pattern)).toThrow(words);
});

test("a predicate that answers late is refused", () => {
  expect(() =>
    lite
      .create()
      .init({ isLate: async () => false })(1)
      .is("late"),
  ).toThrow(PatternError);
});
