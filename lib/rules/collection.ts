import type { Params } from "../report/issue";
import { isMap, isSet, isString } from "../values/kinds";
import { entriesOf } from "../values/size";
import { Container } from "./container";
import type { Key } from "./key";
import type { RuleKind } from "./kinds";
import { FAILED, type Steps } from "./protocol";
import type { Rule, Visit } from "./rule";

/** A Map, when there is a rule for keys, or else a Set. */
export class Collection extends Container {
  readonly kind: RuleKind = "collection";

  constructor(
    private readonly item: Rule,
    private readonly key?: Key,
  ) {
    super();
  }

  each(value: unknown, visit: Visit): boolean {
    if (!this.fits(value)) return false;
    const { item, key } = this;
    let position = 0;
    for (const [name, content] of entriesOf(value)) {
      // A Set's member is the checked value itself, so it never enters a path.
      const step = key && (isString(name) || typeof name === "number") ? name : position;
      if ((key && !visit(key, name, step)) || !visit(item, content, step)) return false;
      position++;
    }
    return true;
  }

  override *parse(value: unknown): Steps {
    if (!this.fits(value)) return FAILED;
    const entries: [unknown, unknown][] = [];
    for (const [name, content] of entriesOf(value)) {
      const parsed = this.key?.test(name) === false ? FAILED : yield [this.item, content, "part"];
      if (parsed === FAILED) return FAILED;
      entries.push([name, parsed]);
    }
    return this.key ? new Map(entries) : new Set(entries.map(([, member]) => member));
  }

  fits(value: unknown): value is Map<unknown, unknown> | Set<unknown> {
    return this.key ? isMap(value) : isSet(value);
  }

  alternatives(): string[] {
    return [this.key ? "a Map" : "a Set"];
  }

  params(): Params {
    return { name: this.key ? "map" : "set" };
  }

  describe(): string {
    return `${this.key ? `Map<${this.key.describe()}, ` : "Set<"}${this.item.describe()}>`;
  }
}
