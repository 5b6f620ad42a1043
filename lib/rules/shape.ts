import { printPath } from "../report/wording";
import { hasFields, isString } from "../values/kinds";
import { readProperty } from "../values/properties";
import { Container } from "./container";
import { Predicate } from "./predicate";
import type { Code, Exporter, Fields, JsonSchema, Place, Rule, Visit } from "./rule";

class Unwanted extends Predicate {
  override explain(place: Place): void {
    place.add("unknown_key", this.expected(), "is not allowed");
  }
}

/** The `rest` of a shape that allows no other keys. */
export const NO_OTHERS: Rule = new Unwanted("never", { test: () => false, expected: "no such key" });

/** An object whose fields match. With `rest`, so must its other own enumerable keys. */
export class Shape extends Container {
  private table?: Fields;

  constructor(
    private readonly keys: PropertyKey[],
    private readonly rules: Rule[],
    private readonly rest?: Rule,
  ) {
    super();
  }

  each(value: unknown, visit: Visit): boolean {
    if (!hasFields(value)) return false;
    const { keys, rules, rest } = this;
    for (let i = 0; i < keys.length; i++) {
      if (!visit(rules[i], readProperty(value, keys[i]), keys[i])) return false;
    }
    return (
      !rest || Object.keys(value).every((key) => this.fields().has(key) || visit(rest, readProperty(value, key), key))
    );
  }

  override emitParts(code: Code, part: (rule: Rule, key: string) => string, decline: string): string {
    const keys = this.keys.map((key) => code.quote(key));
    // A plain read is right when this realm's Object.prototype ends the chain and lacks the key. Engines fold both tests.
    const inherited = keys.map((key) => `||${key} in Object.prototype`).join("");
    let source = `if(!(v instanceof Object)||Array.isArray(v)${inherited})return ${decline};`;
    source += keys.map((key, i) => `x=v[${key}];${part(this.rules[i], key)}`).join("");
    if (this.rest) {
      // Keys mostly come in the pattern's order, which spares the look-up.
      const isOther = `k!==${code.quote(this.keys)}[i++]&&!${code.quote(this.fields())}.has(k)`;
      source += `let i=0;for(const k in v)if(${isOther}&&Object.hasOwn(v,k)){x=v[k];${part(this.rest, "k")}}`;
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
