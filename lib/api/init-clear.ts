// The members that every entry's `check` has, apart from `is`, `assert` and `create`.
import type { Registry } from "../registry/registry";
import { CheckError } from "../report/check-error";
import { requireArgument, PatternError } from "../report/errors";
import { isObject, typeOf } from "../values/kinds";
import { version } from "./version";

/** `init` and `clear` return `check`, so that calls can be chained. */
export function registryMembers<T>(
  check: unknown,
  registry: Registry<T>,
): Record<"init" | "clear" | "types" | "typeOf" | "version" | "PatternError" | "CheckError", unknown> {
  function init(source?: unknown, overwrite?: boolean): unknown {
    requireArgument(source === undefined || isObject(source), "The source for init()", "an object", source, init);
    if (source) registry.addPredicates(source, overwrite);
    else registry.addBuiltins(overwrite);
    return check;
  }

  function clear(): unknown {
    registry.clear();
    return check;
  }

  return { init, clear, types: (): string[] => registry.names(), typeOf, version, PatternError, CheckError };
}
