import { create } from "./api/check";
import type { Check } from "./api/interface";

/**
 * The shared `check`. Its registry starts empty.
 *
 * @example
 * check.init();
 * check("hi").is("string"); // true
 */
export const check: Check = create();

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

export { version } from "./api/check";
export { fieldErrors } from "./api/field-errors";
export * from "./patterns/builders";
export { CheckError, PatternError } from "./report/errors";

export type { Guard } from "./api/guard";
export type { Parser } from "./api/parser";
export type { Result } from "./api/portable";
export type { Infer, Parsed, Tested } from "./types/infer";
export type { Types } from "./types/names";
export type { Issue } from "./report/issue";

// A user's declaration files must be able to name the types of what they export.
export type { AssertChain } from "./api/assert-chain";
export type { Chain } from "./api/chain";
export type { Check } from "./api/interface";
export type { Builder } from "./types/builder";
export type { Pattern, Read } from "./types/infer";
export type { CompiledGuard, GuardFor } from "./api/guard";
export type { Arguments } from "./types/arguments";
export type { FieldName } from "./types/derived";
export type { Proofread } from "./types/known";
export type { Asserted, Checked, Frozen, Like, Narrowed, NewMark, Passed, RuledOut } from "./types/narrow";
export type { ShapeType } from "./types/shapes";
export type { Defined, NamesOf } from "./types/own";
