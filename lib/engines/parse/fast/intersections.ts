// The closures for intersections in which no two operands build the same part. The others need merging, which only the
// interpreter does.
import type { Across } from "../../../rules/across";
import type { All } from "../../../rules/all";
import { analysisOf, containsCallback } from "../../../rules/analysis";
import { hasKind } from "../../../rules/by-kind";
import { coreOf } from "../../../rules/named";
import { joinedShapeOf } from "../../../rules/overlap";
import type { Rule } from "../../../rules/rule";
import { Where } from "../../../rules/where";
import { isArray, isObject, isPlainObject } from "../../../values/kinds";
import { readProperty, writeProperty } from "../../../values/properties";
import {
  type ParseAttempt,
  type Closures,
  type GiveUp,
  giveUpIn,
  hasPlainPrototype,
  isOutput,
  UNSURE,
  unsure,
} from "./attempt";

/**
 * Gives each attempt the output of the one before. Only the one at `builder` changes the value, so on giving up, the
 * value before it and after it say all that has been settled.
 */
function inTurn(attempts: ParseAttempt[], builder: number, giveUp: GiveUp | undefined): ParseAttempt {
  return (value) => {
    let given = value;
    for (let i = 0; i < attempts.length; i++) {
      const output = attempts[i](given);
      if (!isOutput(output)) return (giveUp?.(value, Array(i).fill(given).fill(value, 0, builder)), output);
      given = output;
    }
    return given;
  };
}

/** Parses by open shapes that share no key, in the interpreter's order, so that it can resume at any of them. */
function oneByOne(attempts: ParseAttempt[], giveUp: GiveUp): ParseAttempt {
  return (value) => {
    if (!isPlainObject(value)) return UNSURE;
    const outputs = [];
    for (const attempt of attempts) {
      const output = attempt(value);
      if (!isOutput(output)) return giveUp(value, outputs);
      outputs.push(output);
    }
    return Object.assign({}, ...outputs);
  };
}

/** Whether an operand that comes before `builder` can be checked again on the output, as the interpreter does. */
function canBeRetested(operand: Rule, builder: Rule): boolean {
  // What a `convert` has made need not pass, but the length of a list does not depend on that.
  const isAboutLength = !analysisOf(operand).looksInside && hasKind(coreOf(builder), "list");
  return !containsCallback(operand) && (!analysisOf(builder).replaces || isAboutLength);
}

export function ofIntersection(rule: All, outer: Closures): ParseAttempt {
  const closures = outer.with(undefined, false);
  const { operands, triesEach } = rule;
  const attemptsOf = (rules: Rule[]): ParseAttempt[] => rules.map((operand) => closures.attempt(operand));
  const giveUp = giveUpIn(rule, closures);
  const joined = joinedShapeOf(rule);
  if (joined) return giveUp ? oneByOne(attemptsOf(operands), giveUp) : closures.attempt(joined);

  const builders = operands.filter((operand) => !operand.isPassThrough);
  const earlier = builders.length ? operands.slice(0, operands.indexOf(builders[0])) : [];
  if (builders.length > 1 || !earlier.every((operand) => canBeRetested(operand, builders[0]))) return unsure;
  // Here the interpreter records the builder's edits for the later operands. A closure does not, so it could not hand
  // over midway.
  const isTraced = builders.length && (triesEach || (earlier.length && earlier.length + 1 < operands.length));
  if (giveUp && (isTraced || (earlier.length && analysisOf(rule).recurs))) return unsure;
  // The interpreter resumes by counting operands, so the repeated tests at the end are not counted among them.
  const attempt = inTurn(
    attemptsOf([...operands, ...earlier]),
    earlier.length,
    giveUp && ((value, results) => giveUp(value, results.slice(0, operands.length))),
  );

  // An instance whose class is tested too is only checked, and passed on.
  const mayTestClass =
    builders.length && operands.some((operand) => operand.isPassThrough && !(operand instanceof Where));
  if (!mayTestClass) return attempt;
  return (value) => (isObject(value) && !isArray(value) && !hasPlainPrototype(value) ? UNSURE : attempt(value));
}

export function ofAcross(rule: Across, closures: Closures): ParseAttempt {
  const { shape, checks } = rule;
  const tests = checks.map(({ picked: { keys }, where }): ParseAttempt => {
    const test = closures.attempt(where);
    return (output) => {
      const fields = {};
      for (const key of keys) {
        const field = readProperty(output as object, key);
        if (field !== undefined) writeProperty(fields, key, field);
      }
      const result = test(fields);
      return isOutput(result) ? output : result;
    };
  });
  return inTurn([closures.attempt(shape), ...tests], 0, giveUpIn(rule, closures));
}
