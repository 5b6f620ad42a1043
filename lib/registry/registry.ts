import { PatternError } from "../report/errors";
import { synchronous, verdictOf } from "../report/callbacks";
import { quote } from "../report/wording";
import { remember } from "../values/cache";
import { isFunction, isString, type Test } from "../values/kinds";
import { readProperty } from "../values/properties";
import { lineage } from "../values/realms";
import { CORE } from "./builtins";

/** What a name means: a ready rule, or a pattern to read at each use. */
export interface Entry<T> {
  name: string;
  rule?: T;
  pattern?: unknown;
  /** Set for a built-in that a user's name replaces even without `overwrite`. */
  yields?: boolean;
}

/** Names ignore letter case, and how much white space stands between their words. */
export const normalize = (name: string): string => name.toLowerCase().replace(/\s+/g, " ");

/** `T` is a rule, or in checkwell/lite a plain test. */
export class Registry<T> {
  private readonly entries = new Map<string, Entry<T>>();
  /** The functions that `init` skipped as not named isXxx, each with the "Xxx" to suggest in the error. */
  readonly passedOver = new Map<string, string>();
  /** The rules of recent type strings, valid until the next change. */
  private readonly cache = new Map<string, T>();
  // The three commonest type strings have a field each, which is quicker to reach than the Map.
  private string: T | undefined = undefined;
  private number: T | undefined = undefined;
  private boolean: T | undefined = undefined;

  /** How often `overwrite` has given a name another meaning. */
  replacements = 0;

  /** The functions to call whenever a name is added or the registry is cleared. */
  readonly listeners: (() => void)[] = [];

  /** `predicate` makes the rule of a user's function. */
  constructor(
    readonly builtins: Map<string, T>,
    private readonly predicate: (test: Test, name: string) => T,
  ) {}

  /** The rule for a pattern that is a recent type string. */
  recall(pattern: unknown): T | undefined {
    return isString(pattern) ? (this.recallCommon(pattern) ?? this.cache.get(pattern)) : undefined;
  }

  recallCommon(pattern: string): T | undefined {
    if (pattern === "string") return this.string;
    if (pattern === "number") return this.number;
    return pattern === "boolean" ? this.boolean : undefined;
  }

  remember(text: string, rule: T): T {
    if (text === "string" || text === "number" || text === "boolean") return (this[text] = rule);
    return remember(this.cache, text, rule);
  }

  find(name: string): Entry<T> | undefined {
    return this.entries.get(normalize(name));
  }

  names(): string[] {
    return Array.from(this.entries.values(), (entry) => entry.name);
  }

  addBuiltins(overwrite?: boolean): void {
    for (const [name, rule] of this.builtins) {
      const yields = !Object.hasOwn(CORE, name);
      this.add({ name, rule, yields }, overwrite && !yields);
    }
  }

  /** Registers the `isXxx` functions of a module, an object or a class instance. */
  addPredicates(source: object, overwrite?: boolean): void {
    for (const key of new Set(lineage(source).flatMap(Object.getOwnPropertyNames))) {
      const predicate = /^is[A-Z]/.test(key) && readProperty(source, key);
      if (!predicate && isFunction(Object.getOwnPropertyDescriptor(source, key)?.value)) {
        remember(
          this.passedOver,
          normalize(key),
          key.replace(/(?:^|[\s_-]+)(.)/g, (_, first) => first.toUpperCase()),
        );
      }
      if (!isFunction(predicate)) continue;
      // isEven is "even", isURL is "url", and isIPRange is "ipRange".
      const name = key.slice(2).replace(/^([A-Z]+(?![a-z])|.)/, (initials) => initials.toLowerCase());
      const test = (value: unknown): boolean =>
        verdictOf(synchronous(predicate.call(source, value as never), key), key);
      this.add({ name, rule: this.predicate(test, name) }, overwrite);
    }
  }

  define(name: string, pattern: unknown, overwrite?: boolean): void {
    if (!this.add({ name, pattern }, overwrite)) {
      throw new PatternError(`The name ${quote(name)} is taken: pass true after the pattern to overwrite it`);
    }
  }

  clear(): void {
    this.entries.clear();
    this.passedOver.clear();
    this.forget();
  }

  private forget(): void {
    for (const listener of this.listeners) listener();
    this.cache.clear();
    this.string = this.number = this.boolean = undefined;
  }

  private add(entry: Entry<T>, overwrite?: boolean): boolean {
    const holder = this.find(entry.name);
    if (holder && !holder.yields) {
      if (!overwrite) return false;
      if (holder.rule !== entry.rule || holder.pattern !== entry.pattern) this.replacements++;
    }
    this.entries.set(normalize(entry.name), entry);
    this.forget();
    return true;
  }
}
