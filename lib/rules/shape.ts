import type { Params } from "../report/issue";
import { printPath } from "../report/wording";
import { hasFields, isString } from "../values/kinds";
import { readProperty } from "../values/properties";
import { Container } from "./container";
import { MAX_COMPARISONS } from "./literal";
import { Predicate } from "./predicate";
import { passes, STRING } from "./primitives";
import type { Code, EmitPart, Exporter, Fields, JsonSchema, Place, Rule, Test, Visit } from "./rule";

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

  override emitParts(code: Code, part: EmitPart, decline: string): string {
    const keys = this.keys.map((key) => code.quote(key));
    const reads = keys.map((key) => `x=v[${key}];`);
    // Plain reads are right when this realm's Object.prototype ends the chain and lacks the keys. Once the first
    // read has shown an optimizer the object's layout, all these tests fold away: "length" stands in for isArray.
    const inherited = keys.map((key) => `||${key} in ${code.quote(Object.prototype)}`).join("");
    let source =
      `if(v===null||v===undefined${inherited})return ${decline};${reads[0] ?? ""}` +
      `if(!(v instanceof Object)||"length" in v&&Array.isArray(v))return ${decline};` +
      keys.map((key, i) => (i ? reads[i] : "") + part(this.rules[i], key)).join("");
    if (this.rest) {
      const isOther =
        keys.length > MAX_COMPARISONS
          ? `!${code.quote(this.fields())}.has(k)&&`
          : keys.map((key) => `k!==${key}&&`).join("");
      const isOwn = "Object.prototype.hasOwnProperty.call(v,k)";
      source += `for(const k in v)if(${isOther}${isOwn}){x=v[k];${part(this.rest, "k")}}`;
    }
    return source + "return true";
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
    const { keys, rules, rest } = this;
    if (!keys.every(isString)) exporter.refuse(this);
    const properties = Object.fromEntries(keys.map((key, i) => [key, exporter.part(rules[i], key)]));
    const required = keys.filter((_, i) => !takesUndefined(rules[i]));
    return {
      type: "object",
      properties,
      required: required.length ? required : undefined,
      additionalProperties: rest && rest !== NO_OTHERS && exporter.part(rest, "*"),
    };
  }
}

function takesUndefined(rule: Rule): boolean {
  try {
    return rule.test(undefined);
  } catch {
    // A predicate that throws on undefined does not take it.
    return false;
  }
}
