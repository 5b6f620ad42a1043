import type { AddOns } from "../engines/add-ons";
import { PatternCache } from "../patterns/cache";
import { proofread, read } from "../patterns/read";
import type { Registry } from "../registry/registry";
import { createRegistry } from "../registry/traits";
import { CheckError } from "../report/check-error";
import { onBehalfOf } from "../report/errors";
import type { Rule } from "../rules/rule";
import type { AnyFunction } from "../values/kinds";
import { demandName } from "./arguments";
import { ValueChain } from "./chain";
import { assertMatch } from "./failure";
import { checkedFunction } from "./fn";
import { createGuard, type GuardOptions } from "./guard";
import type { ModularCheck } from "./interface";
import type { ParseOptions } from "./parse-options";
import { createParser } from "./parser";
import { isBy } from "./questions";
import { registering } from "./registering";

/** The registry of the shared `check`, in checkwell and in checkwell/modular alike. */
export const sharedRegistry = createRegistry();

/** A `check` without builders. */
export function createCore(registry: Registry<Rule>, addOns: AddOns, create: AnyFunction): ModularCheck {
  const patterns = new PatternCache(registry, () => addOns.coder(undefined));
  const check = (value: unknown, options?: unknown): ValueChain => new ValueChain(patterns, value, options);

  function define(name: unknown, pattern: unknown, overwrite?: boolean): unknown {
    demandName(name, define);
    onBehalfOf(define, () => {
      proofread(pattern);
      registry.define(name, pattern, overwrite);
    });
    return check;
  }

  const assert = (value: unknown, pattern: unknown, options?: unknown): void =>
    assertMatch(patterns, { value, options }, pattern, assert);

  const fn = (parameters: unknown, implementation: unknown): unknown =>
    onBehalfOf(fn, () => checkedFunction(patterns, parameters, implementation));

  const compile = (pattern: unknown, options?: GuardOptions): unknown =>
    onBehalfOf(compile, () => createGuard(read(registry, pattern), options, addOns));

  const parser = (pattern: unknown, options?: GuardOptions & ParseOptions): unknown =>
    onBehalfOf(parser, () => createParser(read(registry, pattern), options, addOns));

  // What these return depends on the pattern's type, which no implementation can show. Their names are still checked.
  const members = {
    ...registering(check, registry),
    ...{ define, create, is: isBy(patterns), assert, fn, compile, parser, CheckError },
  } satisfies Record<Exclude<keyof ModularCheck, "noConflict">, unknown>;
  return Object.assign(check, members) as unknown as ModularCheck;
}
