// What holds for a rule because of all that is inside it.
import { PatternError } from "../report/errors";
import { hasKind } from "./by-kind";
import type { Fallback } from "./fallback";
import { overlaps } from "./overlap";
import { withRecursionState } from "./recursion";
import { allRulesIn, childrenOf, type Passes, type Rule } from "./rule";

interface Flags {
  /** Whether a function of the user's may run anywhere inside. */
  containsCallback: boolean;
  /** Whether `parse` may replace a value anywhere inside. */
  replaces: boolean;
  /** Whether a recursive name is anywhere inside. */
  recurs: boolean;
  /** Whether its verdict may depend on what is in the parts of a value. */
  looksInside: boolean;
  /** Whether two operands of an intersection may build the same object, anywhere inside. */
  overlaps: boolean;
}

export interface Analysis extends Flags {
  /**
   * A rule that calls no function of the user's, and whose test tells the values that `parse` passes on unchanged. For
   * "integer = 1" it is "integer".
   */
  plainTest: Rule | undefined;
  /** The `orElse` that applies if the value fails. */
  fallback: Fallback | undefined;
}

/** What a rule itself does, whatever is inside it. */
const flagsOf = (rule: Rule): Flags => ({
  containsCallback: !!rule.hasCallback,
  replaces: !!rule.replaces,
  recurs: !!rule.recursive,
  looksInside: !!(rule.parts ?? rule.comparesParts),
  overlaps: overlaps(rule),
});

export function analysisOf(rule: Rule): Analysis {
  if (rule.analysis) return rule.analysis as Analysis;
  // The analysis of a child covers all below it, but a recursive rule's would lead back here.
  const inside = rule.recursive ? allRulesIn(rule).map(flagsOf) : [flagsOf(rule), ...childrenOf(rule).map(analysisOf)];
  const holdsInside = (flag: keyof Flags): boolean => inside.some((flags) => flags[flag]);
  const calls = holdsInside("containsCallback");
  return (rule.analysis = {
    containsCallback: calls,
    replaces: holdsInside("replaces"),
    recurs: holdsInside("recurs"),
    looksInside: holdsInside("looksInside"),
    overlaps: holdsInside("overlaps"),
    plainTest: rule.isPassThrough ? (calls ? undefined : rule) : plainTestWithDefault(rule),
    fallback: fallbackOf(rule),
  });
}

/** The innermost `orElse` that is reached through unions and wrappers such as `trimmed`. */
function fallbackOf(rule: Rule): Fallback | undefined {
  const inner = rule.forwardsResult && !rule.isPassThrough ? rule.operands!.map(fallbackOf).find(Boolean) : undefined;
  return inner ?? (hasKind(rule, "fallback") ? rule : undefined);
}

/**
 * The plain test of a rule with a default: for "integer = 1" it is "integer", as a default plays no part in a value
 * that is there.
 */
function plainTestWithDefault(rule: Rule): Rule | undefined {
  const plainTest = hasKind(rule, "defaulted") ? analysisOf(rule.present).plainTest : undefined;
  return plainTest && !acceptsUndefined(plainTest) ? plainTest : undefined;
}

export const containsCallback = (rule: Rule): boolean => analysisOf(rule).containsCallback;

/** Whether a rule's output is whatever passes its test, which calls no function of the user's. */
export const parsesByTestAlone = (rule: Rule): boolean => analysisOf(rule).plainTest === rule;

/** Whether parsing an output once more could only give the same: no function is called, and nothing is replaced. */
export const isPure = (rule: Rule): boolean => !containsCallback(rule) && !analysisOf(rule).replaces;

/** As the rule's test, but whatever has a function of the user's in it passes. */
export const passesWithoutCallbacks: Passes = (rule, value) => containsCallback(rule) || rule.test(value);

/**
 * Whether a field with this rule may be missing. The rule may be a recursive one, so it gets recursion state of its
 * own.
 */
export function acceptsUndefined(rule: Rule): boolean {
  try {
    return !!withRecursionState(() => rule.test(undefined));
  } catch (error) {
    // A throw means that the field is required. A PatternError comes from an async predicate, where we cannot tell, so
    // assume that it is optional.
    return error instanceof PatternError;
  }
}
