// checkwell/lite: yes or no, and assertions, in a small file.
import { createAssert } from "../api/assert";
import { defaultErrorIn } from "../api/error-options";
import type { LiteCheck } from "../api/check.types";
import { createIs } from "../api/is-has";
import { registryMembers } from "../api/init-clear";
import { warnOfPattern } from "../api/warnings";
import { eachBuiltin } from "../registry/builtins";
import { Registry } from "../registry/registry";
import { isFunction, isObject, type Test } from "../values/kinds";
import { createAsserter } from "./asserter";
import { LiteValueChain } from "./chain";
import { Reader } from "./read";
import { leaf, type LiteRule } from "./rule";

const RULES = eachBuiltin((row, name): LiteRule =>
  isFunction(row)
    ? leaf(row as Test, name)
    : { ...leaf((value) => (row as unknown[]).includes(value), name), isLiteral: true },
);

function create(options?: unknown): LiteCheck {
  const registry = new Registry(RULES, (test, name) => ({ ...leaf(test, name), isPlugIn: true, calls: true }));
  const asserter = createAsserter(registry, defaultErrorIn(options, create));
  const check = (value: unknown, chainOptions?: unknown, ...others: unknown[]): LiteValueChain => {
    if (isObject(chainOptions) && !others.length) warnOfPattern(chainOptions);
    return new LiteValueChain(asserter, { value, options: chainOptions });
  };
  const members = {
    ...registryMembers(check, registry, (pattern, name) => new Reader(registry, name).read(pattern)),
    ...{ create, is: createIs(asserter), assert: createAssert(asserter) },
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

// So that `const { check } = require(…)` works, and a default import that is compiled without `esModuleInterop`.
Object.assign(check, { check, default: check });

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
export * from "../patterns/builders/common-index";
export { CheckError } from "../report/check-error";
export { PatternError } from "../report/errors";

export type * from "../api/public-types";
