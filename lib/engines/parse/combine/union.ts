// Parses by a union. The branches that match the value as it is come first, then those that parse it. An earlier branch
// that keeps more of the value takes over from the winner. No function of the user's runs for a branch that cannot
// pass.
import { containsCallback } from "../../../rules/analysis";
import { Container } from "../../../rules/container";
import { STRING } from "../../../rules/predicate";
import { type Fields, type Rule, withOperands } from "../../../rules/rule";
import type { Union } from "../../../rules/union";
import { lookUp } from "../../../values/cache";
import { hasFields, isObject, isString } from "../../../values/kinds";
import { narrowByTags } from "../../explain/branches";
import { mostTelling } from "../coerce/candidates";
import { Coercion } from "../core/coercion";
import type { Frame, FrameSteps } from "../core/frame";
import { LazyInput } from "../core/lazy-input";
import { DRY_CHECK, DRY_RUN } from "../core/mode";
import { lazyInputOf, tryPart } from "../sources";
import { keepsMore } from "./merge";
import { FOR_COMPARING } from "./rivals";
import { traced } from "./trace";

export function* parseUnion(frame: Frame): FrameSteps {
  const union = frame.rule as Union;
  const { value, mode } = frame;
  if (value != null && union.present !== union) return yield frame.forOperand(union.present, value);

  const lazy = union.isPassThrough ? undefined : lazyInputOf(frame);
  const branches = frame.once(() => branchesFor(union, lazy ? (tagIn(lazy, frame) ?? {}) : value));
  if (branches.length === 1) {
    const [branch] = branches;
    frame.adopt(yield frame.forOperand(branch, value));
    // The issues are the branch's own. The union could not find its tag again, as a form holds that as an entry and not
    // a property.
    return frame.failed && lazy ? frame.fail((context) => context.apply(branch)) : frame;
  }

  const failed: Frame[] = [];
  const unmatched: Rule[] = [];
  for (const branch of branches) {
    const needsFrame = lazy || containsCallback(branch);
    const isMatch = frame.hasResult
      ? frame.nextResult()
      : !mode.copies ||
        (needsFrame
          ? !(yield frame.child(branch, lazy ?? value, Coercion.None, DRY_CHECK)).failed
          : branch.test(value));
    if (!isMatch) {
      unmatched.push(branch);
      continue;
    }
    if (!needsFrame && branch.isPassThrough && mode.copies) return value;
    const result = yield frame.forOperand(branch, value);
    if (!result.failed) return isObject(value) && unmatched.length ? yield* best(frame, result, unmatched) : result;
    failed.push(result);
  }
  // If a branch matches the value as it is and still fails to parse, as when its `convert` refuses, its issues are the
  // ones to report.
  const meant =
    mode.copies && !lazy && failed.find(({ rule, failure }) => !rule.isPassThrough && !failure!.isFromCallback);

  const guessing: Rule[] = [];
  const failing: Rule[] = [];
  for (const branch of unmatched) {
    // A branch first gets a dry run, which calls no function of the user's, if a real run might call one in vain. So
    // does a branch that might pass only by reading as empty a section that a form never sent, and it is then tried
    // last.
    const isLastHope = branch === unmatched[unmatched.length - 1] && !guessing.length;
    const needsTrial = (mode.calls && containsCallback(branch)) || ((lazy || mode.source) && !isLastHope);
    const trial = needsTrial && (yield frame.forOperand(branch, value, DRY_RUN));
    if (trial && (trial.failed || trial.guessed)) {
      (trial.failed ? failing : guessing).push(branch);
      continue;
    }
    const result = trial && trial.mode === mode ? trial : yield frame.forOperand(branch, value);
    if (!result.failed) return yield* best(frame, result, guessing);
    failed.push(result);
  }

  const guess = yield* firstPassing(frame, guessing, failed);
  if (guess) return guess;
  if (mode.abortEarly) return frame.fail();

  const seen = lazy ? lazy.peek(frame.state.sentIndexes, fieldsOf(union)) : value;
  const late = yield* firstPassing(frame, worthExplaining(frame, seen, branches, failing), failed);
  if (late) return late;
  return meant ? frame.fail(meant).fail((context) => context.apply(meant.rule)) : failAll(frame, seen, failed);
}

