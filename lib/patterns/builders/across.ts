import { changed, NO_COERCION, DEFAULT_MODE } from "../../engines/parse/core/mode";
import { outputOf } from "../../engines/parse";
import { requireArgument } from "../../report/errors";
import { CrossFieldCheck } from "../../rules/across";
import type { Rule } from "../../rules/rule";
import { Where } from "../../rules/where";
import type { Builder } from "../../types/builder";
import type { FieldName } from "../../types/derived";
import type { Parsed, Pattern } from "../../types/infer";
import { isArray, isFunction } from "../../values/kinds";
import { isKey } from "../../values/properties";
import { type WhereMessage, overridesFor } from "../where-message";
import { assemble, fromShape, ownKeys, shapeOf } from "../derive";
import { createBuilder } from "../builder";

type Picked<P, K> = Parsed<Builder<["pick", P, K]>>;

/**
 * The shape, and a test of some of its fields as they parse. It runs once those have parsed, even if others fail.
 *
 * @example
 * const period = across({ from: "date", to: "date" }, ["from", "to"], ({ from, to }) => from <= to, {
 *   message: "Ends before it starts",
 *   path: "to",
 * });
 */
export function across<const P extends Pattern, const K extends FieldName<P>>(
  shape: P,
  keys: readonly K[],
  test: (fields: Picked<P, K>) => unknown,
  message?: WhereMessage<Picked<P, K>>,
): Builder<["across", P]> {
  const expected = 'an array of keys, as in across(shape, ["from", "to"], test)';
  requireArgument(isArray(keys) && keys.length && keys.every(isKey), "The keys of across()", expected, keys, across);
  requireArgument(isFunction(test), "The test of across()", "a function", test, across);
  const overridesOf = overridesFor(message, "across", across);
  return createBuilder("across", (reader) => {
    reader.dependOn(keys);
    const where = new Where(test, reader.label(), overridesOf);
    return fromShape(reader, "across", reader.read(shape), (parts) => {
      const { fields, checks } = parts;
      const picked = shapeOf(new Map(ownKeys(reader, "across", fields, keys).map((key) => [key, fields.get(key)!])));
      return assemble(reader, "across", {
        ...parts,
        checks: [...checks, new CrossFieldCheck(picked, where, parseUncoerced)],
      });
    });
  });
}

function parseUncoerced(rule: Rule, value: unknown): unknown {
  return outputOf(rule, value, changed(DEFAULT_MODE, NO_COERCION));
}
