import { type AnyFunction, isObject, typeOf } from "../values/kinds";

/**
 * The program is wrong: a pattern, a path or another argument makes no sense.
 *
 * @example
 * check(1).is("strnig"); // PatternError: Unsupported type "strnig". Did you mean "string"?
 */
export class PatternError extends Error {}

/**
 * Gives an error class a `name` that survives minifying, and makes `instanceof` accept the errors of any other
 * installed copy.
 */
export function identify(errorClass: { prototype: object }, name: string): void {
  const brand = Symbol.for(`checkwell.${name}`);
  // The name is defined and not assigned, since Error.prototype may be frozen.
  Object.defineProperties(errorClass.prototype, {
    name: { value: name, writable: true, configurable: true },
    [brand]: { value: true },
  });
  Object.defineProperty(errorClass, Symbol.hasInstance, {
    value(this: object, value: unknown): boolean {
      // A subclass inherits this method, and must still tell its own apart.
      if (this !== errorClass) return Function.prototype[Symbol.hasInstance].call(this, value);
      return isObject(value) && brand in value && !Object.hasOwn(value, brand);
    },
  });
}

identify(PatternError, "PatternError");

/** `Error`, with the members that V8 and some other engines add. */
export const engine = Error as {
  captureStackTrace?(error: Error, caller: AnyFunction): void;
  stackTraceLimit?: unknown;
};

/** Drops the library's own frames from a stack: those from `caller`, the public function called, inwards. */
export function startStackAt<E extends Error>(error: E, caller: AnyFunction): E {
  engine.captureStackTrace?.(error, caller);
  return error;
}

/**
 * What a public function rethrows: a PatternError with its stack starting at the call of `caller`, and any other error
 * as it is.
 */
export const fromCaller = (error: unknown, caller: AnyFunction): unknown =>
  error instanceof PatternError ? startStackAt(error, caller) : error;

/** Runs the body of the public function `caller`. Hot paths spell this out, to spare the closure. */
export function withStackFrom<T>(caller: AnyFunction, body: () => T): T {
  try {
    return body();
  } catch (error) {
    throw fromCaller(error, caller);
  }
}

/** Refuses the arguments of a call. The stack starts at whoever called `caller`. */
export function refuse(message: string, caller: AnyFunction): never {
  throw startStackAt(new PatternError(message), caller);
}

/** Refuses an argument of the wrong kind. */
export function requireArgument(
  ok: unknown,
  subject: string,
  expected: string,
  argument: unknown,
  caller: AnyFunction,
): asserts ok {
  if (!ok) refuse(`${subject} must be ${expected} (got ${typeOf(argument)})`, caller);
}
