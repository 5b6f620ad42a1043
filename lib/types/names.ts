import type { CONSTRUCTORS, CORE, OTHERS } from "../registry/builtins";
import type { Changes, Opaque, Plain, Sides } from "./meaning";

/**
 * The types of your own names on the shared `check`. Add to it by declaration merging. Where the copy that `parse`
 * gives is of another type than what a check takes, write `Parser<Copy, Checked>`.
 *
 * @example
 * declare module "checkwell" {
 *   interface Types {
 *     even: number;
 *     page: Parser<number, number | undefined>;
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
export type Guarded<F, Otherwise = unknown> = F extends (value: any) => value is infer T ? T : Otherwise;

type RowMeaning<Row, Name extends string> = Row extends BuiltinName
  ? RowMeaning<Rows[Row], Name>
  : Row extends { values: readonly (infer Value)[] }
    ? Plain<Value, true, Name>
    : Row extends { test: infer Test; within: infer Within }
      ? Plain<Guarded<Test, Guarded<Within>>, false, Name>
      : Row extends { test: infer Test }
        ? Plain<Guarded<Test>, unknown extends Guarded<Test> ? false : true, Name>
        : never;

export type Builtins = { [Name in BuiltinName as Lowercase<Name>]: RowMeaning<Rows[Name], Lowercase<Name>> };

type Declared = { [Name in keyof Types & string as Lowercase<Name>]: Types[Name] };

type DeclaredMeaning<T, Name extends string> = [T] extends [
  { tryParse: unknown; "~standard": { types?: { input: infer Input; output: infer Output } } },
]
  ? [keyof T] extends ["parse" | "tryParse" | "toJSONSchema" | "toString" | "~standard"]
    ? Sides<Input, Output, Name | Changes>
    : Plain<T, false, Name>
  : Plain<T, false, Name>;

/** The meaning of a lower-case name by `Types` alone. */
export type DeclaredName<Name extends string> = Name extends keyof Declared
  ? DeclaredMeaning<Declared[Name], Name>
  : Opaque<Name>;

/** The meaning of a lower-case name that is not an instance's own: by `Types`, and then by the built-ins. */
export type SharedName<Name extends string> = Name extends keyof Declared
  ? DeclaredMeaning<Declared[Name], Name>
  : Name extends keyof Builtins
    ? Builtins[Name]
    : Opaque<Name>;
