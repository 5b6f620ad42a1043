// What `parse` does with a string that does not match as it is.
import { FAILED, type Steps } from "../../rules/protocol";
import type { Rule } from "../../rules/rule";
import { FROM_TEXT, isScalar, Unreadable } from "../../values/text";

/** White space alone is empty too, where it would be ignored. */
export const isEmptyText = (rule: Rule, text: string): boolean =>
  !text || (!text.trim() && rule.wants().some((kind) => kind !== "array"));

/** What a text stands for as each kind that the rule wants, in order. */
export function readingsOf(rule: Rule, text: string): unknown[] {
  const wanted = rule.wants();
  const lone = [wanted.includes("trimmed") ? text.trim() : text];
  return wanted.flatMap((kind): unknown[] =>
    isScalar(kind) ? [FROM_TEXT[kind](text.trim())] : kind === "array" ? [lone] : [],
  );
}

/** Tries the text as it is, and then as each of these. */
export function* firstThatParses(rule: Rule, text: string, readings: () => unknown[]): Steps {
  const asItIs = rule.inert ? FAILED : yield [rule, text, "operand"];
  if (asItIs !== FAILED) return asItIs;
  for (const reading of readings()) {
    const parsed = reading instanceof Unreadable ? FAILED : yield [rule, reading, "operand"];
    if (parsed !== FAILED) return parsed;
  }
  return FAILED;
}
