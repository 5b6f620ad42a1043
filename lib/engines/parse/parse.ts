// The ways into the engine: each gives the step for the whole value, or undefined if that is too deep.
import { FAILED } from "../../rules/protocol";
import type { Rule } from "../../rules/rule";
import { inRun } from "../../rules/run";
import { within } from "../../rules/survey";
import { changed, DRY, type Manner, UNCOERCED, USUAL } from "./manner";
import { Run } from "./run";
import type { ShortCuts } from "./short-cuts";
import { OPERAND, SENT, Step } from "./step";

function take(root: Step): Step {
  root.run.take(root);
  return root;
}

export const parseValue = (
  rule: Rule,
  value: unknown,
  manner: Manner,
  shortCuts?: ShortCuts,
  role = SENT,
): Step | undefined =>
  inRun(take as (root: unknown) => Step, new Step(new Run(false, shortCuts), undefined, rule, value, manner, role));

/** The copy, or FAILED. */
export function copyOf(rule: Rule, value: unknown, manner: Manner): unknown {
  const root = parseValue(rule, value, manner);
  return !root || root.failed ? FAILED : root.copy;
}

/** Whether a default parses. What would convert it does not run yet, and with it no other function of the user's. */
export function takesDefault(rule: Rule, fallback: unknown, awaits: boolean): boolean {
  const isLeft = awaits || within(rule).some((own) => own.kind === "converted");
  const manner = changed(USUAL, UNCOERCED);
  return parseValue(rule, fallback, isLeft ? changed(manner, DRY) : manner, undefined, OPERAND)?.failed === false;
}

/** The same, but it waits for each promise that a function of the user's returns. */
export async function parseLate(
  rule: Rule,
  value: unknown,
  manner: Manner,
  shortCuts: ShortCuts,
): Promise<Step | undefined> {
  const run = new Run(true, shortCuts);
  const root = new Step(run, undefined, rule, value, manner, SENT);
  // In an array, since undefined alone means too deep.
  let waiting = inRun(() => [run.take(root)]);
  while (waiting?.[0]) {
    const answer = await waiting[0];
    waiting = inRun(() => [run.resume(answer)]);
  }
  return waiting && root;
}
