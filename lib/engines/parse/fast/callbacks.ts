// The closures for the rules that call a function of the user's. Each call is logged, so that it is never made again.
import { Invalid } from "../../../report/invalid";
import type { Converted } from "../../../rules/converted";
import type { Predicate } from "../../../rules/predicate";
import { FAILED } from "../../../rules/protocol";
import { Standard } from "../../../rules/standard";
import { NO_SOURCE } from "../core/mode";
import { type Attempt, type Closures, isOutput } from "./attempt";

/** A `where`, a predicate of `init`, or another library's schema. */
export function ofPredicate(rule: Predicate, { run }: Closures): Attempt {
  if (rule instanceof Standard) {
    return (value) => {
      const result = run.log!.add(rule, value, value, rule.resultFor(value));
      return result.issues ? FAILED : result.value;
    };
  }
  const { test } = rule;
  return (value) => (run.log!.add(rule, value, value, test(value)) ? value : FAILED);
}

export function ofConverted(rule: Converted, closures: Closures): Attempt {
  const { run } = closures;
  const ofInner = closures.attempt(rule.inner);
  const ofResult = rule.to && closures.with(NO_SOURCE).part(rule.to);
  return (value) => {
    const given = ofInner(value);
    if (!isOutput(given)) return given;
    const result = run.log!.add(rule, value, given, rule.resultFor(given));
    if (result instanceof Invalid) return FAILED;
    return ofResult ? ofResult(result) : result;
  };
}
