// Parses by an intersection. Each operand that builds an output is given the value as the earlier ones normalized it,
// and the outputs are merged. An operand that only tests is given the output so far. At the end, each operand is
// revalidated on whatever has changed since it passed: `allOf("length(3..)", trimmed("string"))` refuses " x ".
import type { All } from "../../../rules/all";
import { containsCallback, isPure } from "../../../rules/analysis";
import { hasKind } from "../../../rules/by-kind";
import { joinedShapeOf, overlaps } from "../../../rules/overlap";
import type { Rule } from "../../../rules/rule";
import { Where } from "../../../rules/where";
import { partsOf, put } from "../../../values/copies";
import { isArray, isDictionary, isMap, isObject, isPlainObject, isSet } from "../../../values/kinds";
import { isSource } from "../../../values/form-data";
import { Coercion } from "../core/coercion";
import type { Frame, FrameSteps } from "../core/frame";
import { LazyInput } from "../core/lazy-input";
import { CHECK, REVALIDATE } from "../core/mode";
import { passesUnchanged } from "../fast/leaves";
import { Comparer } from "../core/compare";
import { FormNode } from "../sources/form-node";
import { merge } from "./merge";
import { outermostOverlaps } from "./overlap";
import { NO_RIVALS } from "./rivals";
import { normalizedOf, traced, traceOf, untransformedOf } from "./trace";

/**
 * What the operands so far have made of the value: edited with all its keys (`normalized`), copied with nothing
 * replaced by a `convert` (`untransformed`), and the `output`. trace.ts has an example.
 */
interface Progress {
  normalized: unknown;
  untransformed: unknown;
  output: unknown;
  replaced: boolean;
  /** Whether any operand has built an output. */
  hasOutput: boolean;
  /**
   * The frames of the operands that have passed and must be checked again, each with whether it was given replaced
   * parts.
   */
  passed: [first: Frame, sawReplacements: boolean][];
}

const startingFrom = (value: unknown): Progress => ({
  normalized: value,
  untransformed: value,
  output: value,
  replaced: false,
  hasOutput: false,
  passed: [],
});

export function parseIntersection(frame: Frame): FrameSteps {
  const { rule, value, mode, observer } = frame;
  const hasOnlyFields = isPlainObject(value) || value instanceof FormNode || isSource(value);
  return mode.copies && !observer && hasOnlyFields && joinedShapeOf(rule) ? parseApart(frame) : parseTogether(frame);
}

/** Parses by open shapes that share no key. None needs to see another's edits, so none is recorded. */
function* parseApart(frame: Frame): FrameSteps {
  const { operands, triesEach } = frame.rule as All;
  const output = {};
  for (const operand of operands) {
    const result = yield frame.child(operand, frame.value, Coercion.None);
    if (result.failed) frame.fail(result);
    else for (const [key, part] of partsOf(result.output)) put(output, key, part);
    if (result.failed && !triesEach) break;
    frame.guessed ||= result.guessed;
  }
  if (!frame.failed) frame.output = output;
  return frame;
}

