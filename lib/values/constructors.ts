import { isString } from "./kinds";
import { constructorOf, isNative, isObjectPrototype, lineage, NATIVE_SOURCE, sourceOf } from "./realms";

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

/** Whether the source shows that a function makes no instance: it returns a value, and never refers to one or to itself. */
function makesNoInstance(fn: Constructor, name: string): boolean {
  const body = sourceOf(fn).replace(/^[^(]*/, "");
  const words = body.split(/[^\w$]+/);
  return (
    /\breturn\b\s*[^\s;}]/.test(body) &&
    !["this", "new", "prototype", "instanceof", name || "this"].some((word) => words.includes(word)) &&
    !Object.hasOwn(fn, Symbol.hasInstance) &&
    Object.hasOwn(Object(fn.prototype), "constructor") &&
    isObjectPrototype(Object(Object.getPrototypeOf(fn.prototype)))
  );
}

/** The functions that `isClass` has passed. Lite asks at every check, and reading a function's source is slow. */
const classes = new WeakSet<object>();

/**
 * Whether a function is meant as a class. `function isBuffer() {}` works with `new` too, but its name shows that it is
 * a predicate. Where a predicate has no name, or a minified one, its source may show that.
 */
export function isClass(value: unknown): value is Constructor {
  if (classes.has(value as object)) return true;
  if (!isConstructor(value)) return false;
  const name = isString(value.name) ? value.name : "";
  // A minifier may name any constructor `is` or `is$`.
  const mayBePredicate =
    !hasClassSyntax(value) && (/^(bound )*is(?![a-z]|\$?$)/.test(name) || makesNoInstance(value, name));
  if (mayBePredicate && Reflect.ownKeys(Object(value.prototype)).length <= 1) return false;
  classes.add(value);
  return true;
}

export const inheritsFromError = (fn: object): boolean =>
  lineage(Object((fn as Constructor).prototype)).some((link) => isNative(constructorOf(link), "Error"));

/** Only a class in `class` syntax, or a built-in error, is sure to want `new`. Any other function may be a factory. */
export const isErrorClass = (value: unknown): value is new (...args: never) => Error =>
  isConstructor(value) && (hasClassSyntax(value) || (NATIVE_SOURCE.test(sourceOf(value)) && inheritsFromError(value)));
