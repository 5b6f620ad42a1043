import type { Params } from "../report/issue";
import { isDictionary } from "../values/kinds";
import { writeProperty } from "../values/properties";
import { Container } from "./container";
import type { Key } from "./key";
import type { RuleKind } from "./kinds";
import { FAILED, type Steps } from "./protocol";
import type { Rule, Visit } from "./rule";
import { asObject } from "./sources";

/** A plain object whose values match, and whose keys do if there is a rule for them. */
export class RecordOf extends Container {
  readonly kind: RuleKind = "record";

  constructor(
    readonly item: Rule,
    readonly key?: Key,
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
}
