// checkwell/lite: yes or no, in a small file.
import { pathArgument } from "../api/arguments";
import type { LiteCheck } from "../api/interface";
import { hasOf, isBy, isOf, type Matcher } from "../api/questions";
import { registering } from "../api/registering";
import { eachBuiltin } from "../registry/builtins";
import { Registry } from "../registry/registry";
import { isFunction, type Test } from "../values/kinds";
import { follow } from "../values/paths";
import { testOf } from "./read";

const TESTS = eachBuiltin((row): Test =>
  isFunction(row) ? (row as Test) : (value) => (row as unknown[]).includes(value),
);

function chain(matcher: Matcher, value: unknown): object {
  const is = isOf(matcher, value);
  const at = (path: unknown): object => chain(matcher, follow(value, pathArgument(path, at)));
  const otherwise = (fallback: unknown): object => chain(matcher, value === undefined ? fallback : value);
  return { value, is, matches: is, has: hasOf(value), at, default: otherwise };
}

function create(): LiteCheck {
  const registry = new Registry(TESTS, (test) => test);
  const matcher: Matcher = { matches: (value, pattern) => testOf(registry, pattern)(value) };
  const check = (value: unknown): object => chain(matcher, value);
  const members = { ...registering(check, registry), create, is: isBy(matcher) } satisfies Record<
    Exclude<keyof LiteCheck, "noConflict">,
    unknown
  >;
  return Object.assign(check, members) as unknown as LiteCheck;
}

/**
 * The shared `check` of checkwell/lite. Its registry is its own, and starts empty.
 *
 * @example
 * check.init();
 * check("hi").is("string"); // true
 */
export const check: LiteCheck = create();

// Lets `const { check } = require("checkwell/lite")` work as the named import does.
Object.assign(check, { check });

export const { is } = check;

export default check;

export { version } from "../api/version";
export { PatternError } from "../report/errors";

export type * from "../api/public-types";
