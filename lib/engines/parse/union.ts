// A union. The branches that match the value as it is come first, then those that parse it. An earlier branch that
// keeps more of the value takes over from the winner. No function of the user's runs for a branch that cannot pass.
import { Container } from "../../rules/container";
import type { Rule } from "../../rules/rule";
import { callsOut } from "../../rules/survey";
import type { Union } from "../../rules/union";
import { hasFields, isObject, isString } from "../../values/kinds";
import { agreeing } from "../explain/meant";
import { keepsMore } from "./copies";
import { AS_IT_IS, DRY } from "./manner";
import { OPERAND, type Step, TEXT, type Work } from "./step";
import { readingToShow } from "./text";
import { Veiled } from "./veiled";

export function* parseUnion(step: Step): Work {
  const union = step.rule as Union;
  const { run, value, manner } = step;
  if (value != null && union.present !== union) return yield step.same(union.present, value);

  const veiled = union.inert ? undefined : run.veil(step);
  const seen = veiled ? veiled.peek() : value;
  const branches = branchesFor(union, seen);
  if (branches.length === 1 && !veiled) return yield step.same(branches[0], value);

  const failures: Step[] = [];
  const later: Rule[] = [];
  for (const branch of branches) {
    const needsSteps = veiled || callsOut(branch);
    const isMatch =
      !manner.copies ||
      (needsSteps ? !(yield step.next(branch, veiled ?? value, OPERAND, AS_IT_IS)).failed : branch.test(value));
    if (!isMatch) {
      later.push(branch);
      continue;
    }
    if (!needsSteps && branch.inert && manner.copies) return value;
    const done = yield step.same(branch, value);
    if (!done.failed) return isObject(value) && later.length ? yield* best(step, done, later) : done;
    failures.push(done);
  }
  // A branch that matches as it is, users' tests too, and still fails to parse, was the one meant.
  const meant = manner.copies && !veiled && failures.find((failure) => !failure.rule.inert && !failure.isRefused);

  const [guessing, doubtful]: Rule[][] = [[], []];
  for (const branch of later) {
    const trial = (veiled || manner.source || (manner.calls && callsOut(branch))) && (yield dry(step, branch));
    if (trial && (trial.failed || trial.guessed)) {
      (trial.failed ? doubtful : guessing).push(branch);
      continue;
    }
    const done = yield step.same(branch, value);
    if (!done.failed) return yield* best(step, done, guessing);
    failures.push(done);
  }

  for (const branch of [...guessing, ...(manner.hasty ? [] : worthExplaining(step, seen, branches, doubtful))]) {
    const done = yield step.same(branch, value);
    if (!done.failed) return done;
    failures.push(done);
  }
  return meant ? step.fail(meant).fail((place) => place.apply(meant.rule)) : refused(step, seen, failures);
}

/** A known tag rules the other shapes out. */
function branchesFor(union: Union, value: unknown): Rule[] {
  const selected = union.selected(value);
  if (!selected || !union.tag!.untagged.length) return selected ?? union.operands;
  const allowed = union.candidates(value);
  return union.operands.filter((branch) => allowed.includes(branch));
}

const dry = (step: Step, branch: Rule): Step => step.next(branch, step.value, Math.min(step.role, TEXT), DRY);

/** The winner, or the one of the earlier branches, as yet untried, that keeps more than it. */
function* best(step: Step, winner: Step, earlier: Rule[]): Work<Step> {
  const { run, value } = step;
  let kept: Step | undefined;
  for (const branch of earlier) {
    const mayKeepMore = !branch.inert && (!!step.manner.source || !isOtherContainer(branch, value));
    const trial = mayKeepMore && (yield dry(step, branch));
    if (!trial || trial.failed) continue;
    kept ??= yield dry(step, winner.rule);
    const done = !kept.failed && keepsMore(run, trial.copy, kept.copy) && (yield step.same(branch, value));
    if (done && !done.failed) [winner, kept] = [done, trial];
  }
  return winner;
}

const isOtherContainer = (rule: Rule, value: unknown): boolean =>
  rule instanceof Container && !(value instanceof Veiled) && !rule.fits(value);

/** These branches will fail. Those that the value's tags do not speak against are tried all the same, for their issues. */
function worthExplaining(step: Step, value: unknown, branches: Rule[], doubtful: Rule[]): Rule[] {
  if (!doubtful.length || !hasFields(value)) return doubtful;
  const tagged = agreeing(branches, value, (rule, field) => !step.run.dryPart(step, rule, field).failed);
  return doubtful.filter((branch) => tagged.includes(branch) || !branch.fields());
}

function refused(step: Step, seen: unknown, failures: Step[]): Step {
  const { rule, value } = step;
  failures.sort((a, b) => rule.operands!.indexOf(a.rule) - rule.operands!.indexOf(b.rule));
  for (const failure of failures) {
    step.fail(failure);
    step.unreadable ??= failure.unreadable;
  }
  // Unless one branch has many issues, it is not yet known how many will be given.
  if (failures.filter(({ weight }) => weight > 1).length > 1) step.weight = 1;
  step.shown = isString(value) ? (readingToShow(step, failures)?.shown ?? value) : seen;
  return step.fail();
}
