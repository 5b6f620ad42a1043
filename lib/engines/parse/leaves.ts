// Most parts of a value are primitives under one test. They are settled in place, with no step of their own.
import type { Defaulted } from "../../rules/defaulted";
import { passes } from "../../rules/predicate";
import { FAILED } from "../../rules/protocol";
import type { Rule, Wanted } from "../../rules/rule";
import { analysisOf } from "../../rules/analysis";
import { isObject, isString } from "../../values/kinds";
import { isBlank, isEmptyFile } from "../../values/source";
import { FROM_TEXT, isScalar, type Scalar, Unreadable } from "../../values/text";
import type { ParseMode, Source } from "./manner";
import { LazyInput } from "./veiled";

export const isOrdinary = (value: unknown): boolean =>
  typeof value !== "object" || !(value instanceof LazyInput || isEmptyFile(value));

/** Whether a value passes as it is, by a test that runs nothing of the user's. */
export function isKept(rule: Rule, value: unknown): boolean {
  const { quick } = analysisOf(rule);
  return !!quick && isOrdinary(value) && passes(quick, value);
}

/** Whether text may be converted to this kind. */
export const convertsTo = ({ coerce }: ParseMode, kind: Wanted): kind is Scalar =>
  coerce === "json" ? kind === "date" || kind === "bigint" : coerce && isScalar(kind);

/** The kind that text is converted to, if the rule wants just one. */
export function soleKind(rule: Rule, mode: ParseMode): Scalar | undefined {
  const wanted = rule.wants();
  return wanted.length === 1 && convertsTo(mode, wanted[0]) ? wanted[0] : undefined;
}

/** What a primitive that is not kept turns into, by a fixed default or one conversion. FAILED says nothing about it. */
export function filledOrConverted(rule: Rule, value: unknown, mode: ParseMode): unknown {
  const { quick } = analysisOf(rule);
  // An intersection must learn of each change.
  if (!quick || !mode.edits || mode.traces) return FAILED;
  if (value === undefined)
    return rule.isPassThrough || isObject((rule as Defaulted).fallback) ? FAILED : (rule as Defaulted).fallback;
  const kind = isString(value) && soleKind(rule, mode);
  if (!kind) return FAILED;
  const reading = FROM_TEXT[kind](value.trim());
  return !(reading instanceof Unreadable) && passes(quick, reading) ? reading : FAILED;
}

/** No source has a way of its own with one line of text, or with nothing, where one value is wanted. */
export function isLeftAlone({ leaves }: Source, rule: Rule, value: unknown): boolean {
  if (leaves) return leaves(value);
  const isSimple = isString(value) ? !isBlank(value) && !value.includes("\r") : value === undefined;
  return isSimple && rule.wants().every(isScalar);
}
