import { tuple } from "../patterns/builders/containers";
import { proofread } from "../patterns/read";
import type { Registry } from "../registry/registry";
import { demand } from "../report/errors";
import type { Infer } from "../types/infer";
import { isArray, isFunction, isPlainObject } from "../values/kinds";
import { assertMatch } from "./assert-chain";

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** Trailing arguments that take `undefined` may be left out. */
type Positional<Ps, Own> = Ps extends readonly [...infer Before, infer Last]
  ? undefined extends Infer<Last, Own>
    ? [...Positional<Before, Own>, Infer<Last, Own>?]
    : { -readonly [K in keyof Ps]: Infer<Ps[K], Own> }
  : Ps extends readonly []
    ? []
    : unknown[];

/** The keys of an object have no order in its type, so named parameters have types only when there is just one. */
export type Arguments<Ps, Own> = Extract<
  Ps extends readonly unknown[]
    ? Positional<Ps, Own>
    : true extends IsUnion<keyof Ps>
      ? unknown[]
      : Positional<[keyof Ps] extends [never] ? [] : [Ps[keyof Ps]], Own>,
  unknown[]
>;

export function checkedFunction(registry: Registry, parameters: unknown, implementation: unknown): unknown {
  const positional = isArray(parameters);
  demand(
    positional || isPlainObject(parameters),
    "The parameters of fn()",
    "an object or an array",
    parameters,
    checkedFunction,
  );
  demand(isFunction(implementation), "The implementation of fn()", "a function", implementation, checkedFunction);
  const pattern = positional ? tuple(parameters as object[]) : parameters;
  proofread(pattern);

  function checked(this: unknown, ...args: unknown[]): unknown {
    const entries = Object.keys(parameters as object).map((name, i) => [name, args[i]]);
    const subject = positional
      ? { value: entries.map(([, argument]) => argument), options: "arguments" }
      : { value: Object.fromEntries(entries) };
    assertMatch(registry, subject, pattern, checked);
    return Reflect.apply(implementation as () => unknown, this, args);
  }

  return Object.defineProperties(checked, {
    name: { value: implementation.name },
    length: { value: implementation.length },
  });
}
