import { isString } from "./kinds";

/** A test for a string that the RegExp matches. */
export function matching(regexp: RegExp): (value: unknown) => boolean {
  // With the flag g or y, a match changes `lastIndex`. So a copy is used, and the user's RegExp is left as it is.
  const copy = regexp.global || regexp.sticky ? new RegExp(regexp) : undefined;
  return (value) => isString(value) && (copy ? value.search(copy) >= 0 : regexp.test(value));
}
