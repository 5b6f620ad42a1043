import type { CONSTRUCTORS, CORE, OTHERS } from "../registry/builtins";

/**
 * What the compiler knows of one alternative of a pattern.
 * It is `exact` if every value of its type matches, so that a failure rules the type out.
 * `names` are the names that it uses, in lower case.
 * Both leave out `fields`, the patterns inside its shapes, which are put off so that deep shapes do not recurse.
 */
export type Meaning<Type = unknown, Exact = boolean, Names = never, Fields = never> = {
  fields: Fields;
  type: Type;
  exact: Exact;
  names: Names;
};

export type AnyMeaning = Meaning<unknown, boolean, unknown, unknown>;

/** The meaning of a pattern that says nothing about the type. */
export type Opaque<Names = never> = Meaning<unknown, false, Names>;

/**
 * The types of your own names on the shared `check`. Add to it by declaration merging.
 *
 * @example
 * declare module "checkwell" {
 *   interface Types {
 *     even: number;
 *   }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users fill it
export interface Types {}

type Rows = typeof CORE & typeof OTHERS;
export type BuiltinName = keyof Rows;
export type CoreName = keyof typeof CORE;
export type Constructors = typeof CONSTRUCTORS;

/** The type that a function guards, or else `Otherwise`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` fits every guard's parameter and type
type Guarded<F, Otherwise = unknown> = F extends (value: any) => value is infer T ? T : Otherwise;

type RowMeaning<Row> = Row extends BuiltinName
  ? RowMeaning<Rows[Row]>
  : Row extends { values: readonly (infer Value)[] }
    ? Meaning<Value, true>
    : Row extends { test: infer Test; within: infer Within }
      ? Meaning<Guarded<Test, Guarded<Within>>, false>
      : Row extends { test: infer Test }
        ? Meaning<Guarded<Test>, unknown extends Guarded<Test> ? false : true>
        : never;

export type Builtins = { [Name in BuiltinName as Lowercase<Name>]: RowMeaning<Rows[Name]> };

type Declared = { [Name in keyof Types & string as Lowercase<Name>]: Types[Name] };

/** The meaning of a lower-case name: an instance's `Own` first, then `Types`, then the built-ins. */
export type NameMeaning<Name, Own> = Using<
  Name extends keyof Own
    ? Own[Name]
    : Name extends keyof Declared
      ? Meaning<Declared[Name], false>
      : Name extends keyof Builtins
        ? Builtins[Name]
        : Opaque,
  Name
>;

/** The same alternatives, using these names instead. */
export type Using<M, Names> = M extends AnyMeaning ? Meaning<M["type"], M["exact"], Names> : never;

/** The names that `init(source)` registers. A guard may be stricter than its type, so none is exact. */
export type NamesOf<Source> = {
  [
    Key in keyof Source as Key extends `is${infer Name}`
      ? Name extends Uncapitalize<Name>
        ? never
        : Source[Key] extends (...args: never[]) => unknown
          ? Lowercase<Name>
          : never
      : never
  ]: Meaning<NoAny<Guarded<Source[Key]>>, false>;
};

export type NoAny<T> = 0 extends 1 & T ? unknown : T;
