import { analysisOf, containsCallback } from "../../../rules/analysis";
import { hasKind } from "../../../rules/by-kind";
import { Container } from "../../../rules/container";
import { factsOf } from "../../../rules/kinds";
import { childrenOf, type Rule } from "../../../rules/rule";
import type { Test } from "../../../values/kinds";
import type { Closures } from "./attempt";

/**
 * Whether a value matches as it is, with the user's tests taken to pass: the verdict of a dry run. For a recursive rule
 * it holds only for primitives. Undefined for a rule that has such a test inside JSON text or on a record's keys.
 */
export function dryTestOf(rule: Rule, closures: Closures): Test | undefined {
  if (!containsCallback(rule)) return closures.test(rule);
  if (factsOf(rule).parts === "json" || hasKind(rule, "recordKey")) return undefined;
  if (rule instanceof Container) return analysisOf(rule).recurs ? () => false : ofParts(rule, closures);
  if (!rule.operands || rule.negates) return () => true;
  const tests = rule.operands.map((operand) => dryTestOf(operand, closures));
  if (tests.includes(undefined)) return undefined;
  return (tests as Test[]).reduce((first, second) =>
    rule.needsOne ? (value) => first(value) || second(value) : (value) => first(value) && second(value),
  );
}

function ofParts(container: Container, closures: Closures): Test | undefined {
  const tests = new Map(childrenOf(container).map((part) => [part, dryTestOf(part, closures)]));
  if ([...tests.values()].includes(undefined)) return undefined;
  const visit = (part: Rule, value: unknown): boolean => tests.get(part)!(value);
  return (value) => container.each(value, visit);
}
