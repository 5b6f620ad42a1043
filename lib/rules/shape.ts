import type { Params } from "../report/issue";
import { printPath } from "../report/wording";
import { blanked } from "../values/copies";
import { hasFields, isString, type Test } from "../values/kinds";
import { readProperty, writeProperty } from "../values/properties";
import { isSource } from "../values/source";
import { Container } from "./container";
import type { RuleKind } from "./kinds";
import { passes, Predicate, STRING } from "./predicate";
import { FAILED, type Place, type Steps } from "./protocol";
import type { Fields, Rule, Visit } from "./rule";
import { asObject } from "./sources";

class Unwanted extends Predicate {
  override explain(place: Place): void {
    place.add(this, "unknown_key", { complaint: "is not allowed" });
  }
}

/** The `rest` of a shape that allows no other keys. */
export const NO_OTHERS: Rule = new Unwanted("never", {
  test: () => false,
  expected: "no such key",
  params: () => ({}),
});

/** An object whose fields match. With `rest`, so must its other own enumerable keys. */
export class Shape extends Container {
  readonly kind: RuleKind = "shape";
  private table?: Fields;
  private tests?: Test[];

  constructor(
    readonly keys: PropertyKey[],
    readonly rules: Rule[],
    readonly rest?: Rule,
  ) {
    super();
  }

  /** What `each` does, without a callback for every field. */
  override test(value: unknown): boolean {
    if (!hasFields(value)) return false;
    const { keys, rules } = this;
    for (let i = 0; i < keys.length; i++) if (!passes(rules[i], readProperty(value, keys[i]))) return false;
    return !this.rest || this.eachOther(value, passes);
  }

  /** Tests a whole array, settling only once how to read each field and what to call for it. */
  testElements(values: unknown[]): boolean {
    const { keys, rules } = this;
    const tests = (this.tests ??= rules.map((rule) => rule.test));
    const unshadowed = !keys.some((key) => key in Object.prototype);
    for (let n = 0, { length } = values; n < length; n++) {
      const value = values[n];
      if (!hasFields(value)) return false;
      const plain = unshadowed && value instanceof Object;
      for (let i = 0; i < keys.length; i++) {
        const field = plain ? (value as Record<PropertyKey, unknown>)[keys[i]] : readProperty(value, keys[i]);
        if (!(rules[i] === STRING ? isString(field) : tests[i].call(rules[i], field))) return false;
      }
      if (this.rest && !this.eachOther(value, passes)) return false;
    }
    return true;
  }

  each(value: unknown, visit: Visit): boolean {
    return (
      hasFields(value) &&
      this.keys.every((key, i) => visit(this.rules[i], readProperty(value, key), key)) &&
      this.eachOther(value, visit)
    );
  }

  private eachOther(value: object, visit: Visit): boolean {
    const { rest } = this;
    return (
      !rest || Object.keys(value).every((key) => this.fields().has(key) || visit(rest, readProperty(value, key), key))
    );
  }

  protected override open(value: unknown): unknown {
    return isSource(value) ? asObject(value, this.fields(), this.rest) : value;
  }

  override *parse(input: unknown): Steps {
    const value = this.open(input);
    if (!hasFields(value)) return FAILED;
    const { keys, rules, rest } = this;
    const others = rest ? Object.keys(value).filter((key) => !this.fields().has(key)) : [];
    const copy = {};
    for (let i = 0; i < keys.length + others.length; i++) {
      const key = keys[i] ?? others[i - keys.length];
      const field = readProperty(value, key);
      const parsed = yield [rules[i] ?? rest, field, "part"];
      if (parsed === FAILED) return FAILED;
      if (parsed !== undefined) writeProperty(copy, key, parsed);
      else if (field !== undefined && i < keys.length) blanked.set(copy, [...(blanked.get(copy) ?? []), key]);
    }
    return copy;
  }

  fits(value: unknown): boolean {
    return hasFields(value);
  }

  override fields(): Fields {
    return (this.table ??= new Map(this.keys.map((key, i) => [key, this.rules[i]])));
  }

  alternatives(): string[] {
    return ["an object"];
  }

  params(): Params {
    return { name: "object", keys: this.keys.map(String) };
  }

  describe(): string {
    const { rest } = this;
    const fields = this.keys.map((key, i) => `${printPath([key])}: ${this.rules[i].describe()}`);
    const text = fields.length ? `{ ${fields.join(", ")} }` : "{}";
    return rest ? `exact(${text}${rest === NO_OTHERS ? "" : `, ${rest.describe()}`})` : text;
  }
}
