import { isString } from "./kinds";
import { ancestors, isNative, NATIVE_SOURCE, sourceOf } from "./realms";

export type Constructor<T = unknown> = abstract new (...args: never[]) => T;

/** Whether `new` would accept the value. The function is not run: it is only given as the `new.target` of an Object. */
export function isConstructor(value: unknown): value is Constructor {
  try {
    return !!Reflect.construct(Object, [], value as Constructor);
  } catch {
    return false;
  }
}

const hasClassSyntax = (constructor: Constructor): boolean => /^class\b/.test(sourceOf(constructor));

/**
 * Whether a function is meant as a class. `function isBuffer() {}` works with `new` too, but its name shows that it is
 * a predicate.
 */
export function isClass(value: unknown): value is Constructor {
  if (!isConstructor(value)) return false;
  const { name, prototype } = value;
  // A minifier may name any constructor `is` or `is$`.
  const isNamedAsPredicate = isString(name) && /^(bound )*is(?![a-z]|\$?$)/.test(name);
  return !isNamedAsPredicate || hasClassSyntax(value) || Reflect.ownKeys(Object(prototype)).length > 1;
}

/** Only a class in `class` syntax, or a built-in error, is sure to want `new`. Any other function may be a factory. */
export const isErrorClass = (value: unknown): value is new (...args: never) => Error =>
  isConstructor(value) &&
  (hasClassSyntax(value) ||
    (NATIVE_SOURCE.test(sourceOf(value)) &&
      ancestors(Object.create(value.prototype ?? null)).some((ancestor) => isNative(ancestor, "Error"))));
