import { builtinFor } from "../registry/builtins";
import { hasMethod, isArray, isObject, isPlainObject, isString } from "../values/kinds";
import type { Claimed } from "./builder";

/** What an array or object of patterns held when it was read. It holds on to no array or plain object. */
class Snapshot {
  constructor(
    /** Undefined for an array. */
    private readonly keys: string[] | undefined,
    private readonly parts: unknown[],
    private readonly prototype: unknown,
  ) {}

  /** Whether a pattern has the same content as the snapshot. It need not be the same object. */
  matches(pattern: object): boolean {
    const { keys, parts } = this;
    if (isArray(pattern))
      return !keys && pattern.length === parts.length && parts.every((part, i) => isSame(part, pattern[i]));
    if (!keys) return false;
    let count = 0;
    for (const key in pattern) {
      const part = (pattern as Record<string, unknown>)[key];
      if (key !== keys[count] || (part !== parts[count] && !isSame(parts[count], part))) return false;
      count++;
    }
    return count === keys.length && Object.getPrototypeOf(pattern) === this.prototype && hasOnlyFields(pattern);
  }
}

/** `then` is a snapshot, or a pattern that cannot be looked into. */
export const isSame = (then: unknown, now: unknown): boolean =>
  then === now || (then instanceof Snapshot && typeof now === "object" && now !== null && then.matches(now));

const hasOnlyFields = (pattern: object): boolean =>
  (pattern as Claimed)["~standard"] === undefined && !Object.getOwnPropertySymbols(pattern).length;

/** Past this many characters, a pattern is not worth comparing. A cycle ends here too. */
const MAX_SIZE = 200_000;
const MAX_DEPTH = 200;

/** Takes the snapshots of one pattern. */
export class SnapshotBuilder {
  /** How many times each array and object is in a snapshot. */
  readonly covers = new Map<object, number>();
  /** Roughly, in characters. Infinite if a snapshot is not to be trusted. */
  size = 0;
  /** Whether a snapshot holds on to an object of the user's, such as a builder or a class. */
  holds = false;

  take(pattern: unknown, depth = 0): unknown {
    this.size += isString(pattern) ? pattern.length + 1 : 1;
    if (!isObject(pattern)) return pattern;
    if (!isArray(pattern) && (!isPlainObject(pattern) || hasMethod((pattern as Claimed)["~standard"], "validate"))) {
      this.holds ||= !builtinFor(pattern);
      return pattern;
    }
    if (this.size > MAX_SIZE || depth > MAX_DEPTH || !hasOnlyFields(pattern)) return (this.size = Infinity);
    this.covers.set(pattern, (this.covers.get(pattern) ?? 0) + 1);
    const keys = isArray(pattern) ? undefined : Object.keys(pattern);
    this.size += keys?.join("").length ?? 0;
    const parts = (isArray(pattern) ? [...pattern] : Object.values(pattern)).map((part) => this.take(part, depth + 1));
    return new Snapshot(keys, parts, Object.getPrototypeOf(pattern));
  }
}

/** A number that patterns of the same content share, and few others do. Lengths are the quickest thing to read. */
export function fingerprint(pattern: object): number {
  const fields = isArray(pattern) ? pattern[0] : pattern;
  if (typeof fields !== "object") return isString(fields) ? fields.length : 0;
  let hash = 0;
  for (const key in fields) {
    const part = (fields as Record<string, unknown>)[key];
    hash = (hash * 31 + key.length * 7 + (typeof part === "string" ? part.length : 0)) & 0xffffff;
  }
  return hash;
}
