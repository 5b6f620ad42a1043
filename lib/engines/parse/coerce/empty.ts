// Empty text, which is what a field that was left blank sends.
import type { Rule, Wanted } from "../../../rules/rule";
import { isScalar } from "../../../values/text";
import { Coercion } from "../core/coercion";
import { EMPTY_TEXT } from "../core/failure";
import type { Frame, FrameSteps } from "../core/frame";
import { NO_CALLBACKS } from "../core/mode";
import { forCandidate } from "./call-cache";

const ignoresWhiteSpace = (kind: Wanted): boolean => isScalar(kind) || kind === "textToTrim";

/** White space alone is empty too, for a number or under `trimmed`. */
export const isEmptyText = (rule: Rule, text: string): boolean =>
  !text || (!text.trim() && rule.wants().some(ignoresWhiteSpace));

/** Tries empty text as itself, as `undefined` and as `null`. `isNeverText` skips the first, as an environment needs. */
export function* parseEmpty(frame: Frame, isNeverText = false): FrameSteps {
  const failed: Frame[] = [];
  for (const candidate of [frame.value, undefined, null].slice(+isNeverText)) {
    const tried = yield forCandidate(frame, candidate, Coercion.None);
    if (!tried.failed) return tried;
    failed.push(tried);
  }
  // The failure as text is recorded before that as missing, since it may carry a message of the user's.
  const asText = isNeverText
    ? yield frame.child(frame.rule, frame.value, Coercion.None, NO_CALLBACKS)
    : failed.shift()!;
  if (asText.failed) frame.fail(asText);
  frame.startFailure().unreadable = EMPTY_TEXT;
  return frame.fail(failed[0]);
}
