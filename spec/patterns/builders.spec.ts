// A row for every builder, so that a new one cannot leave a step of the recipe in docs/architecture.md out.
import { readFileSync } from "node:fs";
import { en } from "../../lib/messages";
import * as c from "../../lib/patterns/builders";
import { complaint, issues, parsed, seeded } from "../support/engines";

/** What a language says when it has no words for a pattern. */
const GENERAL = "Enter a valid value";

const shape = { a: "email" };
const [good, bad] = [{ a: "a@b.co" }, { a: "a" }];
const EMAIL = "Enter an email address";

/** A pattern, a value that passes, one that fails, and what English says of that. */
const ROWS = {
  across: [c.across(shape, ["a"], Boolean), good, bad, EMAIL],
  allOf: [c.allOf("string", "length(2..)"), "ab", "a", "Use at least 2 characters"],
  between: [c.between(1, 2), 1, 3, "Enter a number from 1 to 2"],
  convert: [c.convert(shape, Object.keys), good, bad, EMAIL],
  eachOf: [c.eachOf("string", /b/), "b", "a", "Use the required format"],
  enumOf: [c.enumOf(["a", "b"]), "a", "c", "Choose one of the options"],
  equals: [c.equals(true), true, false, "Tick this box"],
  exact: [c.exact(shape), good, { ...good, b: 1 }, "This field is not expected"],
  extend: [c.extend({}, shape), good, bad, EMAIL],
  field: [c.field(shape, "a"), "a@b.co", "a", EMAIL],
  instanceOf: [c.instanceOf(Blob), new Blob(["a"]), "a", "Choose a file"],
  invalid: [c.convert(shape, (value) => value ?? c.invalid("No")), good, bad, EMAIL],
  json: [c.json("any"), "1", "{", "Use the required format"],
  lowercased: [c.lowercased("email"), "a@b.co", "a", EMAIL],
  mapOf: [c.mapOf("string", shape), new Map([["k", good]]), new Map([["k", bad]]), EMAIL],
  meta: [c.meta(shape, { title: "Title" }), good, bad, EMAIL],
  not: [c.not("'a'"), "b", "a", "Enter something else"],
  nullable: [c.nullable(shape), null, bad, EMAIL],
  nullish: [c.nullish(shape), undefined, bad, EMAIL],
  omit: [c.omit({ ...shape, b: "never" }, "b"), good, bad, EMAIL],
  oneOf: [c.oneOf("email", "integer"), 1, true, "Enter an email address or a whole number"],
  optional: [c.optional(shape), undefined, bad, EMAIL],
  orElse: [c.orElse(shape, null), good, bad, EMAIL],
  parsedJson: [c.parsedJson("any"), "1", "{", "Use the required format"],
  partial: [c.partial(shape), {}, bad, EMAIL],
  pick: [c.pick({ ...shape, b: "never" }, "a"), good, bad, EMAIL],
  recordOf: [c.recordOf("email"), good, bad, EMAIL],
  setOf: [c.setOf(shape), new Set([good]), new Set([bad]), EMAIL],
  sorted: [c.sorted("number[]"), [1, 2], [2, 1], "Put these in ascending order"],
  split: [c.split("email[]"), ["a@b.co"], ["a"], EMAIL],
  trimmed: [c.trimmed("email"), "a@b.co", "a", EMAIL],
  tuple: [c.tuple([shape]), [good], [], "Choose exactly 1 item"],
  uppercased: [c.uppercased("email"), "a@b.co", "a", EMAIL],
  where: [c.where("string", Boolean, "Mine"), "a", "", "Mine"],
  withDefault: [c.withDefault(shape, good), undefined, bad, EMAIL],
};

const uses = (file, name) => new RegExp(`\\b${name}\\b`).test(readFileSync(`spec/support/${file}.ts`, "utf8"));

describe.each(Object.keys(c))("%s", (name) => {
  const [pattern, passing, failing, message] = ROWS[name] ?? [];

  test("has a row here", () => expect(Object.keys(ROWS)).toContain(name));

  test("checks and parses alike in every engine", () => {
    expect([issues(pattern, passing), parsed(pattern, passing).issues]).toEqual([[], undefined]);
    expect(issues(pattern, failing)).toHaveLength(1);
  });

  test("has words in lib/messages/format-issue.ts", () => {
    const [issue] = seeded(failing, { messages: en }).explain(pattern);
    expect(issue.message).toBe(message);
    expect(issue.message).not.toBe(GENERAL);
  });

  test("gives a loose JSON Schema", () => {
    expect(complaint(() => seeded.compile(pattern).toJSONSchema({ loose: true }))).toBe("");
  });

  test("is among the random patterns of spec/support/arbitraries.ts or designs.ts", () => {
    expect(uses("arbitraries", name) || uses("designs", name)).toBe(true);
  });
});

const NOT_FOR_FORMS = `arguments array element function nan object regexp undefined any unknown never defined primitive
  truthy falsy symbol boxed plainObject record error promise thenable map set weakMap weakSet iterable asyncIterable
  asyncFunction arrayBuffer typedArray buffer obj arr fn func sym`.split(/\s+/);

test("a built-in name has words in the languages, unless it is listed as not for forms", () => {
  const names = seeded.create().init().types();
  const isGeneral = (name) => {
    const [issue] = [1, Object].flatMap((value) => seeded(value).explain(name));
    return en({ code: "type", params: issue?.params }) === GENERAL;
  };
  expect(names.filter(isGeneral)).toEqual(NOT_FOR_FORMS);
});
