// The issues of a union of shapes whose tag was not sent, as when no radio button is chosen.
import fc from "fast-check";
import {
  across,
  allOf,
  convert,
  eachOf,
  exact,
  extend,
  invalid,
  meta,
  oneOf,
  optional,
  trimmed,
  where,
} from "../../lib";
import { en } from "../../lib/messages";
import { build, cases } from "../support/designs";
import { fresh, messages, nest, outcome, parsed, Q, refused, verdictOn } from "../support/engines";

const settings = { numRuns: Number(process.env.PROPERTY_RUNS ?? 1000), seed: Number(process.env.PROPERTY_SEED ?? 1) };

const base = across(
  {
    name: where(trimmed("string & length(3..)"), (name) => name !== "admin", "Taken"),
    password: eachOf("length(8..)", meta(/\d/, "Add a digit")),
    from: "integer",
    to: "integer",
  },
  ["from", "to"],
  ({ from, to }) => from <= to,
  { path: "to", message: "Too early" },
);
const order = oneOf(extend(base, { pay: "'card'", card: "string" }), extend(base, { pay: "'cash'" }));
const COMMON = ["Taken", "Use at least 8 characters", "Add a digit"];

test("an issue that every branch has is given as it is, beside the tag's", () => {
  const sent = "name=admin&password=a&from=2&to=1";
  for (const value of [Q(sent), Object.fromEntries(Q(sent))])
    expect(outcome(order, value, { messages: en })).toEqual(
      refused(...COMMON, "Choose one of the options", "Too early"),
    );
  expect(messages(order, { name: "admin", password: "long enough 1", from: 2, to: 1 })).toEqual([
    "Taken",
    "pay is missing (expected 'card' or 'cash')",
    "Too early",
  ]);
});

test("so is one of a later operand, of a row, and of a key that no branch allows", () => {
  const rows = { rows: [{ n: "1..9" }] };
  const [a, b] = ["'a'", "'b'"].map((tag) => ({ tag }));
  expect(verdictOn(oneOf(eachOf(a, rows), eachOf(b, rows)), Q("rows[4].n=0"))).toBe("missing tag, range rows.4.n");
  expect(verdictOn(oneOf(exact(a), exact(b)), { z: 1 })).toBe("missing tag, unknown_key z");
});

test("a field that fails in different ways still names them all", () => {
  expect(
    messages(oneOf({ p: { x: "integer", y: "string" } }, { p: { x: "integer", y: "boolean" } }), { p: {} }),
  ).toEqual(["p.x is missing (expected an integer)", "p.y is missing (expected a string or a boolean)"]);
});

test("under a recursive name, each level is explained once", () => {
  const check = fresh().define("item", oneOf({ t: "'a'", more: "item[]" }, { t: "'b'", more: "item[]" }));
  const deep = nest(90, (next) => ({ more: next ? [next] : [] }));
  expect([check(deep).explain("item").length, check(deep).tryParse("item").issues.length]).toEqual([90, 90]);
});

test("a field with the same pattern in every branch has the same issues whether or not the tag was sent", () => {
  const check = fresh().init({ isKeen: (text) => text !== "a" });
  let failures = 0;
  const property = fc.property(cases(), fc.constantFrom(undefined, "form", "json"), ({ design, values }, from) => {
    const pattern = oneOf(...["'a'", "'b'"].map((tag) => ({ field: build(design, check), tag })));
    for (const field of values) {
      for (const issuesOf of [
        (value) => check(value, { from }).tryParse(pattern).issues ?? [],
        (value) => check(value).explain(pattern),
      ]) {
        const expected = issuesOf({ field, tag: "a" });
        failures += expected.length;
        expect(issuesOf({ field }).filter(({ path }) => path[0] !== "tag")).toEqual(expected);
      }
    }
  });
  fc.assert(property, settings);
  expect(failures).toBeGreaterThan(settings.numRuns);
});

describe.each([
  ["a query", (fields) => new URLSearchParams(fields)],
  [
    "a FormData",
    (fields) => Object.entries(fields).reduce((form, [k, v]) => (form.append(k, v), form), new FormData()),
  ],
  ["Headers", (fields) => new Headers(fields)],
])("from %s, the branch that a tag chooses", (_source, sent) => {
  const fields = { kind: "'a'", x: "string", y: "string" };
  const isSame = ({ x, y }) => x === y;
  const value = { kind: "a", x: "1", y: "2" };

  test.each([
    ["where", where(fields, isSame, "differ")],
    ["where with a path", where(fields, isSame, { message: "differ", path: "y" })],
    ["across", across(fields, ["x", "y"], isSame, "differ")],
    ["convert", convert(fields, () => invalid("differ"))],
    ["meta", meta(where(fields, isSame), "differ")],
    ["allOf", allOf(fields, where({ x: "string", y: "string" }, isSame, "differ"))],
  ])("gives the issue of its %s, as for a plain object", (_builder, branch) => {
    const tagged = oneOf(branch, { kind: "'b'" });
    for (const pattern of [tagged, optional(tagged), oneOf(tagged, "string"), allOf(tagged, {})]) {
      const { issues } = parsed(pattern, sent(value));
      expect(issues.map(({ message }) => message)).toEqual(["differ"]);
      expect(issues).toEqual(parsed(pattern, value).issues);
    }
  });
});
