import { hasMethod, isObject, isPlainObject, isString } from "./kinds";
import { follow } from "./paths";

/** FormData, URLSearchParams or Headers. */
export type Entries = { entries(): Iterable<[string, unknown]> };

export const tagOf = (value: object): unknown => (value as Record<symbol, unknown>)[Symbol.toStringTag];

/** By its tag, so that those of other realms and of polyfills count. */
export const isSource = (value: unknown): value is Entries =>
  isObject(value) &&
  Symbol.toStringTag in value &&
  ["FormData", "URLSearchParams", "Headers"].includes(tagOf(value) as string) &&
  !isPlainObject(value) &&
  hasMethod(value, "entries");

/** What a file input sends when no file was chosen. */
export function isEmptyFile(value: unknown): boolean {
  const tag = isObject(value) && tagOf(value);
  return (tag === "File" || tag === "Blob") && follow(value, ["name"]) === "" && follow(value, ["size"]) === 0;
}

export const isBlank = (value: unknown): boolean => isString(value) && !value.trim();
