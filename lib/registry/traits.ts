// The rules of the built-in names: what each test of builtins.ts wants, its words and its JSON Schema.
// A name's TypeScript type is the one that its test guards, or else the one that `within` does. A row with `within` can
// fail on a value of its type, so its failure rules nothing out. See types/names.ts.
import { describeReceived } from "../report/received";
import { ofType } from "../report/wording";
import { BLANK, type JsonSchema, NOTHING } from "../rules/json-schema";
import { Literal } from "../rules/literal";
import { BOOLEAN, NUMBER, Predicate, STRING, type Traits } from "../rules/predicate";
import { Rule, type Wanted } from "../rules/rule";
import { isBoxed, isDate, isFunction, isNumber, isObject, isString, type Test, typeOf } from "../values/kinds";
import { eachBuiltin, OTHERS, type Rows } from "./builtins";
import { BASE64_PATTERN, LOCAL_DATE_TIME, LOCAL_TIME } from "./formats";
import { Registry } from "./registry";

type Row = Omit<Traits, "test">;

/** A row for some of the values of one type, as "integer" is for numbers. */
type Subset<T> = Row & { within: (value: unknown) => value is T };

const wants = (kind: Wanted): Wanted[] => [kind];

/** `schema` has the JSON Schema keywords that it adds to those of any number. */
const numbers = (expected: string, schema?: JsonSchema): Subset<number> => ({
  expected,
  wants: ["number"],
  within: isNumber,
  isInteger: schema?.type === "integer",
  schema: { type: "number", ...schema },
});

const strings = (expected: string, schema: JsonSchema): Subset<string> => ({
  expected,
  within: isString,
  issue: "format",
  schema: { type: "string", ...schema },
});

const FALSY: JsonSchema = { type: ["boolean", "number", "string", "null"], enum: [false, 0, "", null] };

/** The names that are neither aliases nor lists of values. */
type Tested = { [Name in keyof Rows]: Rows[Name] extends Test ? Name : never }[keyof Rows];

export const TRAITS = {
  arguments: { expected: "an arguments object" },
  array: { expected: "an array", unit: "item", wants: wants("array"), schema: { type: "array" } },
  boolean: BOOLEAN,
  date: { expected: "a valid date", wants: wants("date"), within: isDate },
  element: { expected: "a DOM element", within: isObject },
  empty: {
    expected: "empty",
    within: OTHERS.any,
    schema: { type: ["null", "string", "array", "object"], enum: [null, "", [], {}] },
  },
  finite: numbers("a finite number"),
  function: { expected: "a function" },
  nan: { expected: "NaN", within: isNumber },
  number: NUMBER,
  object: { expected: "an object", unit: "unknown", schema: { type: ["object", "array"] } },
  regexp: { expected: "a regular expression" },
  string: STRING,
  any: { expected: "anything", isAnything: true, schema: {} },
  never: { expected: ofType("never"), schema: NOTHING },
  defined: { expected: "a defined value", schema: {} },
  primitive: { expected: "a primitive", schema: { type: ["string", "number", "boolean", "null"] } },
  truthy: { expected: "truthy", unknownKind: true, schema: { not: FALSY } },
  falsy: { expected: "falsy", unknownKind: true, schema: FALSY },
  bigint: { expected: "a bigint", wants: wants("bigint") },
  symbol: { expected: "a symbol" },
  integer: numbers("an integer", { type: "integer" }),
  safeInteger: numbers("a safe integer", {
    type: "integer",
    minimum: Number.MIN_SAFE_INTEGER,
    maximum: Number.MAX_SAFE_INTEGER,
  }),
  float: numbers("a number with a fraction", { not: { type: "integer" } }),
  positive: numbers("a positive number", { exclusiveMinimum: 0 }),
  negative: numbers("a negative number", { exclusiveMaximum: 0 }),
  numeric: {
    expected: "a finite number or a numeric string",
    wants: wants("number"),
    nearest: { type: ["number", "string"] },
    within: (value: unknown): value is number | string => isNumber(value) || isString(value),
  },
  blank: strings("blank", BLANK),
  boxed: { expected: "a boxed primitive", unknownKind: true, within: isBoxed },
  plainObject: {
    expected: "a plain object",
    unit: "unknown",
    schema: { type: "object" },
    within: (value: unknown): boolean => typeOf(value) === "object",
    complaint: (value: unknown): string => `must be a plain object (got ${describeReceived(value, "")})`,
  },
  record: { expected: "an object", unit: "unknown", schema: { type: "object" } },
  error: { expected: "an error" },
  promise: { expected: "a promise" },
  thenable: { expected: "a thenable", unknownKind: true },
  map: { expected: "a Map", unit: "item" },
  set: { expected: "a Set", unit: "item" },
  weakMap: { expected: "a WeakMap" },
  weakSet: { expected: "a WeakSet" },
  iterable: { expected: "an iterable", unknownKind: true, schema: { type: ["string", "array"] } },
  asyncIterable: { expected: "an async iterable", unknownKind: true },
  asyncFunction: { expected: "an async function", unknownKind: true, within: isFunction },
  arrayBuffer: { expected: "an ArrayBuffer", unknownKind: true },
  typedArray: { expected: "a typed array", unit: "item", unknownKind: true },
  buffer: { expected: "a Buffer", unit: "byte", unknownKind: true },
  email: strings("an email address", { format: "email" }),
  url: strings("an http or https URL", { format: "uri", pattern: "^[Hh][Tt][Tt][Pp][Ss]?://" }),
  uri: strings("an absolute URI, as in scheme://host/path", { format: "uri" }),
  uuid: strings("a UUID", { format: "uuid" }),
  isoDate: strings("a date that exists, in the form YYYY-MM-DD", { format: "date" }),
  isoDateTime: strings("a date and time that exist, with seconds and an offset, as in 2024-05-01T09:30:00Z", {
    format: "date-time",
  }),
  localDateTime: strings("a date and time that exist, with no offset, as in 2024-05-01T09:30", {
    pattern: LOCAL_DATE_TIME.source,
  }),
  localTime: strings("a time of day, as in 09:30", { pattern: LOCAL_TIME.source }),
  base64: strings("base64 text, with its padding", { pattern: BASE64_PATTERN }),
  ipv4: strings("an IPv4 address", { format: "ipv4" }),
  ipv6: strings("an IPv6 address", { format: "ipv6" }),
} satisfies Record<Tested, Row | Rule>;

export const RULE_OF: Map<string, Rule> = eachBuiltin((test, name) => {
  if (!isFunction(test)) return new Literal(test as unknown[]);
  const row: Row | Rule = TRAITS[name as Tested];
  return row instanceof Rule ? row : new Predicate(name, { ...row, test: test as Test });
});

export const createRegistry = (): Registry<Rule> =>
  new Registry(
    RULE_OF,
    (test, name) =>
      new Predicate(name, { test, expected: ofType(name), unknownKind: true, hasCallback: true, isPlugIn: true }),
  );
