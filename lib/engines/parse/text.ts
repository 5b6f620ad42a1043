// What `parse` does with a string that does not match as it is.
import { Literal } from "../../rules/literal";
import type { Rule, Wanted } from "../../rules/rule";
import { containsCallback, passesWithoutCallbacks } from "../../rules/analysis";
import { Wrapper } from "../../rules/wrapper";
import { isArray, isString } from "../../values/kinds";
import { FROM_TEXT, isScalar, Rounded, Unreadable } from "../../values/text";
import { isListOfOne } from "./answers";
import { convertsTo } from "./leaves";
import { AS_IT_IS, UNCALLED } from "./manner";
import { BLANK_TEXT, OPERAND, type Frame, type Work } from "./step";

/** The lists that were made of one text. */
const lone = new WeakSet<object>();

const isTextual = (kind: Wanted): boolean => isScalar(kind) || kind === "trimmed";

/** White space alone is empty too, where it would be ignored. */
export const isEmptyText = (rule: Rule, text: string): boolean =>
  !text || (!text.trim() && rule.wants().some(isTextual));

/** Each branch of a union reads text in its own way. An intersection must agree on one reading, so it is not split. */
export const leavesTextToOperands = (rule: Rule): boolean =>
  (!!rule.needsOne || rule instanceof Wrapper) && (!rule.isPassThrough || rule.wants().length > 1);

/** Whether a list of one may be made of the value. */
export const mayStandAlone = (frame: Frame): boolean =>
  !frame.goesRound((made) => isListOfOne(made) && made[0] === frame.value);

/** Whether it matters to a rule that a number is whole. */
const wantsWhole = (rule: Rule): boolean =>
  rule instanceof Literal || (rule.operands?.some(wantsWhole) ?? /^(safeI|i)nteger$/.test(rule.describe()));

/** What a text stands for as each kind that the rule wants, in order. */
function readingsOf(frame: Frame, text: string): unknown[] {
  const { rule, mode } = frame;
  const wanted = rule.wants();
  return wanted.flatMap((kind): unknown[] => {
    if (convertsTo(mode, kind)) {
      const reading = FROM_TEXT[kind](text.trim());
      return [reading instanceof Rounded && !wantsWhole(rule) ? reading.nearest : reading];
    }
    const isLone = kind === "array" && mode.coerce === true && !wanted.includes("whole") && mayStandAlone(frame);
    if (!isLone) return [];
    const list = [wanted.includes("trimmed") ? text.trim() : text];
    lone.add(list);
    return [list];
  });
}

/** Tries the text as it is, and then as each kind that is wanted. */
export function* asReadings(frame: Frame): Work {
  const { rule } = frame;
  const text = frame.value as string;
  const readings = readingsOf(frame, text);
  // A test of the user's is not shown text that cannot be the result.
  const isHopeless =
    rule.isPassThrough && containsCallback(rule) && (yield frame.next(rule, text, OPERAND, AS_IT_IS)).failed;
  const asItIs = isHopeless ? undefined : yield frame.reading(text, OPERAND);
  if (asItIs && !asItIs.failed) return asItIs;

  const failures: Frame[] = [];
  for (const reading of readings) {
    if (reading instanceof Unreadable) continue;
    const done = yield frame.reading(reading, OPERAND);
    if (!done.failed) return done;
    failures.push(done);
  }
  const shown = readingToShow(frame, failures);
  if (shown) {
    frame.shown = shown.value;
    return shown;
  }
  frame.unreadable = readings.find((reading) => reading instanceof Unreadable) ?? (failures[0] && MUST_STAY);
  return asItIs ?? (yield frame.reading(text, OPERAND));
}

/** Whether the nearest list above was made of lone text. */
function isInLone(frame: Frame | undefined): boolean {
  while (frame && isString(frame.value)) frame = frame.parent;
  return lone.has(frame?.value as object);
}

const MUST_STAY = new Unreadable("string, which stays one since the pattern also wants a string");

/** The failure that says most: that of the number or the like which the text stands for, or else that of a list of it. */
export function readingToShow({ rule, value, parent }: Frame, failures: Frame[]): Frame | undefined {
  const fits = (reading: unknown): boolean => rule.fits(reading, true, passesWithoutCallbacks);
  // Only one list is shown, since in a list of lists the second says nothing new.
  const isInList = failures.some(({ shown }) => isArray(shown)) && isInLone(parent);
  return (
    failures.find(({ shown }) => !isString(shown) && !isArray(shown) && fits(shown)) ??
    failures.find(({ shown }) => isArray(shown) && !isInList && !rule.fits(value, false, passesWithoutCallbacks))
  );
}

/** Empty text that the rule does not take counts as missing. In an environment, all does. */
export function* asMissing(frame: Frame, isNeverText = false): Work {
  const failures: Frame[] = [];
  for (const reading of [frame.value, undefined, null].slice(+isNeverText)) {
    const done = yield frame.reading(reading, OPERAND);
    if (!done.failed) return done;
    failures.push(done);
  }
  frame.unreadable = BLANK_TEXT;
  const asText = isNeverText ? yield frame.next(frame.rule, frame.value, OPERAND, UNCALLED) : failures.shift()!;
  return (asText.failed ? frame.fail(asText) : frame).fail(failures[0]);
}
