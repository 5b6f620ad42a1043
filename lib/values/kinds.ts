import {
  ancestors,
  constructorOf,
  isNative,
  isObjectPrototype,
  lineage,
  NATIVE_SOURCE,
  ownerOf,
  sourceOf,
} from "./realms";

export type Test = (value: unknown) => boolean;

export type AnyFunction = (...args: never[]) => unknown;

/** The type that "function" narrows to, which can be called with anything. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` fits every function and takes every argument
export type Callable<Result = unknown> = (...args: any[]) => Result;

export const isString = (value: unknown): value is string => typeof value === "string";
export const isNumber = (value: unknown): value is number => typeof value === "number" && value === value;
export const isBigint = (value: unknown): value is bigint => typeof value === "bigint";
export const isBoolean = (value: unknown): value is boolean => typeof value === "boolean";
export const isFunction = (value: unknown): value is Callable => typeof value === "function";
export const isArray: (value: unknown) => value is unknown[] = Array.isArray;
export const isListOfOne = (value: unknown): value is [unknown] => isArray(value) && value.length === 1;
export const isInfinite = (value: unknown): boolean => value === Infinity || value === -Infinity;

/** Anything but a primitive. */
export const isObject = (value: unknown): value is object =>
  typeof value === "object" ? value !== null : typeof value === "function";

/** What a shape can match. */
export const hasFields = (value: unknown): value is object => isObject(value) && !isArray(value);

/**
 * Whether the engine gave an object this tag, as in "[object Error]". `Symbol.toStringTag` can forge one, so then it is
 * false.
 */
const hasNativeTag = (value: object, tag: string): boolean =>
  !(Symbol.toStringTag in value) && Object.prototype.toString.call(value) === `[object ${tag}]`;

// Looking for an iterator first spares most objects the slower test of the tag. That key is a symbol, since Deno's
// `process.env` may throw when asked for a name.
export const isArguments = (value: unknown): value is ArrayLike<unknown> =>
  isObject(value) && Symbol.iterator in value && hasNativeTag(value, "Arguments");

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || !hasFields(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || (isObjectPrototype(prototype) && !isArguments(value));
}

/** The name of the class that a prototype belongs to, or "". */
export function classNameOf(prototype: object): string {
  const name = (constructorOf(prototype) as { name?: unknown } | undefined)?.name;
  return isString(name) ? name : "";
}

/** A prototype that adds nothing to an object: no member, and no class name. */
const isBare = (prototype: object): boolean =>
  !classNameOf(prototype) && Reflect.ownKeys(prototype).every((key) => key === "constructor");

/** A plain object, or one whose prototypes add nothing to it, as with `process.env` and Fastify's query. */
export const isDictionary = (value: unknown): value is Record<string, unknown> =>
  isPlainObject(value) ||
  (typeof value === "object" &&
    hasFields(value) &&
    !isArguments(value) &&
    lineage(value).every((link, i) => !i || isObjectPrototype(link) || isBare(link)));

/** Whether a function of the program's made an object, even one with no name or members. The host made `process.env`. */
export const hasOwnClass = (object: object): boolean =>
  !isPlainObject(object) &&
  lineage(object)
    .slice(1)
    .some((link) => {
      const constructor = !isObjectPrototype(link) && constructorOf(link);
      return isFunction(constructor) && !NATIVE_SOURCE.test(sourceOf(constructor));
    });

/** Runs a method or getter on a value. Where natives are frozen, even a method is behind a getter. */
function runMember(holder: object, key: PropertyKey, value: unknown): unknown {
  const member = Reflect.get(holder, key, value);
  return isFunction(member) ? member.call(value) : member;
}

/** Runs a native member on a value, so that nothing the value overrides can run. */
export const nativeReader =
  <T>(prototype: object, key: PropertyKey): ((value: unknown) => T) =>
  (value) =>
    runMember(prototype, key, value) as T;

function succeeds(holder: object, key: PropertyKey, value: unknown): boolean {
  try {
    runMember(holder, key, value);
    return true;
  } catch {
    return false;
  }
}

/** A quick test before the one for a slot, which throws on every other object, and throwing is slow. */
const mayHaveSlot = (value: unknown, key: string): value is object =>
  hasFields(value) && key in value && !isPlainObject(value);

/** Tests for an internal slot, which cannot be forged: a native member throws on any object that lacks it. */
const hasSlot =
  <T>({ prototype }: { prototype: object }, key: string) =>
  (value: unknown): value is T =>
    mayHaveSlot(value, key) && succeeds(prototype, key, value);

/**
 * A test for a Map, Set or their weak forms. A Proxy around one, as Vue makes, has no slot. It passes if it inherits
 * the native member and reading that works, which no other imitation can manage.
 */
function isCollection<T>(native: { prototype: object; name: string }, key: string): (value: unknown) => value is T {
  return (value): value is T => {
    if (!mayHaveSlot(value, key)) return false;
    if (succeeds(native.prototype, key, value)) return true;
    const owner = ownerOf(value, key);
    return !!owner && owner !== value && isNative(constructorOf(owner), native.name) && succeeds(value, key, value);
  };
}

