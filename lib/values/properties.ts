import { isObjectPrototype, lineage } from "./realms";

/** Reads a property as paths and shapes do: what comes from an `Object.prototype` is absent. */
export function readProperty(object: object, key: PropertyKey): unknown {
  return Object.hasOwn(object, key) || !comesFromObjectPrototype(object, key)
    ? (object as Record<PropertyKey, unknown>)[key]
    : undefined;
}

function comesFromObjectPrototype(object: object, key: PropertyKey): boolean {
  const owner = key in object && lineage(object).find((link) => Object.hasOwn(link, key));
  return !!owner && isObjectPrototype(owner);
}

export const isKey = (value: unknown): value is PropertyKey =>
  typeof value === "string" || typeof value === "number" || typeof value === "symbol";
