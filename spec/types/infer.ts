import check, {
  allOf,
  equals,
  exact,
  type Infer,
  instanceOf,
  json,
  mapOf,
  meta,
  not,
  nullable,
  oneOf,
  optional,
  type Pattern,
  recordOf,
  setOf,
  sorted,
  tuple,
  where,
} from "checkwell";
import { expectTypeOf } from "expect-type";
import * as v from "valibot";
import * as z from "zod";
import { infers } from "./equal.js";

// @ts-expect-error the helper can fail
infers("string")<number>();

// Type strings
infers("string | number")<string | number>();
infers("  String\n|NULL ")<string | null>();
infers("integer?")<number | undefined>();
infers("string[][]")<string[][]>();
infers("string?[]")<(string | undefined)[]>();
infers("(string | number) [ ] ?")<(string | number)[] | undefined>();
infers("string | number[]")<string | number[]>();
infers(`'a|b' | "it's" | ''`)<"a|b" | "it's" | "">();
infers(`"say 'a'" | 'B'`)<"say 'a'" | "B">();
infers("1 | -2.5")<1 | -2.5>();
infers("integer & 1..10")<number>();
infers("..-1.5")<number>();
infers("string & length(1..50)")<string>();
infers("length(3) & number[]")<number[]>();
infers({ a: "string & length(1..50)?", b: "string & !blank ? | null" })<{
  a?: string | undefined;
  b?: string | null | undefined;
}>();
infers("'a&b' & string | ('(' | 1)[]")<"a&b" | ("(" | 1)[]>();
infers("typedArray & length(32)")<Infer<"typedArray">>();
infers("string & !empty")<string>();
infers("(string | number) & numeric")<string | number>();
infers("!null")<unknown>();
infers("!!string")<string>();
infers("non-negative integer")<unknown>();
infers("string |")<unknown>();

// Literal patterns
infers(5)<5>();
infers(5n)<5n>();
infers(true)<true>();
infers(null)<null>();
infers(/a/)<string>();
infers(["string"])<string[]>();
infers([["string"]])<string[][]>();
infers(["string", Number])<[string, number]>();
infers({ a: "string", b: "integer?", c: { d: ["boolean"] } })<{
  a: string;
  b?: number | undefined;
  c: { d: boolean[] };
}>();
infers({ type: "string", exact: "number", names: "null" })<{ type: string; exact: number; names: null }>();
infers({})<object>();

// Constructors
class Car {
  wheels = 4;
}
class Stack extends Array<number> {
  top = 0;
}
infers(String)<string>();
infers(Number)<number>();
infers(Boolean)<boolean>();
infers(BigInt)<bigint>();
infers(Symbol)<symbol>();
infers(Object)<object>();
infers(Array)<unknown[]>();
infers(Date)<Date>();
infers(Map)<Map<unknown, unknown>>();
infers(Set)<Set<unknown>>();
infers(Promise)<Promise<unknown>>();
infers(Function)<Infer<"function">>();
infers(Error)<Error>();
infers(RangeError)<RangeError>();
infers(Car)<Car>();
infers(Stack)<Stack>();
infers(URL)<URL>();

// Builders
infers(optional({ a: "string" }))<{ a: string } | undefined>();
infers({ a: optional(Car) })<{ a?: Car | undefined }>();
infers(nullable("string"))<string | null>();
infers(oneOf("string", { id: 1 }, [Number]))<string | { id: 1 } | number[]>();
infers(allOf("string", /a/))<string>();
infers(allOf({ a: "string" }, { b: "number" }))<{ a: string } & { b: number }>();
infers(not("string"))<unknown>();
infers(equals("a", 1, null))<"a" | 1 | null>();
infers(equals(JSON.parse("1")))<unknown>();
infers(exact({ a: "string", b: "number?" }))<{ a: string; b?: number | undefined }>();
infers(exact({ a: "string" }, "number"))<{ a: string } & { [key: string]: string | number }>();
infers(tuple([]))<[]>();
infers(tuple(["string"]))<[string]>();
infers(tuple(["string"], "number"))<[string, ...number[]]>();
infers(recordOf("number"))<Record<string, number>>();
infers(recordOf("number", "'a' | 'b'"))<Partial<Record<"a" | "b", number>>>();
infers(recordOf("string", "integer"))<Record<number, string>>();
infers(recordOf("string", "1 | 2"))<Partial<Record<1 | 2, string>>>();
infers(mapOf("string", [Date]))<Map<string, Date[]>>();
infers(setOf("integer"))<Set<number>>();
infers(instanceOf(Car))<Car>();
infers(instanceOf(Map))<Map<unknown, unknown>>();
infers(instanceOf(Array))<unknown[]>();
infers(instanceOf("Car"))<object>();
infers(where("string", (text) => text.length > 1))<string>();
infers(where("string", (text): text is `#${string}` => text.startsWith("#")))<`#${string}`>();
infers({ p: where({ a: "number" }, ({ a }) => a > 0) })<{ p: { a: number } }>();
infers(sorted([{ n: "number" }], (a, b) => a.n - b.n))<{ n: number }[]>();
infers(json({ a: "string" }))<string>();
infers(meta("integer?", { title: "Age" }))<number | undefined>();

