// What each builder's description means. Users' declaration files hold descriptions, so a released one never changes.
import type { Both } from "./intersection";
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

type Alternatives<Ps, OwnNames> = Ps extends readonly unknown[]
  ? number extends Ps["length"]
    ? Unsure<Read<Ps[number], OwnNames>>
    : { [I in keyof Ps]: Read<Ps[I], OwnNames> }[number]
  : never;

type Intersected<Ps, OwnNames> = Ps extends readonly [infer Only]
  ? Read<Only, OwnNames>
  : Ps extends readonly [infer First, ...infer Others]
    ? Both<Read<First, OwnNames>, Intersected<Others, OwnNames>>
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
export type BuilderMeaning<D, OwnNames> =
  D extends ["oneOf", infer Ps] ? Alternatives<Ps, OwnNames> :
  D extends ["exact", infer F, infer R] ? ExactOf<F, R, OwnNames> :
  D extends ["equals", infer V] ? ValueMeaning<V> :
  D extends ["among", infer V] ? Plain<NoAny<V>, false> :
  D extends ["allOf", infer Ps] ? Intersected<Ps, OwnNames> :
  D extends ["where", infer P, infer T] ? Both<Read<P, OwnNames>, Plain<T, false>> :
  D extends ["not", infer P] ? Negated<Read<P, OwnNames>> :
  D extends ["tuple", infer Ps extends readonly unknown[], infer R] ? TupleOf<Ps, R, OwnNames> :
  D extends ["record", infer K, infer P] ? RecordMeaning<Read<K, OwnNames>, Read<P, OwnNames>> :
  D extends ["map", infer K, infer P] ? MapMeaning<Read<K, OwnNames>, Read<P, OwnNames>> :
  D extends ["set", infer P] ? SetMeaning<Read<P, OwnNames>> :
  D extends ["instance", infer C] ? Instance<InstanceOf<C>, false> :
  D extends ["sorted", infer P] ? SortedMeaning<Read<P, OwnNames>> :
  D extends ["json", infer P] ? JsonMeaning<Read<P, OwnNames>> :
  D extends ["default", infer P] ? WithDefault<Read<P, OwnNames>> :
  D extends ["convert", infer P, infer R, infer To] ? Conversion<Read<P, OwnNames>, [To] extends [never] ? Plain<R, true> : Read<To, OwnNames>> :
  D extends ["across", infer P] ? AcrossMeaning<Read<P, OwnNames>> :
  D extends ["field", infer P, infer K] ? FieldOf<Read<P, OwnNames>, K, OwnNames> :
  D extends ["orElse", infer P, infer V] ? WithFallback<Read<P, OwnNames>, Plain<Mutable<V>, false>> :
  D extends ["parsedJson", infer P] ? Conversion<JsonMeaning<Read<P, OwnNames>>, Read<P, OwnNames>> :
  D extends ["sides", infer Input, infer Output] ? Sides<Input, Output> :
  D extends ["extend", infer P, infer F] ? Extension<Read<P, OwnNames>, F, OwnNames> :
  D extends ["merge", infer P, infer F] ? Merged<Read<P, OwnNames>, Read<F, OwnNames>, OwnNames> :
  D extends ["pick", infer P, infer K] ? Selection<Read<P, OwnNames>, K, OwnNames> :
  D extends ["omit", infer P, infer K] ? Omission<Read<P, OwnNames>, K, OwnNames> :
  D extends ["partial", infer P] ? PartialMeaning<Read<P, OwnNames>, OwnNames> :
  Opaque;

/** The description of `enumOf(source)`. */
export type Listed<Source> = Source extends readonly unknown[]
  ? [AreKnown<Source> extends true ? "equals" : "among", Source[number]]
  : [true extends { [K in keyof Source]: IsUnion<Source[K]> }[keyof Source] ? "among" : "equals", Source[keyof Source]];
