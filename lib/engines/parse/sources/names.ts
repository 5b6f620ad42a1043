// The names of a form, such as `lines[0].count`. Here each starts with its "." or "[", even the first.
import type { Rule } from "../../../rules/rule";

/** The first key of a name, and what follows it. A bracket that is not closed in its place is no bracket. */
export function divide(name: string): [key: string, rest: string] {
  if (name[0] === "[") {
    const end = name.indexOf("]") + 1;
    return end && /^[.[]?$/.test(name.charAt(end)) ? [name.slice(1, end - 1), name.slice(end)] : [name, ""];
  }
  DIVIDER.lastIndex = 1;
  const end = DIVIDER.exec(name)?.index ?? name.length;
  return [name.slice(1, end), name.slice(end)];
}

const DIVIDER = /[.[]/g;

/** Whether what follows a key starts with "[]" or an index. */
export const isListed = (rest: string): boolean => /^(\[\d*]|\.\d+)([.[]|$)/.test(rest);

/** Whether a rule has parts that the rest of a name could lead to. */
export const nests = (rule: Rule, rest: string): boolean =>
  rule.wants().includes("object") || (rule.wants().includes("array") && isListed(rest));

/** Whether text could pass a rule, even as a list of one. */
export function takesText(rule: Rule, seen = new Set<Rule>()): boolean {
  if (seen.has(rule)) return true;
  const inside =
    rule.kind === "list" ? (rule.parts!().filter(Boolean) as Rule[]) : rule.inert ? undefined : rule.operands;
  if (!inside) return !rule.wants().includes("object");
  seen.add(rule);
  return inside[rule.needsOne ? "some" : "every"]((own) => takesText(own, seen));
}
