export type Constructor<T = unknown> = abstract new (...args: never[]) => T;

/** Asks the engine, without running the function. */
export function isConstructor(value: unknown): value is Constructor {
  try {
    return !!Reflect.construct(Object, [], value as Constructor);
  } catch {
    return false;
  }
}
