// What every source does with a field: it tries the ways to read it in turn.
import { Literal } from "../../../rules/literal";
import type { Meta } from "../../../rules/meta";
import type { Rule } from "../../../rules/rule";
import { passesUncalled } from "../../../rules/survey";
import { Wrapper } from "../../../rules/wrapper";
import { isObject } from "../../../values/kinds";
import { isEmptyFile } from "../../../values/source";
import type { Unreadable } from "../../../values/text";
import { PART, type Step, type Work } from "../step";
import { mayStandAlone } from "../text";
import { Sent } from "./sent";

/** The first reading that parses. If none does, the failure of the one at `blamed`. */
export function* firstOf(step: Step, readings: unknown[], blamed = 0): Work<Step> {
  const failures: Step[] = [];
  for (const reading of readings) {
    const done = yield step.reading(reading, PART);
    if (!done.failed) return done;
    failures.push(done);
  }
  return failures[blamed];
}

export const wantsList = (rule: Rule): boolean => rule.wants().includes("array");

const wantsShape = (rule: Rule): boolean => rule.wants().includes("object") && rule.fits({}, false, passesUncalled);

const NO_NAMES = new Sent([]);

/** Nothing was sent: a list has no values, and a shape that must be there has no fields. */
export function* absent(step: Step, isNested = true): Work {
  const { rule, value } = step;
  const isShape = isNested && wantsShape(rule) && !step.goesRound((made) => made === NO_NAMES);
  const readings: unknown[] = wantsList(rule) ? [undefined, []] : [undefined];
  const blamed = readings.length - 1;
  if (isShape || isEmptyFile(value)) readings.push(null);
  if (isShape) readings.push(NO_NAMES);
  const done = yield* firstOf(step, readings, isShape && !blamed ? readings.length - 1 : blamed);
  done.guessed ||= done.value === NO_NAMES;
  return done;
}

/** Whether a literal among the rule's alternatives is this very text. */
const isNamed = (rule: Rule, text: unknown): boolean =>
  rule instanceof Literal ? rule.test(text) : !rule.negates && !!rule.operands?.some((own) => isNamed(own, text));

/** One value where a list is wanted is that list, unless it is a literal of the rule or parses only as it is. */
export function listOrOne(step: Step, value: unknown, list: unknown[]): Work {
  if (isNamed(step.rule, value) || !mayStandAlone(step)) return firstOf(step, [value]);
  return firstOf(step, hasOtherThanLists(step.rule) ? [list, value] : [list]);
}

const hasOtherThanLists = (rule: Rule): boolean =>
  rule.needsOne
    ? rule.operands!.some((own) => (wantsList(own) ? hasOtherThanLists(own) : own.expected() !== "undefined"))
    : !!rule.operands && hasOtherThanLists(rule.operands[0]);

/** Ends a step whose value no rule can take. */
export function misread(step: Step, { cause, reason }: Unreadable): Step {
  const { rule } = step;
  if (isObject(step.value)) step.shown = {};
  const words = { complaint: `must be ${rule.expected()} (got ${cause})`, reason };
  return step.fail((place) => place.add(rule, "type", { ...words, message: messageOf(rule) }));
}

/** The user's own message for a rule, if it has one at its top. */
const messageOf = (rule: Rule): string | undefined =>
  rule instanceof Wrapper ? ((rule as Meta).notes?.message ?? messageOf(rule.inner)) : undefined;

// eslint-disable-next-line require-yield -- it ends the step at once
export function* unreadable(step: Step, why: Unreadable): Work {
  return misread(step, why);
}
