import type { Params } from "../report/issue";
import { equal } from "../values/equal";
import { isDictionary } from "../values/kinds";
import { writeProperty } from "../values/properties";
import { intersect, type JsonSchema } from "../values/schemas";
import { Container } from "./container";
import type { Key } from "./key";
import { type Code, type EmitPart, type Exporter, FAILED, type Steps } from "./protocol";
import type { Rule, Visit } from "./rule";
import { asObject } from "./sources";

/** A plain object whose values match, and whose keys do if there is a rule for them. */
export class RecordOf extends Container {
  constructor(
    private readonly item: Rule,
    private readonly key?: Key,
  ) {
    super();
  }

  each(value: unknown, visit: Visit): boolean {
    const { item, key } = this;
    return (
      isDictionary(value) &&
      Object.keys(value).every((name) => (!key || visit(key, name, name)) && visit(item, value[name], name))
    );
  }

  protected override open(value: unknown): unknown {
    return asObject(value, undefined, this.item);
  }

  override *parse(input: unknown): Steps {
    const value = this.open(input);
    if (!isDictionary(value)) return FAILED;
    const copy = {};
    for (const name of Object.keys(value)) {
      const parsed = this.key?.test(name) === false ? FAILED : yield [this.item, value[name], "part"];
      if (parsed === FAILED) return FAILED;
      writeProperty(copy, name, parsed);
    }
    return copy;
  }

  override emitParts(code: Code, part: EmitPart): string {
    return (
      `if(!${code.call(isDictionary, "v")})return false;` +
      `for(const k of Object.keys(v)){${this.key ? `x=k;${part(this.key, "k")}` : ""}x=v[k];${part(this.item, "k")}}` +
      "return true"
    );
  }

  fits(value: unknown): boolean {
    return isDictionary(value);
  }

  alternatives(): string[] {
    return ["a plain object"];
  }

  params(): Params {
    return { name: "plainObject" };
  }

  describe(): string {
    return `Record<${this.key?.describe() ?? "string"}, ${this.item.describe()}>`;
  }

  override schema(exporter: Exporter): JsonSchema {
    const schema = { type: "object", additionalProperties: exporter.part(this.item, "*") };
    const keys = this.key && intersect([{ type: "string" }, exporter.part(this.key, "*")]);
    if (!keys || equal(keys, { type: "string" })) return schema;
    return exporter.target === "openapi-3.0" ? exporter.refuse(this, schema) : { ...schema, propertyNames: keys };
  }
}
