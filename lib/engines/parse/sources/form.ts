// Forms and queries. A FormData or URLSearchParams follows the rules of ENTRIES with no option. `from: "form"` adds
// those for what a framework made of one, and for what was typed into a page.
import { passesWithoutCallbacks } from "../../../rules/analysis";
import { hasKind } from "../../../rules/by-kind";
import { type Rule, withOperands } from "../../../rules/rule";
import { isArray, isDictionary, isString } from "../../../values/kinds";
import { isBlank, isUnchosenFile } from "../../../values/form-data";
import { FROM_TEXT, Unreadable } from "../../../values/text";
import { Coercion } from "../core/coercion";
import { type Frame, type FrameSteps, NO_SLOT } from "../core/frame";
import { asRepeated, LazyInput, takesLazyInput } from "../core/lazy-input";
import { DRY_RUN } from "../core/mode";
import { failUnreadable, firstOf, listOrOne, parseAbsent, parseUnreadable, type Source, wantsList } from "./fields";
import { FormNode } from "./form-node";
import { entriesIn, type Entry, hasForeignSchema, takesText } from "./names";

const NESTED = new Unreadable("nested names, where one value is wanted", "nested");

/** Whether nothing but blanks was sent, at any depth. */
function isAllBlank(value: unknown): boolean {
  const values = new Set([value]);
  for (const next of values) {
    if (next instanceof FormNode) for (const entry of next.entries) values.add(entry.value);
    else if (isArray(next) || isDictionary(next)) for (const part of Object.values(next)) values.add(part);
    else if (!isBlank(next) && !isUnchosenFile(next)) return false;
  }
  return true;
}

/** Nested names that are all blank and do not parse count as missing, as a section that nobody filled in. */
function* parseNested(frame: Frame, value: unknown): FrameSteps {
  const result = yield* firstOf(frame, [value]);
  if (!result.failed) return result;
  const asMissing =
    isAllBlank(value) && (frame.parent || frame.slot !== NO_SLOT) && (yield* firstOf(frame, [undefined, null]));
  if (asMissing && !asMissing.failed) return asMissing;
  return value instanceof FormNode && !takesNames(frame.rule) ? failUnreadable(frame, NESTED) : result;
}

/**
 * Another library's schema gets one value as it is, and then as a list, if it came in one or the schema asks for one.
 */
function* parseForeign(frame: Frame, value: unknown): FrameSteps {
  const alone = yield* firstOf(frame, [value]);
  if (!alone.failure || !(alone.failure.wantedList || isArray(frame.value))) return alone;
  const listed = yield* firstOf(frame, [[value]]);
  return !listed.failed || alone.failure.wantedList ? listed : alone;
}

const takesNames = (rule: Rule): boolean => wantsList(rule) || rule.fits({}, true, passesWithoutCallbacks);

const isFilledIn = ({ value }: Entry): boolean => isString(value) && !isBlank(value);

/**
 * The steps for what a form sent for one field. Undefined if no rule of forms applies, and the frame's value is parsed
 * as usual.
 */
function parseField(frame: Frame, value: unknown): FrameSteps | undefined {
  const { rule } = frame;
  const isOwn = value === frame.value;
  if (value instanceof Unreadable) return parseUnreadable(frame, value);
  const hasFilledInNames = isOwn && value instanceof FormNode && value.entries.some(isFilledIn);
  if (hasFilledInNames && takesLazyInput(rule) && takesNames(rule)) return undefined;
  if (isDictionary(value) && isArray(frame.value) && hasForeignSchema(rule)) return parseForeign(frame, value);
  if (value instanceof LazyInput || isDictionary(value)) return parseNested(frame, value);
  if (value === undefined || isUnchosenFile(value)) return parseAbsent(frame);
  const isElement = frame.slot !== NO_SLOT && isArray(frame.parent?.value);
  const isLone = !isArray(value) && value !== null && !isElement;
  if (isLone && !wantsList(rule) && !isBlank(value) && hasForeignSchema(rule)) return parseForeign(frame, value);
  if (!isLone || !wantsList(rule)) return isOwn ? undefined : firstOf(frame, [value]);
  return value === "" ? firstOf(frame, [undefined, []], 1) : listOrOne(frame, value, [value]);
}

