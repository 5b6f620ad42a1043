// What holds for a rule because of all that is inside it.
import { PatternError } from "../report/errors";
import type { Defaulted } from "./defaulted";
import type { Fallback } from "./fallback";
import type { Passes, Rule } from "./rule";
import { withRecursionState } from "./recursion";

export interface Analysis {
  /** Whether a function of the user's may run anywhere inside. */
  calls: boolean;
  /** A test that spares `parse` all steps where it passes. */
  quick: Rule | undefined;
  /** The `orElse` that has the last word on a value that fails. */
  fallbackRule: Fallback | undefined;
}

/** A rule and all that are inside it, each once. */
export function allRulesIn(root: Rule): Rule[] {
  const reached = new Set([root]);
  for (const rule of reached) for (const inner of childrenOf(rule)) reached.add(inner);
  return [...reached];
}

const childrenOf = (rule: Rule): Rule[] => [...(rule.operands ?? []), ...(rule.parts?.() ?? [])].filter((own) => !!own);

export function analysisOf(rule: Rule): Analysis {
  if (rule.analysis) return rule.analysis;
  const calls = rule.recursive
    ? allRulesIn(rule).some(({ hasCallback }) => hasCallback)
    : !!rule.hasCallback || childrenOf(rule).some(containsCallback);
  return (rule.analysis = {
    calls,
    quick: rule.isPassThrough ? (calls ? undefined : rule) : quickWithDefault(rule),
    fallbackRule: fallbackRuleOf(rule),
  });
}

/** It is the innermost, seen through all that hands the value on and leaves the copy as it is. */
function fallbackRuleOf(rule: Rule): Fallback | undefined {
  const handsOn = rule.needsOne || /^(fallback|defaulted|edited|meta|named|scope|split)$/.test(rule.kind);
  const inner = handsOn && !rule.isPassThrough ? rule.operands!.map(fallbackRuleOf).find(Boolean) : undefined;
  return inner ?? (rule.kind === "fallback" ? (rule as Fallback) : undefined);
}

/** A default plays no part in a value that is there. */
function quickWithDefault(rule: Rule): Rule | undefined {
  const quick = rule.kind === "defaulted" ? analysisOf((rule as Defaulted).present).quick : undefined;
  return quick && !acceptsUndefined(quick) ? quick : undefined;
}

export const containsCallback = (rule: Rule): boolean => analysisOf(rule).calls;

/** As the rule's test, but whatever has a function of the user's in it passes. */
export const passesWithoutCallbacks: Passes = (rule, value) => containsCallback(rule) || rule.test(value);

/** Whether a field with this rule may be missing. The rule may be a recursive one, so it gets a run of its own. */
export function acceptsUndefined(rule: Rule): boolean {
  try {
    return !!withRecursionState(() => rule.test(undefined));
  } catch (error) {
    // A predicate that throws on undefined does not take it. One that answers late may.
    return error instanceof PatternError;
  }
}
