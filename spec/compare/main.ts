// Runs a release beside today's build, and prints each difference that no correction explains.
import { parseArgs } from "node:util";
import { root } from "../support/processes";
import { load } from "./builds";
import { CORRECTIONS, RELEASE } from "./corrections";
import { excusesFrom } from "./excuses";
import { ALL_LINES, typeDifferences } from "./types";
import { valueDifferences } from "./values";

const USAGE = `Usage: npm run compare -- [commit or built folder, by default the latest release] [options]
  --with <commit or built folder>  what to compare it with, in place of today's build
  --cases <number>                 how many, 200000 by default. A case is one pattern, value and mode, in every engine.
  --lines <number>                 how many lines to compile, 40000 by default, of the ${ALL_LINES} that there are
  --seed <number>                  picks other cases and lines
  --most <number>                  how many unexplained differences end the run, 50 by default
  --messages                       compares the wording and params of issues too`;

const TOO_MANY = "That is as many differences as --most allows, so the run ends here.";

function readArguments() {
  const text = (value) => ({ type: "string", default: value });
  const counts = { cases: text("200000"), lines: text("40000"), seed: text("1"), most: text("50") };
  const options = { ...counts, with: text(root), messages: { type: "boolean" } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const numbers = Object.keys(counts).map((name) => [name, +values[name]]);
  if (positionals.length > 1 || !numbers.every(([, n]) => Number.isInteger(n) && n >= 0)) throw new Error(USAGE);
  return { ...values, ...Object.fromEntries(numbers), release: positionals[0] ?? RELEASE };
}

async function main() {
  const options = readArguments();
  const builds = [load(options.release), load(options.with)];
  const excuseFor = excusesFrom(CORRECTIONS);
  const explained = new Map();
  const unexplained = new Set();

  for (const differences of [valueDifferences(builds, options, excuseFor), typeDifferences(builds, options)]) {
    for await (const difference of differences) {
      const listed = excuseFor(difference)?.listed;
      const text = `${difference.input}\n  was ${difference.before}\n  now ${difference.now}\n`;
      if (listed) explained.set(listed, (explained.get(listed) ?? 0) + 1);
      else if (unexplained.size < unexplained.add(text).size) console.log(text);
      if (unexplained.size >= options.most) throw new Error(TOO_MANY);
    }
  }

  const [from, to] = builds.map(({ full }) => full.version);
  const lines = Math.min(options.lines, ALL_LINES);
  console.log(`${from} against ${to}, on ${options.cases} cases and ${lines} lines with the seed ${options.seed}`);
  for (const [listed, times] of explained) console.log(`${times} corrected: ${listed}`);
  console.log(`${unexplained.size} unexplained`);
  if (unexplained.size) process.exitCode = 1;
}

main().catch((error) => {
  console.error([USAGE, TOO_MANY].includes(error.message) ? error.message : error);
  process.exitCode = error.message === TOO_MANY ? 1 : 2;
});
