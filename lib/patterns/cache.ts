// The chain is given its pattern anew at every check, and an edit must show at once. Reading a pattern is slow, so the
// rule of one that comes again is kept, with snapshots of the objects that it was read from.
import type { CodeGenerator } from "../engines/add-ons";
import { Runner } from "../engines/runner";
import type { Registry } from "../registry/registry";
import { passes } from "../rules/predicate";
import type { Rule } from "../rules/rule";
import { remember } from "../values/cache";
import { isFunction, isObject, isRegExp, isString } from "../values/kinds";
import { matching } from "../values/matching";
import { takeSnapshots } from "../values/snapshot";
import { Dependencies } from "./dependencies";
import { compiled, read } from "./read";
import { PatternTrie } from "./trie";

/** One pattern in this many that were not found is kept, so that those used only once cost no more than reading. */
const SAMPLE = 31;

/** What takes the place of SAMPLE after this many misses in a row. */
const RARE_SAMPLE = 257;

/** What one instance has read since its registry last changed. */
export class PatternCache {
  private readonly byText = new Map<string, Runner>();
  /** For patterns that are held in a variable. Null for an object that has come once, and so may be one. */
  private byIdentity = new WeakMap<object, Runner | null>();
  /** For patterns that are written inline. */
  private byContent = new PatternTrie();
  private missesUntilSample = SAMPLE;
  private missesInARow = 0;

  constructor(
    readonly registry: Registry<Rule>,
    private readonly generator: () => CodeGenerator | undefined,
  ) {
    registry.listeners.push(() => {
      this.byText.clear();
      this.byIdentity = new WeakMap();
      this.byContent = new PatternTrie();
    });
  }

  matches(value: unknown, pattern: unknown): boolean {
    const rule = isString(pattern) && this.registry.recallCommon(pattern);
    if (rule) return passes(rule, value);
    // An inline RegExp is a new object each time, and is as quick to use as to find.
    if (pattern instanceof RegExp && isRegExp(pattern)) return matching(pattern)(value);
    return this.find(pattern)?.test(value) ?? this.miss(pattern).test(value);
  }

  runnerFor(pattern: unknown): Runner {
    const found = this.find(pattern);
    return found?.isCurrent() ? found : new Runner(this.miss(pattern));
  }

  /** What was kept for a pattern, which may have been edited since. */
  protected find(pattern: unknown): Runner | undefined {
    if (isString(pattern)) return this.byText.get(pattern);
    if (!isObject(pattern)) return undefined;
    const held = (isFunction(pattern) && compiled.get(pattern)) || this.byIdentity.get(pattern);
    const found = held === null ? this.keepHeld(pattern) : (held ?? this.byContent.find(pattern));
    if (found) this.missesInARow = 0;
    return found;
  }

  /** Reads a pattern that was not found or has been edited, and now and then keeps it. */
  private miss(pattern: unknown): Rule {
    // This comes first, so that a pattern with a mistake throws before anything of it is kept.
    const rule = read(this.registry, pattern);
    this.missesInARow++;
    if (--this.missesUntilSample) return rule;
    this.missesUntilSample = this.missesInARow < RARE_SAMPLE ? SAMPLE : RARE_SAMPLE;

    if (isString(pattern)) {
      const runner = this.readToKeep(pattern);
      if (runner) remember(this.byText, pattern, runner);
    } else if (isObject(pattern)) {
      this.byIdentity.set(pattern, null);
      this.byContent.add(pattern, (inline) => this.readToKeep(pattern, inline));
    }
    return rule;
  }

  private keepHeld(pattern: object): Runner | undefined {
    this.byIdentity.delete(pattern);
    const runner = this.readToKeep(pattern);
    if (runner) this.byIdentity.set(pattern, runner);
    return runner;
  }

  /** Undefined if an edit to the pattern could go unnoticed. */
  private readToKeep(pattern: unknown, inline?: Map<object, number>): Runner | undefined {
    const dependencies = new Dependencies(inline);
    const rule = read(this.registry, pattern, dependencies);
    const snapshots = takeSnapshots(dependencies.objects);
    return snapshots && new Runner(rule, snapshots, this.generator);
  }
}
