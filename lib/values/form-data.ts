import { hasMethod, isObject, isPlainObject, isString } from "./kinds";
import { follow } from "./paths";

/** FormData, URLSearchParams or Headers. */
export type Entries = { entries(): Iterable<[string, unknown]> };

export const tagOf = (value: object): unknown => (value as Record<symbol, unknown>)[Symbol.toStringTag];

/** Whether an object's class has a method. The object itself is not asked: in Deno, `process.env` would throw. */
function inherits(value: object, name: string): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype !== Object.prototype && hasMethod(prototype, name);
}

const METHODS = ["append", "delete", "get", "has", "set", "entries"];

/**
 * Whether a value is a FormData, URLSearchParams or Headers. The tag tells, so that those of other realms count. A
 * polyfill with no tag, such as happy-dom's, is known by its methods.
 */
export function isSource(value: unknown): value is Entries {
  if (!isObject(value)) return false;
  if (!(Symbol.toStringTag in value)) return METHODS.every((name) => inherits(value, name));
  return (
    ["FormData", "URLSearchParams", "Headers"].includes(tagOf(value) as string) &&
    !isPlainObject(value) &&
    hasMethod(value, "entries")
  );
}

/** In a content script in Firefox, what `entries()` gives is not iterable, though the source itself is. */
export function sentEntries(source: Entries): Iterable<[string, unknown]> {
  const entries = source.entries();
  return Symbol.iterator in Object(entries) ? entries : (source as Entries & typeof entries);
}

export const isHeaders = (source: Entries): boolean =>
  (tagOf(source) ?? (inherits(source, "getAll") || "Headers")) === "Headers";

function isEmptyBlob(value: unknown): boolean {
  if (!isObject(value)) return false;
  const tag = tagOf(value);
  const isBlob = tag ? tag === "File" || tag === "Blob" : inherits(value, "arrayBuffer");
  return isBlob && follow(value, ["size"]) === 0;
}

/** What a file input sends when no file was chosen. */
export const isEmptyFile = (value: unknown): boolean => isEmptyBlob(value) && follow(value, ["name"]) === "";

/**
 * What a form holds for such an input. Bun gives the file no name. React's server actions name it "undefined" on Node
 * 20 and "blob" on Node 24. Any Blob that a program appends is named "blob" too, so there the type must be the
 * browser's.
 */
export function isUnchosenFile(value: unknown): boolean {
  if (!isEmptyBlob(value)) return false;
  const name = follow(value, ["name"]);
  if (name === "blob") return follow(value, ["type"]) === "application/octet-stream";
  return name === undefined || name === "" || name === "undefined";
}

export const isBlank = (value: unknown): boolean => isString(value) && !value.trim();
