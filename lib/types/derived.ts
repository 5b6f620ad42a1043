// Shapes made from shapes. The fields are changed as patterns, so that the result is read as any other shape is.
import type { Builder } from "./builder";
import type { Infer, NoNames, Read } from "./infer";
import type { Flat, Meaning, NamedKeys, Plain, Whole } from "./meaning";
import type { ExactOf, ShapeOf } from "./shapes";

/** A stand-in pattern for a field of a guard or parser, of which only the input and output types are known. */
type Typed<T, Copy, Key> = Builder<["sides", T[Key & keyof T], Key extends keyof Copy ? Copy[Key] : T[Key & keyof T]]>;

type FromTypes<T, Copy> = [T] extends [object]
  ? [{ [K in NamedKeys<T> & keyof T]: Typed<T, Copy, K> }, string extends keyof T ? Typed<T, Copy, string> : never]
  : [unknown, never];

/** The patterns of a shape's fields, and of its other keys. */
type Layout<M extends Meaning> = [M["shape" & keyof M]] extends [never]
  ? FromTypes<M["type"], M["parsed"]>
  : M["shape" & keyof M];
type FieldsOf<M extends Meaning> = Layout<M> extends [infer Fields, unknown] ? Fields : never;
type RestOf<M extends Meaning> = Layout<M> extends [unknown, infer Rest] ? Rest : never;

/**
 * The keys that `pick` and `omit` take for a shape. Any will do if the compiler cannot see into it.
 *
 * @example
 * type Key = FieldName<{ id: "uuid" }>; // "id"
 */
export type FieldName<P> = unknown extends Infer<P> ? PropertyKey : keyof FieldsOf<Read<P, NoNames>>;

/**
 * The meaning of a derived shape. Its base stays in `parts`, so that a misspelt name in the base is still reported, and
 * an `exact` base still keeps a failed check from narrowing.
 */
interface Derived<Fields, Base extends Meaning, OwnNames, Rest = RestOf<Base>> extends Whole<
  ShapeOf<Fields, OwnNames> | Base
> {
  shape: [Fields, Rest];
  type: ExactOf<Fields, Rest, OwnNames>["type"];
  parsed: ExactOf<Fields, Rest, OwnNames>["parsed"];
}

export type Extension<Base extends Meaning, Added, OwnNames> = Derived<Overridden<Base, Added>, Base, OwnNames>;

type Overridden<Base extends Meaning, Added> = Flat<Omit<FieldsOf<Base>, keyof Added> & Added>;

export type Merged<Base extends Meaning, Other extends Meaning, OwnNames> = Derived<
  Overridden<Base, FieldsOf<Other>>,
  Base | Other,
  OwnNames,
  [RestOf<Other>] extends [never] ? RestOf<Base> : RestOf<Other>
>;

export type FieldOf<Base extends Meaning, Key, OwnNames> = Key extends keyof FieldsOf<Base>
  ? Read<FieldsOf<Base>[Key], OwnNames>
  : Plain<unknown, false, never, Base>;

/** If the base shape is unknown, as with a name that has no type, so is the result. */
type Changed<Fields, Base extends Meaning, OwnNames> = unknown extends Base["type"]
  ? Plain<object, false, never, Base>
  : Derived<Fields, Base, OwnNames>;

export type Selection<Base extends Meaning, Keys, OwnNames> = Changed<
  Pick<FieldsOf<Base>, Keys & keyof FieldsOf<Base>>,
  Base,
  OwnNames
>;
export type Omission<Base extends Meaning, Keys, OwnNames> = Changed<
  Omit<FieldsOf<Base>, Keys & PropertyKey>,
  Base,
  OwnNames
>;

type Optional<Fields> = { [K in keyof Fields]: Builder<["oneOf", [Fields[K], Builder<["equals", undefined]>]]> };
export type PartialMeaning<Base extends Meaning, OwnNames> = Changed<Optional<FieldsOf<Base>>, Base, OwnNames>;
