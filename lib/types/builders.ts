// What each builder's description means. Users' declaration files hold descriptions, so a released one never changes.
import type { Both } from "./both";
import type { Extension, FieldOf, PartialMeaning, Merged, Omission, Selection } from "./derived";
import type { InstanceOf, Read, TupleOf, ValueMeaning } from "./infer";
import type {
  Changes,
  Converts,
  Given,
  Instance,
  IsUnion,
  Meaning,
  Negated,
  NoAny,
  Opaque,
  Plain,
  Sides,
  Unsure,
  Whole,
  WithDefault,
} from "./meaning";
import type { ExactOf } from "./shapes";

type Alternatives<Ps, Own> = Ps extends readonly unknown[]
  ? number extends Ps["length"]
    ? Unsure<Read<Ps[number], Own>>
    : { [I in keyof Ps]: Read<Ps[I], Own> }[number]
  : never;

type Intersected<Ps, Own> = Ps extends readonly [infer Only]
  ? Read<Only, Own>
  : Ps extends readonly [infer First, ...infer Others]
    ? Both<Read<First, Own>, Intersected<Others, Own>>
    : Opaque;

/** Keys from a fixed list need not all be there. */
type RecordType<Key, Item> = string extends Key
  ? Record<string, Item>
  : number extends Key
    ? Record<Key & number, Item> & ([Key & string] extends [never] ? unknown : Partial<Record<Key & string, Item>>)
    : Partial<Record<Key & (string | number), Item>>;

interface RecordMeaning<Key extends Meaning, Item extends Meaning> extends Whole<Key | Item, false> {
  type: RecordType<Key["type"], Item["type"]>;
  parsed: RecordType<Key["type"], Item["parsed"]>;
}

interface MapMeaning<Key extends Meaning, Item extends Meaning> extends Whole<Key | Item> {
  type: Map<Key["type"], Item["type"]>;
  parsed: Map<Key["type"], Item["parsed"]>;
}

interface SetMeaning<Item extends Meaning> extends Whole<Item> {
  type: Set<Item["type"]>;
  parsed: Set<Item["parsed"]>;
}

type AsArray<T> = T extends unknown[] ? T : T & unknown[];

interface SortedMeaning<M extends Meaning> extends Whole<M, false> {
  type: AsArray<M["type"]>;
  parsed: AsArray<M["parsed"]>;
}

interface JsonMeaning<M extends Meaning> extends Whole<M, false> {
  type: string;
  parsed: string;
}

type Conversion<M extends Meaning, To extends Meaning> = Given<
  M,
  To["parsed"],
  To["optional"] & "parsed",
  Changes | Converts,
  To
>;

/** The meaning of `across`. It keeps `shape`, so that `pick` and its like can still be applied. */
interface AcrossMeaning<M extends Meaning> extends Unsure<M> {
  shape: M["shape" & keyof M];
}

type WithFallback<M extends Meaning, Value extends Meaning> = Given<
  M,
  M["parsed"] | Value["parsed"],
  (M["optional"] | Value["optional"]) & "parsed",
  Changes | Converts
>;

/** A fallback is written as a constant, but each copy is the caller's own. */
type Mutable<V> = V extends readonly [...infer Items]
  ? { [I in keyof Items]: Mutable<Items[I]> }
  : V extends Record<string, unknown>
    ? { -readonly [K in keyof V]: Mutable<V[K]> }
    : V;

/** Whether the compiler knows each of these values, and not only what it may be. */
export type AreKnown<Values extends readonly unknown[]> = number extends Values["length"]
  ? false
  : true extends { [I in keyof Values]: IsUnion<Values[I]> }[number]
    ? false
    : true;

// prettier-ignore
export type BuilderMeaning<D, Own> =
  D extends ["oneOf", infer Ps] ? Alternatives<Ps, Own> :
  D extends ["exact", infer F, infer R] ? ExactOf<F, R, Own> :
  D extends ["equals", infer V] ? ValueMeaning<V> :
  D extends ["among", infer V] ? Plain<NoAny<V>, false> :
  D extends ["allOf", infer Ps] ? Intersected<Ps, Own> :
  D extends ["where", infer P, infer T] ? Both<Read<P, Own>, Plain<T, false>> :
  D extends ["not", infer P] ? Negated<Read<P, Own>> :
  D extends ["tuple", infer Ps extends readonly unknown[], infer R] ? TupleOf<Ps, R, Own> :
  D extends ["record", infer K, infer P] ? RecordMeaning<Read<K, Own>, Read<P, Own>> :
  D extends ["map", infer K, infer P] ? MapMeaning<Read<K, Own>, Read<P, Own>> :
  D extends ["set", infer P] ? SetMeaning<Read<P, Own>> :
  D extends ["instance", infer C] ? Instance<InstanceOf<C>, false> :
  D extends ["sorted", infer P] ? SortedMeaning<Read<P, Own>> :
  D extends ["json", infer P] ? JsonMeaning<Read<P, Own>> :
  D extends ["default", infer P] ? WithDefault<Read<P, Own>> :
  D extends ["convert", infer P, infer R, infer To] ? Conversion<Read<P, Own>, [To] extends [never] ? Plain<R, true> : Read<To, Own>> :
  D extends ["across", infer P] ? AcrossMeaning<Read<P, Own>> :
  D extends ["field", infer P, infer K] ? FieldOf<Read<P, Own>, K, Own> :
  D extends ["orElse", infer P, infer V] ? WithFallback<Read<P, Own>, Plain<Mutable<V>, false>> :
  D extends ["parsedJson", infer P] ? Conversion<JsonMeaning<Read<P, Own>>, Read<P, Own>> :
  D extends ["sides", infer Input, infer Output] ? Sides<Input, Output> :
  D extends ["extend", infer P, infer F] ? Extension<Read<P, Own>, F, Own> :
  D extends ["merge", infer P, infer F] ? Merged<Read<P, Own>, Read<F, Own>, Own> :
  D extends ["pick", infer P, infer K] ? Selection<Read<P, Own>, K, Own> :
  D extends ["omit", infer P, infer K] ? Omission<Read<P, Own>, K, Own> :
  D extends ["partial", infer P] ? PartialMeaning<Read<P, Own>, Own> :
  Opaque;

/** The description of `enumOf(source)`. */
export type Listed<Source> = Source extends readonly unknown[]
  ? [AreKnown<Source> extends true ? "equals" : "among", Source[number]]
  : [true extends { [K in keyof Source]: IsUnion<Source[K]> }[keyof Source] ? "among" : "equals", Source[keyof Source]];
