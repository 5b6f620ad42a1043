import { PatternError } from "../report/errors";
import { ofType, quote } from "../report/wording";
import { Predicate, synchronous } from "../rules/predicate";
import type { Rule } from "../rules/rule";
import { remember } from "../values/cache";
import { isFunction, isString } from "../values/kinds";
import { readProperty } from "../values/properties";
import { lineage } from "../values/realms";
import { BUILTINS, CORE } from "./builtins";

/** What a name means: a ready rule, or a pattern to read at each use. */
export interface Entry {
  name: string;
  rule?: Rule;
  pattern?: unknown;
  /** A built-in that gives way to any definition of the user's. */
  yields?: boolean;
}

/** Names ignore letter case, and how much white space stands between their words. */
export const normalize = (name: string): string => name.toLowerCase().replace(/\s+/g, " ");

export class Registry {
  private readonly entries = new Map<string, Entry>();
  /** The functions that `adopt` left for their names, each with what should follow "is". */
  readonly passedOver = new Map<string, string>();
  /** The rules of recent type strings, valid until the next change. */
  private readonly cache = new Map<string, Rule>();
  // The three commonest have a field each, which is quicker to reach than the cache.
  private string: Rule | undefined = undefined;
  private number: Rule | undefined = undefined;
  private boolean: Rule | undefined = undefined;

  constructor(private readonly onChange: () => void) {}

  /** The rule for a pattern that is a recent type string. */
  recall(pattern: unknown): Rule | undefined {
    return isString(pattern) ? (this.recallCommon(pattern) ?? this.cache.get(pattern)) : undefined;
  }

  recallCommon(pattern: string): Rule | undefined {
    if (pattern === "string") return this.string;
    if (pattern === "number") return this.number;
    return pattern === "boolean" ? this.boolean : undefined;
  }

  remember(text: string, rule: Rule): Rule {
    if (text === "string" || text === "number" || text === "boolean") return (this[text] = rule);
    return remember(this.cache, text, rule);
  }

  find(name: string): Entry | undefined {
    return this.entries.get(normalize(name));
  }

  names(): string[] {
    return Array.from(this.entries.values(), (entry) => entry.name);
  }

  seed(overwrite?: boolean): void {
    for (const [name, rule] of BUILTINS) {
      const yields = !Object.hasOwn(CORE, name);
      this.add({ name, rule, yields }, overwrite && !yields);
    }
  }

  /** Registers the `isXxx` functions of a module, an object or a class instance. */
  adopt(source: object, overwrite?: boolean): void {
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
      const test = (value: unknown): boolean => !!synchronous(predicate.call(source, value as never), key);
      this.add({ name, rule: new Predicate(name, { test, expected: ofType(name), vague: true }) }, overwrite);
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
    this.onChange();
    this.cache.clear();
    this.string = this.number = this.boolean = undefined;
  }

  private add(entry: Entry, overwrite?: boolean): boolean {
    const holder = this.find(entry.name);
    if (holder && !holder.yields && !overwrite) return false;
    this.entries.set(normalize(entry.name), entry);
    this.forget();
    return true;
  }
}
