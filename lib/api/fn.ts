import { proofread } from "../patterns/read";
import { createBuilder } from "../patterns/builder";
import { requireArgument, PatternError } from "../report/errors";
import { List } from "../rules/list";
import { isConstructor } from "../values/constructors";
import { type AnyFunction, isArray, isFunction, isPlainObject } from "../values/kinds";
import { writeProperty } from "../values/properties";
import { assertMatch } from "./assert";
import type { Instance } from "./instance";
import { PROMISIFIED, withCallback } from "./promisify";

export function checkedFunction(asserter: Instance, parameters: unknown, implementation: unknown): unknown {
  const positional = isArray(parameters);
  requireArgument(
    positional || isPlainObject(parameters),
    "The parameters of fn()",
    "an object or an array",
    parameters,
    checkedFunction,
  );
  requireArgument(
    isFunction(implementation),
    "The implementation of fn()",
    "a function",
    implementation,
    checkedFunction,
  );
  const pattern = positional ? createBuilder("fn", (reader) => new List(reader.items(parameters))) : parameters;
  proofread(pattern);
  const hasSymbols = Object.getOwnPropertySymbols(parameters).length > 0;

  /** The arguments as one array or object, which is what `pattern` matches and what the issues' paths refer to. */
  function valueOf(args: unknown[]): unknown {
    if (positional) return Array.from(parameters, (_, i) => args[i]);
    const named = {};
    Object.keys(parameters as object).forEach((name, i) => writeProperty(named, name, args[i]));
    return named;
  }

  /** The quick test for a call that is right, which allocates no such array or object. */
  function passesOneByOne(args: unknown[]): boolean {
    let i = 0;
    try {
      for (const key in parameters as object)
        if (!asserter.matches(args[i++], (parameters as never)[key])) return false;
      return true;
    } catch (error) {
      // `assertMatch` will throw this error again, and its message will then name the parameter.
      if (error instanceof PatternError) return false;
      throw error;
    }
  }

  function assertArguments(args: unknown[], caller: AnyFunction): void {
    if (hasSymbols || !passesOneByOne(args)) {
      assertMatch(asserter, valueOf(args), pattern, positional && "arguments", caller);
    }
  }

  function checked(this: unknown, ...args: unknown[]): unknown {
    assertArguments(args, checked);
    if (!new.target || !constructs) return Reflect.apply(implementation as () => unknown, this, args);
    // A plain `new` constructs the original class. For a subclass of the wrapper, or if the wrapper was given another
    // prototype, the instance must inherit from that.
    return Reflect.construct(
      constructs,
      args,
      (new.target as unknown) === checked && checked.prototype === prototype ? constructs : new.target,
    );
  }

  // The wrapper of a constructor has the same instances, and inherits the statics. Those of any other function are
  // copied, since an async function's prototype would make the wrapper look async too.
  const constructs = isConstructor(implementation) && implementation;
  if (constructs) Object.setPrototypeOf(checked, constructs).prototype = constructs.prototype ?? checked.prototype;
  const { prototype } = checked;
  const statics: PropertyDescriptorMap = constructs ? {} : Object.getOwnPropertyDescriptors(implementation);
  delete statics.prototype;
  // The wrapper is the caller's to change, even if the function is frozen.
  for (const key of Reflect.ownKeys(statics)) {
    statics[key] = { ...statics[key], configurable: true, ...("value" in statics[key] && { writable: true }) };
  }

  /** A failure rejects, as any throw under `promisify` does. */
  function promisified(this: unknown, ...args: unknown[]): unknown {
    try {
      const rules = Object.values(parameters as object).map((own) => asserter.runnerFor(own).rule);
      assertArguments(withCallback(args, rules, passesOneByOne), promisified);
    } catch (error) {
      return Promise.reject(error);
    }
    return Reflect.apply(promised as AnyFunction, this, args);
  }

  const promised: unknown = Reflect.get(implementation, PROMISIFIED);
  if (isFunction(promised)) {
    // A function that is its own promisified form takes no callback.
    const value = promised === implementation ? checked : promisified;
    statics[PROMISIFIED] = { value, writable: true, configurable: true };
  }

  return Object.defineProperties(checked, {
    ...statics,
    name: { value: implementation.name },
    length: { value: implementation.length },
  });
}
