// How an instance's type tracks its names, so that a misspelt one is a compile error.
import type { MeaningOf } from "../patterns/infer";
import type { Builtins, CoreName } from "../patterns/names";

/** Open: any name compiles. Bare: only its own names do, once it has some. Seeded: the built-ins do too. */
export type Mode = "open" | "bare" | "seeded";

type Held<Own, M extends Mode> = keyof Own | (M extends "seeded" ? keyof Builtins : never);

type Unknown<P, Own, M extends Mode> = Exclude<MeaningOf<P, Own>["names"], Held<Own, M>>;

/** Distributive, so that a generic pattern is judged by its constraint. */
type Verdict<P, Own, M extends Mode> = P extends unknown
  ? [Unknown<P, Own, M>] extends [never]
    ? "known"
    : "unknown"
  : never;

/** The pattern, if the instance holds every name in it. */
export type Known<P, Own, M extends Mode> = M extends "open"
  ? P
  : [Held<Own, M>] extends [never]
    ? P
    : P & { known: unknown; unknown: { "Unsupported type": Unknown<P, Own, M> } }[Verdict<P, Own, M>];

type Flat<T> = { [K in keyof T]: T[K] } & unknown;

/** An instance's own names after registering `New`. */
export type With<Own, M extends Mode, New, Overwrite> = Flat<
  true extends Overwrite
    ? Omit<Own, keyof New> & New
    : Own & Omit<New, keyof Own | (M extends "seeded" ? CoreName : never)>
>;

/** Names that the compiler cannot list leave it no way to tell a wrong one. */
export type ModeAfter<M extends Mode, Keys> = string extends Keys ? "open" : M;
