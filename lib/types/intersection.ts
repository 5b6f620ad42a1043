// The meaning of an intersection. Its copy is not always what both operands' copies have in common.
import type { Flat, Meaning, Side } from "./meaning";

/** What `length(...)` can match. */
export type Sized = string | unknown[] | Map<unknown, unknown> | Set<unknown>;

type WithSize<T> = T extends Sized | ArrayBufferView ? T : Extract<Sized, T>;
type Meet<A, B> = Same<Sized, B> extends true ? WithSize<A> : Same<Sized, A> extends true ? WithSize<B> : A & B;
type Same<A, B> = [A, B] extends [B, A] ? true : false;

export interface Both<A extends Meaning, B extends Meaning> {
  type: Meet<A["type"], B["type"]>;
  parsed: Joined<CopyBeside<A, B>, A["type"], CopyBeside<B, A>, B["type"], true>;
  narrow: Meet<A["narrow"], B["narrow"]>;
  optional: Side & A["optional"] & B["optional"];
  instance: IsInstance<A> | IsInstance<B>;
  operands: [A, B];
  exact: true;
  names: never;
  parts: A | B;
}

type InstanceName =
  | "date"
  | "regexp"
  | "error"
  | "promise"
  | "function"
  | "arraybuffer"
  | "typedarray"
  | "buffer"
  | "map"
  | "set"
  | "weakmap"
  | "weakset";

/** `true` if the pattern matches only instances of a class, and otherwise `never`. */
export type IsInstance<M extends Meaning> = M extends { instance: infer Is }
  ? Is
  : M extends { names: never; type: ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> }
    ? true
    : [M["names"]] extends [never]
      ? never
      : M["names"] extends InstanceName
        ? true
        : never;

type Fields = Record<string, unknown>;

/**
 * The output of `M` beside `Other`. In `allOf(File, { size: "..1e6" })` the shape only checks, and fills nothing in.
 */
type CopyBeside<M extends Meaning, Other extends Meaning> = [M["type"], M["parsed"]] extends [Fields, Fields]
  ? true extends IsInstance<Other>
    ? M["type"]
    : M["parsed"]
  : M["parsed"];

/**
 * The type of an intersection's copy, given each operand's copy (`A`, `B`) and input (`AIn`, `BIn`). A copy that is not
 * of its input's type was replaced, as by `convert`, and wins over the other. If both were, the later wins at the top,
 * where the operands are `Chained`, and the first wins inside shapes.
 */
type Joined<A, AIn, B, BIn, Chained> = [A, B] extends [AIn, BIn]
  ? Meet<A, B>
  : [A, AIn, B, BIn] extends [Fields, Fields, Fields, Fields]
    ? JoinedFields<A, AIn, B, BIn, keyof A & keyof B>
    : [A, AIn, B, BIn] extends [(infer P)[], (infer PIn)[], (infer Q)[], (infer QIn)[]]
      ? Joined<P, PIn, Q, QIn, false>[]
      : [B] extends [BIn]
        ? Chained extends true
          ? [Meet<A, B>] extends [never]
            ? A
            : Meet<A, B>
          : A
        : Chained extends true
          ? B
          : [A] extends [AIn]
            ? B
            : A;

/** The type with every field `unknown`, so that intersecting two of these keeps all keys and cannot give `never`. */
type Blank<T> = { [K in keyof T]: unknown };
type At<T, Key> = T[Key & keyof T];

type JoinedFields<A, AIn, B, BIn, Common extends keyof A & keyof B> = [Common] extends [never]
  ? A & B
  : Flat<
      Omit<A, Common> &
        Omit<B, Common> & {
          [K in keyof Pick<Blank<A> & Blank<B>, Common>]: Joined<At<A, K>, At<AIn, K>, At<B, K>, At<BIn, K>, false>;
        }
    >;
