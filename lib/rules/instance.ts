import { printable } from "../report/wording";
import { isFunction, isObject, isString } from "../values/kinds";
import { ancestors } from "../values/realms";
import { Predicate } from "./predicate";
import type { Rule } from "./rule";

export type Constructor<T = unknown> = abstract new (...args: never[]) => T;

/** Asks the engine, without running the function. */
export function isConstructor(value: unknown): value is Constructor {
  try {
    return !!Reflect.construct(Object, [], value as Constructor);
  } catch {
    return false;
  }
}

/** An instance of a constructor, or of any constructor with this name. */
export function instance(type: Constructor | string): Rule {
  const name = printable(isString(type) ? type : (isString(type.name) && type.name) || "an unnamed class");
  return new Predicate(name, {
    test: isString(type)
      ? (value) => isObject(value) && ancestors(value).some((owner) => isFunction(owner) && owner.name === type)
      : (value) => value instanceof type,
    expected: `an instance of ${name}`,
    vague: true,
  });
}
