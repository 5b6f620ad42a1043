// An intersection. Each operand that copies parses the draft that the earlier ones left, and the copies are joined.
// The other operands see the copy so far. At the end, each looks again at whatever has changed since it passed.
import type { All } from "../../rules/all";
import type { Rule } from "../../rules/rule";
import { containsCallback } from "../../rules/analysis";
import { Where } from "../../rules/where";
import { isArray, isDictionary, isMap, isObject, isPlainObject, isSet } from "../../values/kinds";
import { isSource } from "../../values/source";
import { join } from "./copies";
import { isKept } from "./leaves";
import { AGAIN, type Change, CHECK, TRACED } from "./manner";
import { OPERAND, type Frame, type Work } from "./step";
import { LazyInput } from "./veiled";

const AGAIN_TRACED: Change = { ...AGAIN, ...TRACED };

/** What the operands so far have made of the value: see trace.ts. */
interface Progress {
  draft: unknown;
  plain: unknown;
  copy: unknown;
  replaced: boolean;
  /** Whether any operand has built a copy. */
  isCopied: boolean;
  /** The operands that are still to look again, each with whether it was shown replaced parts. */
  passed: [first: Frame, sawReplacements: boolean][];
}

const startingFrom = (value: unknown): Progress => ({
  draft: value,
  plain: value,
  copy: value,
  replaced: false,
  isCopied: false,
  passed: [],
});

export function* parseIntersection(frame: Frame): Work {
  const { operands, triesEach } = frame.rule as All;
  const { run, value, mode } = frame;
  // With one copying operand at the start, as in a `where`, there is nothing to join or to look at again.
  const isTraced = mode.copies && operands.some((operand, i) => (i || triesEach) && !operand.isPassThrough);
  const isOnlyChecked = mode.copies && testsInstance(operands, value);
  let now = startingFrom(value);
  /** How things stood when a primitive was replaced. Later operands go on from its replacement. */
  let outward: Progress | undefined;

  for (const operand of operands) {
    const { isPassThrough } = operand;
    const hasReplacements = now.replaced || !Object.is(now.copy, now.plain);
    if (frame.failed && !triesEach) break;
    // What a function of the user's would have given is not known.
    if (!mode.calls && (outward || (isPassThrough && hasReplacements))) continue;
    const given = isPassThrough && !frame.failed ? now.copy : now.draft;
    if (!isTraced && isKept(operand, given)) continue;
    const change = isOnlyChecked && !converts(operand) ? CHECK : isTraced ? TRACED : undefined;
    const done = yield frame.next(operand, given, OPERAND, change);
    const isCopying = !isPassThrough && done.mode.copies;
    if (isCopying && done.trace) now.draft = done.trace.draft;
    if (done.failed) {
      frame.fail(done);
      continue;
    }
    frame.guessed ||= done.guessed;
    const plain = done.trace ? done.trace.plain : done.copy;
    const isChained = done.replaced && !isObject(given);
    if (isChained) now.plain = now.copy = plain;
    // What is about to be replaced is looked at again while it is still there.
    if (done.replaced) yield* revalidate(frame, now);
    else if (isTraced && mode.edits) now.passed.push([done, isPassThrough && hasReplacements]);

    if (isChained) {
      outward ??= now;
      now = startingFrom(done.copy);
    } else if (isCopying) {
      now.copy = now.isCopied ? join(run, [now.copy, now.replaced], [done.copy, done.replaced]) : done.copy;
      now.plain = now.isCopied ? join(run, [now.plain, false], [plain, false]) : plain;
      now.replaced ||= done.replaced;
      now.isCopied = true;
    }
  }

  if (now.passed.length) yield* revalidate(frame, now);
  if (frame.trace) {
    const { draft, plain } = outward ?? now;
    // Edits may cancel out, as of case. A recursive name must then meet the same object again, which it has parsed.
    frame.trace.draft = frame.depth && run.comparer.areEqual(value, draft) ? value : draft;
    frame.trace.plain = plain;
  }
  if (!frame.failed) [frame.copy, frame.replaced] = [now.copy, now.replaced || !!outward];
  return frame;
}

function* revalidate(frame: Frame, { passed, copy, plain }: Progress): Work<void> {
  // After a failure there is no whole copy to look at.
  const operands = frame.failed ? [] : passed.splice(0);
  for (const [first, sawReplacements] of operands) {
    const { rule, value, trace } = first;
    const now = sawReplacements ? copy : plain;
    if (Object.is(now, trace ? trace.plain : value)) continue;
    if (rule.isPassThrough && containsCallback(rule) && frame.run.comparer.areEqual(value, now)) continue;
    const second = frame.next(rule, now, OPERAND, trace ? AGAIN_TRACED : CHECK);
    if (second.trace) second.trace.before = first;
    if (!(yield second).failed) continue;
    frame.fail(second);
    if (!(frame.rule as All).triesEach) break;
  }
}

/** Whether a `convert` stands at the top of a rule. */
const converts = (rule: Rule): boolean =>
  rule.kind === "converted" || (!rule.isPassThrough && !!rule.operands?.some(converts));

/** As in `allOf(File, { size: "..1e6" })`, or a shape beside `setOf`, which no copy could pass. */
function testsInstance(operands: Rule[], value: unknown): boolean {
  if (!isObject(value) || isArray(value) || isPlainObject(value)) return false;
  const isShape = (operand: Rule): boolean => !!operand.fields();
  const others = operands.filter((operand) => !(operand instanceof Where));
  if (isMap(value) || isSet(value)) return others.some(isShape) && !others.every(isShape);
  const isInstance = !isDictionary(value) && !isSource(value) && !(value instanceof LazyInput);
  return isInstance && others.some((operand) => operand.isPassThrough && !operand.negates);
}
