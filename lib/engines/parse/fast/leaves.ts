// Most parts of a value are primitives under one test. They are parsed in place, with no frame of their own.
import { analysisOf, containsCallback } from "../../../rules/analysis";
import { hasKind } from "../../../rules/by-kind";
import type { Defaulted } from "../../../rules/defaulted";
import { BOOLEAN, NUMBER, passes, type Predicate, STRING } from "../../../rules/predicate";
import { NO_OUTPUT } from "../../../rules/protocol";
import type { Rule, Wanted } from "../../../rules/rule";
import { isInfinite, isNumber, isObject, isString, type Test } from "../../../values/kinds";
import { isBlank, isEmptyFile } from "../../../values/form-data";
import { FROM_TEXT, isScalar, type Scalar, Unreadable } from "../../../values/text";
import { Unfinished } from "../core/fast-paths";
import type { Frame } from "../core/frame";
import { LazyInput } from "../core/lazy-input";
import type { ParseMode, SourceKind } from "../core/mode";
import type { ParseAttempt, Closures } from "./attempt";

/** The output for a part of a frame's value, or NO_OUTPUT if the part needs a frame. */
export function parseFast({ mode, observer, state, callCache }: Frame, rule: Rule, value: unknown): unknown {
  if (mode.source && !isSameInAnySource(mode.source, rule, value)) return NO_OUTPUT;
  const { plainTest } = analysisOf(rule);
  if (plainTest && standsForItself(value) && passes(plainTest, value)) return value;
  // Inside an intersection every change must be recorded, and only a frame does that.
  if (observer) return NO_OUTPUT;
  if (plainTest) return filledOrConverted(rule, value, mode);
  // Users' functions are left to frames if they may return a promise, or may have run for another reading of the same
  // text.
  if ((state.awaits || callCache) && containsCallback(rule)) return NO_OUTPUT;
  const fastPath = state.fastPaths?.mode === mode && state.fastPaths.forPart(rule);
  const output = fastPath ? fastPath(value) : NO_OUTPUT;
  if (!(output instanceof Unfinished)) return output;
  state.checkpoint = output.checkpoint;
  return NO_OUTPUT;
}

/** Whether a value parses the same whatever its source. One line of text does, where the rule wants one value. */
function isSameInAnySource(source: SourceKind, rule: Rule, value: unknown): boolean {
  if (source === "json") return !isInfinite(value);
  const isSimple = isString(value) ? !isBlank(value) && !value.includes("\r") : value === undefined;
  return isSimple && rule.wants().every(isScalar);
}

/** Whether a value stands for itself. Lazy input does not, nor does the File of an input that was left empty. */
export const standsForItself = (value: unknown): boolean =>
  typeof value !== "object" || !(value instanceof LazyInput || isEmptyFile(value));

/** Whether a value is its own output, by a test that runs nothing of the user's. */
export function passesUnchanged(rule: Rule, value: unknown): boolean {
  const { plainTest } = analysisOf(rule);
  return !!plainTest && standsForItself(value) && passes(plainTest, value);
}

/** Whether text may be converted to this kind. */
export const convertsTo = ({ coerce }: ParseMode, kind: Wanted): kind is Scalar =>
  coerce === "json" ? kind === "date" || kind === "bigint" : coerce && isScalar(kind);

/** The kind that text is converted to, if the rule wants just one. */
export function soleKind(rule: Rule, mode: ParseMode): Scalar | undefined {
  const wanted = rule.wants();
  return wanted.length === 1 && convertsTo(mode, wanted[0]) ? wanted[0] : undefined;
}

/**
 * The fixed default for a missing value, or the one conversion of a text. NO_OUTPUT leaves the value to the interpreter.
 */
function filledOrConverted(rule: Rule, value: unknown, mode: ParseMode): unknown {
  const { plainTest } = analysisOf(rule);
  if (!plainTest || !mode.edits) return NO_OUTPUT;
  if (value === undefined)
    return rule.isPassThrough || isObject((rule as Defaulted).fallback) ? NO_OUTPUT : (rule as Defaulted).fallback;
  const kind = isString(value) && soleKind(rule, mode);
  if (!kind) return NO_OUTPUT;
  const converted = FROM_TEXT[kind](value.trim());
  return !(converted instanceof Unreadable) && passes(plainTest, converted) ? converted : NO_OUTPUT;
}

/** The closure for a rule that only tests, and calls no function of the user's. */
export function ofLeaf(rule: Rule, closures: Closures): ParseAttempt {
  const test = closures.test(rule);
  const kind = closures.converts && soleKind(rule, closures.mode);
  if (!kind) return (value) => (test(value) ? value : NO_OUTPUT);
  const fromText = FROM_TEXT[kind];
  return (value) => {
    if (test(value)) return value;
    if (!isString(value)) return NO_OUTPUT;
    const converted = fromText(value.trim());
    return !(converted instanceof Unreadable) && test(converted) ? converted : NO_OUTPUT;
  };
}

/** A test for a primitive that is its own output, which spares most fields a call. */
export function unchangedTestOf(rule: Rule, closures: Closures): Test | undefined {
  const { plainTest } = analysisOf(rule);
  return plainTest && !mayPassInfinity(plainTest, closures.mode) ? closures.test(plainTest) : undefined;
}

/** Whether a test passes an Infinity that JSON as a source refuses. */
export const mayPassInfinity = (plainTest: Rule, { source }: ParseMode): boolean =>
  !!source && (plainTest.test(Infinity) || plainTest.test(-Infinity));

/** Whether it is plain from the rule that only primitives pass it. */
export function takesNoObject(rule: Rule): boolean {
  if (rule.operands) return !rule.negates && rule.operands[rule.needsOne ? "every" : "some"](takesNoObject);
  if (hasKind(rule, "literal")) return rule.isSimple();
  const within: unknown = (rule as Predicate).traits?.within;
  return [STRING, NUMBER, BOOLEAN].includes(rule) || within === isString || within === isNumber;
}