export const ENTRIES: Source = { coerce: (frame) => parseField(frame, frame.value) };

/** A page's line ends are sent as CRLF, but were counted as one character when they were typed. */
const asTyped = (value: unknown): unknown => (isString(value) ? value.replace(/\r\n/g, "\n") : value);

/**
 * What an array from a framework stands for. It is a repeated name, so a lone element is unwrapped. An array with holes
 * came from names with indexes.
 */
function fromArray(values: unknown[], frame: Frame): unknown {
  const { rule, state } = frame;
  const elements = Object.values(values);
  if (elements.length < values.length) return new FormNode(entriesIn(values));
  const sent = elements.some(isUnchosenFile) ? elements.filter((element) => !isUnchosenFile(element)) : values;
  if (wantsList(rule)) return sent.length === 1 && isString(sent[0]) ? sent[0] : sent;
  // A blank beside an object, as qs makes of `a=&a[b]=1`, is ignored.
  const meant = elements.some(isDictionary)
    ? elements.filter((element) => !isBlank(element) && !isUnchosenFile(element))
    : sent;
  // qs makes `["x"]` of `a[0]=x`. A record needs the key that was lost, so the array is kept, and fails.
  const isForRecord =
    sent.length === 1 &&
    isBelowRoot(frame) &&
    !isBlank(sent[0]) &&
    (isDictionary(sent[0]) || !takesText(rule)) &&
    withOperands(rule).some((operand) => hasKind(operand, "record"));
  return meant.length < 2 && !isForRecord ? meant[0] : asRepeated(meant, state.sentIndexes);
}

/** A checkbox with a hidden input of the same name sends both values when it is ticked. */
function isTickedWithHiddenInput(rule: Rule, value: unknown): boolean {
  if (!isArray(value) || value.length !== 2 || wantsList(rule) || !rule.wants().includes("boolean")) return false;
  const booleans = [value[0], value[1]].map((text) => (isString(text) ? FROM_TEXT.boolean(text.trim()) : undefined));
  return booleans.includes(true) && booleans.includes(false);
}

/**
 * In a PATCH form, a blank clears a field. So under `partial`, a blank that the field's own pattern reads as `null` or
 * `[]` gives that, and does not count as missing.
 */
function* parseBlankInPartial(frame: Frame, present: Rule, value: unknown): FrameSteps {
  const { output } = yield frame.child(present, value, Coercion.Source, DRY_RUN);
  const isCleared = output === null || (isArray(output) && !output.length);
  return isCleared
    ? yield frame.child(present, value, Coercion.Source)
    : yield* parseField(frame, value) ?? firstOf(frame, [value]);
}

/** Whether a frame is for a part of the form, and not for the whole, which may itself be a field of a larger value. */
function isBelowRoot(frame: Frame | undefined): boolean {
  while (frame?.slot === NO_SLOT) frame = frame.parent?.mode.source === "form" ? frame.parent : undefined;
  return !!frame;
}

export const FORM: Source = {
  coerce(frame) {
    const { rule } = frame;
    const value = asTyped(isArray(frame.value) ? fromArray(frame.value, frame) : frame.value);
    if (isTickedWithHiddenInput(rule, value)) return firstOf(frame, [true]);
    const isInPartial = hasKind(rule, "defaulted") && rule.fallback === undefined;
    return isInPartial && !isUnchosenFile(value) && isAllBlank(value) && !isArray(value)
      ? parseBlankInPartial(frame, rule.present, value)
      : parseField(frame, value);
  },
  wrap: (raw, frame) =>
    new FormNode(entriesIn(raw), isBelowRoot(frame) ? { raw, keptWhole: ".", isNested: true } : { raw }),
};
