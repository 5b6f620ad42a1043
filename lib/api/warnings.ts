// The habits of other libraries make assertions that cannot fail. Extra arguments are documented as ignored, so these
// mistakes change no result, and each kind is logged once. A right program must never log, so in doubt nothing is.
import { isConstructor } from "../values/constructors";
import { isFunction, isObject, isPlainObject, isString } from "../values/kinds";
import { follow, keysOf } from "../values/paths";
import { keysIfAllowed } from "../values/properties";
import { sourceOf } from "../values/realms";

export const WARNINGS = {
  has: 'has() ignores a second argument. To test a value, write at("status").is(200).',
  is: 'is() ignores a second argument. Write a union, as in "null | undefined", or the option message, as in check(x, { message }).',
  pattern: "check(x, pattern) checks nothing. Write check.assert(x, pattern).",
  brackets: 'Only an index goes in the brackets of a path. Write an array of keys, as in ["h", "x-id"].',
  overwrite: "A name was replaced, since overwrite was an object or an index. Pass a boolean, or leave it out.",
};

const logged = new Set<string>();

export function warn(text: string): void {
  const { console } = globalThis as { console?: { warn?(text: string): void } };
  if (logged.size < logged.add(text).size) console?.warn?.(`checkwell: ${text}`);
}

/**
 * Whether a member of a chain was given just one argument too many, while `every` and its like give two. `Array.from`
 * gives one, so a member warns only if it is also called as a method.
 */
export const isOneMore = (others: unknown[]): boolean => others.length === 1 && others[0] !== undefined;

/** A callback among the options may be an old-style function too, so a constructor must also look like a class. */
const looksLikeClass = (value: unknown): boolean =>
  isFunction(value) && isConstructor(value) && (/^[A-Z]/.test(value.name) || /^class\b/.test(sourceOf(value)));

/** Warns if the second argument of `check` looks like a pattern, which it is in Meteor. */
export function warnOfPattern(options: object): void {
  const isFieldPattern = (key: string): boolean =>
    !/^(error|messages?)$/.test(key) && looksLikeClass(Object.getOwnPropertyDescriptor(options, key)?.value);
  if (isFunction(options) || (isPlainObject(options) && keysIfAllowed(options)?.some(isFieldPattern)))
    warn(WARNINGS.pattern);
}

/** Warns if a path that found nothing has a quoted key or a negative index in brackets. */
export function warnOfBrackets(value: unknown, path: unknown): void {
  const end = isString(path) ? path.search(/\[("[^"[]*"|'[^'[]*'|-\d+)](?![^.[])/) : 0;
  if (end > 0 && isObject(follow(value, keysOf((path as string).slice(0, end))!))) warn(WARNINGS.brackets);
}
