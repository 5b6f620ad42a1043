// checkwell/modular: the same answers as checkwell, in pieces that a bundler can drop.
import { createCheck, sharedRegistry } from "./api/check";
import { defaultErrorIn } from "./api/error-options";
import { Instance } from "./api/instance";
import type { ModularCheck } from "./api/check.types";
import { NO_ADD_ONS } from "./engines/add-ons";
import { createRegistry } from "./registry/traits";

const create = (options?: unknown): ModularCheck =>
  createCheck(new Instance(createRegistry(), NO_ADD_ONS, defaultErrorIn(options, create)), create);

/**
 * The shared `check` without builders, generated code or JSON Schema. It has the very registry of the one in checkwell.
 *
 * @example
 * check.init();
 * check({ age: "7" }).parse({ age: "integer" }); // { age: 7 }
 */
export const check: ModularCheck = createCheck(new Instance(sharedRegistry, NO_ADD_ONS), create);

export const { is, assert } = check;

export default check;

export { asyncParser } from "./api/async-parser";
export { fieldErrors, inputErrors } from "./api/field-errors";
export { version } from "./api/version";
export * from "./patterns/builders";
export { CheckError } from "./report/check-error";
export { PatternError } from "./report/errors";

export type * from "./api/public-types";
