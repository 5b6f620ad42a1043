import { isString } from "./kinds";

/** A test for a string that the RegExp matches. */
export function matching(regexp: RegExp): (value: unknown) => boolean {
  // These two flags make a RegExp keep its place in `lastIndex`, and the user's own must stay as it is.
  const copy = regexp.global || regexp.sticky ? new RegExp(regexp) : undefined;
  return (value) => isString(value) && (copy ? value.search(copy) >= 0 : regexp.test(value));
}
