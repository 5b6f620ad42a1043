// The built-in names and their tests. traits.ts adds their words and JSON Schemas, which checkwell/lite does without.
import { hasMethod, isNumber, isObject, isString, type Test } from "../values/kinds";
import * as kinds from "../values/kinds";
import { readProperty } from "../values/properties";
import { isNative } from "../values/realms";
import { isEmpty } from "../values/size";
import { isDecimal, isIsoDate } from "../values/regexps";
import { isIpv4, isIpv6, isUri, isUrl } from "./addresses";
import * as formats from "./formats";

const text =
  (test: (text: string) => boolean) =>
  (value: unknown): boolean =>
    typeof value === "string" && test(value);

/** A row that passes only these values. */
const only = <const T extends unknown[]>(...values: T): T => values;

/** The core names, which check-type had. A user's name replaces one only with `overwrite`. */
export const CORE = {
  arguments: kinds.isArguments,
  array: kinds.isArray,
  boolean: kinds.isBoolean,
  date: kinds.isValidDate,
  element: (value: unknown): value is { nodeType: number } => isObject(value) && readProperty(value, "nodeType") === 1,
  empty: isEmpty,
  finite: Number.isFinite,
  function: kinds.isFunction,
  nan: Number.isNaN,
  null: only(null),
  number: isNumber,
  object: isObject,
  regexp: kinds.isRegExp,
  string: isString,
  undefined: only(undefined),
};

/** The other names. A user's name replaces one with no flag, so adding one here breaks no program. */
export const OTHERS = {
  any: (_value: unknown): boolean => true,
  unknown: "any",
  never: (_value: unknown): _value is never => false,
  defined: (value: unknown): value is NonNullable<unknown> | null => value !== undefined,
  nullish: only(null, undefined),
  primitive: (value: unknown): value is string | number | bigint | boolean | symbol | null | undefined =>
    !isObject(value),
  truthy: (value: unknown): boolean => !!value,
  falsy: (value: unknown): boolean => !value,
  true: only(true),
  false: only(false),
  bigint: kinds.isBigint,
  symbol: (value: unknown): value is symbol => typeof value === "symbol",
  integer: Number.isInteger,
  safeInteger: Number.isSafeInteger,
  float: (value: unknown): boolean => Number.isFinite(value) && !Number.isInteger(value),
  positive: (value: unknown): boolean => isNumber(value) && value > 0,
  negative: (value: unknown): boolean => isNumber(value) && value < 0,
  numeric: (value: unknown): boolean => (isString(value) ? isDecimal(value) : Number.isFinite(value)),
  blank: text((value) => !value.trim()),
  boxed: kinds.isBoxed,
  plainObject: (value: unknown): value is Record<string, unknown> =>
    kinds.isDictionary(value) && !kinds.hasOwnClass(value),
  record: (value: unknown): value is Record<string, unknown> => typeof value === "object" && kinds.hasFields(value),
  error: kinds.isError,
  promise: kinds.isPromise,
  thenable: kinds.isThenable,
  map: kinds.isMap,
  set: kinds.isSet,
  weakMap: kinds.isWeakMap,
  weakSet: kinds.isWeakSet,
  iterable: (value: unknown): value is Iterable<unknown> => hasMethod(value, Symbol.iterator),
  asyncIterable: (value: unknown): value is AsyncIterable<unknown> => hasMethod(value, Symbol.asyncIterator),
  asyncFunction: kinds.isAsyncFunction,
  arrayBuffer: kinds.isArrayBuffer,
  typedArray: kinds.isTypedArray,
  buffer: kinds.isBuffer,
  email: text(formats.isEmail),
  url: text(isUrl),
  uri: text(isUri),
  uuid: text(formats.isUuid),
  isoDate: text(isIsoDate),
  isoDateTime: text(formats.isIsoDateTime),
  localDateTime: text((value) => formats.LOCAL_DATE_TIME.test(value)),
  localTime: text((value) => formats.LOCAL_TIME.test(value)),
  base64: text(formats.isBase64),
  ipv4: text(isIpv4),
  ipv6: text(isIpv6),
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

export type Rows = typeof CORE & typeof OTHERS;

/** A test, the values that pass, or the earlier name that this is an alias of. */
type Row = Test | readonly unknown[] | string;

/**
 * Maps each built-in name to what `make` gives for its row. An alias gets the same result as the name that it stands
 * for.
 */
export function eachBuiltin<T>(make: (row: Test | readonly unknown[], name: string) => T): Map<string, T> {
  const made = new Map<string, T>();
  for (const [name, row] of Object.entries<Row>({ ...CORE, ...OTHERS })) {
    made.set(name, isString(row) ? made.get(row)! : make(row, name));
  }
  return made;
}

/** As patterns, these mean the built-in name that they spell: `String` is "string", and not `instanceof String`. */
// prettier-ignore
export const CONSTRUCTORS = {
  String, Number, Boolean, BigInt, Symbol, Function, Object, Array, Date, RegExp, Error, Promise,
  Map, Set, WeakMap, WeakSet, ArrayBuffer,
};

const byLowerCase = new Map(Object.keys({ ...CORE, ...OTHERS }).map((name) => [name.toLowerCase(), name]));
const atLoading = new Map<unknown, string>(Object.entries(CONSTRUCTORS).map(([name, native]) => [native, name]));

/** The built-in name that a constructor stands for, or "". */
export function builtinFor(constructor: object): string {
  // The Date of fake timers and the Promise of zone.js have other names, so those two are always tried.
  const names = [(constructor as { name: string }).name, "Date", "Promise"];
  const name =
    atLoading.get(constructor) ??
    names.find(
      (candidate) => isString(candidate) && Object.hasOwn(CONSTRUCTORS, candidate) && isNative(constructor, candidate),
    );
  return name ? byLowerCase.get(name.toLowerCase())! : "";
}
