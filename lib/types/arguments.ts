import type { Infer } from "./infer";
import type { IsUnion } from "./meaning";

/** Trailing arguments that take `undefined` may be left out. */
type Positional<Ps, OwnNames> = Ps extends readonly [...infer Before, infer Last]
  ? undefined extends Infer<Last, OwnNames>
    ? [...Positional<Before, OwnNames>, Infer<Last, OwnNames>?]
    : { -readonly [K in keyof Ps]: Infer<Ps[K], OwnNames> }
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
export type Arguments<Ps, OwnNames> = Ps extends readonly unknown[]
  ? Extract<Positional<Ps, OwnNames>, unknown[]>
  : true extends IsUnion<keyof Ps>
    ? unknown[]
    : Extract<Positional<[keyof Ps] extends [never] ? [] : [Ps[keyof Ps]], OwnNames>, unknown[]>;
