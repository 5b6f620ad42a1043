// What `parse` does with a string that does not match as it is: it tries each value that the text may stand for.
import { containsCallback, passesWithoutCallbacks } from "../../../rules/analysis";
import { hasKind } from "../../../rules/by-kind";
import type { Predicate } from "../../../rules/predicate";
import { type Rule, withOperands } from "../../../rules/rule";
import { isArray, isListOfOne, isString, type Test } from "../../../values/kinds";
import { FROM_TEXT, Rounded, Unreadable } from "../../../values/text";
import { Coercion, coercesInOperands } from "../core/coercion";
import type { Failure } from "../core/failure";
import type { Frame, FrameSteps } from "../core/frame";
import { DRY_CHECK } from "../core/mode";
import { convertsTo, passesUnchanged } from "../fast/leaves";
import { forCandidate } from "./call-cache";
import { isEmptyText, parseEmpty } from "./empty";

/** The steps that try a frame's text as other values, or undefined if the text is to be taken as it is. */
export function coerceText(frame: Frame, text: string): FrameSteps | undefined {
  const { rule, coercion, mode } = frame;
  if (!mode.coerce || passesUnchanged(rule, text)) return undefined;
  if (coercion >= Coercion.Empty && mode.coerce === true && isEmptyText(rule, text)) return parseEmpty(frame);
  return !coercesInOperands(rule) && rule.wants().length ? tryCandidates(frame, text) : undefined;
}

/**
 * Whether this rule has already wrapped this value in a container that nobody sent. A name that is a list of itself
 * would wrap "a" without end. `isMadeUp` tells such a container.
 */
export function wouldLoop({ parent, value, rule }: Frame, isMadeUp: Test): boolean {
  let isInside = false;
  for (let above = parent; above; above = above.parent) {
    if (isMadeUp(above.value)) isInside = true;
    else if (above.value !== value) break;
    else if (isInside && above.rule === rule) return true;
  }
  return false;
}

export const mayWrapInList = (frame: Frame): boolean =>
  !wouldLoop(frame, (above) => isListOfOne(above) && above[0] === frame.value);

/** Whether a rule could pass "1.00000000000000001" only because that is rounded to 1. */
const needsExactNumber = (rule: Rule): boolean =>
  hasKind(rule, "literal") || (rule.operands?.some(needsExactNumber) ?? !!(rule as Predicate).traits?.isInteger);

/**
 * For each kind that the rule wants, in order, the text converted to that kind, or an `Unreadable` that says why it
 * cannot be.
 */
function candidatesFor(frame: Frame, text: string): unknown[] {
  const { rule, mode } = frame;
  const wanted = rule.wants();
  return wanted.flatMap((kind): unknown[] => {
    if (convertsTo(mode, kind)) {
      const converted = FROM_TEXT[kind](text.trim());
      return [converted instanceof Rounded && !needsExactNumber(rule) ? converted.nearest : converted];
    }
    const isList = kind === "array" && mode.coerce === true && !wanted.includes("textToSplit") && mayWrapInList(frame);
    return isList ? [[wanted.includes("textToTrim") ? text.trim() : text]] : [];
  });
}

const MUST_STAY_TEXT = new Unreadable("string, which stays one since the pattern also wants a string");
const FITS_NO_KIND = new Unreadable("text, which matches neither as it is nor converted");

/** Why a text that could be converted has failed all the same. */
function whyNotConverted(rule: Rule, text: string): Unreadable {
  const wantsText = (operand: Rule): boolean =>
    !operand.operands && (operand.fits(text) || passesWithoutCallbacks(operand, text));
  return withOperands(rule).some(wantsText) ? MUST_STAY_TEXT : FITS_NO_KIND;
}

/** Tries the text as it is, and then as each kind that is wanted. */
function* tryCandidates(frame: Frame, text: string): FrameSteps {
  const { rule } = frame;
  const candidates = candidatesFor(frame, text);
  // In `allOf(where("any", f), "integer")`, the text "7" cannot be the result, so `f` is not called with it.
  const cannotBeText =
    rule.isPassThrough && containsCallback(rule) && (yield frame.child(rule, text, Coercion.None, DRY_CHECK)).failed;
  let asText = cannotBeText ? undefined : yield forCandidate(frame, text, Coercion.None);
  if (asText && !asText.failed) return asText;

  const failed: Frame[] = [];
  for (const candidate of candidates) {
    if (candidate instanceof Unreadable) continue;
    const tried = yield forCandidate(frame, candidate, Coercion.None);
    if (!tried.failed) return tried;
    failed.push(tried);
  }
  const telling = mostTelling(frame, failed);
  if (telling) {
    frame.startFailure().shown = telling.value;
    return telling;
  }
  asText ??= yield forCandidate(frame, text, Coercion.None);
  if (asText.failed) {
    frame.startFailure().unreadable =
      candidates.find((candidate) => candidate instanceof Unreadable) ?? (failed[0] && whyNotConverted(rule, text));
  }
  return asText;
}

/** Whether the nearest array above a frame is a text that `candidatesFor` put in a list. */
function isInWrappedText(frame: Frame | undefined): boolean {
  while (frame && isString(frame.value)) frame = frame.parent;
  while (frame?.parent && frame.parent.value === frame.value) frame = frame.parent;
  const parent = frame?.parent;
  return !!parent && isString(parent.value) && parent.rule === frame!.rule && frame!.coercion === Coercion.None;
}

/**
 * Of the candidates that failed, the one whose issue is most useful: for "7" against "1..5", that about the number 7.
 */
export function mostTelling({ rule, value, parent }: Frame, failed: Frame[]): Frame | undefined {
  const firstShown = (test: Test): Frame | undefined => failed.find(({ failure }) => test((failure as Failure).shown));
  return (
    firstShown((shown) => !isString(shown) && !isArray(shown) && rule.fits(shown, true, passesWithoutCallbacks)) ??
    // Failing that, report the attempt with the text as a list of one, unless the text is in such a list already.
    firstShown(
      (shown) => isArray(shown) && !isInWrappedText(parent) && !rule.fits(value, false, passesWithoutCallbacks),
    )
  );
}
