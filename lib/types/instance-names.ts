// The names that an instance holds in its type. A simple definition is stored as its types, `{ type, exact }`, and any
// other as its `{ pattern }`. The type of a shape would refer to all the names before it, and a long chain of
// definitions would be too deep for the compiler.
import type { Read } from "./infer";
import type { Changes, Gather, Held, IsExact, Meaning, NoAny, OnceKnown, Plain } from "./meaning";
import type { Builtins, CoreName, DeclaredName, Guarded, SharedName } from "./names";
import type { Primitive, RuledOut } from "./narrow";

/**
 * An instance from `create()` is strict: an unknown name is a compile error. It is "bare" at first, and "seeded" once
 * `init()` has added the built-in names.
 */
export type Strict = "bare" | "seeded";

/**
 * How an instance treats unknown names. With this whole union, any name compiles. A strict instance is assignable to
 * that.
 */
export type Strictness = Strict | "open";

/** The meaning of a lower-case name. Inside its own definition, only `Types` can give it one. */
export type NameMeaning<Name extends string, OwnNames> = Name extends keyof OwnNames
  ? OwnNames[Name] extends { open: true }
    ? DeclaredName<Name>
    : OwnName<Current<OwnNames[Name], OwnNames>, Name, OwnNames>
  : SharedName<Name>;

/**
 * A definition stores as `sure` the part of its type in which every value passes. This marks one where that is yet to
 * be worked out.
 */
type Unsettled = { unsettled: true };

/** If the instance has replaced a built-in name, a stored type may be out of date, so its text is read again. */
type Current<Entry, OwnNames> = [keyof OwnNames & keyof Builtins] extends [never]
  ? Entry
  : Entry extends { text: infer P }
    ? AsPattern<P, Unsettled, never>
    : Entry;

type OwnName<Entry, Name extends string, OwnNames> = Entry extends {
  pattern: infer P;
  sure: infer Sure;
  changes: infer Marks extends string;
}
  ? Definition<Read<P, OwnNames & Record<Name, { open: true }>>, Name | Marks, Sure>
  : Entry extends { type: infer T; exact: infer Exact extends boolean }
    ? Plain<T, Exact, Name>
    : never;

type Definition<M extends Meaning, Name extends string, Sure> = M extends unknown ? Alternative<M, Name, Sure> : never;

/** One alternative of a definition. `Sure` was worked out at the time of `define`. */
interface Alternative<M extends Meaning, Name extends string, Sure> {
  shape: M["shape" & keyof M];
  type: M["type"];
  parsed: M["parsed"];
  narrow: M["narrow"];
  optional: M["optional"];
  exact: unknown extends Sure
    ? true
    : [Sure] extends [never]
      ? false
      : [Sure] extends [Unsettled]
        ? IsExact<M>
        : M["narrow"] extends Sure
          ? true
          : false;
  names: Name;
  parts: never;
}

// These make the compiler evaluate an entry at once, so that it keeps no reference to the earlier names.
type AsType<T, Exact, Text> = { type: T; exact: Exact; text: Text };
type AsPattern<P, Sure, Marks> = { pattern: P; sure: Sure; changes: Marks };

type Settled<M extends Meaning, Text> = M extends unknown ? AsType<M["type"], IsExact<M>, Text> : never;

/** A type string can be worked out at once if each name in it is known, and is not kept as a pattern. */
type IsSettled<P, OwnNames> = P extends `${string}${"!" | "="}${string}`
  ? false
  : P extends string
    ? Gather<Read<P, OwnNames>, "names"> extends infer Name
      ? Name extends keyof OwnNames
        ? OwnNames[Name] extends { pattern: unknown }
          ? false
          : true
        : Name extends keyof Builtins
          ? true
          : false
      : never
    : false;

/**
 * What `define` keeps of a pattern, in an instance's type.
 *
 * @example
 * type Port = Defined<"integer & 1..65535", {}>;
 */
export type Defined<P, OwnNames> = Held<Kept<P, OwnNames>>[OnceKnown<Read<P, OwnNames>>];

type Kept<P, OwnNames> =
  false extends IsSettled<P, OwnNames>
    ? AsPattern<
        P,
        IsExact<Read<P, OwnNames>> extends true ? unknown : Extract<RuledOut<P, OwnNames>, Primitive>,
        Extract<Gather<Read<P, OwnNames>, "names">, Changes>
      >
    : Settled<Read<P, OwnNames>, P>;

/**
 * The names that `init(source)` registers. A guard may be stricter than its type, so none is exact.
 *
 * @example
 * type Own = NamesOf<{ isEven(value: unknown): value is number }>;
 */
export type NamesOf<Source> = {
  [
    Key in keyof Source as Key extends `is${infer Name}`
      ? Name extends Uncapitalize<Name>
        ? never
        : Source[Key] extends (...args: never[]) => unknown
          ? Lowercase<Name>
          : never
      : never
  ]: { type: NoAny<Guarded<Source[Key]>>; exact: false };
};

type Without<T, Keys> = [keyof T & Keys] extends [never] ? T : Omit<T, Keys & PropertyKey>;

/** An instance's own names after registering `New`. An intersection stays flat, however many there are. */
export type With<OwnNames, M extends Strictness, New, Overwrite> = true extends Overwrite
  ? Without<OwnNames, keyof New> & New
  : OwnNames & Without<New, keyof OwnNames | (M extends "seeded" ? CoreName : never)>;
