import type { Params } from "../report/issue";
import { Literal } from "./literal";
import {
  AND,
  type Code,
  type Exporter,
  type Fields,
  isVague,
  type JsonSchema,
  OR,
  type Place,
  Rule,
  type Visit,
} from "./rule";

/** Every operand, left to right. */
export class All extends Rule {
  constructor(override readonly operands: Rule[]) {
    super();
  }

  test(value: unknown): boolean {
    const { operands } = this;
    for (let i = 0; i < operands.length; i++) if (!operands[i].test(value)) return false;
    return true;
  }

  override each(value: unknown, visit: Visit): boolean {
    return this.operands.every((operand) => visit(operand, value));
  }

  override explain(place: Place): void {
    const last = this.operands.length - 1;
    const failed = this.operands.find((operand, i) => i === last || !operand.test(place.value))!;
    place.apply(failed);
  }

  override emit(variable: string, code: Code): string {
    return `(${this.operands.map((operand) => operand.emit(variable, code)).join("&&")})`;
  }

  fits(value: unknown, lastResort?: boolean): boolean {
    if (this.operands[0].fits(value, lastResort)) return true;
    // A value that passes the first operand is of the right kind, unless a later one knows better.
    const failed = this.operands.find((operand) => !operand.test(value));
    return !failed || (failed !== this.operands[0] && (failed.fits(value, lastResort) || isVague(failed)));
  }

  override fields(): Fields | undefined {
    // A later operand may rely on the earlier ones having passed, so only its literals are safe to test alone.
    const fields = this.operands.flatMap((operand, i) =>
      [...(operand.fields() ?? [])].filter(([, rule]) => !i || rule instanceof Literal),
    );
    return fields.length ? new Map(fields) : undefined;
  }

  alternatives(): string[] {
    const clauses = new Set<string>();
    let noun = "anything";
    for (const operand of this.operands) {
      if (noun === "anything") noun = operand.expected();
      else clauses.add(operand.clause?.(noun) ?? operand.expected());
    }
    clauses.delete(noun);
    clauses.delete("anything");
    return [clauses.size ? `${noun} that is ${[...clauses].join(" and ")}` : noun];
  }

  params(value: unknown): Params {
    const all = this.operands.map((operand) => operand.params(value));
    return all[1] ? { all } : all[0];
  }

  describe(outer = OR): string {
    const text = this.operands.map((operand) => operand.describe(AND)).join(" & ");
    return outer > AND ? `(${text})` : text;
  }

  override schema(exporter: Exporter, type?: unknown): JsonSchema {
    const allOf = this.operands.map((operand) => {
      const schema = operand.schema(exporter, type);
      type = schema.type ?? type;
      return schema;
    });
    return allOf.reduce((merged, next) =>
      addsBoundsTo(merged, next) ? { ...merged, ...next } : { allOf: [merged, next] },
    );
  }
}

/** Whether `next` only adds keywords that stand alone, so that one flat schema can say both. */
const addsBoundsTo = (schema: JsonSchema, next: JsonSchema): boolean =>
  Object.entries(next).every(
    ([key, value]) =>
      value === schema[key] || (!(key in schema) && /^(m(in|ax)|exclusive|format|pattern$|not)/.test(key)),
  );
