import { demand } from "../../report/errors";
import { type Constructor, instance, isConstructor } from "../../rules/instance";
import { Literal } from "../../rules/literal";
import type { Builder } from "../../types/builder";
import type { AreKnown } from "../../types/builders";
import { isString } from "../../values/kinds";
import { recipe } from "../recipe";

/**
 * Any of the values. Dates, RegExps, arrays and plain objects compare by content.
 * Text from users belongs here, never in a type string.
 *
 * @example
 * check([1, 2]).is(equals("none", [1, 2])); // true
 */
export function equals<const Vs extends readonly unknown[]>(
  ...values: Vs
): Builder<[AreKnown<Vs> extends true ? "equals" : "among", Vs[number]]> {
  demand(values.length, "The first argument of equals()", "given", undefined, equals);
  return recipe(() => new Literal(values));
}

/**
 * What `instanceof` accepts, or an object with a constructor of this name in its prototype chain.
 *
 * @example
 * check(new RangeError()).is(instanceOf("Error")); // true
 */
export function instanceOf<C extends Constructor | string>(type: C): Builder<["instance", C]> {
  demand(
    isString(type) ? type : isConstructor(type),
    "The argument of instanceOf()",
    "a constructor or its name",
    type,
    instanceOf,
  );
  return recipe(() => instance(type));
}
