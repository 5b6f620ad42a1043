import type { Params } from "../report/issue";
import { isStructure, merge } from "../values/copies";
import { isMap, isObject, isSet } from "../values/kinds";
import { isSource } from "../values/source";
import { Compound } from "./compound";
import type { RuleKind } from "./kinds";
import { Literal } from "./literal";
import { FAILED, type Parsing, type Place, type Steps } from "./protocol";
import { AND, type Fields, isVague, OR, type Rule, type Visit } from "./rule";
import { asObject } from "./sources";
import { Where } from "./where";
import { Verbatim } from "./wrapper";

/** Every operand, left to right. */
export class All extends Compound {
  readonly kind: RuleKind = "all";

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
    if (place.isParsing) return place.replay!(this);
    const last = this.operands.length - 1;
    const failed = this.operands.find((operand, i) => i === last || !operand.test(place.value))!;
    place.apply(failed);
  }

  /** Operands that copy each start from the value, and their copies are joined. The others see the result so far. */
  override *parse(value: unknown, parsing: Parsing): Steps {
    if (this.testsInstance(value)) return yield [new Verbatim(this), value];
    const { transforms } = parsing;
    let [original, result] = [value, value];
    let seenByAll = true;
    for (let i = 0; i < this.operands.length; i++) {
      const operand = this.operands[i];
      if (!isObject(original)) original = result;
      const input = operand.inert ? result : original;
      const parsed = yield [operand, input, "operand"];
      if (parsed === FAILED) return FAILED;
      if (Object.is(parsed, input)) continue;
      seenByAll = !i;
      result = Object.is(input, result) ? parsed : merge(result, parsed, asObject(original));
    }
    // What a later operand changed must still pass the earlier ones.
    return seenByAll || parsing.transforms > transforms ? result : yield [new Verbatim(this), result];
  }

  /** As in `allOf(File, { size: "..1e6" })`, or a shape beside `setOf`, which no copy could pass. */
  private testsInstance(value: unknown): boolean {
    const isShape = (operand: Rule): boolean => !!operand.fields();
    const testsWhole = (operand: Rule): boolean => operand.inert && !operand.negates && !(operand instanceof Where);
    if (isMap(value) || isSet(value))
      return (
        this.operands.some(isShape) && this.operands.some((operand) => !isShape(operand) && !(operand instanceof Where))
      );
    return isObject(value) && this.operands.some(testsWhole) && !isStructure(value) && !isSource(value);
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
}
