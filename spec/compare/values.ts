// Runs two builds on random patterns and values.
import { reloaded } from "./builds";
import { recorderFor } from "./calls";
import { groupsOf } from "./cases";
import { enginesFor, outcomesBy, sideOf } from "./outcomes";
import { print } from "./print";
import { shrink } from "./shrink";

const differ = (before, now) => before.result !== now.result || before.calls !== now.calls;

/** What a difference keeps while it is shrunk, so that a fault cannot turn into a smaller one that has an excuse. */
const kindOf = ({ before, now }) =>
  [before, now].map(({ result }) => /^(throws|true|false|=|)/.exec(result)[0]).join() + (before.result === now.result);

/** Each difference, as the printed `input` and outcomes. One that is not yet `isExplained` is made small first. */
export async function* valueDifferences(builds, { cases, seed, messages }, isExplained) {
  const sides = builds.map((build) => sideOf(build, messages));

  /** The differences among these values. Each build takes them all in turn, as a hot pattern must stay so. */
  async function differencesIn(group, values) {
    const outcomes = [[], []];
    for (const [i, side] of sides.entries()) {
      const outcomeFor = outcomesBy(side, group);
      for (const value of values) outcomes[i].push(await outcomeFor(value));
    }
    return values
      .map((value, i) => ({ ...group, value, before: outcomes[0][i], now: outcomes[1][i] }))
      .filter(({ before, now }) => differ(before, now));
  }

  async function printed(difference) {
    const { pattern, value, mode, engine, habit, before, now } = difference;
    const text = ({ result, calls }) =>
      before.calls === now.calls ? result : `${result}, calling ${calls || "nothing"}`;
    const how = [mode, engine, habit ? `functions that ${habit}` : []].flat().join(", ");
    const interpreted = await outcomesBy(sides[0], { ...difference, engine: "chain" })(value);
    return {
      input: `${print(pattern)}\n  on ${print(value)} (${how})`,
      before: text(before),
      now: text(now),
      interpreted: differ(interpreted, now) ? undefined : text(now),
      passes: interpreted.result === "true",
    };
  }

  async function reported(difference) {
    const whole = await printed(difference);
    if (isExplained(whole)) return whole;
    const ofItsKind = async (candidate) =>
      (await differencesIn(candidate, [candidate.value])).find((found) => kindOf(found) === kindOf(difference));
    return printed(await shrink(difference, ofItsKind));
  }

  // Most of the cost of a refusal is its stack.
  Error.stackTraceLimit = 0;
  let count = 0;
  for (const { values, ...group } of groupsOf(recorderFor(builds[0].full), seed)) {
    if (count >= cases) return;
    count += values.length;
    // The engines mostly differ in the same way, which is reported once.
    const seen = new Set();
    for (const engine of enginesFor(group)) {
      for (const difference of await differencesIn({ ...group, engine }, values)) {
        const key = JSON.stringify([difference.before, difference.now]);
        if (seen.size < seen.add(key).size) yield await reported(difference);
      }
    }
    // Such functions may have edited an object that the release shares, which would spoil the cases that follow.
    if (seen.size && group.habit) sides[0] = sideOf(reloaded(builds[0]), messages);
  }
}
