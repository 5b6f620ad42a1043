// What a narrowed value keeps of the type that it was declared with. The compiler loses some of that by itself.
import type { NoAny, UnlessGeneric } from "./meaning";
import type { Checked, Primitive } from "./narrow";

type RequiredKeys<T> = keyof { [K in keyof T as Record<never, never> extends Pick<T, K> ? never : K]: 0 };

/** The object types in the union `V` that have all the required fields of `T`, or that `T` is a subtype of. */
type Likely<V, T> = V extends Primitive ? never : RequiredKeys<T> extends keyof V ? V : T extends V ? V : never;

/** The members of `V` that may turn out to be a `T`. */
export type Candidates<V, T> = T extends Primitive
  ? V extends Primitive
    ? V
    : T extends V
      ? V
      : never
  : keyof T extends keyof Checked
    ? V
    : [Likely<V, T>] extends [never]
      ? V & object
      : Likely<V, T>;

/**
 * A value of type `V` that has turned out to be a `T`. `T & V` will not do for containers: `map` on
 * `unknown[] & string[]` takes the first array's signature, and so gives `unknown` elements.
 */
type Merged<V, T> = [V, T] extends [readonly (infer Own)[], readonly (infer Item)[]]
  ? number extends T["length" & keyof T]
    ? Still<V, T, Own, Item, T extends unknown[] ? Part<Own, Item>[] : readonly Part<Own, Item>[]>
    : T & V
  : [V, T] extends [ReadonlyMap<infer OwnKey, infer Own>, Map<infer Key, infer Item>]
    ? Still<V, T, OwnKey | Own, Key | Item, Map<Part<OwnKey, Key>, Part<Own, Item>>>
    : [V, T] extends [ReadonlySet<infer Own>, Set<infer Item>]
      ? Still<V, T, Own, Item, Set<Part<Own, Item>>>
      : Fields<V, T> & T & V;

/**
 * A container whose elements were declared as `Own` and have turned out to be `Item`. Its methods still take what those
 * of `V` took. It also stays a `V` if that says more, as a tuple or a subclass does, or if its elements are objects
 * that were `any`.
 */
type Still<V, T, Own, Item, Container> = UnlessGeneric<
  Own,
  (unknown extends Item ? unknown : [NoAny<Own>] extends [Item] ? unknown : Inputs<V>) &
    Container &
    (Container extends V ? (0 extends 1 & Own ? KeepsAny<V, Item> : unknown) : V),
  Container & V & (unknown extends Item ? unknown : T)
>;

/**
 * The methods that are given an element, and give none. The whole of `V` would not do, since the compiler would then
 * infer its elements for `new Set(list)` and any other generic call.
 */
type Inputs<V> = Pick<
  V,
  keyof V & ("includes" | "indexOf" | "lastIndexOf" | "push" | "unshift" | "fill" | "has" | "add" | "set" | "delete")
>;

type KeepsAny<V, Item> = [Item] extends [Primitive | readonly unknown[]] ? unknown : V;

type Part<V, T> = UnlessGeneric<V, unknown extends T ? V : unknown extends V ? T : OrElse<EachPart<V, T>, T>, V & T>;
type EachPart<V, T> = T extends unknown ? EachMerged<Candidates<V, T> | Extract<V, T>, T> : never;
type OrElse<T, Otherwise> = [T] extends [never] ? Otherwise : T;

export type EachMerged<V, T> = V extends unknown ? Merged<V, T> : never;

/** The keys for which both types have objects. */
type NestedKeys<V, T> = keyof {
  [K in keyof T & keyof V as [Objects<T[K]>] extends [never] ? never : [Objects<V[K]>] extends [never] ? never : K]: 0;
};
type Objects<T> = Extract<NoAny<T>, object>;

/** The merged fields of a shape that may hold containers. An instance is no Record, and so is left alone. */
type Fields<V, T> =
  T extends Record<string, unknown>
    ? [NestedKeys<V, T>] extends [never]
      ? unknown
      : { [K in keyof Pick<T, NestedKeys<V, T> & keyof T>]: Part<V[K & keyof V], T[K]> }
    : unknown;

/** The members of `V` that "record" can pass. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- a class is a function too
type Records<V> = V extends readonly unknown[] | Function ? never : V extends object ? V : never;

type EachRecord<V, T, All = V> = [Records<All>] extends [never]
  ? T
  : V extends Records<V>
    ? keyof V extends keyof Checked
      ? T
      : V extends T
        ? V
        : T & V
    : never;

/**
 * The type `T`. If that is any object, as for "record", it also has the fields that `V` declares. An interface is no
 * `Record<string, unknown>`, so the compiler would put that in its place.
 *
 * @example
 * type Known = WithFields<Options | string, Record<string, unknown>>; // Record<string, unknown> & Options
 */
export type WithFields<V, T> =
  T extends Record<string, unknown>
    ? [string, unknown] extends [keyof T, T[string]]
      ? unknown extends V
        ? T
        : EachRecord<V, T>
      : T
    : T;
