import type { Infer } from "./infer";
import type { IsUnion } from "./meaning";

/** Trailing arguments that take `undefined` may be left out. */
type Positional<Ps, Own> = Ps extends readonly [...infer Before, infer Last]
  ? undefined extends Infer<Last, Own>
    ? [...Positional<Before, Own>, Infer<Last, Own>?]
    : { -readonly [K in keyof Ps]: Infer<Ps[K], Own> }
  : Ps extends readonly []
    ? []
    : unknown[];

/**
 * The arguments of `check.fn`. The keys of an object have no order in its type, so named parameters have types only
 * when there is just one.
 *
 * @example
 * type Pair = Arguments<["string", "integer?"], {}>; // [string, (number | undefined)?]
 */
export type Arguments<Ps, Own> = Ps extends readonly unknown[]
  ? Extract<Positional<Ps, Own>, unknown[]>
  : true extends IsUnion<keyof Ps>
    ? unknown[]
    : Extract<Positional<[keyof Ps] extends [never] ? [] : [Ps[keyof Ps]], Own>, unknown[]>;
