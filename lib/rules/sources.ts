// FormData, URLSearchParams and Headers hold lists of values under names. `parse` reads them as objects.
import { lookUp } from "../values/cache";
import { isString } from "../values/kinds";
import { follow } from "../values/paths";
import { isSource, tagOf } from "../values/source";
import { takesUndefined } from "./optional";
import type { Fields, Rule } from "./rule";

/** The lists that stand for a repeated name, so that an issue can say so. */
export const repeated = new WeakSet<object>();

const isEmptyFileInput = (value: unknown): boolean => follow(value, ["name"]) === "" && follow(value, ["size"]) === 0;

function fieldFrom(values: unknown[], rule: Rule | undefined): unknown {
  if (values.length > 1) return (repeated.add(values), values);
  if (!rule?.wants().includes("array")) return values[0];
  if (values.length && values[0] !== "") return values;
  return takesUndefined(rule) ? undefined : [];
}

/** A source as an object for these fields, and for other keys that match `rest`. Any other value stays as it is. */
export function asObject(value: unknown, fields?: Fields, rest?: Rule): unknown {
  if (!isSource(value)) return value;
  const keys = [...(fields?.keys() ?? [])].filter(isString);
  // Headers give their names in lower case.
  const spellings = new Map(tagOf(value) === "Headers" ? keys.map((key) => [key.toLowerCase(), key]) : []);
  const lists = new Map<string, unknown[]>(keys.map((key) => [key, []]));
  for (const [name, item] of value.entries()) {
    if (!isEmptyFileInput(item)) lookUp(lists, spellings.get(name) ?? name, () => []).push(item);
  }
  const object: Record<string, unknown> = Object.create(null);
  for (const [key, values] of lists) object[key] = fieldFrom(values, fields?.get(key) ?? rest);
  return object;
}
