// The ways into the engine: each gives the step for the whole value, or undefined if that is too deep.
import { FAILED } from "../../rules/protocol";
import type { Rule } from "../../rules/rule";
import { withRecursionState } from "../../rules/recursion";
import { allRulesIn } from "../../rules/analysis";
import { changed, DRY, type ParseMode, UNCOERCED, USUAL } from "./manner";
import { Run } from "./run";
import type { FastPaths } from "./short-cuts";
import { OPERAND, SENT, Frame } from "./step";

function take(root: Frame): Frame {
  root.run.take(root);
  return root;
}

export const parseValue = (
  rule: Rule,
  value: unknown,
  mode: ParseMode,
  fastPaths?: FastPaths,
  role = SENT,
): Frame | undefined =>
  withRecursionState(
    take as (root: unknown) => Frame,
    new Frame(new Run(false, fastPaths), undefined, rule, value, mode, role),
  );

/** The copy, or FAILED. */
export function copyOf(rule: Rule, value: unknown, mode: ParseMode): unknown {
  const root = parseValue(rule, value, mode);
  return !root || root.failed ? FAILED : root.copy;
}

/** Whether a default parses. What would convert it does not run yet, and with it no other function of the user's. */
export function takesDefault(rule: Rule, fallback: unknown, awaits: boolean): boolean {
  const isLeft = awaits || allRulesIn(rule).some((own) => own.kind === "converted");
  const mode = changed(USUAL, UNCOERCED);
  return parseValue(rule, fallback, isLeft ? changed(mode, DRY) : mode, undefined, OPERAND)?.failed === false;
}

/** The same, but it waits for each promise that a function of the user's returns. */
export async function parseAsync(
  rule: Rule,
  value: unknown,
  mode: ParseMode,
  fastPaths: FastPaths,
): Promise<Frame | undefined> {
  const run = new Run(true, fastPaths);
  const root = new Frame(run, undefined, rule, value, mode, SENT);
  // In an array, since undefined alone means too deep.
  let waiting = withRecursionState(() => [run.take(root)]);
  while (waiting?.[0]) {
    const answer = await waiting[0];
    waiting = withRecursionState(() => [run.resume(answer)]);
  }
  return waiting && root;
}
