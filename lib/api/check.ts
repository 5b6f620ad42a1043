import { proofread, read } from "../patterns/read";
import { createRegistry } from "../registry/traits";
import { withStackFrom } from "../report/errors";
import { type AnyFunction, isObject } from "../values/kinds";
import { createAssert } from "./assert";
import { ValueChain } from "./chain";
import { checkedFunction } from "./fn";
import { createGuard, type GuardOptions } from "./guard";
import type { Instance } from "./instance";
import type { ModularCheck } from "./check.types";
import type { ParseOptions } from "./parse-options";
import { createParser } from "./parser";
import { createIs } from "./is-has";
import { registryMembers } from "./init-clear";
import { warnOfPattern } from "./warnings";

/** The registry of the shared `check`, in checkwell and in checkwell/modular alike. */
export const sharedRegistry = createRegistry();

/** Makes `check` and its members. full.ts adds the builders, which checkwell/modular leaves out. */
export function createCheck(instance: Instance, create: AnyFunction): ModularCheck {
  const { registry } = instance;
  const check = (value: unknown, options?: unknown, ...others: unknown[]): ValueChain => {
    if (isObject(options) && !others.length) warnOfPattern(options);
    return new ValueChain(instance, { value, options });
  };

  const fn = (parameters: unknown, implementation: unknown): unknown =>
    withStackFrom(fn, () => checkedFunction(instance, parameters, implementation));

  const compile = (pattern: unknown, options?: GuardOptions): unknown =>
    withStackFrom(compile, () => createGuard(read(registry, pattern), options, instance));

  const parser = (pattern: unknown, options?: GuardOptions & ParseOptions): unknown =>
    withStackFrom(parser, () => createParser(read(registry, pattern), options, instance));

  // The public types of these members depend on the pattern, which no implementation can express. So the compiler
  // verifies only that none is missing.
  const members = {
    ...registryMembers(check, registry, proofread),
    ...{ create, is: createIs(instance), assert: createAssert(instance), fn, compile, parser },
  } satisfies Record<Exclude<keyof ModularCheck, "noConflict">, unknown>;
  return Object.assign(check, members) as unknown as ModularCheck;
}
