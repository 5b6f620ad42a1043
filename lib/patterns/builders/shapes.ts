import { demand } from "../../report/errors";
import { NO_OTHERS } from "../../rules/shape";
import type { Builder } from "../../types/builder";
import type { Pattern } from "../../types/infer";
import { isPlainObject } from "../../values/kinds";
import { isSpread, recipe } from "../recipe";

/**
 * A shape with no other own enumerable keys at this level, or whose others match `rest`.
 *
 * @example
 * check({ id: 1, admin: true }).is(exact({ id: "integer" })); // false
 */
export function exact<const F extends object & Pattern, const R extends Pattern = never>(
  fields: F,
  rest?: R,
): Builder<["exact", F, NoInfer<R>]> {
  demand(
    isPlainObject(fields) && (isSpread(fields) || !fields["~standard"]),
    "The fields of exact()",
    "a plain object of patterns",
    fields,
    exact,
  );
  return recipe((reading) => reading.shape(fields, rest === undefined ? NO_OTHERS : reading.read(rest, "*")));
}
