import { requireArgument, refuse } from "../../report/errors";
import { instance } from "../../rules/instance";
import { Literal } from "../../rules/literal";
import { bigintRange, dateRange, Range } from "../../rules/range";
import type { Builder } from "../../types/builder";
import type { AreKnown, Listed } from "../../types/builders";
import { type Constructor, isConstructor } from "../../values/constructors";
import {
  isArray,
  isBigint,
  isDate,
  isNumber,
  isObject,
  isPlainObject,
  isString,
  isValidDate,
  timeOf,
} from "../../values/kinds";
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
  return createBuilder(() => new Literal(values), values.some(isObject) ? undefined : ["equals", values]);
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
  return createBuilder(() => instance(type), ["instanceOf", type]);
}

/** A numeric enum also maps each number back to its member's name. */
const isReverseMapping = (source: Record<string, unknown>, key: string, name = source[key]): boolean =>
  isString(name) && isNumber(source[name]) && String(source[name]) === key;

/**
 * The values of a TypeScript enum, of a constant object, or of an array.
 *
 * @example
 * check("guest").is(enumOf({ Admin: "admin", Guest: "guest" })); // true
 */
export function enumOf<const Source extends object>(source: Source): Builder<Listed<Source>> {
  const valid = isArray(source) || isPlainObject(source);
  requireArgument(
    valid,
    "The argument of enumOf()",
    'an enum, an object or an array, as in enumOf(["a", "b"])',
    source,
    enumOf,
  );
  return createBuilder((reader) => {
    reader.dependOn(source);
    const members = source as Record<string, unknown>;
    const keys = Object.keys(members).filter((key) => isArray(source) || !isReverseMapping(members, key));
    if (!keys.length) reader.fail("enumOf() has no values", 'Give it some, or write "never".');
    return new Literal(keys.map((key) => members[key]));
  });
}

/**
 * A number, bigint or Date, of the bounds' own kind, within them inclusively. `undefined` leaves an end open.
 *
 * @example
 * check(new Date()).is(between(new Date("2020-01-01"), undefined)); // true
 */
export function between(min: number | undefined, max: number | undefined): Builder<["among", number]>;
export function between(min: bigint | undefined, max: bigint | undefined): Builder<["among", bigint]>;
export function between(min: Date | undefined, max: Date | undefined): Builder<["among", Date]>;
export function between(min: unknown, max: unknown): Builder {
  const given = [min, max].filter((bound) => bound !== undefined);
  const ofKind = [isNumber, isBigint, isValidDate].find((test) => test(given[0]));
  const expected = "two numbers, two bigints or two valid Dates, or one of those and undefined";
  requireArgument(ofKind && given.every(ofKind), "The bounds of between()", expected, ofKind ? max : given[0], between);
  const [low, high] = [min, max].map((bound) => (isDate(bound) ? timeOf(bound) : bound)) as [never, never];
  if (low > high) refuse("between() ends below its start: write the smaller bound first", between);
  const bounds = { min: low, max: high };
  return createBuilder(() => {
    if (ofKind === isNumber) return new Range(bounds);
    return ofKind === isBigint ? bigintRange(bounds) : dateRange(bounds);
  });
}
