import { ancestors, isNative, isObjectPrototype, sourceOf } from "./realms";

export type AnyFunction = (...args: never[]) => unknown;

export const isString = (value: unknown): value is string => typeof value === "string";
export const isNumber = (value: unknown): value is number => typeof value === "number" && value === value;
export const isBoolean = (value: unknown): value is boolean => typeof value === "boolean";
export const isFunction = (value: unknown): value is AnyFunction => typeof value === "function";
export const isArray: (value: unknown) => value is unknown[] = Array.isArray;

/** Anything but a primitive. */
export const isObject = (value: unknown): value is object =>
  typeof value === "object" ? value !== null : typeof value === "function";

/** What a shape can match. */
export const hasFields = (value: unknown): value is object => isObject(value) && !isArray(value);

/** The tag that the engine gave an object, which shows only while `Symbol.toStringTag` is absent. */
const hasNativeTag = (value: object, tag: string): boolean =>
  !(Symbol.toStringTag in value) && Object.prototype.toString.call(value) === `[object ${tag}]`;

export const isArguments = (value: unknown): value is ArrayLike<unknown> =>
  isObject(value) && "callee" in value && hasNativeTag(value, "Arguments");

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || !hasFields(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || (isObjectPrototype(prototype) && !isArguments(value));
}

/** Calls a native method or getter on a value, so that nothing the value overrides can run. */
export function nativeReader<T>(prototype: object, key: PropertyKey): (value: unknown) => T {
  const member = Object.getOwnPropertyDescriptor(prototype, key)!;
  return (value) => (member.get ?? member.value).call(value);
}

/** Tests for an internal slot, which cannot be forged: a native member throws on any object that lacks it. */
function hasSlot<T>({ prototype }: { prototype: object }, key: string): (value: unknown) => value is T {
  const read = nativeReader(prototype, key);
  return (value): value is T => {
    // Throwing is slow, so rule out ordinary objects first.
    if (!hasFields(value) || !(key in value) || isPlainObject(value)) return false;
    try {
      read(value);
      return true;
    } catch {
      return false;
    }
  };
}

export const isDate = hasSlot<Date>(Date, "getTime");
export const isRegExp = hasSlot<RegExp>(RegExp, "source");
export const isMap = hasSlot<Map<unknown, unknown>>(Map, "size");
export const isSet = hasSlot<Set<unknown>>(Set, "size");
export const isWeakMap = hasSlot<WeakMap<object, unknown>>(WeakMap, "has");
export const isWeakSet = hasSlot<WeakSet<object>>(WeakSet, "has");
export const isArrayBuffer = hasSlot<ArrayBuffer>(ArrayBuffer, "byteLength");

export const timeOf = nativeReader<number>(Date.prototype, "getTime");

const boxes = [String, Number, Boolean, BigInt, Symbol].map((box) => hasSlot(box, "valueOf"));
export const isBoxed = (value: unknown): value is object => boxes.some((isBox) => isBox(value));

const typedArrayName = nativeReader(Object.getPrototypeOf(Int8Array.prototype), Symbol.toStringTag);
export const isTypedArray = (value: unknown): value is ArrayBufferView & ArrayLike<number | bigint> =>
  !!typedArrayName(value);

const inherits = (value: object, native: { name: string }): boolean =>
  ancestors(value).some((ancestor) => isNative(ancestor, native));

/**
 * A tag of its own hides the engine's, and ancestry with a stack is then the best evidence. A DOMException has such a
 * tag but not always a stack, and is known by one of its constants. (`Error.isError` differs between runtimes on it.)
 */
export const isError = (value: unknown): value is Error =>
  isObject(value) &&
  (Symbol.toStringTag in value
    ? inherits(value, Error) && ("stack" in value || "INDEX_SIZE_ERR" in value)
    : hasNativeTag(value, "Error"));

/** `Promise.resolve` hands back a true promise untouched, where `then` would mark its rejection as handled. */
export function isPromise(value: unknown): value is Promise<unknown> {
  if (!isObject(value) || !("then" in value) || !inherits(value, Promise)) return false;
  try {
    const resolved = Promise.resolve.call(value.constructor, value);
    if (resolved === value) return true;
    resolved.catch(() => {});
  } catch {
    // Its `constructor` makes no promises.
  }
  return false;
}

export const hasMethod = (value: unknown, key: PropertyKey): boolean =>
  value != null && isFunction((value as Record<PropertyKey, unknown>)[key]);

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && hasMethod(value, "then");

/** The prototype can be borrowed, so the source must agree; a bound function shows none. */
export const isAsyncFunction = (value: unknown): value is (...args: never[]) => Promise<unknown> =>
  isFunction(value) &&
  Object.getPrototypeOf(value)?.[Symbol.toStringTag] === "AsyncFunction" &&
  /^async\b|\[native code]\s*}$/.test(sourceOf(value));

const OBJECT_KINDS = {
  array: isArray,
  date: isDate,
  regexp: isRegExp,
  map: isMap,
  set: isSet,
  weakmap: isWeakMap,
  weakset: isWeakSet,
  error: isError,
  promise: isPromise,
  arguments: isArguments,
};

type ObjectKind = keyof typeof OBJECT_KINDS;
type Typeof = "string" | "number" | "bigint" | "boolean" | "symbol" | "undefined" | "object" | "function";
export type Kind = ObjectKind | Typeof | "null" | "nan";

export function typeOf(value: unknown): Kind {
  if (value === null) return "null";
  if (typeof value !== "object") return value === value ? typeof value : "nan";
  return (Object.keys(OBJECT_KINDS) as ObjectKind[]).find((kind) => OBJECT_KINDS[kind](value)) ?? "object";
}
