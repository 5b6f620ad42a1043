import { hasMethod, isObject, isPlainObject } from "./kinds";

/** FormData, URLSearchParams or Headers. */
type Source = { entries(): Iterable<[string, unknown]> };

export const tagOf = (value: object): unknown => (value as Record<symbol, unknown>)[Symbol.toStringTag];

/** By its tag, so that those of other realms and of polyfills count. */
export const isSource = (value: unknown): value is Source =>
  isObject(value) &&
  !isPlainObject(value) &&
  ["FormData", "URLSearchParams", "Headers"].includes(tagOf(value) as string) &&
  hasMethod(value, "entries");
