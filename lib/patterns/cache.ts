// The chain is given its pattern anew at every check, and an edit must show at once. Reading a pattern is slow, so the
// rule of one that comes again is kept, with snapshots of the objects that it was read from.
import type { CodeGenerator } from "../engines/add-ons";
import { Runner } from "../engines/runner";
import type { Registry } from "../registry/registry";
import { hasKind } from "../rules/by-kind";
import { passes } from "../rules/predicate";
import { allRulesIn, childrenOf, type Rule } from "../rules/rule";
import { isName } from "../syntax/type-string";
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

/** Sizes are in characters of a pattern, each about 20 bytes. This is the most that is kept by text and by content. */
const MAX_SIZE = 200_000;

/** The total size of the patterns that may get generated code, which takes several times the memory of their rules. */
const MAX_ROOM_FOR_CODE = 30_000;

/** The engine keeps code for a while after its pattern has gone, so room comes back slowly: this much at each sample. */
const ROOM_REGAINED = 10;

/** Code for more than 50 inline patterns costs more to keep warm than it saves, so each counts as at least this. */
const MIN_INLINE_CODE_SIZE = MAX_ROOM_FOR_CODE / 50;

/**
 * The size of a kept rule. It has its own copy of each definition that it names, so it may be far larger than its
 * pattern.
 */
function sizeOf(root: Rule): number {
  const partsOf = (rule: Rule): readonly unknown[] => (hasKind(rule, "literal") ? rule.values : childrenOf(rule));
  return allRulesIn(root).reduce((size, rule) => size + 20 + 5 * partsOf(rule).length, 0);
}

/** What one instance has read since its registry last changed. */
export class PatternCache {
  private readonly byText = new Map<string, Runner>();
  /**
   * The patterns that are held in a variable. An object that has come only once has null, and is kept if it comes
   * again.
   */
  private byIdentity = new WeakMap<object, Runner | null>();
  /** For patterns that are written inline. */
  private byContent = new PatternTrie();
  private size = 0;
  private roomForCode = MAX_ROOM_FOR_CODE;
  private missesUntilSample = SAMPLE;
  private missesInARow = 0;

  constructor(
    readonly registry: Registry<Rule>,
    private readonly generator: () => CodeGenerator | undefined,
  ) {
    registry.listeners.push(() => {
      this.byIdentity = new WeakMap();
      this.roomForCode = MAX_ROOM_FOR_CODE;
      this.startAgain();
    });
  }

  private startAgain(): void {
    this.byText.clear();
    this.byContent = new PatternTrie();
    this.size = 0;
  }

  matches(value: unknown, pattern: unknown): boolean {
    const rule = isString(pattern) && this.registry.recallCommon(pattern);
    if (rule) return passes(rule, value);
    // A RegExp is not cached: an inline one is a new object each time, and running it is as quick as looking it up.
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
    // The pattern is read first, so that a mistake in it throws before anything is kept.
    const rule = read(this.registry, pattern);
    this.missesInARow++;
    if (--this.missesUntilSample) return rule;
    this.missesUntilSample = this.missesInARow < RARE_SAMPLE ? SAMPLE : RARE_SAMPLE;

    this.roomForCode = Math.min(this.roomForCode + ROOM_REGAINED, MAX_ROOM_FOR_CODE);
    if (this.size > MAX_SIZE) this.startAgain();
    if (isString(pattern)) this.keepText(pattern, rule);
    else if (isObject(pattern)) this.keepObject(pattern, rule);
    return rule;
  }

  private keepText(pattern: string, rule: Rule): void {
    // A name does not count towards the size, since there are only as many as the program has defined.
    const size = isName(pattern) ? 0 : sizeOf(rule);
    const runner = this.readToKeep(pattern, undefined, this.generatorFor(size));
    if (runner) remember(this.byText, pattern, runner);
    this.size += size;
  }

  private keepObject(pattern: object, rule: Rule): void {
    this.byIdentity.set(pattern, null);
    let size = 0;
    const growth = this.byContent.add(pattern, (inline) => {
      size = sizeOf(rule);
      return this.readToKeep(pattern, inline, this.generatorFor(Math.max(size, MIN_INLINE_CODE_SIZE)));
    });
    this.size += Math.max(growth, size);
  }

  /** What a kept rule of this size calls once it is hot. It gets a generator while there is room for its code. */
  private generatorFor(size: number): () => CodeGenerator | undefined {
    return () => {
      if (size > this.roomForCode) return undefined;
      this.roomForCode -= size;
      return this.generator();
    };
  }

  private keepHeld(pattern: object): Runner | undefined {
    this.byIdentity.delete(pattern);
    const runner = this.readToKeep(pattern);
    if (runner) this.byIdentity.set(pattern, runner);
    return runner;
  }

  /** Reads a pattern into a runner to keep. Undefined if an edit to the pattern could go unnoticed. */
  private readToKeep(pattern: unknown, inline?: Map<object, number>, generator = this.generator): Runner | undefined {
    const dependencies = new Dependencies(inline);
    const rule = read(this.registry, pattern, dependencies);
    const snapshots = takeSnapshots(dependencies.objects);
    return snapshots && new Runner(rule, snapshots, generator);
  }
}
