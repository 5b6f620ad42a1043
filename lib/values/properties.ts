import { isObjectPrototype, ownerOf } from "./realms";

/** Reads a property as paths and shapes do: what comes from an `Object.prototype` is absent. */
export function readProperty(object: object, key: PropertyKey): unknown {
  return Object.hasOwn(object, key) || !comesFromObjectPrototype(object, key)
    ? (object as Record<PropertyKey, unknown>)[key]
    : undefined;
}

function comesFromObjectPrototype(object: object, key: PropertyKey): boolean {
  const owner = key in object && ownerOf(object, key);
  return !!owner && isObjectPrototype(owner);
}

export const isKey = (value: unknown): value is PropertyKey =>
  typeof value === "string" || typeof value === "number" || typeof value === "symbol";

/** Gives an object an own property, even one named `__proto__` or after a member of a frozen prototype. */
export function writeProperty(object: object, key: PropertyKey, value: unknown): void {
  if (key in object)
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  else (object as Record<PropertyKey, unknown>)[key] = value;
}

/** As `Object.assign`, but by `writeProperty`. */
export function assign<T extends object, U extends object>(object: T, members: U): T & U {
  for (const [key, value] of Object.entries(members)) writeProperty(object, key, value);
  return object as T & U;
}

/** An object's keys, or undefined for Deno's `process.env`, which under narrow permissions throws when asked for them. */
export function keysIfAllowed(object: object): string[] | undefined {
  try {
    return Object.keys(object);
  } catch {
    return undefined;
  }
}
