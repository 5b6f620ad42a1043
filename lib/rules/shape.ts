import type { Params } from "../report/issue";
import { noFieldsComplaint, isDataContainer, isOpaque } from "../report/received";
import { printPath } from "../report/wording";
import { hasFields, isString, type Test } from "../values/kinds";
import { readProperty, writeProperty } from "../values/properties";
import { Container } from "./container";
import type { RuleKind } from "./kinds";
import { passes, Predicate, STRING } from "./predicate";
import { NO_OUTPUT, type ParseContext, type IssueContext, type Steps } from "./protocol";
import type { Fields, Rule, Visit, Wanted } from "./rule";

class Unwanted extends Predicate {
  override explain(context: IssueContext): void {
    context.refuseKey(this);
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

  /** This repeats the logic of `each`, to spare a callback for every field. */
  override test(value: unknown): boolean {
    if (!hasFields(value)) return false;
    const { keys, rules } = this;
    for (let i = 0; i < keys.length; i++) if (!passes(rules[i], readProperty(value, keys[i]))) return false;
    return !this.rest || this.eachOther(value, passes);
  }

  /**
   * Tests each element of an array. That is quicker than calling `test` for each, since how to read and test a field is
   * settled once.
   */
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

  override wants(): Wanted[] {
    return ["object"];
  }

  override *parse(_value: unknown, frame: ParseContext): Steps {
    const value = frame.open(this);
    if (!hasFields(value)) return NO_OUTPUT;
    const { rules, rest } = this;
    const sent = rest && frame.once(() => Object.keys(value));
    const keys = sent ? [...this.keys, ...sent.filter((key) => !this.fields().has(key))] : this.keys;
    const copy = {};
    for (let i = 0; i < keys.length; i++) {
      const rule = i < rules.length ? rules[i] : rest!;
      const key = keys[i];
      const field = readProperty(value, key);
      let parsed = frame.parseFast(rule, field);
      if (parsed === NO_OUTPUT) parsed = (yield frame.forPart(rule, field, key)).output;
      if (parsed !== undefined) writeProperty(copy, key, parsed);
    }
    // Defaults must not hide that the wrong thing was given, as a Request is for its body.
    // An open shape may be meant for the optional fields of an Error or a function, but an exact one is not.
    const isUnlikely = isDataContainer(value) || (rest && keys.length === rules.length && isOpaque(value));
    const isMistaken = isUnlikely && frame.mode.edits && !frame.failed && this.findsNothingIn(value);
    return isMistaken
      ? frame.fail((context) => context.add(this, "type", { complaint: noFieldsComplaint(value) }))
      : copy;
  }

  private findsNothingIn(value: object): boolean {
    return !!this.keys.length && this.keys.every((key) => readProperty(value, key) === undefined);
  }

  parts(): (Rule | undefined)[] {
    return [...this.rules, this.rest];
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
