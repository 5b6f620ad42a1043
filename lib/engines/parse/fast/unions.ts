// The closure for a union. Most values leave only one branch that could take them, so the others are not tried.
import type { All } from "../../../rules/all";
import { analysisOf, containsCallback, parsesByTestAlone } from "../../../rules/analysis";
import { isKeyed, hasKind } from "../../../rules/by-kind";
import { factsOf } from "../../../rules/kinds";
import { coreOf } from "../../../rules/named";
import { NO_OUTPUT } from "../../../rules/protocol";
import type { Rule } from "../../../rules/rule";
import type { Union } from "../../../rules/union";
import { lookUp } from "../../../values/cache";
import { isSource } from "../../../values/form-data";
import { isArray, isObject, type Test } from "../../../values/kinds";
import {
  type ParseAttempt,
  type Closures,
  countsTowardsLimit,
  giveUpIn,
  hasPlainPrototype,
  hasSureFailures,
  isOutput,
  UNSURE,
  unsure,
} from "./attempt";
import { dryTestOf } from "./dry-test";
import { takesNoObject } from "./leaves";
import { firstTestOf } from "./text";

export function ofUnion(union: Union, closures: Closures): ParseAttempt {
  const ofPrimitive = forPrimitives(union, closures);
  if (union.present !== union) {
    const ofPresent = closures.attempt(union.present);
    return (value) => (value == null ? ofPrimitive(value) : ofPresent(value));
  }

  const byBranches = new Map<Rule[] | undefined, ParseAttempt>();
  const forTag = (value: object, selected: Rule[] | undefined): ParseAttempt =>
    lookUp(byBranches, selected, () => {
      const allowed = selected ? union.candidates(value) : union.operands;
      return forObjects(
        union,
        union.operands.filter((branch) => allowed.includes(branch)),
        closures,
      );
    });
  return (value) => {
    if (!isObject(value)) return ofPrimitive(value);
    // A FormData or the like has its fields as entries.
    if (!isArray(value) && !hasPlainPrototype(value) && isSource(value)) return UNSURE;
    const selected = union.selected(value);
    return (byBranches.get(selected) ?? forTag(value, selected))(value);
  };
}

/**
 * Parses a primitive by the first branch that matches it as it is. If that fails all the same, the interpreter tries
 * the others.
 */
function forPrimitives(union: Union, closures: Closures): ParseAttempt {
  const [ofNull, ofUndefined, ofOthers] = [union.forAbsent(null), union.forAbsent(undefined), union.operands].map(
    (branches) => firstForPrimitive(branches, closures),
  );
  return (value) => (value === null ? ofNull(value) : value === undefined ? ofUndefined(value) : ofOthers(value));
}

function firstForPrimitive(operands: Rule[], closures: Closures): ParseAttempt {
  const tests = operands.map((branch) => dryTestOf(branch, closures));
  if (tests.includes(undefined)) return unsure;
  const attempts = operands.map((branch) => (parsesByTestAlone(branch) ? undefined : closures.attempt(branch)));
  return (value) => {
    for (let i = 0; i < tests.length; i++) {
      if (!tests[i]!(value)) continue;
      const output = attempts[i] ? attempts[i]!(value) : value;
      return output === NO_OUTPUT ? UNSURE : output;
    }
    return UNSURE;
  };
}

/**
 * Parses by the branch that a tag has chosen. A function of the user's may edit the tag, so on giving up the choice is
 * recorded.
 */
function forSoleBranch(union: Union, branch: Rule, closures: Closures): ParseAttempt {
  const attempt = closures.attempt(branch);
  const giveUp = giveUpIn(union, closures);
  if (!giveUp) return attempt;
  return (value) => {
    const output = attempt(value);
    return isOutput(output) ? output : giveUp(value, [[branch]]);
  };
}

/**
 * Parses an object by the one branch that could take it. Of several, the first that matches wins, unless an earlier one
 * parses too.
 */
