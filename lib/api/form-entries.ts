// Paths see the properties of a FormData, URLSearchParams or Headers, and not its entries. So that a default cannot
// win in silence over what was sent, a chain whose path found nothing there refuses to parse or to take one.
import { refuse } from "../report/errors";
import type { AnyFunction } from "../values/kinds";
import { follow, type Keys } from "../values/paths";
import { isSource } from "../values/form-data";

/** Whether the path stops at a FormData, URLSearchParams or Headers, whose entries it cannot see. */
export function missesEntries(value: unknown, keys: Keys): boolean {
  for (const key of keys) {
    const part = follow(value, [key]);
    if (part === undefined) return isSource(value);
    value = part;
  }
  return false;
}

export const refuseEntries = (caller: AnyFunction): never =>
  refuse("at() does not see the entries of a FormData, URLSearchParams or Headers: parse it by a shape", caller);
