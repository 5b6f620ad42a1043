// Which shapes of a union a failing object was meant for.
import { listOr } from "../../report/wording";
import { Literal } from "../../rules/literal";
import { Meta } from "../../rules/meta";
import { Named } from "../../rules/named";
import type { IssueContext } from "../../rules/protocol";
import type { Rule } from "../../rules/rule";
import { anyOf } from "../../rules/union";
import { readProperty } from "../../values/properties";

/** The alternatives of a rule, seen through names and notes. One that brings its own message stays whole. */
function branchesOf(rule: Rule): Rule[] {
  let inner = rule;
  while (inner instanceof Named || (inner instanceof Meta && !inner.hasMessage)) inner = inner.inner;
  return inner.needsOne ? inner.operands!.flatMap(branchesOf) : [rule];
}

const takesOnlyLiterals = (rule: Rule): boolean =>
  rule instanceof Literal || (!rule.negates && !!rule.operands?.every(takesOnlyLiterals));

const keysIn = (branches: Rule[]): Set<PropertyKey> =>
  new Set(branches.flatMap((branch) => [...(branch.fields()?.keys() ?? [])]));

/** Keeps the branches whose literal fields the value agrees with, as far as any does. */
export function narrowByTags(branches: Rule[], value: object, passes: IssueContext["passes"]): Rule[] {
  for (const key of keysIn(branches)) {
    const field = readProperty(value, key);
    const tags = branches.map((branch) => branch.fields()?.get(key)).map((tag) => tag && takesOnlyLiterals(tag) && tag);
    // Leaving a field out speaks for a branch only against others that have it as a tag too.
    if (field === undefined && !tags.every(Boolean)) continue;
    const kept = branches.filter((_, i) => tags[i] && passes(tags[i], field, key));
    if (kept.length) branches = kept;
  }
  return branches;
}

/** Drops each shape if another names all that it does of the value's keys, and more. */
function narrowByKeys(branches: Rule[], value: object): Rule[] {
  if (!branches.every((branch) => branch.fields())) return branches;
  const named = branches.map((branch) => [...keysIn([branch])].filter((key) => readProperty(value, key) !== undefined));
  const outdoes = (other: number, own: number): boolean =>
    named[other].length > named[own].length && named[own].every((key) => branches[other].fields()!.has(key));
  return branches.filter((_, own) => !branches.some((_, other) => outdoes(other, own)));
}

/** The fields that fail in every branch, with the rule that each branch has for them. */
function commonFailures(branches: Rule[], value: object, context: IssueContext): [PropertyKey, Rule[]][] {
  return [...keysIn(branches.slice(0, 1))].flatMap((key) => {
    const rules = branches.map((branch) => branch.fields()?.get(key));
    const field = readProperty(value, key);
    return rules.every((rule) => rule && !context.passes(rule, field, key)) ? [[key, rules as Rule[]]] : [];
  });
}

/** Reports the shape that was meant, or else the fields that fail whichever was, or else lists the branches. */
export function explainAmong(union: Rule, branches: Rule[], context: IssueContext): void {
  let meant = branches.flatMap(branchesOf).filter((branch) => context.fits(branch, true));
  const value = context.value as object;
  for (const narrow of [narrowByTags, narrowByKeys]) {
    meant = narrow(meant, value, (rule, field, key) => context.passes(rule, field, key));
    if (meant.length === 1) return context.apply(meant[0]);
    const common = commonFailures(meant, value, context);
    for (const [key, rules] of common) context.enter(anyOf(rules), readProperty(value, key), key);
    if (common.length) return;
  }
  const expected = listOr(meant.map((branch) => branch.describe()));
  context.add(union, "union", { expected, complaint: `must match ${expected}` });
}
