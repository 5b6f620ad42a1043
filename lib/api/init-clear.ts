// The members that every entry's `check` has, apart from `is`, `assert` and `create`.
import type { Registry } from "../registry/registry";
import { CheckError } from "../report/check-error";
import { requireArgument, PatternError, withStackFrom } from "../report/errors";
import { isArray, isNumber, isObject, typeOf } from "../values/kinds";
import { requireName } from "./arguments";
import { version } from "./version";
import { warn, WARNINGS } from "./warnings";

/** `init`, `define` and `clear` return `check`, so that calls can be chained. `proofread` throws on a wrong definition. */
export function registryMembers<T>(
  check: unknown,
  registry: Registry<T>,
  proofread: (pattern: unknown, name: string) => unknown,
): Record<"init" | "define" | "clear" | "types" | "typeOf" | "version" | "PatternError" | "CheckError", unknown> {
  /** Adds names, and warns if one is replaced by an `overwrite` that was not meant as one. */
  function register(isMistaken: boolean, add: () => void): unknown {
    const before = registry.replacements;
    add();
    if (isMistaken && registry.replacements > before) warn(WARNINGS.overwrite);
    return check;
  }

  function init(source?: unknown, overwrite?: boolean, ...[list]: unknown[]): unknown {
    requireArgument(source === undefined || isObject(source), "The source for init()", "an object", source, init);
    const isIndex = isNumber(overwrite) && isArray(list);
    return register(isIndex || isObject(overwrite), () =>
      source ? registry.addPredicates(source, overwrite) : registry.addBuiltins(overwrite),
    );
  }

  function define(name: unknown, pattern: unknown, overwrite?: boolean): unknown {
    requireName(name, define);
    return withStackFrom(define, () => {
      proofread(pattern, name);
      return register(isObject(overwrite), () => registry.define(name, pattern, overwrite));
    });
  }

  function clear(): unknown {
    registry.clear();
    return check;
  }

  return { init, define, clear, types: (): string[] => registry.names(), typeOf, version, PatternError, CheckError };
}
