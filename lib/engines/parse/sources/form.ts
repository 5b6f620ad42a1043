// Forms and queries. A FormData or URLSearchParams is read so with no option; `from: "form"` says that the value is one
// of these or what a framework made of one, and that it was typed into a page.
import { Defaulted } from "../../../rules/defaulted";
import type { Rule } from "../../../rules/rule";
import { passesWithoutCallbacks } from "../../../rules/analysis";
import { isArray, isDictionary, isString } from "../../../values/kinds";
import { isBlank, isEmptyFile } from "../../../values/source";
import { FROM_TEXT, Unreadable } from "../../../values/text";
import { type Change, DRY, type Source } from "../manner";
import { NO_SLOT, SENT, type Frame, type Work } from "../step";
import { LazyInput } from "../veiled";
import { entriesIn } from "./names";
import { absent, firstOf, listOrOne, misread, unreadable, wantsList } from "./readings";
import { repeats, FormNode } from "./sent";

const NESTED = new Unreadable("nested names, where one value is wanted", "nested");

/** Whether nothing but blanks was sent, at any depth. */
function isAllBlank(value: unknown): boolean {
  const values = new Set([value]);
  for (const own of values) {
    if (own instanceof FormNode) for (const entry of own.entries) values.add(entry.value);
    else if (isArray(own) || isDictionary(own)) for (const part of Object.values(own)) values.add(part);
    else if (!isBlank(own) && !isEmptyFile(own)) return false;
  }
  return true;
}

/** Nested names. If they are all blank and do not parse, they count as missing. */
function* nested(frame: Frame, value: unknown): Work {
  const done = yield* firstOf(frame, [value]);
  if (!done.failed) return done;
  const missing = isAllBlank(value) && frame.parent && (yield* firstOf(frame, [undefined, null]));
  if (missing && !missing.failed) return missing;
  const { rule } = frame;
  return value instanceof FormNode && !wantsList(rule) && !rule.fits({}, true, passesWithoutCallbacks)
    ? misread(frame, NESTED)
    : done;
}

function readField(frame: Frame, value: unknown): Work {
  const { rule } = frame;
  if (value instanceof Unreadable) return unreadable(frame, value);
  if (value instanceof LazyInput || isDictionary(value)) return nested(frame, value);
  if (value === undefined || isEmptyFile(value)) return absent(frame);
  if (isArray(value) || value === null || !wantsList(rule) || (frame.slot !== NO_SLOT && isArray(frame.parent!.value)))
    return firstOf(frame, [value]);
  return value === "" ? firstOf(frame, [undefined, []], 1) : listOrOne(frame, value, [value]);
}

/** How the parts of a FormData, URLSearchParams or Headers are read with no option. */
export const ENTRIES: Change = { source: { read: (frame) => readField(frame, frame.value) } };

/** A page's line ends are sent as CRLF, but were counted as one character when they were typed. */
const asTyped = (value: unknown): unknown => (isString(value) ? value.replace(/\r\n/g, "\n") : value);

/** A framework's array is a repeated name, unless it has holes, which make its indexes names. */
function fromArray(values: unknown[], rule: Rule): unknown {
  if (Object.keys(values).length < values.length) return new FormNode(entriesIn(values));
  const sent = values.some(isEmptyFile) ? values.filter((own) => !isEmptyFile(own)) : values;
  if (wantsList(rule)) return sent.length === 1 && isString(sent[0]) ? sent[0] : sent;
  // A blank that was sent plain beside nested names is ignored.
  const meant = sent.some(isDictionary) ? sent.filter((own) => !isBlank(own)) : sent;
  return meant.length < 2 ? meant[0] : repeats(meant);
}

/** A checkbox with a hidden twin sends both when it is ticked. */
function isTickedTwin(rule: Rule, value: unknown): boolean {
  if (!isArray(value) || value.length !== 2 || wantsList(rule) || !rule.wants().includes("boolean")) return false;
  const readings = value.map((own) => (isString(own) ? FROM_TEXT.boolean(own.trim()) : undefined));
  return readings.includes(true) && readings.includes(false);
}

/** A field that `partial` made optional is cleared by blanks, if they are `null` or `[]` to the field as it was. */
function* clearable(frame: Frame, present: Rule, value: unknown): Work {
  const trial = yield frame.next(present, value, SENT, DRY);
  const isCleared = !trial.failed && (trial.copy === null || (isArray(trial.copy) && !trial.copy.length));
  return isCleared ? yield frame.next(present, value, SENT) : yield* readField(frame, value);
}

function readTyped(frame: Frame): Work {
  const { rule } = frame;
  const value = asTyped(isArray(frame.value) ? fromArray(frame.value, rule) : frame.value);
  if (isTickedTwin(rule, value)) return firstOf(frame, [true]);
  const isLoosened = rule instanceof Defaulted && rule.fallback === undefined;
  return isLoosened && !isEmptyFile(value) && isAllBlank(value) && !isArray(value)
    ? clearable(frame, rule.present, value)
    : readField(frame, value);
}

export const FORM: Source = { read: readTyped, veil: (object) => new FormNode(entriesIn(object), { raw: object }) };
