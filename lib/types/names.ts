import type { CONSTRUCTORS, CORE, OTHERS } from "../registry/builtins";
import type { Opaque, Plain } from "./meaning";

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

/** The meaning of a lower-case name that is not an instance's own: by `Types`, and then by the built-ins. */
export type SharedName<Name extends string> = Name extends keyof Declared
  ? Plain<Declared[Name], false, Name>
  : Name extends keyof Builtins
    ? Builtins[Name]
    : Opaque<Name>;
