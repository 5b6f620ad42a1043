// Runs a release beside today's build on random cases, and prints each difference that no correction explains.
import { parseArgs } from "node:util";
import { root } from "../support/processes";
import { load } from "./builds";
import { buildersIn, recorderFor } from "./calls";
import { groupsOf } from "./cases";
import CORRECTIONS from "./corrections";
import { enginesOf, outcomesBy, sideOf } from "./outcomes";
import { print } from "./print";
import { shrink } from "./shrink";

const USAGE = `Usage: npm run compare -- <commit or built folder> [options]
  --with <commit or built folder>  what to compare it with, in place of today's build
  --cases <number>                 how many, 200000 by default. A case is one pattern, value and mode, in every engine.
  --seed <number>                  picks other cases
  --messages                       compares the wording and params of issues too`;

function readArguments() {
  const text = (value) => ({ type: "string", default: value });
  const options = { with: text(root), cases: text("200000"), seed: text("1"), messages: { type: "boolean" } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [cases, seed] = [+values.cases, +values.seed];
  if (positionals.length !== 1 || !(cases > 0) || !Number.isInteger(seed) || seed < 0) throw new Error(USAGE);
  return { ...values, cases, seed, release: positionals[0] };
}

const differ = (before, now) => before.result !== now.result || before.calls !== now.calls;

function printDifference({ pattern, value, mode, engine, before, now }) {
  const outcome = ({ result, calls }) =>
    before.calls === now.calls ? result : `${result}, calling ${calls || "nothing"}`;
  return `${pattern}\n  on ${value} (${mode}, ${engine})\n  was ${outcome(before)}\n  now ${outcome(now)}\n`;
}

async function main() {
  const { release, with: other, cases, seed, messages } = readArguments();
  const builds = [load(release), load(other)];
  const [from, to] = builds.map(({ full }) => full.version);
  const sides = builds.map((build) => sideOf(build, messages));
  const isBefore = (a, b) => a.localeCompare(b, "en", { numeric: true }) < 0;
  const corrections = Object.entries(CORRECTIONS).flatMap(([version, list]) =>
    !isBefore(version, from) && isBefore(version, to) ? list : [],
  );

  // Where generated code gave up, a parser before 0.5.0 called users' functions again. Its results were the same.
  const engineBefore = (engine) =>
    engine === "parser" && isBefore(from, "0.5.0") && !isBefore(to, "0.5.0") ? "parser without jit" : engine;

  /** Each side has a function for a pattern, which gives a value's outcome. */
  const runnersFor = ({ engine, pattern, mode }) =>
    sides.map((side, i) => outcomesBy(side, i ? engine : engineBefore(engine), pattern, mode));
  async function differenceIn(own, [first, second] = runnersFor(own)) {
    const [before, now] = [await first(own.value), await second(own.value)];
    return differ(before, now) ? { ...own, before, now } : undefined;
  }

  const explained = new Map();
  const unexplained = new Set();
  function report(difference) {
    const printed = { ...difference, pattern: print(difference.pattern), value: print(difference.value) };
    const listed = corrections.find(({ explains }) => explains(printed))?.listed;
    if (listed) return void explained.set(listed, (explained.get(listed) ?? 0) + 1);
    const text = printDifference(printed);
    if (!unexplained.has(text)) console.log(text);
    unexplained.add(text);
  }

  // Most of the cost of a refusal is its stack.
  Error.stackTraceLimit = 0;
  let [count, skipped] = [0, 0];
  for (const { pattern, mode, values } of groupsOf(recorderFor(builds[0].full), seed)) {
    if (count >= cases) break;
    if (!buildersIn(pattern).every((name) => name in builds[0].full)) {
      skipped += values.length;
      continue;
    }
    const found = new Map();
    for (const engine of enginesOf(builds[0], mode)) {
      const runners = runnersFor({ engine, pattern, mode });
      for (const value of values) {
        const difference = !found.has(value) && (await differenceIn({ engine, pattern, mode, value }, runners));
        if (difference) found.set(value, difference);
      }
    }
    for (const difference of found.values()) report(await shrink(difference, differenceIn));
    count += values.length;
  }

  console.log(`${from} against ${to}, on ${count} cases with the seed ${seed}`);
  if (skipped) console.log(`${skipped} more were left out, since ${from} lacks a builder that they use`);
  for (const [listed, times] of explained) console.log(`${times} corrected: ${listed}`);
  console.log(`${unexplained.size} unexplained`);
  if (unexplained.size) process.exitCode = 1;
}

main().catch((error) => {
  console.error(error.message === USAGE ? USAGE : error);
  process.exitCode = 2;
});
