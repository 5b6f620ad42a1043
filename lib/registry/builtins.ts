import { whatCame } from "../report/received";
import { ofType } from "../report/wording";
import { Literal } from "../rules/literal";
import { Predicate, type Traits } from "../rules/predicate";
import { BOOLEAN, NUMBER, STRING } from "../rules/primitives";
import { Rule, type Test, type Wanted } from "../rules/rule";
import * as kinds from "../values/kinds";
import { hasMethod, isNumber, isObject, isString } from "../values/kinds";
import { readProperty } from "../values/properties";
import { isNative } from "../values/realms";
import { BLANK, type JsonSchema, literals, NOTHING } from "../values/schemas";
import { isEmpty } from "../values/size";
import { isDecimal, isIsoDate } from "../values/spellings";
import { isIpv4, isIpv6, isUri, isUrl } from "./addresses";
import * as formats from "./formats";

// A row also gives its name a TypeScript type: the one that `test` guards, or else the one that `within` does.
// A row with `within` can fail on a value of its type, so its failure rules nothing out. See types/names.ts.

/** A row that passes only these values. */
const only = <const T extends unknown[]>(...values: T): { values: T } => ({ values });

const wants = (kind: Wanted): Wanted[] => [kind];

/** A row that picks from one kind of value. */
type Subset<T> = Traits & { within: (value: unknown) => value is T };

const numbers = (test: Test, expected: string, schema: JsonSchema): Subset<number> => ({
  test,
  expected,
  wants: ["number"],
  within: isNumber,
  schema: { type: "number", ...schema },
});

const strings = (test: (text: string) => boolean, expected: string, schema: JsonSchema): Subset<string> => ({
  test: (value) => typeof value === "string" && test(value),
  inline: (x, code) => `typeof ${x}==="string"&&${code.call(test, x)}`,
  expected,
  within: isString,
  issue: "format",
  schema: { type: "string", ...schema },
});

const anything = (_value: unknown): boolean => true;
const FALSY = literals([false, 0, "", null]);

/** The names that check-type had. They give way to a user's only when asked to. */
export const CORE = {
  arguments: { test: kinds.isArguments, expected: "an arguments object" },
  array: { test: kinds.isArray, expected: "an array", wants: wants("array"), schema: { type: "array" } },
  boolean: BOOLEAN,
  date: {
    test: kinds.isValidDate,
    expected: "a valid date",
    wants: wants("date"),
    within: kinds.isDate,
  },
  element: {
    test: (value: unknown): value is { nodeType: number } => isObject(value) && readProperty(value, "nodeType") === 1,
    expected: "a DOM element",
    within: isObject,
  },
  empty: { test: isEmpty, expected: "empty", within: anything, schema: literals([null, "", [], {}]) },
  finite: numbers(Number.isFinite, "a finite number", {}),
  function: { test: kinds.isFunction, expected: "a function" },
  nan: { test: Number.isNaN, expected: "NaN", within: isNumber },
  null: only(null),
  number: NUMBER,
  object: { test: isObject, expected: "an object", schema: { type: ["object", "array"] } },
  regexp: { test: kinds.isRegExp, expected: "a regular expression" },
  string: STRING,
  undefined: only(undefined),
};

