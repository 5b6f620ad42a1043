import { createFullCheck } from "./api/full";
import { sharedRegistry } from "./api/check";
import type { Check } from "./api/check.types";

/**
 * The shared `check`. Its registry starts empty.
 *
 * @example
 * check.init();
 * check("hi").is("string"); // true
 */
export const check: Check = createFullCheck(sharedRegistry);

// Lets `const { check } = require("checkwell")` work as the named import does.
Object.assign(check, { check });

/**
 * Whether the value matches the pattern, by the shared registry. Narrows it.
 *
 * @example
 * if (is(input, "string[]")) input.join();
 */
export const is: Check["is"] = check.is;

/**
 * Throws a `CheckError` unless the value matches the pattern, by the shared registry. Narrows it.
 *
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
