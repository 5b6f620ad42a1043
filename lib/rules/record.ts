import type { Params } from "../report/issue";
import { isDictionary } from "../values/kinds";
import { writeProperty } from "../values/properties";
import { Container } from "./container";
import type { Key } from "./key";
import type { RuleKind } from "./kinds";
import { NO_OUTPUT, type ParseContext, type Steps } from "./protocol";
import type { Rule, Visit, Wanted } from "./rule";

/** A plain object whose values match, and whose keys do if there is a rule for them. */
export class RecordOf extends Container {
  readonly kind: RuleKind = "record";

  constructor(
    readonly rest: Rule,
    readonly key?: Key,
  ) {
    super();
  }

  each(value: unknown, visit: Visit): boolean {
    const { rest, key } = this;
    return (
      isDictionary(value) &&
      Object.keys(value).every((name) => (!key || visit(key, name, name)) && visit(rest, value[name], name))
    );
  }

  override wants(): Wanted[] {
    return ["object"];
  }

  override *parse(_value: unknown, frame: ParseContext): Steps {
    const value = frame.open(this);
    if (!isDictionary(value)) return NO_OUTPUT;
    const { rest, key } = this;
    const copy = {};
    for (const name of frame.once(() => Object.keys(value))) {
      if (key && frame.parseFast(key, name) === NO_OUTPUT) yield frame.forPart(key, name, name);
      const field = value[name];
      const parsed = frame.parseFast(rest, field);
      writeProperty(copy, name, parsed === NO_OUTPUT ? (yield frame.forPart(rest, field, name)).output : parsed);
    }
    return copy;
  }

  parts(): (Rule | undefined)[] {
    return [this.rest, this.key];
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
    return `Record<${this.key?.describe() ?? "string"}, ${this.rest.describe()}>`;
  }
}
