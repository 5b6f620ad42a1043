import type { AddOns } from "../engines/add-ons";
import { generatorFor } from "../engines/code/generator";
import { toJsonSchema } from "../engines/schema/export";
import * as builders from "../patterns/builders";
import type { Registry } from "../registry/registry";
import { createRegistry } from "../registry/traits";
import { withStackFrom } from "../report/errors";
import type { Rule } from "../rules/rule";
import { type AsyncOptions, asyncParser, createAsyncParser, sharedAddOns } from "./async-parser";
import { createCore, sharedRegistry } from "./core";
import { defaultErrorIn, type ErrorOption } from "./failure";
import { fieldErrors, inputErrors } from "./field-errors";
import { Instance } from "./instance";
import type { Check, ModularCheck } from "./interface";

/** A `check` with everything. `jit` is its choice for whatever makes none of its own. */
export function createFull(registry: Registry<Rule>, jit?: boolean, error?: ErrorOption): Check {
  const addOns: AddOns = { generator: (own) => generatorFor(own ?? jit), schema: toJsonSchema };
  const instance = new Instance(registry, addOns, error);
  const isShared = registry === sharedRegistry;
  if (isShared) sharedAddOns.current = addOns;
  const own = (pattern: unknown, options?: AsyncOptions): unknown =>
    withStackFrom(own, () => createAsyncParser(pattern, options, instance));
  const members = {
    ...builders,
    fieldErrors,
    inputErrors,
    asyncParser: (isShared ? asyncParser : own) as Check["asyncParser"],
  } satisfies Omit<Check, keyof ModularCheck>;
  return Object.assign(createCore(instance, create), members) as unknown as Check;
}

const create = (options?: { jit?: boolean }): Check =>
  createFull(createRegistry(), options?.jit, defaultErrorIn(options, create));