/** The names that always give way to a user's, so that adding one breaks no program. */
export const OTHERS = {
  any: { test: anything, expected: "anything", schema: {} },
  unknown: "any",
  never: { test: (_value: unknown): _value is never => false, expected: ofType("never"), schema: NOTHING },
  defined: {
    test: (value: unknown): value is NonNullable<unknown> | null => value !== undefined,
    expected: "a defined value",
    schema: {},
  },
  nullish: only(null, undefined),
  primitive: {
    test: (value: unknown): value is string | number | bigint | boolean | symbol | null | undefined => !isObject(value),
    expected: "a primitive",
    schema: { type: ["string", "number", "boolean", "null"] },
  },
  truthy: { test: (value: unknown): boolean => !!value, expected: "truthy", vague: true, schema: { not: FALSY } },
  falsy: { test: (value: unknown): boolean => !value, expected: "falsy", vague: true, schema: FALSY },
  true: only(true),
  false: only(false),
  bigint: { test: kinds.isBigint, expected: "a bigint", wants: wants("bigint") },
  symbol: { test: (value: unknown): value is symbol => typeof value === "symbol", expected: "a symbol" },
  integer: numbers(Number.isInteger, "an integer", { type: "integer" }),
  safeInteger: numbers(Number.isSafeInteger, "a safe integer", {
    type: "integer",
    minimum: Number.MIN_SAFE_INTEGER,
    maximum: Number.MAX_SAFE_INTEGER,
  }),
  float: numbers((value) => Number.isFinite(value) && !Number.isInteger(value), "a number with a fraction", {
    not: { type: "integer" },
  }),
  positive: numbers((value) => isNumber(value) && value > 0, "a positive number", { exclusiveMinimum: 0 }),
  negative: numbers((value) => isNumber(value) && value < 0, "a negative number", { exclusiveMaximum: 0 }),
  numeric: {
    test: (value: unknown): boolean => (isString(value) ? isDecimal(value) : Number.isFinite(value)),
    expected: "a finite number or a numeric string",
    wants: wants("number"),
    nearest: { type: ["number", "string"] },
    within: (value: unknown): value is number | string => isNumber(value) || isString(value),
  },
  blank: strings((text) => !text.trim(), "blank", BLANK),
  boxed: { test: kinds.isBoxed, expected: "a boxed primitive", vague: true, within: kinds.isBoxed },
  plainObject: {
    test: kinds.isPlainObject,
    expected: "a plain object",
    within: (value: unknown): boolean => kinds.typeOf(value) === "object",
    complaint: (value: unknown): string => `must be a plain object (got ${whatCame(value, "")})`,
    schema: { type: "object" },
  },
  error: { test: kinds.isError, expected: "an error" },
  promise: { test: kinds.isPromise, expected: "a promise" },
  thenable: { test: kinds.isThenable, expected: "a thenable", vague: true },
  map: { test: kinds.isMap, expected: "a Map" },
  set: { test: kinds.isSet, expected: "a Set" },
  weakMap: { test: kinds.isWeakMap, expected: "a WeakMap" },
  weakSet: { test: kinds.isWeakSet, expected: "a WeakSet" },
  iterable: {
    test: (value: unknown): value is Iterable<unknown> => hasMethod(value, Symbol.iterator),
    expected: "an iterable",
    vague: true,
    schema: { type: ["string", "array"] },
  },
  asyncIterable: {
    test: (value: unknown): value is AsyncIterable<unknown> => hasMethod(value, Symbol.asyncIterator),
    expected: "an async iterable",
    vague: true,
  },
  asyncFunction: { test: kinds.isAsyncFunction, expected: "an async function", vague: true, within: kinds.isFunction },
  arrayBuffer: { test: kinds.isArrayBuffer, expected: "an ArrayBuffer", vague: true },
  typedArray: { test: kinds.isTypedArray, expected: "a typed array", vague: true },
  email: strings(formats.isEmail, "an email address", { format: "email" }),
  url: strings(isUrl, "an http or https URL", { format: "uri", pattern: "^[Hh][Tt][Tt][Pp][Ss]?://" }),
  uri: strings(isUri, "an absolute URI, as in scheme://host/path", { format: "uri" }),
  uuid: strings(formats.isUuid, "a UUID", { format: "uuid" }),
  isoDate: strings(isIsoDate, "a date that exists, in the form YYYY-MM-DD", { format: "date" }),
  isoDateTime: strings(
    formats.isIsoDateTime,
    "a date and time that exist, with seconds and an offset, as in 2024-05-01T09:30:00Z",
    { format: "date-time" },
  ),
  localDateTime: strings(
    (text) => formats.LOCAL_DATE_TIME.test(text),
    "a date and time that exist, with no offset, as in 2024-05-01T09:30",
    { pattern: formats.LOCAL_DATE_TIME.source },
  ),
  base64: strings(formats.isBase64, "base64 text, with its padding", { pattern: formats.BASE64_PATTERN }),
  ipv4: strings(isIpv4, "an IPv4 address", { format: "ipv4" }),
  ipv6: strings(isIpv6, "an IPv6 address", { format: "ipv6" }),
  str: "string",
  num: "number",
  int: "integer",
  flt: "float",
  decimal: "float",
  bool: "boolean",
  obj: "object",
  arr: "array",
  fn: "function",
  func: "function",
  sym: "symbol",
  stringnum: "numeric",
} as const;

/** A ready rule, the traits of one, the values that pass, or the earlier name that this is an alias of. */
type Row = Rule | Traits | { values: readonly unknown[] } | string;

export const BUILTINS = new Map<string, Rule>();

function ruleOf(name: string, row: Row): Rule {
  if (isString(row)) return BUILTINS.get(row)!;
  if (row instanceof Rule) return row;
  return "values" in row ? new Literal(row.values) : new Predicate(name, row);
}

for (const [name, row] of Object.entries<Row>({ ...CORE, ...OTHERS })) BUILTINS.set(name, ruleOf(name, row));

/** The constructors that stand for the built-in name that they spell, and not for their instances. */
// prettier-ignore
export const CONSTRUCTORS = {
  String, Number, Boolean, BigInt, Symbol, Function, Object, Array, Date, RegExp, Error, Promise,
  Map, Set, WeakMap, WeakSet, ArrayBuffer,
};

const byLowerCase = new Map([...BUILTINS].map(([name, rule]) => [name.toLowerCase(), rule]));
const atLoading = new Map<unknown, string>(Object.entries(CONSTRUCTORS).map(([name, native]) => [native, name]));

export function builtinFor(constructor: object): Rule | undefined {
  // Fake timers and zone.js give their stand-ins other names.
  const names = [(constructor as { name: string }).name, "Date", "Promise"];
  const name =
    atLoading.get(constructor) ??
    names.find((own) => isString(own) && Object.hasOwn(CONSTRUCTORS, own) && isNative(constructor, own));
  return name ? byLowerCase.get(name.toLowerCase()) : undefined;
}
