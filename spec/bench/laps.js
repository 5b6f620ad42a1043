// Times today's build beside one other library or built release, in one process for each row. They take turns in short
// laps, so that a slow moment on the machine falls on both. Usage: node laps.js <library or folder> [row...]
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { median } from "./helpers.js";
import { prepare } from "./prepare.js";
import { chosenRows, ROWS } from "./rows.js";

const LAPS = 41;
const LAP_MILLISECONDS = 15;

/** The nanoseconds for one value. */
function lap({ pass, count }) {
  const start = performance.now();
  let passes = 0;
  for (; performance.now() < start + LAP_MILLISECONDS; passes++) pass();
  return ((performance.now() - start) * 1e6) / passes / count;
}

const [other, ...names] = process.argv.slice(2);
if (!other) throw new Error("Usage: node laps.js <library or folder of a built release> [row...]");

const { ROW } = process.env;
if (ROW) {
  const sides = [await prepare("checkwell", ROW), await prepare(other.includes("/") ? resolve(other) : other, ROW)];
  if (sides[1]) {
    const laps = Array.from({ length: LAPS }, () => sides.map(lap));
    const [ours, theirs] = [0, 1].map((side) => median(laps.map((times) => times[side])).toFixed(0));
    console.log(`| ${ROWS[ROW]} | ${ours} | ${theirs} | ${median(laps.map(([a, b]) => a / b)).toFixed(2)} |`);
  }
} else {
  console.log(`| nanoseconds | checkwell | ${other} | our time over theirs |\n| --- | --- | --- | --- |`);
  for (const row of chosenRows(names)) {
    const options = { env: { ...process.env, ROW: row }, stdio: "inherit" };
    execFileSync(process.execPath, [fileURLToPath(import.meta.url), other], options);
  }
}
