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

/** By its tag, so that those of other realms count. Some polyfills have none, as happy-dom's, and are known by their methods. */
export function isSource(value: unknown): value is Entries {
  if (!isObject(value)) return false;
  if (!(Symbol.toStringTag in value))
    return inherits(value, "append") && inherits(value, "entries") && inherits(value, "get");
  return (
    ["FormData", "URLSearchParams", "Headers"].includes(tagOf(value) as string) &&
    !isPlainObject(value) &&
    hasMethod(value, "entries")
  );
}

export const isHeaders = (source: Entries): boolean =>
  (tagOf(source) ?? (inherits(source, "getAll") || "Headers")) === "Headers";

function isEmptyBlob(value: unknown, names: unknown[]): boolean {
  if (!isObject(value)) return false;
  const tag = tagOf(value);
  const isBlob = tag ? tag === "File" || tag === "Blob" : inherits(value, "arrayBuffer");
  return isBlob && follow(value, ["size"]) === 0 && names.includes(follow(value, ["name"]));
}

const NO_NAME = [""];
const MADE_UP_NAMES = ["", "undefined", undefined];

/** What a file input sends when no file was chosen. */
export const isEmptyFile = (value: unknown): boolean => isEmptyBlob(value, NO_NAME);

/** What a form holds for such an input: React's server actions name the file "undefined", and Bun gives it no name. */
export const isUnchosenFile = (value: unknown): boolean => isEmptyBlob(value, MADE_UP_NAMES);

export const isBlank = (value: unknown): boolean => isString(value) && !value.trim();
