import type { PatternCache } from "../patterns/cache";
import { proofread } from "../patterns/read";
import { recipe } from "../patterns/recipe";
import { demand, PatternError } from "../report/errors";
import { List } from "../rules/list";
import { isArray, isFunction, isPlainObject } from "../values/kinds";
import { writeProperty } from "../values/properties";
import { assertMatch } from "./failure";

export function checkedFunction(patterns: PatternCache, parameters: unknown, implementation: unknown): unknown {
  const positional = isArray(parameters);
  demand(
    positional || isPlainObject(parameters),
    "The parameters of fn()",
    "an object or an array",
    parameters,
    checkedFunction,
  );
  demand(isFunction(implementation), "The implementation of fn()", "a function", implementation, checkedFunction);
  const pattern = positional ? recipe((reading) => new List(reading.items(parameters))) : parameters;
  proofread(pattern);
  const hasSymbols = Object.getOwnPropertySymbols(parameters).length > 0;

  /** The arguments as the value that the pattern is for. */
  function valueOf(args: unknown[]): unknown {
    if (positional) return Array.from(parameters, (_, i) => args[i]);
    const named = {};
    Object.keys(parameters as object).forEach((name, i) => writeProperty(named, name, args[i]));
    return named;
  }

  /** Whether each argument passes, without the work of building that value. */
  function passesOneByOne(args: unknown[]): boolean {
    let i = 0;
    try {
      for (const key in parameters as object)
        if (!patterns.matches(args[i++], (parameters as never)[key])) return false;
      return true;
    } catch (error) {
      // The whole pattern will say where the mistake is.
      if (error instanceof PatternError) return false;
      throw error;
    }
  }

  function checked(this: unknown, ...args: unknown[]): unknown {
    if (hasSymbols || !passesOneByOne(args)) {
      assertMatch(patterns, { value: valueOf(args), options: positional && "arguments" }, pattern, checked);
    }
    return Reflect.apply(implementation as () => unknown, this, args);
  }

  return Object.defineProperties(checked, {
    name: { value: implementation.name },
    length: { value: implementation.length },
  });
}
