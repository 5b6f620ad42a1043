import type { Rule } from "./rule";
import { inRun } from "./run";

/** Whether a field with this rule may be missing. The rule may be a recursive one, so it gets a run of its own. */
export function takesUndefined(rule: Rule): boolean {
  try {
    return !!inRun(() => rule.test(undefined));
  } catch {
    // A predicate that throws on undefined does not take it.
    return false;
  }
}
