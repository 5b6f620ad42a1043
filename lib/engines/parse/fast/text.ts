// When a closure converts text. The interpreter does that in coerce/candidates.ts, where it has more to try.
import { analysisOf, containsCallback } from "../../../rules/analysis";
import type { All } from "../../../rules/all";
import { readsJson } from "../../../rules/kinds";
import type { Rule } from "../../../rules/rule";
import { isString, type Test } from "../../../values/kinds";
import { FROM_TEXT, Unreadable } from "../../../values/text";
import { type Attempt, type Closures, UNSURE, unsure } from "./attempt";
import { soleKind } from "./leaves";

/**
 * Whether a primitive matches as it is, with the user's tests taken to pass: the verdict of a dry run. Undefined for a
 * rule that has such a test inside JSON text.
 */
export function dryTestOf(rule: Rule, closures: Closures): Test | undefined {
  if (!containsCallback(rule)) return closures.test(rule);
  if (readsJson(rule)) return undefined;
  if (!rule.operands || rule.negates) return rule.parts ? () => false : () => true;
  const tests = rule.operands.map((operand) => dryTestOf(operand, closures));
  if (tests.includes(undefined)) return undefined;
  return (tests as Test[]).reduce((first, second) =>
    rule.needsOne ? (value) => first(value) || second(value) : (value) => first(value) && second(value),
  );
}

/**
 * A test that fails only for text that the rule refuses as it is, before it calls any function of the user's. So in
 * `allOf(where("any", f), "integer")`, `f` is not shown the text "7".
 */
function textTestOf(rule: Rule, closures: Closures): Test | undefined {
  if (rule.isPassThrough) return dryTestOf(rule, closures);
  const plainTest = rule.operands && !(rule as All).triesEach && analysisOf(rule.operands[0]).plainTest;
  return plainTest ? closures.test(plainTest) : () => true;
}

/** Gives a rule its text as it is, or if it cannot take that, the one value that the text stands for. */
export function convertingText(rule: Rule, asItIs: Attempt, closures: Closures): Attempt {
  const mayTakeText = textTestOf(rule, closures);
  if (!mayTakeText) return unsure;
  const kind = soleKind(rule, closures.mode);
  return (value) => {
    if (!isString(value) || mayTakeText(value)) return asItIs(value);
    const converted = kind && FROM_TEXT[kind](value.trim());
    return !kind || converted instanceof Unreadable ? UNSURE : asItIs(converted);
  };
}
