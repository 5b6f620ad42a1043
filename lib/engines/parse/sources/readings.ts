// What every source does with a field: it tries the ways to read it in turn.
import { Literal } from "../../../rules/literal";
import type { Meta } from "../../../rules/meta";
import type { Rule } from "../../../rules/rule";
import { passesWithoutCallbacks } from "../../../rules/analysis";
import { Wrapper } from "../../../rules/wrapper";
import { isObject } from "../../../values/kinds";
import { isEmptyFile } from "../../../values/source";
import type { Unreadable } from "../../../values/text";
import { PART, type Frame, type Work } from "../step";
import { mayStandAlone } from "../text";
import { FormNode } from "./sent";

/** The first reading that parses. If none does, the failure of the one at `blamed`. */
export function* firstOf(frame: Frame, readings: unknown[], blamed = 0): Work<Frame> {
  const failures: Frame[] = [];
  for (const reading of readings) {
    const done = yield frame.reading(reading, PART);
    if (!done.failed) return done;
    failures.push(done);
  }
  return failures[blamed];
}

export const wantsList = (rule: Rule): boolean => rule.wants().includes("array");

const wantsShape = (rule: Rule): boolean =>
  rule.wants().includes("object") && rule.fits({}, false, passesWithoutCallbacks);

const NO_NAMES = new FormNode([]);

/** Nothing was sent: a list has no values, and a shape that must be there has no fields. */
export function* absent(frame: Frame, isNested = true): Work {
  const { rule, value } = frame;
  const isShape = isNested && wantsShape(rule) && !frame.goesRound((made) => made === NO_NAMES);
  const readings: unknown[] = wantsList(rule) ? [undefined, []] : [undefined];
  const blamed = readings.length - 1;
  if (isShape || isEmptyFile(value)) readings.push(null);
  if (isShape) readings.push(NO_NAMES);
  const done = yield* firstOf(frame, readings, isShape && !blamed ? readings.length - 1 : blamed);
  done.guessed ||= done.value === NO_NAMES;
  return done;
}

/** Whether a literal among the rule's alternatives is this very text. */
const isNamed = (rule: Rule, text: unknown): boolean =>
  rule instanceof Literal ? rule.test(text) : !rule.negates && !!rule.operands?.some((own) => isNamed(own, text));

/** One value where a list is wanted is that list, unless it is a literal of the rule or parses only as it is. */
export function listOrOne(frame: Frame, value: unknown, list: unknown[]): Work {
  if (isNamed(frame.rule, value) || !mayStandAlone(frame)) return firstOf(frame, [value]);
  return firstOf(frame, hasOtherThanLists(frame.rule) ? [list, value] : [list]);
}

const hasOtherThanLists = (rule: Rule): boolean =>
  rule.needsOne
    ? rule.operands!.some((own) => (wantsList(own) ? hasOtherThanLists(own) : own.expected() !== "undefined"))
    : !!rule.operands && hasOtherThanLists(rule.operands[0]);

/** Ends a step whose value no rule can take. */
export function misread(frame: Frame, { cause, reason }: Unreadable): Frame {
  const { rule } = frame;
  if (isObject(frame.value)) frame.shown = {};
  const overrides = { complaint: `must be ${rule.expected()} (got ${cause})`, reason };
  return frame.fail((context) => context.add(rule, "type", { ...overrides, message: messageOf(rule) }));
}

/** The user's own message for a rule, if it has one at its top. */
const messageOf = (rule: Rule): string | undefined =>
  rule instanceof Wrapper ? ((rule as Meta).notes?.message ?? messageOf(rule.inner)) : undefined;

// eslint-disable-next-line require-yield -- it ends the step at once
export function* unreadable(frame: Frame, why: Unreadable): Work {
  return misread(frame, why);
}
