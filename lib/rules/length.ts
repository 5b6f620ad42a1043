import { printLength, wordCount } from "../report/wording";
import { ofLength } from "../values/bounds";
import { isString, typedArrayName } from "../values/kinds";
import { sizeOf } from "../values/size";
import type { RuleKind } from "./kinds";
import { Predicate, type Unit } from "./predicate";
import { boundsAsParams } from "./range";
import type { Rule } from "./rule";

/** An open end is infinite in the test, and absent elsewhere. */
export const finite = (bound: number): number | undefined => (Number.isFinite(bound) ? bound : undefined);

const unitOf = (value: unknown): "character" | "item" => (isString(value) ? "character" : "item");

const isBytes = (value: unknown): boolean => /8/.test(String(typedArrayName(value)));

/** What the length of a rule's values counts, if the rule says. */
function unitFor(rule: Rule): Unit | undefined {
  if (rule instanceof Predicate) return rule.traits.unit;
  if (rule.operands) return rule.negates ? undefined : rule.operands.map(unitFor).find(Boolean);
  if (rule.kind === "list" || rule.kind === "collection") return "item";
  return rule.wants().includes("object") ? "unknown" : undefined;
}

/** Words that can follow "an array that is", where `noun` is the rule for that first part. */
function lengthClause(min: number, max: number, noun: Rule): string {
  const unit = unitFor(noun) ?? "character";
  return unit === "unknown" ? `of length ${wordCount(min, max)}` : `${wordCount(min, max, unit)} long`;
}

/** A string, array, typed array, Map or Set whose size is within inclusive bounds. */
export class Length extends Predicate {
  override readonly kind: RuleKind = "length";

  constructor(
    readonly min: number,
    readonly max: number,
  ) {
    const nonEmpty = min === 1 && max === Infinity;
    super(printLength(min, max), {
      test: ofLength(min, max),
      expected: `a string or array ${nonEmpty ? "that is not empty" : `with a length of ${wordCount(min, max)}`}`,
      clause: (noun) => (nonEmpty ? "not empty" : lengthClause(min, max, noun)),
      complaint(value) {
        if (!max) return "must be empty";
        if (min === 1 && !sizeOf(value)) return "must not be empty";
        return `must have ${wordCount(min, max, isBytes(value) ? "byte" : unitOf(value))}`;
      },
      params: (value) => ({
        name: "length",
        ...boundsAsParams({ min: finite(min), max: finite(max) }),
        ...(sizeOf(value) >= 0 && { unit: `${unitOf(value)}s` as const }),
      }),
      within: (value) => sizeOf(value) >= 0,
      issue: "length",
    });
  }
}
