import { tuple } from "../patterns/builders/containers";
import { proofread } from "../patterns/read";
import type { Registry } from "../registry/registry";
import { demand } from "../report/errors";
import { isArray, isFunction, isPlainObject } from "../values/kinds";
import { assertMatch } from "./assert-chain";

export function checkedFunction(registry: Registry, parameters: unknown, implementation: unknown): unknown {
  const positional = isArray(parameters);
  demand(
    positional || isPlainObject(parameters),
    "The parameters of fn()",
    "an object or an array",
    parameters,
    checkedFunction,
  );
  demand(isFunction(implementation), "The implementation of fn()", "a function", implementation, checkedFunction);
  const pattern = positional ? tuple(parameters as object[]) : parameters;
  proofread(pattern);

  function checked(this: unknown, ...args: unknown[]): unknown {
    const entries = Object.keys(parameters as object).map((name, i) => [name, args[i]]);
    const subject = positional
      ? { value: entries.map(([, argument]) => argument), options: "arguments" }
      : { value: Object.fromEntries(entries) };
    assertMatch(registry, subject, pattern, checked);
    return Reflect.apply(implementation as () => unknown, this, args);
  }

  return Object.defineProperties(checked, {
    name: { value: implementation.name },
    length: { value: implementation.length },
  });
}
