// Which shapes of a union a failing object was meant for.
import type { Finding } from "../../report/report";
import { listOr } from "../../report/wording";
import { analysisOf } from "../../rules/analysis";
import { hasKind } from "../../rules/by-kind";
import type { IssueContext } from "../../rules/protocol";
import type { Rule } from "../../rules/rule";
import { anyOf } from "../../rules/union";
import { equal } from "../../values/equal";
import { hasFields } from "../../values/kinds";
import type { Keys } from "../../values/paths";
import { readProperty } from "../../values/properties";

/** The branches of a union, looking through defined names and `meta`. A `meta` with a message is one branch. */
function branchesOf(rule: Rule): Rule[] {
  let inner = rule;
  while (hasKind(inner, "named") || (hasKind(inner, "meta") && !inner.hasMessage)) inner = inner.inner;
  return inner.needsOne ? inner.operands!.flatMap(branchesOf) : [rule];
}

const takesOnlyLiterals = (rule: Rule): boolean =>
  hasKind(rule, "literal") || (!rule.negates && !!rule.operands?.every(takesOnlyLiterals));

const keysIn = (branches: Rule[]): Set<PropertyKey> =>
  new Set(branches.flatMap((branch) => [...(branch.fields()?.keys() ?? [])]));

/**
 * Keeps the branches whose literal fields the value matches. A field that no branch's literal matches rules none out.
 */
export function narrowByTags(branches: Rule[], value: object, passes: IssueContext["passes"]): Rule[] {
  for (const key of keysIn(branches)) {
    const field = readProperty(value, key);
    const tags = branches.map((branch) => branch.fields()?.get(key)).map((tag) => tag && takesOnlyLiterals(tag) && tag);
    // A missing field tells branches apart only if every branch has a literal for it.
    if (field === undefined && !tags.every(Boolean)) continue;
    const kept = branches.filter((_, i) => tags[i] && passes(tags[i], field, key));
    if (kept.length) branches = kept;
  }
  return branches;
}

/** Drops a shape if another has fields for all the keys of the value that this one has, and for more. */
function narrowByKeys(branches: Rule[], value: object): Rule[] {
  if (!branches.every((branch) => branch.fields())) return branches;
  const named = branches.map((branch) => [...keysIn([branch])].filter((key) => readProperty(value, key) !== undefined));
  const outdoes = (other: number, index: number): boolean =>
    named[other].length > named[index].length && named[index].every((key) => branches[other].fields()!.has(key));
  return branches.filter((_, index) => !branches.some((_, other) => outdoes(other, index)));
}

/** What choosing among branches needs of the cursor. */
interface BranchContext extends IssueContext {
  readonly path: Keys;
  /** What a rule would report for the value here, without adding it. Parts under recursive names are left out. */
  findingsOf(rule: Rule): Finding[];
  addFinding(finding: Finding): void;
}

/** The fields that fail in every branch, with the rule that each branch has for them. */
function commonFailures(branches: Rule[], value: object, context: IssueContext): [PropertyKey, Rule[]][] {
  return [...keysIn(branches.slice(0, 1))].flatMap((key) => {
    const rules = branches.map((branch) => branch.fields()?.get(key));
    const field = readProperty(value, key);
    return rules.every((rule) => rule && !context.passes(rule, field, key)) ? [[key, rules as Rule[]]] : [];
  });
}

const isSameFinding = (a: Finding, b: Finding): boolean =>
  a.code === b.code && (a.message ?? a.complaint) === (b.message ?? b.complaint) && equal(a.path, b.path);

/**
 * Adds each issue that every branch has, as it is. A field that fails in every branch, but in different ways, as the
 * tag does, is explained by the union of its rules. Returns whether the branches have no other issues.
 */
function explainCommon(branches: Rule[], failures: [PropertyKey, Rule[]][], context: BranchContext): boolean {
  const all = branches.map((branch) => context.findingsOf(branch));
  const isCommon = (finding: Finding): boolean =>
    all.every((findings) => findings.some((other) => isSameFinding(finding, other)));
  const common = new Set(all[0]?.filter(isCommon));
  const isAll = !!common.size && all.flat().every(isCommon);
  const depth = context.path.length;

  for (const [key, rules] of failures) {
    const field = readProperty(context.value as object, key);
    const isHere = ({ path }: Finding): boolean => path[depth] === key;
    const here = [...common].filter(isHere);
    here.forEach((finding) => common.delete(finding));
    // Where the branches disagree about what is wrong inside an object, its own fields are compared in the same way.
    if (here.length && (!hasFields(field) || all.flat().filter(isHere).every(isCommon))) {
      here.forEach((finding) => context.addFinding(finding));
    } else {
      const isOnePattern =
        analysisOf(rules[0]).recurs && rules.every((rule) => rule.describe() === rules[0].describe());
      context.enter(isOnePattern ? rules[0] : anyOf(rules), field, key);
    }
  }
  common.forEach((finding) => context.addFinding(finding));
  return isAll;
}

/**
 * Reports the issues of the one branch that was meant. Failing that, it reports the issues that all likely branches
 * have, or else one issue that lists them.
 */
export function explainAmong(union: Rule, branches: Rule[], context: BranchContext): void {
  let meant = branches.flatMap(branchesOf).filter((branch) => context.fits(branch, true));
  const value = context.value as object;
  for (const narrow of [narrowByTags, narrowByKeys]) {
    meant = narrow(meant, value, (rule, field, key) => context.passes(rule, field, key));
    if (meant.length === 1) return context.apply(meant[0]);
    const failures = commonFailures(meant, value, context);
    if (failures.length) return void explainCommon(meant, failures, context);
  }
  if (meant.every((branch) => branch.fields()) && explainCommon(meant, [], context)) return;
  const expected = listOr(meant.map((branch) => branch.describe()));
  context.add(union, "union", { expected, complaint: `must match ${expected}` });
}
