import check, { type Infer, type Types } from "checkwell";
import { expectTypeOf } from "expect-type";
import type { Equal } from "./equal.js";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that it can be called with anything
type AnyFunction<Result = unknown> = (...args: any[]) => Result;

interface Expected {
  arguments: ArrayLike<unknown>;
  array: unknown[];
  boolean: boolean;
  date: Date;
  element: { nodeType: number };
  empty: unknown;
  finite: number;
  function: AnyFunction;
  nan: number;
  null: null;
  number: number;
  object: object;
  regexp: RegExp;
  string: string;
  undefined: undefined;
  any: unknown;
  unknown: unknown;
  never: never;
  defined: NonNullable<unknown> | null;
  nullish: null | undefined;
  primitive: string | number | bigint | boolean | symbol | null | undefined;
  truthy: unknown;
  falsy: unknown;
  true: true;
  false: false;
  bigint: bigint;
  symbol: symbol;
  integer: number;
  safeInteger: number;
  float: number;
  positive: number;
  negative: number;
  numeric: number | string;
  blank: string;
  boxed: object;
  plainObject: Record<string, unknown>;
  error: Error;
  promise: Promise<unknown>;
  thenable: PromiseLike<unknown>;
  map: Map<unknown, unknown>;
  set: Set<unknown>;
  weakMap: WeakMap<object, unknown>;
  weakSet: WeakSet<object>;
  iterable: Iterable<unknown>;
  asyncIterable: AsyncIterable<unknown>;
  asyncFunction: AnyFunction<Promise<unknown>>;
  arrayBuffer: ArrayBuffer;
  typedArray: ArrayBufferView & ArrayLike<number | bigint>;
  email: string;
  url: string;
  uri: string;
  localDateTime: string;
  localTime: string;
  record: Record<string, unknown>;
  buffer: Uint8Array;
  base64: string;
  uuid: string;
  isoDate: string;
  isoDateTime: string;
  ipv4: string;
  ipv6: string;
  str: string;
  num: number;
  int: number;
  flt: number;
  decimal: number;
  bool: boolean;
  obj: object;
  arr: unknown[];
  fn: AnyFunction;
  func: AnyFunction;
  sym: symbol;
  stringnum: number | string;
}

// The names that autocompletion offers are the built-in ones, so a built-in without a row above fails here.
type Offered = Exclude<Extract<Parameters<typeof check.compile>[0], string>, keyof Types>;
expectTypeOf<Offered>().toEqualTypeOf<keyof Expected>();

type Wrong = {
  [Name in keyof Expected]: Equal<Infer<Name>, Expected[Name]> extends true ? never : Name;
}[keyof Expected];
expectTypeOf<Wrong>().toEqualTypeOf<never>();
