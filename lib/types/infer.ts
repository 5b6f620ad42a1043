import type { Builder } from "./builder";
import type { AnyMeaning, BuiltinName, Builtins, Constructors, Meaning, NoAny, Opaque, Types, Using } from "./names";
import type { AllExact, ArrayOf, Both, Holding, Loosely, Negated, TextMeaning } from "./type-string";

/**
 * Any pattern. It is wide so that generic code compiles; the names are there for autocompletion.
 *
 * @example
 * const listOf = <const P extends Pattern>(item: P) => check.compile([item]);
 */
export type Pattern =
  | BuiltinName
  | keyof Types
  | { readonly [key: string]: Pattern }
  | readonly Pattern[]
  | NonNullable<unknown>
  | null
  | undefined;

/** An instance that has no names of its own in its type. */
export type NoNames = Record<never, never>;

/**
 * The type of the values that a pattern or guard matches.
 *
 * @example
 * const user = { name: "string", age: "integer?" } as const;
 * type User = Infer<typeof user>; // { name: string; age?: number | undefined }
 */
export type Infer<P, Own = NoNames> = MeaningOf<P, Own>["type"];

/** The alternatives at every level. Each turn of the loop takes one level, and a recursive type ends at the limit. */
type Levels<M extends AnyMeaning, Own, Above extends AnyMeaning = never, Count extends 0[] = []> = [
  M["fields"],
] extends [never]
  ? Above | M
  : Count["length"] extends 100
    ? Above | Opaque
    : Levels<MeaningOf<M["fields"], Own>, Own, Above | M, [...Count, 0]>;

type Settle<M, Own> = M extends AnyMeaning
  ? Levels<M, Own> extends infer All extends AnyMeaning
    ? Meaning<M["type"], AllExact<All>, All["names"]>
    : never
  : never;

/** The alternatives of a pattern, with nothing put off. */
export type Settled<P, Own> = Settle<MeaningOf<P, Own>, Own>;

/** The alternatives of a pattern. The compiler cannot see their constraint through the recursion, so it is restated. */
type MeaningOf<P, Own> = Meanings<P, Own> extends infer M extends AnyMeaning ? M : never;

type Meanings<P, Own> = unknown extends P ? Opaque : Pattern extends P ? Opaque : EachMeaning<P, Own>;

type EachMeaning<P, Own> = P extends string
  ? TextMeaning<P, Own>
  : P extends number | bigint | boolean | null
    ? ValueMeaning<P>
    : P extends Builder<infer Description>
      ? BuilderMeaning<Description, Own>
      : P extends { readonly "~standard": { readonly types?: infer Declared } }
        ? Meaning<NonNullable<Declared> extends { readonly input: infer T } ? NoAny<T> : unknown, false>
        : P extends RegExp
          ? Meaning<string, false>
          : P extends readonly unknown[]
            ? ListMeaning<P, Own>
            : P extends Function // eslint-disable-line @typescript-eslint/no-unsafe-function-type -- classes too
              ? ConstructorMeaning<P>
              : P extends object
                ? [keyof P] extends [never]
                  ? Meaning<object, false>
                  : Meaning<ShapeType<P, Own>, true, never, P[keyof P]>
                : Opaque;

/** Exact for a literal type only: `number` stands for some one number. */
type ValueMeaning<V> = V extends object
  ? Meaning<NoAny<V>, false>
  : Meaning<NoAny<V>, string extends V ? false : number extends V ? false : bigint extends V ? false : true>;

type Parts<P, Own> = { -readonly [K in keyof P]-?: MeaningOf<P[K], Own> };
type TypeOf<M> = M extends AnyMeaning ? M["type"] : never;
type TypesOf<Ms> = { [K in keyof Ms]: TypeOf<Ms[K]> };
export type Flat<T> = { [K in keyof T]: T[K] } & unknown;

/** Among the names, it asks for inner shapes as just `object`. Keys are worked out eagerly, so they must not recurse. */
type Outline = { "": never };
type MayBeMissing<P, Own> = undefined extends Infer<P, Own & Outline> ? true : false;

type ShapeType<P, Own> = keyof Outline extends keyof Own
  ? object
  : Flat<
      { -readonly [K in keyof P as MayBeMissing<P[K], Own> extends true ? never : K]: Infer<P[K], Own> } & {
        -readonly [K in keyof P as MayBeMissing<P[K], Own> extends true ? K : never]?: Infer<P[K], Own>;
      }
    >;

