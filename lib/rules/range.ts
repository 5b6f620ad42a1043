import { wordBounds } from "../report/wording";
import { isNumber } from "../values/kinds";
import { Predicate } from "./predicate";
import type { Code, Exporter, JsonSchema } from "./rule";

/** An open end is infinite in a rule, and absent in a type string or a schema. */
export const finite = (bound: number): number | undefined => (Number.isFinite(bound) ? bound : undefined);

export const printBounds = (min: number, max: number): string => `${finite(min) ?? ""}..${finite(max) ?? ""}`;

/** A number within inclusive bounds. */
export class Range extends Predicate {
  constructor(
    private readonly min: number,
    private readonly max: number,
  ) {
    const words = wordBounds(min, max);
    super(printBounds(min, max), {
      test: (value) => typeof value === "number" && value >= min && value <= max,
      expected: `a number ${words.startsWith("at") ? "of " : ""}${words}`,
      clause: () => words,
      complaint: () => `must be ${words}`,
      wants: ["number"],
      within: isNumber,
      issue: "range",
    });
  }

  override emit(x: string, code: Code): string {
    return `(typeof ${x}==="number"&&${x}>=${code.quote(this.min)}&&${x}<=${code.quote(this.max)})`;
  }

  override schema(_exporter: Exporter, type?: unknown): JsonSchema {
    return { type: type === "integer" ? type : "number", minimum: finite(this.min), maximum: finite(this.max) };
  }
}
