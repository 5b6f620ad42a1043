import { demand, refuse } from "../../report/errors";
import { listOr, printable, printLiteral } from "../../report/wording";
import { All } from "../../rules/all";
import { Defaulted } from "../../rules/defaulted";
import { coreOf } from "../../rules/named";
import type { Fields, Rule } from "../../rules/rule";
import { NO_OTHERS, Shape } from "../../rules/shape";
import { Sourced } from "../../rules/sourced";
import { Where } from "../../rules/where";
import type { Builder } from "../../types/builder";
import type { FieldName } from "../../types/derived";
import type { Pattern } from "../../types/infer";
import { type AnyFunction, isPlainObject } from "../../values/kinds";
import { isKey } from "../../values/properties";
import { isSpread, type Reading, recipe, SPREAD } from "../recipe";

function demandFields(
  fields: unknown,
  entry: AnyFunction,
  name: string,
): asserts fields is Record<PropertyKey, unknown> {
  if (isPlainObject(fields) && isSpread(fields)) refuse(SPREAD.join(". "), entry);
  const valid = isPlainObject(fields) && !fields["~standard"];
  demand(valid, `The fields of ${name}()`, 'a plain object of patterns, as in { name: "string" }', fields, entry);
}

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
  demandFields(fields, exact, "exact");
  return recipe((reading) => reading.shape(fields, rest === undefined ? NO_OTHERS : reading.read(rest, "*")));
}

/** A shape with the fields that `change` leaves in a copy of another's. It stays exact if that was. */
function derive(reading: Reading, builder: string, source: unknown, change: (fields: Fields) => void): Rule {
  return reading.derive(reading.read(source), builder, function make(shape): Rule {
    if (shape instanceof Sourced) return new Sourced(make(coreOf(shape.inner)), shape.from);
    if (!(shape instanceof Shape)) {
      const tested = shape instanceof All && shape.operands.some((operand) => operand instanceof Where);
      return tested
        ? reading.fail(`${builder}() would lose the test of a where()`, `Write where(${builder}(…), test) instead.`)
        : reading.fail(`${builder}() needs a shape but found ${printable(shape.describe())}`, SHAPES);
    }
    const fields = new Map(shape.fields());
    change(fields);
    return new Shape([...fields.keys()], [...fields.values()], shape.rest);
  });
}

const SHAPES = "Give it an object of patterns or exact(…), and put optional(), oneOf() and the like around the result.";

/**
 * The shape with these fields added or replaced.
 *
 * @example
 * const admin = extend(exact({ name: "string" }), { level: "1..9" });
 */
export function extend<const P extends Pattern, const F extends object & Pattern>(
  shape: P,
  fields: F,
): Builder<["extend", P, F]> {
  demandFields(fields, extend, "extend");
  return recipe((reading) => {
    const added = reading.shape(fields).fields();
    return derive(reading, "extend", shape, (own) => added.forEach((rule, key) => own.set(key, rule)));
  });
}

function select<D>(entry: AnyFunction, builder: "pick" | "omit", shape: unknown, keys: unknown[]): Builder<D> {
  const expected = `keys, one in each argument, as in ${builder}(shape, "a", "b")`;
  for (const key of keys) demand(isKey(key), `The keys of ${builder}()`, expected, key, entry);
  const chosen = new Set(keys.map((key) => (typeof key === "symbol" ? key : String(key))) as PropertyKey[]);
  return recipe((reading) =>
    derive(reading, builder, shape, (fields) => {
      const own = [...fields.keys()];
      const lacking = [...chosen].find((key) => !fields.has(key));
      if (lacking !== undefined) {
        const advice = own.length ? `Name one of its own: ${listOr(own.map(printLiteral))}.` : "It has none.";
        reading.fail(`The shape of ${builder}() has no field ${printLiteral(lacking)}`, advice);
      }
      for (const key of own) if (chosen.has(key) === (builder === "omit")) fields.delete(key);
    }),
  );
}

/**
 * The shape with only these fields.
 *
 * @example
 * const login = pick(user, "email", "password");
 */
export function pick<const P extends Pattern, const K extends FieldName<P> = never>(
  shape: P,
  ...keys: K[]
): Builder<["pick", P, NoInfer<K>]> {
  return select(pick, "pick", shape, keys);
}

/**
 * The shape without these fields.
 *
 * @example
 * const draft = omit(user, "id");
 */
export function omit<const P extends Pattern, const K extends FieldName<P> = never>(
  shape: P,
  ...keys: K[]
): Builder<["omit", P, NoInfer<K>]> {
  return select(omit, "omit", shape, keys);
}

/**
 * The shape with each field optional, at this level. `parse` fills no default there.
 *
 * @example
 * check({}).matches(partial({ name: "string" })); // true
 */
export function partial<const P extends Pattern>(shape: P): Builder<["partial", P]> {
  return recipe((reading) =>
    derive(reading, "partial", shape, (fields) => fields.forEach((rule, key) => fields.set(key, new Defaulted(rule)))),
  );
}
