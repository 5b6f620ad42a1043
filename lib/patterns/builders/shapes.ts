import { requireArgument, refuse } from "../../report/errors";
import { Defaulted } from "../../rules/defaulted";
import type { Fields, Rule } from "../../rules/rule";
import type { Builder } from "../../types/builder";
import type { FieldName } from "../../types/derived";
import type { Pattern } from "../../types/infer";
import { type AnyFunction, isObject, isString } from "../../values/kinds";
import { isKey } from "../../values/properties";
import { assemble, fromShape, ownKeys, withSource } from "../derive";
import { isSpread, type PatternReader, createBuilder, SPREAD } from "../builder";

/** A shape with the fields that `change` leaves in a copy of another's. It stays exact if that was. */
const derive = (reader: PatternReader, builder: string, source: unknown, change: (fields: Fields) => void): Rule =>
  fromShape(reader, builder, reader.read(source), (parts) => {
    change(parts.fields);
    return assemble(reader, builder, parts);
  });

/**
 * The shape with another's fields added or replaced. It is exact if either was.
 *
 * @example
 * const admin = extend(exact({ name: "string" }), { level: "1..9" });
 */
export function extend<const P extends Pattern, const F extends string | Builder | { readonly "~standard": unknown }>(
  shape: P,
  other: F,
): Builder<["merge", P, F]>;
export function extend<const P extends Pattern, const F extends object & Pattern>(
  shape: P,
  fields: F,
): Builder<["extend", P, F]>;
export function extend(shape: unknown, other: unknown): Builder {
  if (isObject(other) && isSpread(other)) refuse(SPREAD.join(". "), extend);
  requireArgument(
    isObject(other) || isString(other),
    "The second argument of extend()",
    'a shape, as in { name: "string" }',
    other,
    extend,
  );
  return createBuilder("extend", (reader) => {
    const [first, second] = [reader.read(shape), reader.read(other)];
    return fromShape(reader, "extend", first, (base) =>
      fromShape(reader, "extend", second, ({ fields, rest = base.rest, checks, from }) => {
        // If the two shapes are parsers with different options `from`, each added field keeps its own.
        const apart = base.from && from !== base.from && !checks.length ? from : undefined;
        fields.forEach((rule, key) => base.fields.set(key, withSource(rule, apart)));
        return assemble(reader, "extend", {
          fields: base.fields,
          rest,
          checks: [...base.checks, ...checks],
          from: base.from ?? from,
        });
      }),
    );
  });
}

function select<D>(caller: AnyFunction, builder: "pick" | "omit", shape: unknown, keys: unknown[]): Builder<D> {
  const expected = `keys, one in each argument, as in ${builder}(shape, "a", "b")`;
  for (const key of keys) requireArgument(isKey(key), `The keys of ${builder}()`, expected, key, caller);
  return createBuilder(builder, (reader) =>
    derive(reader, builder, shape, (fields) => {
      const chosen = ownKeys(reader, builder, fields, keys);
      for (const key of [...fields.keys()]) if (chosen.includes(key) === (builder === "omit")) fields.delete(key);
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
  return createBuilder(
    "partial",
    (reader) =>
      derive(reader, "partial", shape, (fields) => fields.forEach((rule, key) => fields.set(key, new Defaulted(rule)))),
    [shape],
  );
}

/**
 * The pattern of one field of a shape.
 *
 * @example
 * check("a@example.com").is(field(user, "email")); // true
 */
export function field<const P extends Pattern, const K extends FieldName<P>>(
  shape: P,
  key: K,
): Builder<["field", P, K]> {
  requireArgument(isKey(key), "The key of field()", 'a key, as in field(shape, "email")', key, field);
  return createBuilder("field", (reader) =>
    fromShape(reader, "field", reader.read(shape), ({ fields, from }) =>
      withSource(fields.get(ownKeys(reader, "field", fields, [key])[0])!, from),
    ),
  );
}
