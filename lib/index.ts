import { createFullCheck } from "./api/full";
import { sharedRegistry } from "./api/check";
import type { Check } from "./api/check.types";

/**
 * The shared `check`. Its registry starts empty, so call `check.init()` first.
 *
 * `check(value)` starts a chain, with `is`, `has`, `matches`, `assert` and `parse`.
 * A pattern is a type string such as `"integer & 1..9"` or `"string[]?"`, a shape such as `{ id: "uuid" }`, a list
 * such as `[shape]`, a class, a RegExp, or what a builder such as `optional` returns.
 *
 * @see docs/guide.md in the package
 * @example
 * check.init();
 * check("hi").is("string"); // true
 */
export const check: Check = createFullCheck(sharedRegistry);

// So that `const { check } = require(…)` works, and a default import that is compiled without `esModuleInterop`.
Object.assign(check, { check, default: check });

/**
 * Whether the value matches the pattern, by the shared registry. Narrows it.
 *
 * A pattern is a type string such as `"integer & 1..9"` or `"string[]?"`, a shape such as `{ id: "uuid" }`, a list
 * such as `[shape]`, a class, a RegExp, or what a builder such as `optional` returns.
 *
 * @throws {PatternError} If the pattern has a mistake or an unknown name. `check.init()` adds the built-in names.
 * @see docs/patterns.md in the package
 * @example
 * if (is(input, "string[]")) input.join();
 */
export const is: Check["is"] = check.is;

/**
 * Throws a `CheckError` unless the value matches the pattern, by the shared registry. Narrows it.
 *
 * A pattern is a type string such as `"integer & 1..9"` or `"string[]?"`, a shape such as `{ id: "uuid" }`, a list
 * such as `[shape]`, a class, a RegExp, or what a builder such as `optional` returns.
 *
 * @throws {CheckError} If the value does not match. Its `issues` say where and why.
 * @throws {PatternError} If the pattern has a mistake or an unknown name. `check.init()` adds the built-in names.
 * @see docs/guide.md in the package
 * @example
 * assert(port, "integer & 1..65535", "port");
 */
export const assert: Check["assert"] = check.assert;

export default check;

export { version } from "./api/version";
export { asyncParser } from "./api/async-parser";
export { fieldErrors, inputErrors } from "./api/field-errors";
export * from "./patterns/builders";
export { CheckError } from "./report/check-error";
export { PatternError } from "./report/errors";

export type * from "./api/public-types";
