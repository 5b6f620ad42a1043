// The chain is given its pattern anew at every check, and an edit must show at once. Comparing the pattern with what
// was read is far quicker than reading it, so the rule of a pattern that comes again is kept, beside snapshots.
import type { CodeGenerator } from "../engines/add-ons";
import { Runner } from "../engines/runner";
import type { Registry } from "../registry/registry";
import { passes } from "../rules/predicate";
import type { Rule } from "../rules/rule";
import { MAX_TEXT_LENGTH, remember } from "../values/cache";
import { isFunction, isObject, isRegExp, isString } from "../values/kinds";
import { matching } from "../values/matching";
import { compiled, read } from "./read";
import { SnapshotBuilder, fingerprint, isSame } from "./snapshot";

/** One pattern in this many that were not found is kept, so that those used only once cost no more than reading. */
const SAMPLE = 31;

/** After this many misses in a row, only one pattern in so many is even looked for, and kept. */
const RARE_SAMPLE = 257;

/** The patterns with one fingerprint that are kept. */
const MAX_ALIKE = 8;

/** A pattern's rule, with what shows that it is still right. */
class CachedRule extends Runner {
  /** A snapshot of the pattern. */
  content: unknown = undefined;
  /** The objects that were reached through builders and definitions, each with its snapshot. */
  reached: [object, unknown][] = [];

  isCurrent(pattern: unknown): boolean {
    const { reached } = this;
    for (let i = 0; i < reached.length; i++) if (!isSame(reached[i][1], reached[i][0])) return false;
    return isSame(this.content, pattern);
  }
}

/** What one instance has read since its registry last changed. */
export class PatternCache {
  private readonly byText = new Map<string, CachedRule>();
  private byIdentity = new WeakMap<object, CachedRule>();
  /** For patterns that are written inline. Only plain data is here, so no object of the user's is kept alive. */
  private readonly byContent = new Map<number, CachedRule[]>();
  /** The one of those that was last found, since checks tend to come in loops. */
  private last: CachedRule | undefined = undefined;
  /** The misses that are left before one is kept. */
  private missesUntilSample = SAMPLE;
  private missesInARow = 0;

  constructor(
    readonly registry: Registry<Rule>,
    private readonly generator: () => CodeGenerator | undefined,
  ) {
    registry.listeners.push(() => {
      this.byText.clear();
      this.byContent.clear();
      this.byIdentity = new WeakMap();
      this.last = undefined;
    });
  }

  matches(value: unknown, pattern: unknown): boolean {
    const rule = isString(pattern) && this.registry.recallCommon(pattern);
    if (rule) return passes(rule, value);
    // An inline RegExp is a new object each time, so there is nothing to find.
    if (pattern instanceof RegExp && isRegExp(pattern)) return matching(pattern)(value);
    return this.runnerFor(pattern).test(value);
  }

  runnerFor(pattern: unknown): Runner {
    if (isString(pattern)) {
      const kept = this.byText.get(pattern);
      return kept?.isCurrent(pattern) ? kept : this.miss(pattern);
    }
    if (!isObject(pattern)) return new Runner(read(this.registry, pattern));
    const found = (isFunction(pattern) && compiled.get(pattern)) || this.find(pattern);
    return found ?? this.miss(pattern);
  }

  private find(pattern: object): CachedRule | undefined {
    if (this.missesInARow >= RARE_SAMPLE && this.missesUntilSample > 1) return undefined;
    let kept = this.byIdentity.get(pattern);
    if (!kept?.isCurrent(pattern)) kept = this.findAlike(pattern);
    this.missesInARow = kept ? 0 : this.missesInARow + 1;
    return kept;
  }

  private findAlike(pattern: object): CachedRule | undefined {
    if (this.last?.isCurrent(pattern)) return this.last;
    const alike = this.byContent.get(fingerprint(pattern)) ?? [];
    for (let i = 0; i < alike.length; i++) if (alike[i].isCurrent(pattern)) return (this.last = alike[i]);
    return undefined;
  }

  private miss(pattern: string | object): Runner {
    if (--this.missesUntilSample) return new Runner(read(this.registry, pattern));
    this.missesUntilSample = this.missesInARow < RARE_SAMPLE ? SAMPLE : RARE_SAMPLE;

    const objects: object[] = [];
    const kept = new CachedRule(read(this.registry, pattern, objects), this.generator);
    const snapshots = new SnapshotBuilder();
    kept.content = snapshots.take(pattern);
    const isSmallData = !snapshots.holds && snapshots.size <= MAX_TEXT_LENGTH;
    // A snapshot shows only what stands in one place now, so each use of an object needs its own.
    for (const object of objects) {
      if (!snapshots.covers.get(object)) kept.reached.push([object, snapshots.take(object)]);
      snapshots.covers.set(object, (snapshots.covers.get(object) ?? 1) - 1);
    }
    if (snapshots.size === Infinity) return kept;
    if (isString(pattern)) return remember(this.byText, pattern, kept);

    this.byIdentity.set(pattern, kept);
    if (isSmallData) {
      const key = fingerprint(pattern);
      remember(this.byContent, key, [kept, ...(this.byContent.get(key) ?? [])].slice(0, MAX_ALIKE));
    }
    return kept;
  }
}
