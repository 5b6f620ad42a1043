import { requireArgument } from "../../report/errors";
import { Invalid } from "../../report/invalid";
import { printable } from "../../report/wording";
import { Converted } from "../../rules/converted";
import { Edited } from "../../rules/edited";
import { Fallback } from "../../rules/fallback";
import { ParsedJson } from "../../rules/json";
import { Split } from "../../rules/split";
import type { Builder } from "../../types/builder";
import type { Infer, Parsed, Pattern } from "../../types/infer";
import { type Callable, isFunction, isObject, isString } from "../../values/kinds";
import { createBuilder } from "../builder";

/**
 * As a check, `optional(pattern)`. `parse` puts the value where one is missing. A function is called each time.
 *
 * @example
 * check({}).parse({ since: withDefault(Date, () => new Date()) });
 */
export function withDefault<const P extends Pattern>(
  pattern: P,
  value: NoInfer<DefaultFor<Infer<P>>>,
): Builder<["default", P]> {
  requireArgument(
    value !== undefined,
    "The default of withDefault()",
    "given: for none, write optional(pattern)",
    value,
    withDefault,
  );
  return createBuilder(
    "withDefault",
    (reader) => reader.withDefault(reader.read(pattern), value),
    isObject(value) ? undefined : [pattern, value],
  );
}

type DefaultFor<T> = Readonly<T> | T | (() => T);

/**
 * As a check, the pattern. In `parse`, a string first loses the white space around it.
 *
 * @example
 * check(" a@example.com ").parse(trimmed("email")); // "a@example.com"
 */
export function trimmed<const P extends Pattern>(pattern: P): Builder<["oneOf", [P]]> {
  return createBuilder("trimmed", (reader) => new Edited(reader.read(pattern), "trim"), [pattern]);
}

/**
 * As a check, the pattern. In `parse`, a string is first put in lower case.
 *
 * @example
 * check("A@Example.com").parse(lowercased("email")); // "a@example.com"
 */
export function lowercased<const P extends Pattern>(pattern: P): Builder<["oneOf", [P]]> {
  return createBuilder("lowercased", (reader) => new Edited(reader.read(pattern), "toLowerCase"), [pattern]);
}

/**
 * As a check, the pattern. In `parse`, a string is first put in upper case.
 *
 * @example
 * check("eur").parse(uppercased("'EUR' | 'USD'")); // "EUR"
 */
export function uppercased<const P extends Pattern>(pattern: P): Builder<["oneOf", [P]]> {
  return createBuilder("uppercased", (reader) => new Edited(reader.read(pattern), "toUpperCase"), [pattern]);
}

/**
 * As a check, the pattern, which is a list. In `parse`, a string is first split, and each piece trimmed.
 *
 * @example
 * check("1, 2").parse(split("integer[]")); // [1, 2]
 */
export function split<const P extends Pattern>(pattern: P, separator = ","): Builder<["oneOf", [P]]> {
  requireArgument(
    isString(separator) && separator,
    "The separator of split()",
    'a string that is not empty, as in ";"',
    separator,
    split,
  );
  return createBuilder(
    "split",
    (reader) => {
      const list = reader.read(pattern);
      reader.verify(
        () => list.wants().includes("array"),
        () => [
          `split() needs a list but found ${printable(list.describe())}`,
          'Give it the whole list, as in split("integer[]").',
        ],
      );
      return new Split(list, separator);
    },
    [pattern, separator],
  );
}

/**
 * As a check, `json(pattern)`. `parse` gives the content, parsed by the pattern as from "json".
 *
 * @example
 * check('{"id":7}').parse(parsedJson({ id: "integer" })); // { id: 7 }
 */
export function parsedJson<const P extends Pattern>(pattern: P): Builder<["parsedJson", P]> {
  return createBuilder("parsedJson", (reader) => new ParsedJson(reader.read(pattern)), [pattern]);
}

/**
 * As a check, the pattern. Where `parse` fails by it, it gives the value instead, or calls it if it is a function.
 *
 * @example
 * check("many").parse(orElse("integer", 1)); // 1
 */
export function orElse<const P extends Pattern, const V>(
  pattern: P,
  value: (() => V) | V,
): Builder<["orElse", P, NoInfer<V>]>;
export function orElse(pattern: unknown, ...given: unknown[]): Builder {
  requireArgument(given.length, "The value of orElse()", 'given, as in orElse("integer", 0)', undefined, orElse);
  return createBuilder("orElse", (reader) => new Fallback(reader.read(pattern), given[0]));
}

type Refusal = Builder<["invalid"]>;

/**
 * What the function of a `convert` returns to refuse its value, with a `custom` issue that has this message.
 *
 * @example
 * const country = convert("string", (code) => countries.get(code) ?? invalid("No such country"));
 */
export function invalid(message: string): Builder<["invalid"]> {
  requireArgument(isString(message), "The message of invalid()", "a string", message, invalid);
  return new Invalid(message) as unknown as Refusal;
}

/**
 * As a check, the pattern. `parse` gives `fn` of the result, which `to` parses if it is given.
 *
 * @example
 * check("1,2").parse(convert("string", (text) => text.split(","), "integer[]")); // [1, 2]
 */
export function convert<const P extends Pattern, Result, const To extends Pattern = never>(
  pattern: P,
  fn: (value: Parsed<P>) => Result | Refusal | PromiseLike<Result | Refusal>,
  to?: To,
): Builder<["convert", P, NoInfer<Result>, NoInfer<To>]> {
  requireArgument(
    isFunction(fn),
    "The second argument of convert()",
    'a function, as in convert("string", Number)',
    fn,
    convert,
  );
  return createBuilder(
    "convert",
    (reader) => new Converted(reader.read(pattern), fn as Callable, to === undefined ? undefined : reader.read(to)),
  );
}
