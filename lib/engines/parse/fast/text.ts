// Says when a closure may convert text. Text with several readings is left to the interpreter if the rule has a
// function of the user's, since only coerce/candidates.ts avoids calling that twice with one value.
import { analysisOf, containsCallback, parsesByTestAlone } from "../../../rules/analysis";
import type { All } from "../../../rules/all";
import { factsOf } from "../../../rules/kinds";
import type { Rule, Wanted } from "../../../rules/rule";
import { isString, type Test } from "../../../values/kinds";
import { FROM_TEXT, Unreadable } from "../../../values/text";
import { type ParseAttempt, type Closures, UNSURE, unsure } from "./attempt";
import { dryTestOf } from "./dry-test";
import { convertsTo, soleKind } from "./leaves";

/** The plain test that a primitive must pass before a rule does anything else with it, if there is one. */
export function firstTestOf(rule: Rule): Rule | undefined {
  if (parsesByTestAlone(rule)) return rule;
  const startsWithOperand = factsOf(rule).gate === "test" && !(rule as All).triesEach;
  return startsWithOperand && !rule.recursive ? firstTestOf(rule.operands![0]) : undefined;
}

/** Whether a function of the user's may be called for blank text, and then for the missing value that it may stand for. */
export function mayRetryBlankText(rule: Rule): boolean {
  const first = containsCallback(rule) && firstTestOf(rule);
  return first ? first.test(undefined) || first.test(null) : first === undefined;
}

/**
 * A test that fails only for text that the rule refuses as it is, before it calls any function of the user's. So in
 * `allOf(where("any", f), "integer")`, `f` is not shown the text "7".
 */
function textTestOf(rule: Rule, closures: Closures): Test | undefined {
  if (rule.isPassThrough) return dryTestOf(rule, closures);
  const plainTest =
    firstTestOf(rule) ?? (rule.operands && !(rule as All).triesEach && analysisOf(rule.operands[0]).plainTest);
  return plainTest ? closures.test(plainTest) : () => true;
}

/** Gives a rule its text as it is, or if it cannot take that, the one value that the text stands for. */
export function convertingText(rule: Rule, asItIs: ParseAttempt, closures: Closures): ParseAttempt {
  const mayTakeText = textTestOf(rule, closures);
  if (!mayTakeText) return unsure;
  const kind = soleKind(rule, closures.mode);
  const isReading = (wanted: Wanted): boolean =>
    convertsTo(closures.mode, wanted) || (wanted === "array" && !rule.wants().includes("textToSplit"));
  const ofText = containsCallback(rule) && rule.wants().some(isReading) ? unsure : asItIs;
  return (value) => {
    if (!isString(value)) return asItIs(value);
    if (mayTakeText(value)) return ofText(value);
    const converted = kind && FROM_TEXT[kind](value.trim());
    return !kind || converted instanceof Unreadable ? UNSURE : asItIs(converted);
  };
}
