// The closures for the rules that call a function of the user's.
import { Invalid } from "../../../report/invalid";
import type { Converted } from "../../../rules/converted";
import type { Predicate } from "../../../rules/predicate";
import { NO_OUTPUT } from "../../../rules/protocol";
import { Standard } from "../../../rules/standard";
import { NO_SOURCE } from "../core/mode";
import { type ParseAttempt, type Closures, giveUpIn, isOutput } from "./attempt";

/** The closure for a `where`, a predicate of `init`, or another library's schema. */
export function ofPredicate(rule: Predicate, closures: Closures): ParseAttempt {
  const giveUp = giveUpIn(rule, closures)!;
  if (rule instanceof Standard) {
    return (value) => {
      const result = rule.resultFor(value);
      return result.issues ? giveUp(value, [result]) : result.value;
    };
  }
  const { test } = rule;
  return (value) => (test(value) ? value : giveUp(value, [false]));
}

export function ofConverted(rule: Converted, closures: Closures): ParseAttempt {
  const giveUp = giveUpIn(rule, closures)!;
  const ofInner = closures.attempt(rule.inner);
  const ofResult = rule.to && closures.with(NO_SOURCE).part(rule.to);
  return (value) => {
    const given = ofInner(value);
    if (!isOutput(given)) return given;
    const result = rule.resultFor(given);
    const output = result instanceof Invalid ? NO_OUTPUT : ofResult ? ofResult(result) : result;
    return output === NO_OUTPUT ? giveUp(value, [given, result]) : output;
  };
}
