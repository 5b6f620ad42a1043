// A union. The branches that match the value as it is come first, then those that parse it. An earlier branch that
// keeps more of the value takes over from the winner. No function of the user's runs for a branch that cannot pass.
import { Container } from "../../rules/container";
import type { Rule } from "../../rules/rule";
import { containsCallback } from "../../rules/analysis";
import type { Union } from "../../rules/union";
import { hasFields, isObject, isString } from "../../values/kinds";
import { agreeing } from "../explain/branches";
import { keepsMore } from "./copies";
import { AS_IT_IS, DRY } from "./manner";
import { OPERAND, type Frame, TEXT, type Work } from "./step";
import { readingToShow } from "./text";
import { LazyInput } from "./veiled";

export function* parseUnion(frame: Frame): Work {
  const union = frame.rule as Union;
  const { run, value, mode } = frame;
  if (value != null && union.present !== union) return yield frame.same(union.present, value);

  const veiled = union.isPassThrough ? undefined : run.veil(frame);
  const seen = veiled ? veiled.peek() : value;
  const branches = branchesFor(union, seen);
  if (branches.length === 1 && !veiled) return yield frame.same(branches[0], value);

  const failures: Frame[] = [];
  const later: Rule[] = [];
  for (const branch of branches) {
    const needsSteps = veiled || containsCallback(branch);
    const isMatch =
      !mode.copies ||
      (needsSteps ? !(yield frame.next(branch, veiled ?? value, OPERAND, AS_IT_IS)).failed : branch.test(value));
    if (!isMatch) {
      later.push(branch);
      continue;
    }
    if (!needsSteps && branch.isPassThrough && mode.copies) return value;
    const done = yield frame.same(branch, value);
    if (!done.failed) return isObject(value) && later.length ? yield* best(frame, done, later) : done;
    failures.push(done);
  }
  // A branch that matches as it is, users' tests too, and still fails to parse, was the one meant.
  const meant = mode.copies && !veiled && failures.find((failure) => !failure.rule.isPassThrough && !failure.isRefused);

  const [guessing, doubtful]: Rule[][] = [[], []];
  for (const branch of later) {
    const trial = (veiled || mode.source || (mode.calls && containsCallback(branch))) && (yield dry(frame, branch));
    if (trial && (trial.failed || trial.guessed)) {
      (trial.failed ? doubtful : guessing).push(branch);
      continue;
    }
    const done = yield frame.same(branch, value);
    if (!done.failed) return yield* best(frame, done, guessing);
    failures.push(done);
  }

  for (const branch of [...guessing, ...(mode.abortEarly ? [] : worthExplaining(frame, seen, branches, doubtful))]) {
    const done = yield frame.same(branch, value);
    if (!done.failed) return done;
    failures.push(done);
  }
  return meant ? frame.fail(meant).fail((context) => context.apply(meant.rule)) : refused(frame, seen, failures);
}

/** A known tag rules the other shapes out. */
function branchesFor(union: Union, value: unknown): Rule[] {
  const selected = union.selected(value);
  if (!selected || !union.tag!.untagged.length) return selected ?? union.operands;
  const allowed = union.candidates(value);
  return union.operands.filter((branch) => allowed.includes(branch));
}

const dry = (frame: Frame, branch: Rule): Frame => frame.next(branch, frame.value, Math.min(frame.role, TEXT), DRY);

/** The winner, or the one of the earlier branches, as yet untried, that keeps more than it. */
function* best(frame: Frame, winner: Frame, earlier: Rule[]): Work<Frame> {
  const { run, value } = frame;
  let kept: Frame | undefined;
  for (const branch of earlier) {
    const mayKeepMore = !branch.isPassThrough && (!!frame.mode.source || !isOtherContainer(branch, value));
    const trial = mayKeepMore && (yield dry(frame, branch));
    if (!trial || trial.failed) continue;
    kept ??= yield dry(frame, winner.rule);
    const done = !kept.failed && keepsMore(run, trial.copy, kept.copy) && (yield frame.same(branch, value));
    if (done && !done.failed) [winner, kept] = [done, trial];
  }
  return winner;
}

const isOtherContainer = (rule: Rule, value: unknown): boolean =>
  rule instanceof Container && !(value instanceof LazyInput) && !rule.fits(value);

/** These branches will fail. Those that the value's tags do not speak against are tried all the same, for their issues. */
function worthExplaining(frame: Frame, value: unknown, branches: Rule[], doubtful: Rule[]): Rule[] {
  if (!doubtful.length || !hasFields(value)) return doubtful;
  const tagged = agreeing(branches, value, (rule, field) => !frame.run.dryPart(frame, rule, field).failed);
  return doubtful.filter((branch) => tagged.includes(branch) || !branch.fields());
}

function refused(frame: Frame, seen: unknown, failures: Frame[]): Frame {
  const { rule, value } = frame;
  failures.sort((a, b) => rule.operands!.indexOf(a.rule) - rule.operands!.indexOf(b.rule));
  for (const failure of failures) {
    frame.fail(failure);
    frame.unreadable ??= failure.unreadable;
  }
  // Unless one branch has many issues, it is not yet known how many will be given.
  if (failures.filter(({ weight }) => weight > 1).length > 1) frame.weight = 1;
  frame.shown = isString(value) ? (readingToShow(frame, failures)?.shown ?? value) : seen;
  return frame.fail();
}
