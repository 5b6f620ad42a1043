/* eslint-disable @typescript-eslint/no-empty-object-type -- users fill these interfaces */
import type { CONSTRUCTORS, CORE, Rows } from "../registry/builtins";
import type { TRAITS } from "../registry/traits";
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
export interface Types extends ModularTypes, LiteTypes {}

/**
 * `Types` as checkwell/modular exports it. The compiler cannot merge into one interface through two modules.
 *
 * @example
 * declare module "checkwell/modular" {
 *   interface Types {
 *     even: number;
 *   }
 * }
 */
export interface ModularTypes {}

/**
 * `Types` as checkwell/lite exports it.
 *
 * @example
 * declare module "checkwell/lite" {
 *   interface Types {
 *     even: number;
 *   }
 * }
 */
export interface LiteTypes {}

export type BuiltinName = keyof Rows;
export type CoreName = keyof typeof CORE;
export type Constructors = typeof CONSTRUCTORS;

/** The type that a function guards, or else `Otherwise`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` fits every guard's parameter and type
export type Guarded<F, Otherwise = unknown> = F extends (value: any) => value is infer T ? T : Otherwise;

type Traits = typeof TRAITS;

/** The meaning of the row of `Key`, which `Name` spells or is an alias of. */
type RowMeaning<Key extends BuiltinName, Name extends string, Row = Rows[Key]> = Row extends BuiltinName
  ? RowMeaning<Row, Name>
  : Row extends readonly (infer Value)[]
    ? Plain<Value, true, Name>
    : Traits[Key & keyof Traits] extends { within: infer Within }
      ? Plain<Guarded<Row, Guarded<Within>>, false, Name>
      : Plain<Guarded<Row>, TooWide<Key> extends Guarded<Row> ? false : true, Name>;

/**
 * A type that is wider than the name's test, so that a failure must not rule it out. Without Node's types, "buffer" is
 * typed as Uint8Array.
 */
type TooWide<Key> = Key extends "buffer" ? Uint8Array : unknown;

export type Builtins = { [Name in BuiltinName as Lowercase<Name>]: RowMeaning<Name, Lowercase<Name>> };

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