export const isDate = hasSlot<Date>(Date, "getTime");
export const isRegExp = hasSlot<RegExp>(RegExp, "source");
export const isArrayBuffer = hasSlot<ArrayBuffer>(ArrayBuffer, "byteLength");
export const isMap = isCollection<Map<unknown, unknown>>(Map, "size");
export const isSet = isCollection<Set<unknown>>(Set, "size");
export const isWeakMap = isCollection<WeakMap<object, unknown>>(WeakMap, "has");
export const isWeakSet = isCollection<WeakSet<object>>(WeakSet, "has");

const { getTime } = Date.prototype;
export const timeOf = (date: Date): number => getTime.call(date);

export const isValidDate = (value: unknown): boolean => isDate(value) && isNumber(timeOf(value));

const boxes = [String, Number, Boolean, BigInt, Symbol].map((box) => hasSlot(box, "valueOf"));
export const isBoxed = (value: unknown): value is object => boxes.some((isBox) => isBox(value));

export const TYPED_ARRAY: object = Object.getPrototypeOf(Int8Array.prototype);
export const typedArrayName = nativeReader(TYPED_ARRAY, Symbol.toStringTag);
export const isTypedArray = (value: unknown): value is ArrayBufferView & ArrayLike<number | bigint> =>
  isObject(value) && !!typedArrayName(value);

/**
 * `isBuffer` is looked up on the value's own class, since another realm or a polyfill has its own Buffer, and a page
 * has none.
 */
export function isBuffer(value: unknown): value is NodeBuffer {
  return (
    ArrayBuffer.isView(value) &&
    (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array" &&
    Object.getPrototypeOf(value).constructor?.isBuffer?.(value) === true
  );
}

/** `Buffer` in a program that has Node's types, and else what it extends. */
export type NodeBuffer = typeof globalThis extends { Buffer: { isBuffer(value: unknown): value is infer Declared } }
  ? Declared
  : Uint8Array;

const nativeAncestor = (value: object, name: string): unknown =>
  ancestors(value).find((ancestor) => isNative(ancestor, name));

/**
 * An error whose class inherits in the ES5 way was never made by the engine, and so lacks its tag. A prototype of such
 * a class may have a `message` too, but is no error.
 */
const isEs5Error = (value: object): boolean =>
  (Object.hasOwn(value, "stack") || Object.hasOwn(value, "message")) &&
  !!nativeAncestor(value, "Error") &&
  (constructorOf(value) as { prototype?: unknown } | undefined)?.prototype !== value;

/**
 * An error is known by the engine's tag. If `Symbol.toStringTag` hides that, it must inherit from a native Error and
 * have a stack. A DOMException may have no stack, and is known by one of its constants. (`Error.isError` differs
 * between runtimes on it.)
 */
export const isError = (value: unknown): value is Error =>
  isObject(value) &&
  (Symbol.toStringTag in value
    ? !!nativeAncestor(value, "Error") && ("stack" in value || "INDEX_SIZE_ERR" in value)
    : hasNativeTag(value, "Error") || (!isDictionary(value) && isEs5Error(value)));

/**
 * `Promise.resolve` returns a true promise as it is, which is the test. Calling `then` would mark a rejection as
 * handled.
 */
export function isPromise(value: unknown): value is Promise<unknown> {
  if (!isObject(value) || !("then" in value)) return false;
  // The value's own Promise is used, since zone.js replaces the global one, while async functions still return the
  // engine's.
  const native = nativeAncestor(value, "Promise") as PromiseConstructor | undefined;
  try {
    const resolved = native?.resolve.call(value.constructor, value);
    if (resolved === value) return true;
    resolved?.catch(() => {});
  } catch {
    // The value's `constructor` is no Promise class, so the value is no promise.
  }
  return false;
}

export const hasMethod = (value: unknown, key: PropertyKey): boolean =>
  value != null && isFunction((value as Record<PropertyKey, unknown>)[key]);

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && hasMethod(value, "then");

/**
 * Any function can be given the prototype of async functions, so the source must agree. A bound function's source is
 * native, and passes.
 */
export const isAsyncFunction = (value: unknown): value is Callable<Promise<unknown>> =>
  isFunction(value) &&
  Object.getPrototypeOf(value)?.[Symbol.toStringTag] === "AsyncFunction" &&
  [/^async\b/, NATIVE_SOURCE].some((form) => form.test(sourceOf(value)));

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

export const isKind = (name: string): boolean => name === "object" || Object.hasOwn(OBJECT_KINDS, name);

export function typeOf(value: unknown): Kind {
  if (value === null) return "null";
  if (typeof value !== "object") return value === value ? typeof value : "nan";
  return (Object.keys(OBJECT_KINDS) as ObjectKind[]).find((kind) => OBJECT_KINDS[kind](value)) ?? "object";
}
