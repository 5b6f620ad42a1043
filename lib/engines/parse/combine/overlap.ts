// Where two operands of an intersection build the same part, each value costs a trace for each of them, and a merge.
// These values are counted, afresh for each outermost intersection of that kind, and past a limit the parse ends.
import { OVERLAP } from "../../../report/limits";
import type { All } from "../../../rules/all";
import { hasKind } from "../../../rules/by-kind";
import { coreOf } from "../../../rules/named";
import { containersOf, rulesForPart } from "../../../rules/overlap";
import type { Rule } from "../../../rules/rule";
import { anyOf } from "../../../rules/union";
import { lookUp } from "../../../values/cache";
import type { ParseState } from "../core/frame";

function containersIn(rules: Rule[]): Rule[] {
  return [...new Set(rules.flatMap(containersOf))];
}

/** Counts the values at one place in one operand, where other operands build an object or array too. */
export class Overlap {
  private ofParts: Map<unknown, Overlap | null> | undefined = undefined;
  private ofOperands: Map<Rule, Overlap[]> | undefined = undefined;
  /** The objects counted so far. A union may try one object several times, which counts once. */
  private counted: Set<unknown> | undefined = undefined;

  constructor(
    private readonly others: Rule[] = [],
    private readonly total = { count: 0 },
  ) {}

  /** The overlap at a part of the value, or null if no other operand builds that part. */
  ofPart(key: PropertyKey): Overlap | null {
    const text = typeof key === "number" ? String(key) : key;
    const name = this.others.some((other) => other.fields()?.has(text)) ? text : undefined;
    return lookUp((this.ofParts ??= new Map()), name, () => {
      const others = containersIn(this.others.flatMap((other) => rulesForPart(other, name)));
      return others.length ? new Overlap(others, this.total) : null;
    });
  }

  ofOperandsIn(intersection: All): Overlap[] {
    return lookUp((this.ofOperands ??= new Map()), intersection, () => this.ofEach(intersection.operands));
  }

  ofEach(operands: Rule[]): Overlap[] {
    const othersThan = (i: number): Rule[] => [...this.others, ...operands.filter((_, j) => j !== i)];
    return operands.map((_, i) => new Overlap(containersIn(othersThan(i)), this.total));
  }

  /** Counts an object, unless it has been counted here before. Returns whether it is new. */
  countObject(object: unknown, state: ParseState): boolean {
    const counted = (this.counted ??= new Set());
    const isNew = counted.size < counted.add(object).size;
    if (isNew) this.count(state);
    return isNew;
  }

  count(state: ParseState): void {
    state.enforce(OVERLAP, ++this.total.count);
  }
}

/** The overlap of each operand of an outermost intersection. A branch that the value's tag rules out builds nothing. */
export function outermostOverlaps(operands: Rule[], value: unknown): Overlap[] {
  const narrowed = (rule: Rule): Rule =>
    hasKind(rule, "union") && rule.selected(value) ? anyOf(rule.candidates(value)) : rule;
  return new Overlap().ofEach(operands.map((operand) => narrowed(coreOf(operand))));
}