type TupleMeaning<Items, Rest> = Items extends unknown[]
  ? Holding<
      [Rest] extends [never] ? TypesOf<Items> : [...TypesOf<Items>, ...TypeOf<Rest>[]],
      Extract<Items[number] | Rest, AnyMeaning>
    >
  : never;

/** An array of unknown length may be either kind of list, and an array type holds for both. */
type ListMeaning<P extends readonly unknown[], Own> = P extends readonly [unknown, unknown, ...unknown[]]
  ? TupleMeaning<Parts<P, Own>, never>
  : ArrayOf<MeaningOf<P[number], Own>>;

type InstanceOf<C> = C extends { prototype: infer Prototype }
  ? C extends abstract new (...args: never[]) => infer T
    ? NoAny<T>
    : NoAny<Prototype>
  : object;

/** Subclasses inherit their parent's statics, so only a match both ways is the native itself. */
type NativeName<C> = {
  [Name in keyof Constructors]: [C, Constructors[Name]] extends [Constructors[Name], C] ? Lowercase<Name> : never;
}[keyof Constructors];

type ConstructorMeaning<C> = [NativeName<C>] extends [never] ? Meaning<InstanceOf<C>, true> : Builtins[NativeName<C>];

type Intersected<Ps, Own, Before = Meaning<unknown, true>> = Ps extends readonly [infer First, ...infer Others]
  ? Intersected<Others, Own, Both<Before, MeaningOf<First, Own>>>
  : Ps extends readonly []
    ? Before
    : Both<Before, Opaque>;

/** Keys from a fixed list need not all be there. */
type RecordType<Key, Item> = string extends Key
  ? Record<string, Item>
  : number extends Key
    ? Record<Key & PropertyKey, Item>
    : Partial<Record<Key & (string | number), Item>>;

type WithRest<Shape, Rest> = [Rest] extends [never]
  ? Shape
  : Shape & { [key: string]: TypeOf<Rest> | Shape[keyof Shape] };

type OptionalMeaning<P, Own> = [P] extends [never] ? never : MeaningOf<P, Own>;

type ExactMeaning<F, Rest, Own> = Loosely<
  WithRest<ShapeType<F, Own>, Rest>,
  Meaning<unknown, false, never, F[keyof F]> | Rest
>;
type Either<A, B, Own> = MeaningOf<A, Own> | MeaningOf<B, Own>;
type AsArray<T> = T extends unknown[] ? T : T & unknown[];

/** One line for each description that a builder returns. */
// prettier-ignore
type BuilderMeaning<D, Own> =
  D extends ["oneOf", infer Ps] ? (Ps extends readonly unknown[] ? Parts<Ps, Own>[number & keyof Ps] : never) :
  D extends ["allOf", infer Ps] ? Intersected<Ps, Own> :
  D extends ["not", infer P] ? Negated<MeaningOf<P, Own>> :
  D extends ["equals", infer V] ? ValueMeaning<V> :
  D extends ["exact", infer F, infer R] ? ExactMeaning<F, OptionalMeaning<R, Own>, Own> :
  D extends ["tuple", infer Ps, infer R] ? TupleMeaning<Parts<Ps, Own>, OptionalMeaning<R, Own>> :
  D extends ["record", infer K, infer P] ? Loosely<RecordType<Infer<K, Own>, Infer<P, Own>>, Either<K, P, Own>> :
  D extends ["map", infer K, infer P] ? Holding<Map<Infer<K, Own>, Infer<P, Own>>, Either<K, P, Own>> :
  D extends ["set", infer P] ? Holding<Set<Infer<P, Own>>, MeaningOf<P, Own>> :
  D extends ["instance", infer C] ? Meaning<InstanceOf<C>, false> :
  D extends ["where", infer P, infer T] ? Both<MeaningOf<P, Own>, Meaning<T, false>> :
  D extends ["sorted", infer P] ? Loosely<AsArray<Infer<P, Own>>, MeaningOf<P, Own>> :
  D extends ["json", infer P] ? Loosely<string, MeaningOf<P, Own>> :
  Opaque;

/** What a name means once `define` has given it this pattern. */
export type Defined<P, Own> = Using<Settled<P, Own>, never>;
