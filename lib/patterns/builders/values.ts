import { requireArgument } from "../../report/errors";
import { instance } from "../../rules/instance";
import { Literal } from "../../rules/literal";
import type { Builder } from "../../types/builder";
import type { AreKnown } from "../../types/builders";
import { type Constructor, isConstructor } from "../../values/constructors";
import { isObject, isString } from "../../values/kinds";
import { createBuilder } from "../builder";

/**
 * Any of the values. Dates, RegExps, arrays, typed arrays and plain objects compare by content.
 * Text from users belongs here, never in a type string.
 *
 * @example
 * check([1, 2]).is(equals("none", [1, 2])); // true
 */
export function equals<const Vs extends readonly unknown[]>(
  ...values: Vs
): Builder<[AreKnown<Vs> extends true ? "equals" : "among", Vs[number]]> {
  requireArgument(values.length, "The first argument of equals()", "given", undefined, equals);
  return createBuilder("equals", () => new Literal(values), values.some(isObject) ? undefined : values);
}

/**
 * What `instanceof` accepts, or an object with a constructor of this name in its prototype chain.
 *
 * @example
 * check(new RangeError()).is(instanceOf("Error")); // true
 */
export function instanceOf<C extends Constructor | string>(type: C): Builder<["instance", C]> {
  requireArgument(
    isString(type) ? type : isConstructor(type),
    "The argument of instanceOf()",
    "a constructor or its name",
    type,
    instanceOf,
  );
  return createBuilder("instanceOf", () => instance(type), [type]);
}
