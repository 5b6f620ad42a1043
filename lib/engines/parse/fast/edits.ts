// The closures for the rules that edit text, or give a value in place of a missing or failing one.
import { analysisOf, containsCallback } from "../../../rules/analysis";
import type { Defaulted } from "../../../rules/defaulted";
import type { Edited } from "../../../rules/edited";
import type { Fallback } from "../../../rules/fallback";
import type { ParsedJson } from "../../../rules/json";
import { NO_OUTPUT } from "../../../rules/protocol";
import { allRulesIn, type Rule } from "../../../rules/rule";
import { NO_OTHERS } from "../../../rules/shape";
import type { Split } from "../../../rules/split";
import { clone } from "../../../values/copies";
import { isFunction, isString } from "../../../values/kinds";
import { parseJson } from "../../../values/text";
import { FROM, FULL_COERCION, NO_SOURCE } from "../core/mode";
import { type ParseAttempt, type Closures, giveUpIn, isOutput, UNSURE } from "./attempt";
import { takesNoObject } from "./leaves";

/** Whether an output shares no object with the value, which then need not be cloned first. */
function copiesAll(rule: Rule): boolean {
  const copies = (inner: Rule): boolean => !inner.isPassThrough || inner === NO_OTHERS || takesNoObject(inner);
  return !containsCallback(rule) && !analysisOf(rule).recurs && allRulesIn(rule).every(copies);
}

export function ofDefaulted(rule: Defaulted, closures: Closures): ParseAttempt {
  const { present, fallback } = rule;
  const giveUp = giveUpIn(rule, closures);
  const ofPresent = closures.attempt(present);
  if (fallback === undefined) return (value) => (value === undefined ? value : ofPresent(value));
  const ofDefault = closures.with(NO_SOURCE, false).attempt(present);
  const needsClone = !copiesAll(present);
  return (value) => {
    if (value !== undefined) return ofPresent(value);
    if (!isFunction(fallback)) return ofDefault(needsClone ? clone(fallback) : fallback);
    const given = fallback();
    const output = ofDefault(given);
    return isOutput(output) ? output : giveUp!(value, [given]);
  };
}

/** The closure for `orElse` tries only the inner rule. The interpreter gives the fallback, once it has tried all else. */
export function ofFallback({ inner }: Fallback, closures: Closures): ParseAttempt {
  const ofInner = closures.attempt(inner);
  // The interpreter tries each reading of a text for an `orElse`, even where these closures convert none.
  const leavesText = !closures.converts && containsCallback(inner);
  return (value) => {
    const output = leavesText && isString(value) ? UNSURE : ofInner(value);
    return output === NO_OUTPUT ? UNSURE : output;
  };
}

export function ofEdited({ inner, edit }: Edited, closures: Closures): ParseAttempt {
  const ofInner = closures.attempt(inner);
  return (value) => ofInner(isString(value) ? edit(value) : value);
}

export function ofSplit(rule: Split, closures: Closures): ParseAttempt {
  const ofList = closures.attempt(rule.inner);
  const ofPieces = closures.with(closures.mode.coerce === "json" ? FULL_COERCION : undefined).attempt(rule.inner);
  return (value) => {
    if (!isString(value)) return ofList(value);
    const pieces = rule.piecesOf(value);
    // An empty last piece is dropped only if the list refuses it. That takes two tries, so it is left to the
    // interpreter.
    return pieces[pieces.length - 1] === "" ? UNSURE : ofPieces(pieces);
  };
}

export function ofParsedJson({ inner }: ParsedJson, closures: Closures): ParseAttempt {
  const ofContent = closures.with(FROM.json).part(inner);
  return (value) => {
    const content = isString(value) ? parseJson(value) : undefined;
    return content === undefined ? UNSURE : ofContent(content);
  };
}