// Guards and other libraries. Nothing is transformed, so a schema stands for its input.
infers({ user: check.compile({ age: "integer" }) })<{ user: { age: number } }>();
infers([z.string().transform((text) => text.length)])<string[]>();
infers({ a: v.optional(v.number()) })<{ a?: number | undefined }>();
infers(z.any())<unknown>();

// Patterns that the compiler cannot see into
declare const text: string;
declare const pattern: Pattern;
infers(text)<unknown>();
infers(pattern)<unknown>();
infers({ a: text })<{ a?: unknown }>();
infers(JSON.parse("{}"))<unknown>();
declare const max: number;
infers({ a: `string & length(1..${max})`, b: `integer & ${max}..`, c: `${max} | null` })<{
  a: string;
  b: number;
  c: number | null;
}>();
infers(`string & ${text}`)<unknown>();
expectTypeOf(check(1).is(text)).toEqualTypeOf<boolean>();

export function parse<const P extends Pattern>(value: unknown, pattern: P): Infer<P> {
  check.assert(value, pattern);
  return value;
}
export const unconstrained = <P>(value: unknown, pattern: P) => check.is(value, pattern) && check(value).is(pattern);
export const listOf = <const P extends Pattern>(pattern: P) => check.compile([optional(pattern)]);
expectTypeOf(parse(1, { a: "string" })).toEqualTypeOf<{ a: string }>();
expectTypeOf(listOf("string").assert([])).toEqualTypeOf<(string | undefined)[]>();

// Large patterns
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Wide = { [K in `s${Digit}${Digit}`]: "string[]" } & { [K in `n${Digit}${Digit}`]: "integer & 0..9" };
type WideKey = `${"s" | "n"}${Digit}${Digit}`;
infers({} as Wide)<{ [K in WideKey]: K extends `s${string}` ? string[] : number }>();

infers({ a: { b: { c: { d: { e: { f: { g: { h: { i: { j: { k: { l: "(string | integer)[]" } } } } } } } } } } } })<{
  a: { b: { c: { d: { e: { f: { g: { h: { i: { j: { k: { l: (string | number)[] } } } } } } } } } } };
}>();

export const deepOnAStrictInstance = check
  .create()
  .init()
  .compile({ a: { b: { c: { d: { e: { f: { g: { h: { i: { j: { k: { l: "string" } } } } } } } } } } } });

const level = <const P extends Pattern>(inner: P) => exact({ next: nullable([inner]) });
type Level<T> = { next: T[] | null };
const three = <const P extends Pattern>(inner: P) => level(level(level(inner)));
type Three<T> = Level<Level<Level<T>>>;
infers(three(three(three(three("string")))))<Three<Three<Three<Three<string>>>>>();

type Ten<P extends string> =
  `'${P}0' | '${P}1' | '${P}2' | '${P}3' | '${P}4' | '${P}5' | '${P}6' | '${P}7' | '${P}8' | '${P}9'`;
type Fifty<P extends string> =
  `${Ten<`${P}0`>} | ${Ten<`${P}1`>} | ${Ten<`${P}2`>} | ${Ten<`${P}3`>} | ${Ten<`${P}4`>}`;
infers("" as `${Fifty<"a">} | ${Fifty<"b">}`)<`${"a" | "b"}${0 | 1 | 2 | 3 | 4}${Digit}`>();
