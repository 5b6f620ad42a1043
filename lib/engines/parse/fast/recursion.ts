// Closures take recursive data only while it is a shallow tree. The interpreter keeps shared data shared, ends cycles,
// and has a stack of its own.
import { NO_OUTPUT } from "../../../rules/protocol";
import { isTracked } from "../../../rules/recursion";
import { childrenOf, type Rule } from "../../../rules/rule";
import { lookUp } from "../../../values/cache";
import { type ParseAttempt, type Closures, isOutput } from "./attempt";

/** How many rules may be on the call stack: over a hundred levels of a simple tree, and far fewer than `too_deep`. */
const MAX_RULES = 400;

/** How many rules deep a definition is, down to the recursive names in it. */
const heightOf = (rule: Rule, known: Map<Rule, number>): number =>
  lookUp(
    known,
    rule,
    () =>
      childrenOf(rule).reduce(
        (most, child) => Math.max(most, child.recursive && child.operands ? 0 : heightOf(child, known)),
        0,
      ) + 1,
  );

const newSet = (): Set<unknown> => new Set();

/** The attempt for a recursive name, or a container inside one. `build` is called on first use, as it leads back here. */
export function ofRecursive(rule: Rule, build: () => ParseAttempt, { run, mode }: Closures): ParseAttempt {
  const height = rule.operands ? heightOf(rule, new Map()) : 0;
  let attempt: ParseAttempt | undefined;
  return (value) => {
    const tracked = isTracked(rule, value);
    if (tracked) {
      const seen = lookUp((run.seen ??= new Map()), rule, newSet);
      if (seen.size === seen.add(value).size) return NO_OUTPUT;
    }
    const output = (run.depth += height) > MAX_RULES ? NO_OUTPUT : (attempt ??= build())(value);
    run.depth -= height;
    if (tracked && isOutput(output)) run.copied?.push([rule, mode, value, output]);
    return output;
  };
}
