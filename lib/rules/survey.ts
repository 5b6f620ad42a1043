// What holds for a rule because of all that is inside it.
import { PatternError } from "../report/errors";
import type { Defaulted } from "./defaulted";
import type { Fallback } from "./fallback";
import type { Passes, Rule } from "./rule";
import { inRun } from "./run";

export interface Survey {
  /** Whether a function of the user's may run anywhere inside. */
  calls: boolean;
  /** A test that spares `parse` all steps where it passes. */
  quick: Rule | undefined;
  /** The `orElse` that has the last word on a value that fails. */
  rescuer: Fallback | undefined;
}

/** A rule and all that are inside it, each once. */
export function within(root: Rule): Rule[] {
  const reached = new Set([root]);
  for (const rule of reached) for (const inner of insideOf(rule)) reached.add(inner);
  return [...reached];
}

const insideOf = (rule: Rule): Rule[] => [...(rule.operands ?? []), ...(rule.parts?.() ?? [])].filter((own) => !!own);

export function surveyOf(rule: Rule): Survey {
  if (rule.survey) return rule.survey;
  const calls = rule.recursive
    ? within(rule).some(({ isForeign }) => isForeign)
    : !!rule.isForeign || insideOf(rule).some(callsOut);
  return (rule.survey = {
    calls,
    quick: rule.inert ? (calls ? undefined : rule) : quickWithDefault(rule),
    rescuer: rescuerOf(rule),
  });
}

/** It is the innermost, seen through all that hands the value on and leaves the copy as it is. */
function rescuerOf(rule: Rule): Fallback | undefined {
  const handsOn = rule.needsOne || /^(fallback|defaulted|edited|meta|named|scope|split)$/.test(rule.kind);
  const inner = handsOn && !rule.inert ? rule.operands!.map(rescuerOf).find(Boolean) : undefined;
  return inner ?? (rule.kind === "fallback" ? (rule as Fallback) : undefined);
}

/** A default plays no part in a value that is there. */
function quickWithDefault(rule: Rule): Rule | undefined {
  const quick = rule.kind === "defaulted" ? surveyOf((rule as Defaulted).present).quick : undefined;
  return quick && !takesUndefined(quick) ? quick : undefined;
}

export const callsOut = (rule: Rule): boolean => surveyOf(rule).calls;

/** As the rule's test, but whatever has a function of the user's in it passes. */
export const passesUncalled: Passes = (rule, value) => callsOut(rule) || rule.test(value);

/** Whether a field with this rule may be missing. The rule may be a recursive one, so it gets a run of its own. */
export function takesUndefined(rule: Rule): boolean {
  try {
    return !!inRun(() => rule.test(undefined));
  } catch (error) {
    // A predicate that throws on undefined does not take it. One that answers late may.
    return error instanceof PatternError;
  }
}
