import type { Params } from "../report/issue";
import { wordCount } from "../report/wording";
import { isArray } from "../values/kinds";
import { Container } from "./container";
import {
  type Code,
  type EmitPart,
  type Exporter,
  type JsonSchema,
  type Place,
  type Rule,
  SUFFIX,
  type Visit,
} from "./rule";
import { Shape } from "./shape";

/** An array: first the `items` of a tuple, then any number of elements that match `rest`. */
export class List extends Container {
  constructor(
    private readonly items: Rule[],
    private readonly rest?: Rule,
  ) {
    super();
  }

  override test(value: unknown): boolean {
    const { items, rest } = this;
    return rest instanceof Shape && !items.length ? isArray(value) && rest.testElements(value) : super.test(value);
  }

  each(value: unknown, visit: Visit): boolean {
    const { items, rest } = this;
    if (!isArray(value)) return false;
    const { length } = value;
    if (rest ? length < items.length : length !== items.length) return false;
    for (let i = 0; i < length; i++) {
      if (!visit(i < items.length ? items[i] : rest!, value[i], i)) return false;
    }
    return true;
  }

  override emitParts(code: Code, part: EmitPart): string {
    const { items, rest } = this;
    return (
      `if(!Array.isArray(v))return false;const n=v.length;if(n${rest ? "<" : "!=="}${items.length})return false;` +
      items.map((item, i) => `x=v[${i}];${part(item, `${i}`)}`).join("") +
      (rest ? `for(let i=${items.length};i<n;i++){x=v[i];${part(rest, "i")}}` : "") +
      "return true"
    );
  }

  protected override explainItself(place: Place): void {
    place.fail(this, "length");
  }

  fits(value: unknown): boolean {
    return isArray(value);
  }

  alternatives(): string[] {
    const { length } = this.items;
    const count = wordCount(length, this.rest ? Infinity : length, "item");
    return [this.rest && !length ? "an array" : `an array of ${count}`];
  }

  params(): Params {
    const { length } = this.items;
    if (!this.rest) return { name: "array", min: length, max: length, unit: "items" };
    return length ? { name: "array", min: length, unit: "items" } : { name: "array" };
  }

  describe(): string {
    const items = this.items.map((item) => item.describe());
    const rest = this.rest && `${this.rest.describe(SUFFIX)}[]`;
    return rest && !items.length ? rest : `[${items.join(", ")}${rest ? `, ...${rest}` : ""}]`;
  }

  override schema(exporter: Exporter): JsonSchema {
    const items = this.items.map((item, i) => exporter.part(item, i));
    const rest = this.rest ? exporter.part(this.rest, items.length) : false;
    if (!items.length) return { type: "array", items: rest };
    const layout = exporter.draft07 ? { items, additionalItems: rest } : { prefixItems: items, items: rest };
    return { type: "array", ...layout, minItems: items.length };
  }
}