function forObjects(union: Union, allowed: Rule[], closures: Closures): ParseAttempt {
  if (allowed.length === 1) return forSoleBranch(union, allowed[0], closures);
  const canCompare = hasSureFailures(union);
  const branches = allowed.filter((branch) => !(parsesByTestAlone(branch) && takesNoObject(branch)));
  if (containsCallback(union)) {
    // The interpreter may reach a limit while it chooses, and then calls no function. So it must do the choosing.
    if (countsTowardsLimit(union)) return unsure;
    return branches.length === 1 ? closures.attempt(branches[0]) : firstMatching(union, allowed, closures);
  }
  const mayParse = branches.map((branch) => screenOf(branch, closures));
  const attempts = branches.map((branch) => (parsesByTestAlone(branch) ? undefined : closures.attempt(branch)));
  let tests: Test[] | undefined;

  function amongSeveral(value: unknown): unknown {
    tests ??= branches.map((branch) => closures.test(branch));
    const winner = tests.findIndex((test) => test(value));
    if (winner < 0 || !attempts[winner]) return winner < 0 ? UNSURE : value;
    // An earlier branch that parses too may keep more of the value.
    for (let i = 0; i < winner; i++) if (mayParse[i](value) && attempts[i]!(value) !== NO_OUTPUT) return UNSURE;
    const output = attempts[winner](value);
    return isOutput(output) ? output : UNSURE;
  }

  return (value) => {
    let only: ParseAttempt | undefined;
    for (let i = 0; i < branches.length; i++) {
      if (!mayParse[i](value)) continue;
      if (only) return canCompare ? amongSeveral(value) : UNSURE;
      only = attempts[i];
      if (!only) return value;
    }
    return only ? only(value) : UNSURE;
  };
}

/**
 * Chooses a branch as the interpreter would, so that no function of the user's runs for another. A function may edit
 * the object, so on giving up each verdict that led to the choice is recorded.
 */
function firstMatching(union: Union, branches: Rule[], closures: Closures): ParseAttempt {
  const tests = branches.map((branch) => dryTestOf(branch, closures));
  if (tests.includes(undefined)) return unsure;
  const mayParse = branches.map((branch) => (branch.isPassThrough ? undefined : screenOf(branch, closures)));
  const attempts = branches.map((branch) => closures.attempt(branch));
  const giveUp = giveUpIn(union, closures)!;
  return (value) => {
    const winner = tests.findIndex((test) => test!(value));
    if (winner < 0) return UNSURE;
    const output = attempts[winner](value);
    // An earlier branch that parses too may keep more of the value.
    if (isOutput(output) && !mayParse.some((screen, i) => i < winner && screen?.(value))) return output;
    const verdicts = branches.slice(0, winner + 1).map((_, i) => i === winner);
    return giveUp(value, [branches, ...verdicts, ...(isOutput(output) ? [output] : [])]);
  };
}

/** Whether a field with this rule is sure to fail where it is missing. */
function isRequired(field: Rule): boolean {
  const test = firstTestOf(field);
  return test ? !analysisOf(test).recurs && !test.test(undefined) : isKeyed(coreOf(field));
}

/** A quick test that fails only for an object that the rule cannot parse: by its kind, or by fields that it lacks. */
function screenOf(rule: Rule, closures: Closures): Test {
  if (parsesByTestAlone(rule)) return closures.test(rule);
  if (hasKind(rule, "shape")) {
    const required = rule.keys.filter((_, i) => isRequired(rule.rules[i]));
    return (value) => !isArray(value) && required.every((key) => key in (value as object));
  }
  if (hasKind(rule, "list")) return isArray;
  if (rule.parts && !rule.operands) return (value) => rule.fits(value);
  if (factsOf(rule).gate === "none" || (rule as All).triesEach) return () => true;
  const screens = rule.operands!.slice(0, rule.needsOne ? undefined : 1).map((operand) => screenOf(operand, closures));
  return screens.reduce((first, second) => (value) => first(value) || second(value));
}