function* parseTogether(frame: Frame): FrameSteps {
  const { operands, triesEach } = frame.rule as All;
  const { state, value, mode } = frame;
  // Outputs are combined only if a later operand builds one. In a `where` none does, so nothing is merged or
  // revalidated.
  const combines = mode.copies && operands.some((operand, i) => (i || triesEach) && !operand.isPassThrough);
  const isOnlyChecked = mode.copies && testsInstance(operands, value);
  // An operand's edits are recorded (see trace.ts) if outputs are merged. They also are in a dry run, which calls no
  // function of the user's but must know whether a `convert` would have replaced a part.
  const rivals = (combines || !mode.calls) && (traceOf(frame)?.rivals ?? NO_RIVALS).ofOperandsIn(frame.rule as All);
  const overlap =
    overlaps(frame.rule) &&
    (traceOf(frame)?.overlap?.ofOperandsIn(frame.rule as All) ?? outermostOverlaps(operands, value));
  let now = startingFrom(value);
  /**
   * The progress just before a primitive was replaced, as by `convert`. Later operands start afresh from the
   * replacement.
   */
  let beforeReplacement: Progress | undefined;

  for (let i = 0; i < operands.length; i++) {
    const operand = operands[i];
    const { isPassThrough } = operand;
    const hasReplacements = now.replaced || !Object.is(now.output, now.untransformed);
    if (frame.failed && !triesEach) break;
    // A dry run calls no `convert`, so it cannot test what one would have returned.
    if (!mode.calls && (beforeReplacement || (isPassThrough && hasReplacements))) continue;
    const given = isPassThrough && !frame.failed ? now.output : now.normalized;
    if (!combines && !frame.hasResult && passesUnchanged(operand, given)) continue;
    const child = frame.child(operand, given, Coercion.None, isOnlyChecked && !converts(operand) ? CHECK : undefined);
    const trace = rivals && traceOf(traced(child, rivals[i]));
    if (trace && overlap) trace.overlap = overlap[i];
    const result = yield child;
    const builds = !isPassThrough && result.mode.copies;
    if (builds) now.normalized = normalizedOf(result);
    if (result.failed) {
      frame.fail(result);
      continue;
    }
    frame.guessed ||= result.guessed;
    const untransformed = untransformedOf(result);
    const replacesPrimitive = result.replaced && !isObject(given);
    if (replacesPrimitive) now.untransformed = now.output = untransformed;
    // This operand replaces the value, so check the earlier ones again now, before the original is lost.
    if (result.replaced) yield* revalidate(frame, now);
    else if (combines && mode.edits) now.passed.push([result, isPassThrough && hasReplacements]);

    if (replacesPrimitive) {
      beforeReplacement ??= now;
      now = startingFrom(result.output);
    } else if (builds) {
      const isSameMerge = !hasReplacements && !result.replaced && untransformed === result.output;
      if (!now.hasOutput) [now.output, now.untransformed] = [result.output, untransformed];
      else {
        now.output = merge(state, [now.output, now.replaced], [result.output, result.replaced]);
        now.untransformed = isSameMerge ? now.output : merge(state, [now.untransformed, false], [untransformed, false]);
      }
      now.replaced ||= result.replaced;
      now.hasOutput = true;
    }
  }

  if (now.passed.length) yield* revalidate(frame, now);
  const trace = traceOf(frame);
  if (trace) {
    const { normalized, untransformed } = beforeReplacement ?? now;
    // Edits may cancel out, as `uppercased` and then `lowercased` do. The original object is then handed on, because a
    // recursive name has cached its result by that object.
    trace.normalized = frame.depth && state.shared(Comparer).areEqual(value, normalized) ? value : normalized;
    trace.untransformed = untransformed;
  }
  if (!frame.failed) [frame.output, frame.replaced] = [now.output, now.replaced || !!beforeReplacement];
  return frame;
}

function* revalidate(frame: Frame, { passed, output, untransformed }: Progress): FrameSteps<void> {
  // After a failure there is no whole output to test.
  for (const [first, sawReplacements] of frame.failed ? [] : passed.splice(0)) {
    const { rule, value } = first;
    const now = sawReplacements ? output : untransformed;
    if (Object.is(now, untransformedOf(first))) continue;
    if (rule.isPassThrough && containsCallback(rule) && frame.state.shared(Comparer).areEqual(value, now)) continue;
    // A plain check would call the user's functions again, and would refuse what a `convert` made. So such an operand
    // is parsed again, reusing its first frames for the parts that have not changed.
    const needsFrames = first.mode.copies && !isPure(rule);
    const second = frame.child(rule, now, Coercion.None, needsFrames ? REVALIDATE : CHECK);
    if (needsFrames) traced(second, traceOf(frame)?.rivals ?? NO_RIVALS, first);
    if (!(yield second).failed) continue;
    frame.fail(second);
    if (!(frame.rule as All).triesEach) break;
  }
}

/** Whether a `convert` stands at the top of a rule. */
const converts = (rule: Rule): boolean =>
  hasKind(rule, "converted") || (!rule.isPassThrough && !!rule.operands?.some(converts));

/**
 * Whether the intersection tests an instance that no plain copy could stand for, as `allOf(File, { size: "..1e6" })`
 * does, or a shape beside `setOf`. The instance is then only checked, and passed on.
 */
function testsInstance(operands: Rule[], value: unknown): boolean {
  if (!isObject(value) || isArray(value) || isPlainObject(value)) return false;
  const isShape = (operand: Rule): boolean => !!operand.fields();
  const others = operands.filter((operand) => !(operand instanceof Where));
  if (isMap(value) || isSet(value)) return others.some(isShape) && !others.every(isShape);
  const isInstance = !isDictionary(value) && !isSource(value) && !(value instanceof LazyInput);
  return isInstance && others.some((operand) => operand.isPassThrough && !operand.negates);
}
