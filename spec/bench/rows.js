import { FEATURE_TITLES } from "./features.js";

/** Each row's title. */
export const ROWS = {
  record: "guard: 9 fields, one nested object",
  exact: "the same with `exact`",
  order: "guard: an order with 10 lines",
  union: "guard: a tagged union of 20 shapes",
  explain: "`guard.explain`, one bad line",
  interpreted: "the order with `jit: false`",
  compile: "compile a new order and check once",
  first: "check a new order once, with no code",
  query: "parse a query of 5 text fields",
  copy: "parse a copy of the order",
  fromJson: 'the same with `from: "json"`',
  uncoerced: "the same with `coerce: false`",
  form: "parse a FormData with three rows, beside Conform with zod",
  refused: "`tryParse` of an order with defaults and one bad line",
  walked: "`tryParse` of such an order that passes, with `jit: false`",
  is: '`check(x).is("string")`',
  has: '`check(x).has("a.b")`',
  matches: "`check(x).matches({...})`, 6 fields inline",
  named: '`check(x).is("user")`, 5 fields with a nested shape',
  held: "`check(x).matches(user)`, the same held in a variable",
  frozen: "the same frozen",
  guard: "the same as a guard",
  viaIs: "`check.is(x, guard)`",
  text: '`check(x).is("integer & 1..65535")`',
  alias: "the same defined as a name",
  fn: "a call of `check.fn` with two named parameters",
  formats: "guard: a uuid, an email, a url and a date-time",
  thread: "guard: a recursive thread of 121 nodes",
  throws: "`guard.assert` that throws",
  assertString: '`check.assert(x, "string", "id")`',
  assertBuffer: '`check.assert(x, "buffer?", "key")`',
  assertRegExp: '`check.assert(x, /^[a-z]+-\\d+$/, "slug")`',
  assertChain: '`check(x, "id").assert.is("string")`',
  assertNot: '`check(x, "id").assert.is.not("nullish")`',
  assertInline: "`check.assert` of three options, inline",
  assertMany: "the same at 1,000 sites",
  assertHeld: "the same held in a variable",
  assertExact: "the same inline, with `exact`",
  assertClosure: "the same with a new closure at each call",
  assertOnce: "the same with a key that no pattern has had",
  assertNested: "an inline shape of 4 fields, one a nested shape",
  assertOptional: "the same with `optional` around the nested one",
  assertMatching: "inline, with a RegExp for one of two fields",
  assertClass: 'inline `{ key: Buffer, n: "integer" }`',
  ...FEATURE_TITLES,
};

/** The rows with these names, or all of them. A name that ends in "-" stands for all that start with it. */
export function chosenRows(names) {
  const all = Object.keys(ROWS);
  const rowsFor = (name) => all.filter((row) => (name.endsWith("-") ? row.startsWith(name) : row === name));
  const unknown = names.find((name) => !rowsFor(name).length);
  if (unknown) throw new Error(`There is no row "${unknown}". The rows are ${all.join(", ")}.`);
  return names.length ? names.flatMap(rowsFor) : all;
}
