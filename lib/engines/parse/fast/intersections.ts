// The closures for intersections in which no two operands build the same part. The others need the interpreter's traces.
import type { Across } from "../../../rules/across";
import type { All } from "../../../rules/all";
import { analysisOf } from "../../../rules/analysis";
import { coreOf } from "../../../rules/named";
import { joinedShapeOf } from "../../../rules/overlap";
import type { Rule } from "../../../rules/rule";
import { Where } from "../../../rules/where";
import { isArray, isObject } from "../../../values/kinds";
import { readProperty, writeProperty } from "../../../values/properties";
import { type Attempt, type Closures, hasPlainPrototype, isOutput, UNSURE, unsure } from "./attempt";

/** Gives each attempt the output of the one before. */
const inTurn = (attempts: Attempt[]): Attempt =>
  attempts.reduce((first, second) => (value) => {
    const output = first(value);
    return isOutput(output) ? second(output) : output;
  });

/** Whether an operand that comes before `builder` can be checked again on the output, as the interpreter does. */
function canBeRetested(operand: Rule, builder: Rule): boolean {
  const { containsCallback, looksInside } = analysisOf(operand);
  // What a `convert` has made need not pass, but the length of a list does not depend on that.
  return !containsCallback && (!analysisOf(builder).replaces || (!looksInside && coreOf(builder).kind === "list"));
}

export function ofIntersection(rule: All, outer: Closures): Attempt {
  const closures = outer.with(undefined, false);
  const joined = joinedShapeOf(rule);
  if (joined) return closures.attempt(joined);

  const { operands } = rule;
  const builders = operands.filter((operand) => !operand.isPassThrough);
  const earlier = builders.length ? operands.slice(0, operands.indexOf(builders[0])) : [];
  if (builders.length > 1 || !earlier.every((operand) => canBeRetested(operand, builders[0]))) return unsure;
  const attempt = inTurn([...operands, ...earlier].map((operand) => closures.attempt(operand)));

  // An instance whose class is tested too is only checked, and passed on.
  const mayTestClass =
    builders.length && operands.some((operand) => operand.isPassThrough && !(operand instanceof Where));
  if (!mayTestClass) return attempt;
  return (value) => (isObject(value) && !isArray(value) && !hasPlainPrototype(value) ? UNSURE : attempt(value));
}

export function ofAcross({ shape, checks }: Across, closures: Closures): Attempt {
  const tests = checks.map(({ picked: { keys }, where }): Attempt => {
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
  return inTurn([closures.attempt(shape), ...tests]);
}