/** The frame of the first of these branches that parses. Those that fail are added to `failed`. */
function* firstPassing(frame: Frame, branches: Rule[], failed: Frame[]): FrameSteps<Frame | undefined> {
  for (const branch of branches) {
    const result = yield frame.forOperand(branch, frame.value);
    if (!result.failed) return result;
    failed.push(result);
  }
  return undefined;
}

/** An object with just the union's tag, as a form or the like has it. */
function tagIn(lazy: LazyInput, { rule, state }: Frame): unknown {
  const { tag } = rule as Union;
  return (
    tag && lazy.open({ fields: () => lookUp(knownFields, tag, () => new Map([[tag.key, STRING]])) }, state.sentIndexes)
  );
}

/** The fields of all the branches of a union. */
const fieldsOf = (union: Rule): Fields =>
  lookUp(knownFields, union, () => new Map(withOperands(union).flatMap((rule) => [...(rule.fields() ?? [])])));

/** Caches the fields of a union, and the one field of a tag. */
const knownFields = new WeakMap<object, Fields>();

/** The branches to try, in order. If the value has a known tag, the shapes with other tags are left out. */
function branchesFor(union: Union, value: unknown): Rule[] {
  if (value == null) return union.forAbsent(value);
  const selected = union.selected(value);
  if (!selected || !union.tag!.untagged.length) return selected ?? union.operands;
  const allowed = union.candidates(value);
  return union.operands.filter((branch) => allowed.includes(branch));
}

/** A dry run that is traced throughout, since `keepsMore` must know which keys of its output were sent. */
const tracedDryRun = (frame: Frame, branch: Rule): Frame =>
  traced(frame.forOperand(branch, frame.value, DRY_RUN), FOR_COMPARING);

/**
 * The frame that gives the union's output: the winner, unless one of the `earlier` branches parses too and keeps more
 * of the value's keys.
 */
function* best(frame: Frame, winner: Frame, earlier: Rule[]): FrameSteps<Frame> {
  const { state, value } = frame;
  let toBeat: Frame | undefined;
  for (const branch of earlier) {
    const mayKeepMore = !branch.isPassThrough && (!!frame.mode.source || !isOtherContainer(branch, value));
    const trial = mayKeepMore && (yield tracedDryRun(frame, branch));
    if (!trial || trial.failed || !keepsMore(state, trial.output, {})) continue;
    toBeat ??= yield tracedDryRun(frame, winner.rule);
    const result =
      !toBeat.failed && keepsMore(state, trial.output, toBeat.output) && (yield frame.forOperand(branch, value));
    if (result && !result.failed) [winner, toBeat] = [result, trial];
  }
  return winner;
}

const isOtherContainer = (rule: Rule, value: unknown): boolean =>
  rule instanceof Container && !(value instanceof LazyInput) && !rule.fits(value);

/**
 * Of the branches whose dry run failed, those that must be parsed in full for their issues: all that no tag rules out.
 */
function worthExplaining(frame: Frame, value: unknown, branches: Rule[], failing: Rule[]): Rule[] {
  if (!failing.length || !hasFields(value)) return failing;
  const tagged = narrowByTags(branches, value, (rule, field) => !tryPart(frame.state, frame, rule, field).failed);
  return failing.filter((branch) => tagged.includes(branch) || !branch.fields());
}

/** Fails the union with the failures of its branches, in their order. */
function failAll(frame: Frame, seen: unknown, failed: Frame[]): Frame {
  const { rule, value } = frame;
  const failure = frame.startFailure();
  failed.sort((a, b) => rule.operands!.indexOf(a.rule) - rule.operands!.indexOf(b.rule));
  for (const branch of failed) {
    frame.fail(branch);
    failure.unreadable ??= branch.failure!.unreadable;
  }
  // Only one branch's issues will be reported. If several have many, it is not known which, so count just one.
  if (failed.filter((branch) => branch.failure!.issueCount > 1).length > 1) failure.issueCount = 1;
  failure.shown = isString(value) ? (mostTelling(frame, failed)?.failure!.shown ?? value) : seen;
  return frame.fail();
}
