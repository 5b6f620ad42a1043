// Lists that were cut out of text.
import { containsCallback } from "../../../rules/analysis";
import type { Rule } from "../../../rules/rule";
import type { Frame, FrameSteps } from "../core/frame";
import { PIECES } from "../core/lazy-input";
import { changed, DRY_RUN, FULL_COERCION, type ModeChange } from "../core/mode";

/**
 * Parses the pieces of a text by the frames that `attempt` makes. "a,b," and a textarea's last line end leave an empty
 * last piece, which is dropped if the list refuses it.
 */
export function* tryPieces(
  pieces: unknown[],
  rule: Rule,
  attempt: (pieces: unknown[], change?: ModeChange) => Frame,
): FrameSteps<Frame> {
  if (pieces[pieces.length - 1] !== "") return yield attempt(pieces);
  // A dry run, which calls no function of the user's, decides first, so that none is called twice for the other pieces.
  const isRefused = containsCallback(rule) && (yield attempt(pieces, DRY_RUN)).failed;
  const all = !isRefused && (yield attempt(pieces));
  if (all && !all.failure) return all;
  const fewer = yield attempt(pieces.slice(0, -1));
  // If both fail, the one with fewer issues is reported. On a tie, an empty element says more than a tuple that is too
  // short.
  return all && fewer.failure && fewer.failure.issueCount >= all.failure!.issueCount ? all : fewer;
}

/** Parses what a `split` has cut. Its pieces are text, even within JSON. */
export function parseSplit(frame: Frame, rule: Rule, pieces: unknown[]): FrameSteps<Frame> {
  if (frame.mode.coerce === "json") frame.mode = changed(frame.mode, FULL_COERCION);
  return tryPieces(pieces, rule, (list, change) => {
    frame.state.sentIndexes.set(list, PIECES);
    return frame.forOperand(rule, list, change);
  });
}
