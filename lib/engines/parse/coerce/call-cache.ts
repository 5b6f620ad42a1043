// Two candidates for one text may come to the same value: " " is trimmed to "", which counts as missing, as " " itself
// does. A function of the user's is called with that value only once.
import { containsCallback } from "../../../rules/analysis";
import type { Rule } from "../../../rules/rule";
import { equal } from "../../../values/equal";
import { isListOfOne, isObject } from "../../../values/kinds";
import type { Coercion } from "../core/coercion";
import type { CallCache, Frame } from "../core/frame";
import type { ModeChange } from "../core/mode";

function newCallCache(): CallCache {
  const calls: [rule: Rule, given: unknown, result: unknown][] = [];
  return {
    call<T>(rule: Rule, given: unknown, call: () => T): T {
      // A candidate for a text is a primitive or a list of one. Anything larger came from elsewhere, and is slow to
      // compare.
      if (isObject(isListOfOne(given) ? given[0] : given)) return call();
      const known = calls.find(([called, value]) => called === rule && equal(value, given));
      if (known) return known[2] as T;
      const result = call();
      calls.push([rule, given, result]);
      return result;
    },
  };
}

/** A frame that tries this frame's rule on one of the values that its own may stand for. */
export function forCandidate(frame: Frame, candidate: unknown, coercion: Coercion, change?: ModeChange): Frame {
  if (containsCallback(frame.rule)) frame.callCache ??= newCallCache();
  return frame.child(frame.rule, candidate, coercion, change);
}
