// What an array or object of patterns held when it was read, so that a later edit to it can be noticed.
import { isArray } from "./kinds";

/** What one array or object held. It is shallow: an array or object among the parts has a snapshot of its own. */
export interface Snapshot {
  readonly object: object;
  /** Undefined for an array. */
  readonly keys: string[] | undefined;
  readonly parts: unknown[];
  readonly prototype: unknown;
}

/** Whether an object has a key that `for…in` misses, and that would change what it means as a pattern. */
const hasHiddenKeys = (object: object): boolean =>
  (object as Record<string, unknown>)["~standard"] !== undefined || Object.getOwnPropertySymbols(object).length > 0;

const canChange = (object: object): boolean =>
  !Object.isFrozen(object) || Reflect.ownKeys(object).some((key) => Object.getOwnPropertyDescriptor(object, key)!.get);

/** The snapshots of those objects that can change. Undefined if one has keys that a snapshot does not cover. */
export function takeSnapshots(objects: Iterable<object>): Snapshot[] | undefined {
  const changeable = [...objects].filter(canChange);
  if (changeable.some(hasHiddenKeys)) return undefined;
  return changeable.map((object) => ({
    object,
    keys: isArray(object) ? undefined : Object.keys(object),
    parts: isArray(object) ? [...object] : Object.values(object),
    prototype: Object.getPrototypeOf(object),
  }));
}

/** engines/code/unchanged.ts generates the same comparison as code. */
export function isUnchanged({ object, keys, parts, prototype }: Snapshot): boolean {
  if (!keys)
    return (object as unknown[]).length === parts.length && parts.every((part, i) => part === object[i as never]);
  let count = 0;
  for (const key in object) if (key !== keys[count] || object[key as never] !== parts[count++]) return false;
  return count === keys.length && Object.getPrototypeOf(object) === prototype && !hasHiddenKeys(object);
}
