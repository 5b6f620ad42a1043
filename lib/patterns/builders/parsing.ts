import { demand } from "../../report/errors";
import { Converted, Edited } from "../../rules/transform";
import type { Builder } from "../../types/builder";
import type { Infer, Parsed, Pattern } from "../../types/infer";
import { type Callable, isFunction } from "../../values/kinds";
import { recipe } from "../recipe";

/**
 * As a check, `optional(pattern)`. `parse` puts the value where one is missing, or calls it each time if it is a function.
 *
 * @example
 * check({}).parse({ since: withDefault(Date, () => new Date()) });
 */
export function withDefault<const P extends Pattern>(
  pattern: P,
  value: NoInfer<DefaultFor<Infer<P>>>,
): Builder<["default", P]> {
  demand(
    value !== undefined,
    "The default of withDefault()",
    "given: for none, write optional(pattern)",
    value,
    withDefault,
  );
  return recipe((reading) => reading.withDefault(reading.read(pattern), value));
}

type DefaultFor<T> = Readonly<T> | T | (() => T);

/**
 * As a check, the pattern. In `parse`, a string first loses the white space around it.
 *
 * @example
 * check(" a@example.com ").parse(trimmed("email")); // "a@example.com"
 */
export function trimmed<const P extends Pattern>(pattern: P): Builder<["oneOf", [P]]> {
  return recipe((reading) => new Edited(reading.read(pattern), (text) => text.trim()));
}

/**
 * As a check, the pattern. `parse` gives `fn` of the result, which `to` parses if it is given.
 *
 * @example
 * check("1,2").parse(convert("string", (text) => text.split(","), "integer[]")); // [1, 2]
 */
export function convert<const P extends Pattern, Result, const To extends Pattern = never>(
  pattern: P,
  fn: (value: Parsed<P>) => Result,
  to?: To,
): Builder<["convert", P, NoInfer<Result>, NoInfer<To>]> {
  demand(
    isFunction(fn),
    "The second argument of convert()",
    'a function, as in convert("string", Number)',
    fn,
    convert,
  );
  return recipe(
    (reading) => new Converted(reading.read(pattern), fn as Callable, to === undefined ? undefined : reading.read(to)),
  );
}
