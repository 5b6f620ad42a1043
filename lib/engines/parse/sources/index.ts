// Applies the rules of the source that a value came from.
import { NAME_PARTS } from "../../../report/limits";
import { hasKind } from "../../../rules/by-kind";
import type { Layout } from "../../../rules/protocol";
import type { Rule } from "../../../rules/rule";
import { NO_OTHERS } from "../../../rules/shape";
import { Verbatim } from "../../../rules/wrapper";
import { lookUp } from "../../../values/cache";
import { isArray, isDictionary, isString } from "../../../values/kinds";
import { isEmptyFile, isSource } from "../../../values/form-data";
import { Unreadable } from "../../../values/text";
import { coerceText } from "../coerce/candidates";
import { parseSplit } from "../coerce/pieces";
import { Coercion } from "../core/coercion";
import type { Failure } from "../core/failure";
import { Frame, type FrameSteps, type ParseState } from "../core/frame";
import { LazyInput, ParsedLists } from "../core/lazy-input";
import { changed, type ModeChange, NO_CALLBACKS, type ParseMode, type SourceKind } from "../core/mode";
import { ENV } from "./env";
import { failUnreadable, parseAbsent, parseUnreadable, type Source } from "./fields";
import { ENTRIES, FORM } from "./form";
import { FormNode, nodeOfEntries } from "./form-node";
import { HEADERS } from "./headers";
import { JSON_SOURCE } from "./json";
import { NamePartCount } from "./names";

const SOURCES: Record<SourceKind, Source> = {
  json: JSON_SOURCE,
  form: FORM,
  env: ENV,
  headers: HEADERS,
  entries: ENTRIES,
};

/**
 * The rules whose values are never converted: keys, the content of `json`, and keys that `exact` refuses. A parser with
 * `from` converts in its own frame, by its own source.
 */
const isNeverCoerced = (rule: Rule): boolean =>
  rule instanceof Verbatim || rule === NO_OTHERS || hasKind(rule, "sourced");

/** The steps that try a frame's value in other forms: first by the rules of its source, and else as any text. */
export function coerce(frame: Frame): FrameSteps | undefined {
  const { rule, value, mode } = frame;
  if (frame.coercion === Coercion.None || isNeverCoerced(rule)) return undefined;
  const isParsedList = mode.source && isArray(value) && frame.state.shared(ParsedLists).has(value);
  if (frame.coercion === Coercion.Source && !isParsedList) {
    const steps =
      (mode.source && SOURCES[mode.source].coerce(frame)) || (isEmptyFile(value) && parseAbsent(frame, false));
    if (steps) return steps;
  }
  return isString(value) ? coerceText(frame, value) : undefined;
}

/** The steps for the pieces that a `split` has cut, unless the source forbids that cut. */
export function split(frame: Frame, rule: Rule, pieces: unknown[]): FrameSteps {
  const { source } = frame.mode;
  const why = source && SOURCES[source].whyNotSplit?.(frame);
  return why ? parseUnreadable(frame, why) : parseSplit(frame, rule, pieces);
}

/**
 * The lazy input that was made for each object. A recursive name caches by identity, so it must get the same one again.
 */
class LazyInputs extends Map<unknown, LazyInput | undefined> {}

/** What the parts of a frame's value must be read through, if it is a form or the like. */
export function lazyInputOf(frame: Frame): LazyInput | undefined {
  const { value, mode, state } = frame;
  if (value instanceof LazyInput) return value;
  const wrap =
    (mode.source && isDictionary(value) && SOURCES[mode.source].wrap) ||
    (mode.copies && isSource(value) && nodeOfEntries);
  return wrap ? lookUp(state.shared(LazyInputs), value, () => wrap(value as never, frame)) : undefined;
}

const FROM_ENTRIES: ModeChange = { source: "entries" };

/**
 * The entries of a FormData, URLSearchParams or Headers follow the rules of a form, unless `from` names a source of
 * text.
 */
const modeWithin = (value: unknown, mode: ParseMode): ParseMode =>
  (!mode.source || mode.source === "json") && mode.edits && (value instanceof FormNode || isSource(value))
    ? changed(mode, FROM_ENTRIES)
    : mode;

/** Under a recursive name, each part of a nested name costs frames that are kept until the parse ends. */
function countNameParts({ mode, state }: Frame, { entries }: FormNode): void {
  if (mode.source === "env" || mode.source === "headers") return;
  const count = state.shared(NamePartCount);
  for (const entry of entries) state.enforce(NAME_PARTS, count.add(entry));
}

/** A frame's value, as an object or array with the parts that its rule looks for. */
export function open(frame: Frame, layout: Layout): unknown {
  const input = lazyInputOf(frame);
  if (!input) return frame.value;
  frame.mode = modeWithin(input, frame.mode);
  // The first level is not counted in a run that only asks whether a union's branch would parse, since that branch may
  // not be taken.
  if (frame.depth > (frame.mode.calls ? 0 : 1) && input instanceof FormNode) countNameParts(frame, input);
  const opened = input.open(layout, frame.state.sentIndexes);
  return opened instanceof Unreadable ? void failUnreadable(frame, opened) : (frame.opened = opened);
}

/** Parses a part of the value in `holder` at once, without calling any function of the user's. */
export function tryPart(state: ParseState, holder: Frame | Failure, rule: Rule, part: unknown): Frame {
  const mode = changed(modeWithin(holder.value, holder.mode), NO_CALLBACKS);
  const frame = new Frame(state, undefined, rule, part, mode, Coercion.Source, null);
  state.run(frame);
  return frame;
}
