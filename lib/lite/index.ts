// checkwell/lite: yes or no, and assertions, in a small file.
import { assertBy } from "../api/asserting";
import { defaultErrorIn } from "../api/failure";
import type { LiteCheck } from "../api/interface";
import { isBy } from "../api/questions";
import { registering } from "../api/registering";
import { eachBuiltin } from "../registry/builtins";
import { Registry } from "../registry/registry";
import { isFunction, type Test } from "../values/kinds";
import { createAsserter } from "./asserter";
import { Chain } from "./chain";

const TESTS = eachBuiltin((row): Test =>
  isFunction(row) ? (row as Test) : (value) => (row as unknown[]).includes(value),
);

function create(options?: unknown): LiteCheck {
  const registry = new Registry(TESTS, (test) => test);
  const asserter = createAsserter(registry, defaultErrorIn(options, create));
  const check = (value: unknown, own?: unknown): Chain => new Chain(asserter, value, own);
  const members = {
    ...registering(check, registry),
    ...{ create, is: isBy(asserter), assert: assertBy(asserter) },
  } satisfies Record<Exclude<keyof LiteCheck, "noConflict">, unknown>;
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

/**
 * Throws a `CheckError` unless the value matches the pattern, by the shared registry of checkwell/lite. Narrows it.
 *
 * @example
 * assert(port, "integer & 1..65535", "port");
 */
export const assert: LiteCheck["assert"] = check.assert;

export default check;

export { version } from "../api/version";
export { CheckError } from "../report/check-error";
export { PatternError } from "../report/errors";

export type * from "../api/public-types";
