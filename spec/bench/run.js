// Usage: node run.js [row...]. ROUNDS sets how many processes time each cell, and LIBRARIES which peers take part.
// A row's ratio is the fastest peer's time over checkwell's.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { median } from "./helpers.js";
import { chosenRows, ROWS } from "./rows.js";

const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const node = (...args) => execFileSync(process.execPath, args, { encoding: "utf8" });

const chosen = process.argv.slice(2);

const rounds = Number(process.env.ROUNDS ?? 5);
const installed = readdirSync(here("libraries")).map((file) => file.replace(".js", ""));
const others = process.env.LIBRARIES?.split(",") ?? installed.filter((name) => name !== "checkwell");
const peers = others.filter((name) => name !== "hand-written" && name !== "lite");
const libraries = ["checkwell", ...others];

const format = (ns) => (ns ? ns.toLocaleString("en", { maximumFractionDigits: ns < 100 ? 1 : 0 }) : "");
const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);
const versionOf = (name) => JSON.parse(readFileSync(here(`node_modules/${name}/package.json`), "utf8")).version;

console.log(`Node ${process.versions.node}, ${cpus()[0].model}, ${cpus().length} cores`);
console.log(peers.map((name) => `${name} ${versionOf(name)}`).join(", "), "\n");
const header = ["nanoseconds", ...libraries, "ratio"];
printRow(header);
printRow(header.map(() => "---"));

// The features of a parser have one peer, so a whole run times them lap by lap, which is quicker and steadier.
for (const row of chosenRows(chosen).filter((own) => chosen.length || !own.startsWith("parse-"))) {
  const times = Object.fromEntries(libraries.map((name) => [name, []]));
  // Libraries take turns, so that a slow minute on the machine falls on all of them.
  for (let round = 0; round < rounds; round++) {
    for (const name of libraries) {
      // A library that has no such row gives zero, and is not asked again.
      if (times[name][0] !== 0) times[name].push(Number(node(here("measure.js"), name, row)));
    }
  }
  const best = Math.min(...peers.map((name) => median(times[name]) || Infinity));
  const ratio = best / median(times.checkwell);
  const cells = libraries.map((name) => format(median(times[name])));
  printRow([ROWS[row], ...cells, best < Infinity ? ratio.toFixed(2) : ""]);
}

if (!chosen.length) console.log(`\n${node(here("laps.js"), "zod", "parse-")}`);
if (!chosen.length) console.log(`\n${node(here("load.js"))}\n${node(here("types.js"))}`);
if (!chosen.length)
  console.log(`\n${node("--expose-gc", "--min-semi-space-size=256", "--max-semi-space-size=256", here("scaling.js"))}`);
if (!chosen.length) console.log(`\n${node("--max-old-space-size=1024", here("any-json.js"))}`);
if (!chosen.length) console.log(node(here("growth.js")));
if (!chosen.length) console.log(node(here("memory.js")));
