// The closures for intersections in which no two operands build the same part. The others need the interpreter's traces.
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
 * Gives each attempt the output of the one before. Only the one at `builder` may give another value than it gets, so
 * the outputs need not be kept for a checkpoint.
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

/** Open shapes that share no key, one by one as the interpreter takes them, so that it can go on from any. */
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
  // The interpreter traces such a builder for the operands after it, and a checkpoint has no trace.
  const isTraced = builders.length && (triesEach || (earlier.length && earlier.length + 1 < operands.length));
  if (giveUp && (isTraced || (earlier.length && analysisOf(rule).recurs))) return unsure;
  // A retest is no operand, so it has no result in a checkpoint.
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
