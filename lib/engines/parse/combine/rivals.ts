// Tracing costs time and memory for each value, and the pattern shows where it is needed. The rivals of a frame are
// the rules that an intersection's other operands have for the same place. In `allOf({ rows: [row] }, { id: "integer" })`
// the frame for `rows` has none, so nothing inside it is traced.
import type { All } from "../../../rules/all";
import { analysisOf, containsCallback, isPure } from "../../../rules/analysis";
import { isKeyed } from "../../../rules/kinds";
import { Literal } from "../../../rules/literal";
import type { Layout } from "../../../rules/protocol";
import type { Rule } from "../../../rules/rule";
import { lookUp } from "../../../values/cache";

export class Rivals {
  // Rivals follow from the pattern alone, so they are worked out once.
  private readonly ofParts = new Map<unknown, Rivals>();
  private readonly ofOperands = new WeakMap<Rule, Rivals[]>();

  constructor(
    /** Shapes, lists and records. Any other rivals, such as `length(1..)`, look only at the top of the value. */
    private readonly containers: (Rule & Layout)[],
    /** Whether a function of the user's may be given whatever these rules pass on. */
    private readonly feedsCallback?: boolean,
    /** Whether everything at and below this place is traced. */
    readonly reachEverywhere?: boolean,
  ) {}

  /** Whether a frame with these rivals and this rule must be traced. */
  needTrace(rule: Rule): boolean {
    if (this.reachEverywhere || analysisOf(rule).replaces) return true;
    // The output of a list or record has all its keys, so it can stand for the normalized value. A shape's has not.
    return this !== NO_RIVALS && (!!this.containers.length || (rule.kind !== "list" && rule.kind !== "record"));
  }

  ofPart(key: PropertyKey): Rivals {
    if (this.reachEverywhere) return this;
    const { containers } = this;
    const name = typeof key === "number" ? String(key) : key;
    return lookUp(this.ofParts, containers.some((rule) => rule.fields()?.has(name)) && name, () =>
      rivalsAmong(
        containers.flatMap((rule) => [...(rule.items ?? []), rule.fields()?.get(name) ?? rule.rest ?? []].flat()),
        this.feedsCallback,
      ),
    );
  }

  /** For each operand of an intersection that has these rivals, its own. */
  ofOperandsIn(intersection: All): Rivals[] {
    return lookUp(this.ofOperands, intersection, () =>
      intersection.operands.map((_, i, operands) => {
        // An operand that only tests is given the output. Only after a failure in an `eachOf` does it get the value.
        const others = operands.filter(
          (operand, j) => j !== i && (!operand.isPassThrough || (intersection.triesEach && j > i)),
        );
        if (!others.length) return this;
        if (this.reachEverywhere) return EVERYWHERE;
        return rivalsAmong([...this.containers, ...others], this.feedsCallback || !others.every(isPure));
      }),
    );
  }
}

export const NO_RIVALS = new Rivals([]);

/** Rivals that may look at any part, at any depth. */
export const EVERYWHERE = new Rivals([], true, true);

/** For a branch of a union whose output is compared with another's. Nobody needs its normalized value. */
export const FOR_COMPARING = new Rivals([], false, true);

/** The rules that are given the value itself, behind any unions, intersections and wrappers. */
function innermost(rule: Rule): Rule[] {
  if (rule.isPassThrough || !rule.operands) return [rule];
  // The test of a `where` or an `across` sees only what the pattern before it has passed on.
  const followsPattern = rule.kind === "across" || (rule.kind === "all" && !(rule as All).triesEach);
  return rule.operands
    .filter((operand, i) => !(i && followsPattern && operand.isPassThrough && containsCallback(operand)))
    .flatMap(innermost);
}

function rivalsAmong(rules: Rule[], feedsCallback?: boolean): Rivals {
  const all = rules.flatMap(innermost);
  const seesParts = (rule: Rule): boolean =>
    !isKeyed(rule) &&
    !(rule instanceof Literal && rule.isSimple()) &&
    (feedsCallback || analysisOf(rule).looksInside);
  if (all.some(seesParts)) return EVERYWHERE;
  return all.length ? new Rivals(all.filter(isKeyed), feedsCallback) : NO_RIVALS;
}
