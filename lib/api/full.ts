import type { AddOns } from "../engines/add-ons";
import { generatorFor } from "../engines/code/generator";
import { toJsonSchema } from "../engines/schema/export";
import * as builders from "../patterns/builders";
import type { Registry } from "../registry/registry";
import { createRegistry } from "../registry/traits";
import { withStackFrom } from "../report/errors";
import type { Rule } from "../rules/rule";
import { type AsyncOptions, asyncParser, createAsyncParser, sharedAddOns } from "./async-parser";
import { createCheck, sharedRegistry } from "./check";
import { defaultErrorIn, type ErrorOption } from "./error-options";
import { fieldErrors, inputErrors } from "./field-errors";
import { Instance } from "./instance";
import type { Check, ModularCheck } from "./check.types";

/**
 * Makes the `check` of the main entry, with builders, generated code and JSON Schema. `jit` applies wherever a guard or
 * parser has no such option of its own.
 */
export function createFullCheck(registry: Registry<Rule>, jit?: boolean, error?: ErrorOption): Check {
  const addOns: AddOns = { generator: (ownJit) => generatorFor(ownJit ?? jit), schema: toJsonSchema };
  const instance = new Instance(registry, addOns, error);
  const isShared = registry === sharedRegistry;
  if (isShared) sharedAddOns.current = addOns;
  const ownAsyncParser = (pattern: unknown, options?: AsyncOptions): unknown =>
    withStackFrom(ownAsyncParser, () => createAsyncParser(pattern, options, instance));
  const members = {
    ...builders,
    fieldErrors,
    inputErrors,
    asyncParser: (isShared ? asyncParser : ownAsyncParser) as Check["asyncParser"],
  } satisfies Omit<Check, keyof ModularCheck>;
  return Object.assign(createCheck(instance, create), members) as unknown as Check;
}

const create = (options?: { jit?: boolean }): Check =>
  createFullCheck(createRegistry(), options?.jit, defaultErrorIn(options, create));
