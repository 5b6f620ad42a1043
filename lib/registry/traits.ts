// The rules of the built-in names: what each test of builtins.ts wants, and how it is said in words.
// A name's TypeScript type is the one that its test guards, or else the one that `within` does. A row with `within` can
// fail on a value of its type, so its failure rules nothing out. See types/names.ts.
import { describeReceived } from "../report/received";
import { ofType } from "../report/wording";
import { Literal } from "../rules/literal";
import { BOOLEAN, NUMBER, Predicate, STRING, type Traits } from "../rules/predicate";
import { Rule, type Wanted } from "../rules/rule";
import { isBoxed, isDate, isFunction, isNumber, isObject, isString, type Test, typeOf } from "../values/kinds";
import { eachBuiltin, OTHERS, type Rows } from "./builtins";
import { Registry } from "./registry";

type Row = Omit<Traits, "test">;

/** A row that picks from one kind of value. */
type Subset<T> = Row & { within: (value: unknown) => value is T };

const wants = (kind: Wanted): Wanted[] => [kind];

const numbers = (expected: string, isInteger?: boolean): Subset<number> => ({
  expected,
  wants: ["number"],
  within: isNumber,
  isInteger,
});

const strings = (expected: string): Subset<string> => ({ expected, within: isString, issue: "format" });

/** The names that are neither aliases nor lists of values. */
type Tested = { [Name in keyof Rows]: Rows[Name] extends Test ? Name : never }[keyof Rows];

export const TRAITS = {
  arguments: { expected: "an arguments object" },
  array: { expected: "an array", wants: wants("array") },
  boolean: BOOLEAN,
  date: { expected: "a valid date", wants: wants("date"), within: isDate },
  element: { expected: "a DOM element", within: isObject },
  empty: { expected: "empty", within: OTHERS.any },
  finite: numbers("a finite number"),
  function: { expected: "a function" },
  nan: { expected: "NaN", within: isNumber },
  number: NUMBER,
  object: { expected: "an object" },
  regexp: { expected: "a regular expression" },
  string: STRING,
  any: { expected: "anything" },
  never: { expected: ofType("never") },
  defined: { expected: "a defined value" },
  primitive: { expected: "a primitive" },
  truthy: { expected: "truthy", unknownKind: true },
  falsy: { expected: "falsy", unknownKind: true },
  bigint: { expected: "a bigint", wants: wants("bigint") },
  symbol: { expected: "a symbol" },
  integer: numbers("an integer", true),
  safeInteger: numbers("a safe integer", true),
  float: numbers("a number with a fraction"),
  positive: numbers("a positive number"),
  negative: numbers("a negative number"),
  numeric: {
    expected: "a finite number or a numeric string",
    wants: wants("number"),
    nearest: { type: ["number", "string"] },
    within: (value: unknown): value is number | string => isNumber(value) || isString(value),
  },
  blank: strings("blank"),
  boxed: { expected: "a boxed primitive", unknownKind: true, within: isBoxed },
  plainObject: {
    expected: "a plain object",
    within: (value: unknown): boolean => typeOf(value) === "object",
    complaint: (value: unknown): string => `must be a plain object (got ${describeReceived(value, "")})`,
  },
  record: { expected: "an object" },
  error: { expected: "an error" },
  promise: { expected: "a promise" },
  thenable: { expected: "a thenable", unknownKind: true },
  map: { expected: "a Map" },
  set: { expected: "a Set" },
  weakMap: { expected: "a WeakMap" },
  weakSet: { expected: "a WeakSet" },
  iterable: { expected: "an iterable", unknownKind: true },
  asyncIterable: { expected: "an async iterable", unknownKind: true },
  asyncFunction: { expected: "an async function", unknownKind: true, within: isFunction },
  arrayBuffer: { expected: "an ArrayBuffer", unknownKind: true },
  typedArray: { expected: "a typed array", unknownKind: true },
  buffer: { expected: "a Buffer", unknownKind: true },
  email: strings("an email address"),
  url: strings("an http or https URL"),
  uri: strings("an absolute URI, as in scheme://host/path"),
  uuid: strings("a UUID"),
  isoDate: strings("a date that exists, in the form YYYY-MM-DD"),
  isoDateTime: strings("a date and time that exist, with seconds and an offset, as in 2024-05-01T09:30:00Z"),
  localDateTime: strings("a date and time that exist, with no offset, as in 2024-05-01T09:30"),
  localTime: strings("a time of day, as in 09:30"),
  base64: strings("base64 text, with its padding"),
  ipv4: strings("an IPv4 address"),
  ipv6: strings("an IPv6 address"),
} satisfies Record<Tested, Row | Rule>;

export const RULE_OF: Map<string, Rule> = eachBuiltin((test, name) => {
  if (!isFunction(test)) return new Literal(test as unknown[]);
  const row: Row | Rule = TRAITS[name as Tested];
  return row instanceof Rule ? row : new Predicate(name, { ...row, test: test as Test });
});

export const createRegistry = (): Registry<Rule> =>
  new Registry(
    RULE_OF,
    (test, name) => new Predicate(name, { test, expected: ofType(name), unknownKind: true, hasCallback: true }),
  );
