import { version as packaged } from "../../package.json";
import type { AddOns } from "../engines/add-ons";
import { coderFor } from "../engines/code/coder";
import { toJsonSchema } from "../engines/schema/export";
import * as builders from "../patterns/builders";
import { PatternCache } from "../patterns/cache";
import { proofread, read } from "../patterns/read";
import { createRegistry } from "../registry/traits";
import { CheckError, fromCaller, onBehalfOf, PatternError } from "../report/errors";
import { typeOf } from "../values/kinds";
import { demandName, demandSource } from "./arguments";
import { ValueChain } from "./chain";
import { assertMatch } from "./failure";
import { fieldErrors } from "./field-errors";
import { checkedFunction } from "./fn";
import { createGuard, type GuardOptions } from "./guard";
import type { Check } from "./interface";
import { createParser, type ParseOptions } from "./parser";

/**
 * The version of checkwell.
 *
 * @example
 * version.split(".");
 */
export const version: string = packaged;

export function create(instanceOptions?: { jit?: boolean }): Check {
  const registry = createRegistry();
  const addOns: AddOns = { coder: (jit) => coderFor(jit ?? instanceOptions?.jit), schema: toJsonSchema };
  const patterns = new PatternCache(registry, () => addOns.coder(undefined));
  const check = (value: unknown, options?: unknown): ValueChain => new ValueChain(patterns, value, options);

  function init(source?: unknown, overwrite?: boolean): unknown {
    demandSource(source, init);
    if (source) registry.adopt(source, overwrite);
    else registry.seed(overwrite);
    return check;
  }

  function define(name: unknown, pattern: unknown, overwrite?: boolean): unknown {
    demandName(name, define);
    onBehalfOf(define, () => {
      proofread(pattern);
      registry.define(name, pattern, overwrite);
    });
    return check;
  }

  function clear(): unknown {
    registry.clear();
    return check;
  }

  function is(value: unknown, pattern: unknown): boolean {
    try {
      return patterns.matches(value, pattern);
    } catch (error) {
      throw fromCaller(error, is);
    }
  }

  const assert = (value: unknown, pattern: unknown, options?: unknown): void =>
    assertMatch(patterns, { value, options }, pattern, assert);

  const fn = (parameters: unknown, implementation: unknown): unknown =>
    onBehalfOf(fn, () => checkedFunction(patterns, parameters, implementation));

  const compile = (pattern: unknown, options?: GuardOptions): unknown =>
    onBehalfOf(compile, () => createGuard(read(registry, pattern), options, addOns));

  const parser = (pattern: unknown, options?: GuardOptions & ParseOptions): unknown =>
    onBehalfOf(parser, () => createParser(read(registry, pattern), options, addOns));

  const types = (): string[] => registry.names();

  // What these return depends on the pattern's type, which no implementation can show. Their names are still checked.
  const members = {
    ...builders,
    ...{
      init,
      define,
      clear,
      create,
      types,
      typeOf,
      fieldErrors,
      is,
      assert,
      fn,
      compile,
      parser,
      version,
      CheckError,
      PatternError,
    },
  } satisfies Record<Exclude<keyof Check, "noConflict">, unknown>;
  return Object.assign(check, members) as unknown as Check;
}
