import type { IsInstance } from "./intersection";
import type { Builder } from "./builder";
import type { BuilderMeaning } from "./builders";
import type {
  ArrayOf,
  Changes,
  Converts,
  Held,
  Marks,
  Instance,
  Meaning,
  NoAny,
  OnceKnown,
  Opaque,
  Plain,
  Side,
  Sides,
  Unsure,
  Whole,
} from "./meaning";
import type { BuiltinName, Builtins, Constructors, Types } from "./names";
import type { ShapeOf } from "./shapes";
import type { TextMeaning } from "./type-string";

/**
 * Any pattern. It is wide so that generic code compiles; the names are there for autocompletion.
 *
 * @example
 * const listOf = <const P extends Pattern>(item: P) => check.compile([item]);
 */
export type Pattern<Names = never> =
  | BuiltinName
  | keyof Types
  | Names
  | { readonly [key: string]: Pattern<Names> }
  | readonly Pattern<Names>[]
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
export type Infer<P, OwnNames = NoNames> = Held<Read<P, OwnNames>["type"]>[OnceKnown<Read<P, OwnNames>>];

/**
 * The type of the copy that `parse` gives for a pattern or parser.
 *
 * @example
 * type Query = Parsed<{ page: "integer = 1" }>; // { page: number }
 */
export type Parsed<P, OwnNames = NoNames> = Held<Read<P, OwnNames>["parsed"]>[OnceKnown<Read<P, OwnNames>>];

/** Whether the pattern uses this name, or has this marker of meaning.ts. */
export type Uses<P, OwnNames, Name> = Name extends Marks<Read<P, OwnNames>> ? true : false;

/**
 * What the test of a `where` is given: a value that passed the pattern, or in `parse` its copy.
 *
 * @example
 * type Text = Tested<"string">; // string
 */
export type Tested<P> = ({ [usually: string]: Infer<P> } & { converts: Infer<P> | Parsed<P> })[Uses<
  P,
  NoNames,
  Converts
> extends true
  ? "converts"
  : string];

/**
 * The alternatives of a pattern. Where its type is a union it is only one of them, so none is sure to match.
 *
 * @example
 * type Text = Read<"string", {}>["type"];
 */
export type Read<P, OwnNames, All = P> = P extends unknown
  ? [All] extends [P]
    ? One<P, OwnNames>
    : Unsure<One<P, OwnNames>>
  : never;

type One<P, OwnNames> = P extends string
  ? TextMeaning<P, OwnNames>
  : unknown extends P
    ? Opaque
    : P extends number | bigint | boolean | null
      ? ValueMeaning<P>
      : P extends readonly unknown[]
        ? ListMeaning<P, OwnNames>
        : P extends Builder<infer Description>
          ? BuilderMeaning<Description, OwnNames>
          : P extends { readonly "~standard": { readonly types?: infer Declared } }
            ? SchemaMeaning<P, NonNullable<Declared>>
            : P extends RegExp
              ? Plain<string, false>
              : P extends Function // eslint-disable-line @typescript-eslint/no-unsafe-function-type -- classes too
                ? ConstructorMeaning<P>
                : P extends object
                  ? [keyof P] extends [never]
                    ? Plain<object, false>
                    : ShapeOf<P, OwnNames>
                  : Opaque;

type GuardMeaning<T, Copy> = Copy extends [infer Output]
  ? [Output] extends [never]
    ? Plain<T, false>
    : Sides<T, Output>
  : never;

/**
 * A schema's input or output type, with `any` as `unknown`. Unlike `NoAny`, it leaves a type parameter as it is. It
 * works because `keyof (T | null)` has keys only if `T` is `any`.
 */
type Declares<Declared, Key extends keyof Declared> = string extends keyof (Declared | Record<Key, null>)[Key]
  ? unknown
  : Declared[Key];

type SchemaMeaning<P, Declared> = Declared extends { readonly input: unknown; readonly output: unknown }
  ? "~parsed" extends keyof P
    ? GuardMeaning<Declared["input"], NonNullable<P["~parsed"]>>
    : Sides<
        Declares<Declared, "input">,
        Declares<Declared, "output">,
        Changes | (P extends { tryParse: unknown } ? Converts : never)
      >
  : Opaque;

/**
 * The meaning of a value as a pattern. A failure rules out a literal type, but not `number`, which stands for one
 * unknown number.
 */
export type ValueMeaning<V> = V extends object
  ? Plain<NoAny<V>, false>
  : Plain<NoAny<V>, string extends V ? false : number extends V ? false : bigint extends V ? false : true>;

/** An array of patterns whose length is unknown may be a list or a tuple. An array type is true of both. */
type ListMeaning<P extends readonly unknown[], OwnNames> = P extends readonly [unknown]
  ? ArrayOf<Read<P[0], OwnNames>>
  : P extends readonly [unknown, unknown, ...unknown[]]
    ? TupleOf<P, never, OwnNames>
    : Pattern extends P[number]
      ? Plain<unknown[], false>
      : Unsure<ArrayOf<Read<P[number], OwnNames>>>;

/** The meaning of each pattern in an object or a tuple. */
export type Each<Ps, OwnNames> = { -readonly [K in keyof Ps]-?: Read<Ps[K], OwnNames> };

type Items<Ps, OwnNames, S extends Side> = { -readonly [K in keyof Ps]: Read<Ps[K], OwnNames>[S] };
type TupleType<Ps extends readonly unknown[], Rest, OwnNames, S extends Side> = [Rest] extends [never]
  ? Items<Ps, OwnNames, S>
  : [...Items<Ps, OwnNames, S>, ...Read<Rest, OwnNames>[S][]];

export interface TupleOf<Ps extends readonly unknown[], Rest, OwnNames> extends Whole<
  Each<Ps, OwnNames>[number] | Read<Rest, OwnNames>
> {
  type: TupleType<Ps, Rest, OwnNames, "type">;
  parsed: TupleType<Ps, Rest, OwnNames, "parsed">;
}

export type InstanceOf<C> = C extends { prototype: infer Prototype }
  ? C extends abstract new (...args: never[]) => infer T
    ? NoAny<T>
    : NoAny<Prototype>
  : object;

/**
 * The built-in name of a native constructor. A subclass is assignable to its parent, so the two must be assignable both
 * ways.
 */
type NativeName<C> = {
  [Name in keyof Constructors]: [C, Constructors[Name]] extends [Constructors[Name], C] ? Lowercase<Name> : never;
}[keyof Constructors];

/** A constructor needs no registry, so it uses no name. */
type ConstructorMeaning<C> = [NativeName<C>] extends [never]
  ? Instance<InstanceOf<C>, true>
  : NativeMeaning<Builtins[NativeName<C>]>;

type NativeMeaning<M extends Meaning> =
  true extends IsInstance<M> ? Instance<M["type"], M["exact"]> : Plain<M["type"], M["exact"]>;
