import type { Params } from "../report/issue";
import { printPath } from "../report/wording";
import { blanked } from "../values/copies";
import { hasFields, isString } from "../values/kinds";
import { readProperty, writeProperty } from "../values/properties";
import type { JsonSchema } from "../values/schemas";
import { isSource } from "../values/source";
import { Container } from "./container";
import { MAX_COMPARISONS } from "./literal";
import { Predicate } from "./predicate";
import { passes, STRING } from "./primitives";
import { type Code, type EmitPart, type Exporter, FAILED, type Place, type Steps } from "./protocol";
import type { Fields, Rule, Test, Visit } from "./rule";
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
  private table?: Fields;
  private tests?: Test[];

  constructor(
    private readonly keys: PropertyKey[],
    private readonly rules: Rule[],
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

  override emitParts(code: Code, part: EmitPart, decline: string): string {
    const keys = this.keys.map((key) => code.quote(key));
    const reads = keys.map((key) => `x=v[${key}];`);
    // Plain reads are right when this realm's Object.prototype ends the chain and lacks the keys. Once the first
    // read has shown an optimizer the object's layout, all these tests fold away: "length" stands in for isArray.
    const inherited = keys.map((key) => `||${key} in ${code.quote(Object.prototype)}`).join("");
    return (
      `if(v===null||v===undefined${inherited})return ${decline};${reads[0] ?? ""}` +
      `if(!(v instanceof Object)||"length" in v&&Array.isArray(v))return ${decline};` +
      keys.map((key, i) => (i ? reads[i] : "") + part(this.rules[i], key)).join("") +
      (this.rest ? this.emitOthers(code, part) : "") +
      "return true"
    );
  }

  /** A loop through the keys of `v` that the shape does not name. */
  emitOthers(code: Code, part: EmitPart): string {
    const isOther =
      this.keys.length > MAX_COMPARISONS
        ? `!${code.quote(this.fields())}.has(k)&&`
        : this.keys.map((key) => `k!==${code.quote(key)}&&`).join("");
    return `for(const k in v)if(${isOther}Object.prototype.hasOwnProperty.call(v,k)){x=v[k];${part(this.rest!, "k")}}`;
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

  override schema(exporter: Exporter): JsonSchema {
    const { rest } = this;
    const fields = [...this.fields()].filter(([key]) => isString(key));
    const required = fields.filter(([, rule]) => exporter.requires(rule)).map(([key]) => key);
    const schema = {
      type: "object",
      properties: Object.fromEntries(fields.map(([key, rule]) => [key, exporter.part(rule, key)])),
      ...(required.length && { required }),
      ...((rest || exporter.closed) && {
        additionalProperties: !!rest && rest !== NO_OTHERS && exporter.part(rest, "*"),
      }),
    };
    return fields.length < this.keys.length ? exporter.refuse(this, schema) : schema;
  }
}
