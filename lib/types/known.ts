// How an instance's type tracks its names, so that a misspelt one is a compile error.
import type { Flat, Settled } from "./infer";
import type { Builtins, CoreName } from "./names";

/** Only an instance's own names compile, once it has some. When it is seeded, the built-in ones do too. */
export type Strict = "bare" | "seeded";

/** As a whole, it lets any name compile. A strict instance is thus a special case of an open one. */
export type Mode = Strict | "open";

type Held<Own, M extends Mode> = keyof Own | (M extends "seeded" ? keyof Builtins : never);

type Unknown<P, Own, M extends Mode> = Exclude<Settled<P, Own>["names"], Held<Own, M>>;

/** A generic pattern is judged by the members of its constraint, where one `string` absorbs any "wrong". */
type Verdict<P, Own, M extends Mode> = P extends unknown
  ? [Unknown<P, Own, M>] extends [never]
    ? string
    : "wrong"
  : never;

/** The pattern, if the instance holds every name in it. */
export type Known<P, Own, M extends Mode> = [M] extends [Strict]
  ? [Held<Own, M>] extends [never]
    ? P
    : P & { [verdict: string]: unknown; wrong: { "Unsupported type": Unknown<P, Own, M> } }[Verdict<P, Own, M>]
  : P;

/** An instance's own names after registering `New`. */
export type With<Own, M extends Mode, New, Overwrite> = Flat<
  true extends Overwrite
    ? Omit<Own, keyof New> & New
    : Own & Omit<New, keyof Own | (M extends "seeded" ? CoreName : never)>
>;
