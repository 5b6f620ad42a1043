import type { Params } from "../report/issue";
import { isMap, isSet, isString } from "../values/kinds";
import { entriesOf } from "../values/size";
import { Container } from "./container";
import type { Key } from "./key";
import type { RuleKind } from "./kinds";
import { NO_OUTPUT, type ParseContext, type Steps } from "./protocol";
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
      const label = this.labelOf(name, position++);
      if ((key && !visit(key, name, label)) || !visit(item, content, label)) return false;
    }
    return true;
  }

  override *parse(value: unknown, frame: ParseContext): Steps {
    if (!this.fits(value)) return NO_OUTPUT;
    const { item, key } = this;
    const entries: [unknown, unknown][] = [];
    for (const [name, content] of entriesOf(value)) {
      const position = entries.length;
      const label = this.labelOf(name, position);
      if (key && frame.parseFast(key, name) === NO_OUTPUT) yield frame.forPart(key, name, name, label);
      let parsed = frame.parseFast(item, content);
      if (parsed === NO_OUTPUT) parsed = (yield frame.forPart(item, content, key ? name : position, label)).output;
      entries.push([name, parsed]);
    }
    return key ? new Map(entries) : new Set(entries.map(([, member]) => member));
  }

  /**
   * The step of the path for an entry: a Map's key if that is text or a number, else the position. A Set's member is a
   * checked value, and issues never hold those.
   */
  private labelOf(name: unknown, position: number): PropertyKey {
    return this.key && (isString(name) || typeof name === "number") ? name : position;
  }

  parts(): (Rule | undefined)[] {
    return [this.item, this.key];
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
