// A frame inside an intersection may be traced: it records its edits, so that other operands see them. That costs time
// and memory, so it is done only where the frame has rivals, which are the rules that the other operands have for the
// same place. In `allOf({ rows: [row] }, { id: "integer" })` the frame for `rows` has none.
import type { All } from "../../../rules/all";
import { analysisOf, containsCallback, isPure } from "../../../rules/analysis";
import { isKeyed, hasKind } from "../../../rules/by-kind";
import { rulesForPart } from "../../../rules/overlap";
import type { Layout } from "../../../rules/protocol";
import type { Rule } from "../../../rules/rule";
import { lookUp } from "../../../values/cache";

export class Rivals {
  // Rivals follow from the pattern alone, so they are worked out once.
  private readonly ofParts = new Map<unknown, Rivals>();
  private readonly ofOperands = new WeakMap<Rule, Rivals[]>();

  constructor(
    /**
     * The rivals that are shapes, lists or records. The others, such as `length(1..)`, do not look at the value's
     * parts.
     */
    private readonly containers: (Rule & Layout)[],
    /**
     * Whether another operand has a function of the user's, which may look at any part that a rival such as "any"
     * passes on.
     */
    private readonly feedsCallback?: boolean,
    /** Whether everything at and below this place is traced. */
    readonly reachEverywhere?: boolean,
  ) {}

  /** Whether a frame with these rivals and this rule must be traced. */
  needTrace(rule: Rule): boolean {
    if (this.reachEverywhere || analysisOf(rule).replaces) return true;
    // A list's or record's output has all the value's keys, so the next operand can be given that with no trace. A
    // shape's output lacks the keys that it does not name.
    return this !== NO_RIVALS && (!!this.containers.length || (!hasKind(rule, "list") && !hasKind(rule, "record")));
  }

  ofPart(key: PropertyKey): Rivals {
    if (this.reachEverywhere) return this;
    const { containers } = this;
    const name = typeof key === "number" ? String(key) : key;
    return lookUp(this.ofParts, containers.some((rule) => rule.fields()?.has(name)) && name, () =>
      rivalsAmong(
        containers.flatMap((rule) => rulesForPart(rule, name)),
        this.feedsCallback,
      ),
    );
  }

  /** The rivals of each operand of an intersection: those of the intersection itself, and the other operands. */
  ofOperandsIn(intersection: All): Rivals[] {
    return lookUp(this.ofOperands, intersection, () =>
      intersection.operands.map((_, i, operands) => {
        // An operand that only tests is no rival, as it is given the output so far. The exception is in an `eachOf`,
        // where after a failure it is given the edited value.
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

/** For a branch of a union, which is traced only to learn which keys of the value its output keeps. */
export const FOR_COMPARING = new Rivals([], false, true);

/** The rules that are given the value itself, behind any unions, intersections and wrappers. */
function innermost(rule: Rule): Rule[] {
  if (rule.isPassThrough || !rule.operands) return [rule];
  // The test of a `where` or an `across` sees only what the pattern before it has passed on.
  const followsPattern = hasKind(rule, "across") || (hasKind(rule, "all") && !rule.triesEach);
  return rule.operands
    .filter((operand, i) => !(i && followsPattern && operand.isPassThrough && containsCallback(operand)))
    .flatMap(innermost);
}

function rivalsAmong(rules: Rule[], feedsCallback?: boolean): Rivals {
  const all = rules.flatMap(innermost);
  const seesParts = (rule: Rule): boolean =>
    !isKeyed(rule) && !(hasKind(rule, "literal") && rule.isSimple()) && (feedsCallback || analysisOf(rule).looksInside);
  if (all.some(seesParts)) return EVERYWHERE;
  return all.length ? new Rivals(all.filter(isKeyed), feedsCallback) : NO_RIVALS;
}
