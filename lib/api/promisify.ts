// A function may have its own promisified form, which takes no callback, though its checked parameters may name one.
import { hasKind } from "../rules/by-kind";
import type { Rule } from "../rules/rule";

/** Node's `util.promisify` returns what a function has under this key, and then never calls the function itself. */
export const PROMISIFIED = Symbol.for("nodejs.util.promisify.custom");

/** Whether nothing but a function, or no value at all, passes a rule. */
function takesOnlyFunctions(rule: Rule): boolean {
  if (rule.operands) return !rule.negates && rule.operands[rule.needsOne ? "every" : "some"](takesOnlyFunctions);
  return hasKind(rule, "literal") ? rule.values.every((value) => value == null) : rule.describe() === "function";
}

const callback = (): void => {};

/**
 * The arguments to check for a call of a promisified form: with a callback last, as they are, or with a callback at a
 * parameter that takes only functions. If none of those passes, it is the likeliest, whose issues are reported.
 */
export function withCallback(args: unknown[], parameters: Rule[], passes: (args: unknown[]) => boolean): unknown[] {
  const atParameters = parameters.flatMap((rule, i) =>
    takesOnlyFunctions(rule) ? [[...Array.from({ length: i }, (_, j) => args[j]), callback, ...args.slice(i)]] : [],
  );
  return [[...args, callback], args, ...atParameters].find(passes) ?? atParameters.pop() ?? args;
}
