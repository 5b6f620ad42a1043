// What a guard allocates, and how its time grows. It needs a young generation so large that no collection hides a byte.
import assert from "node:assert";
import { measure } from "mitata";
import { INPUTS, order } from "./inputs.js";
import rows from "./libraries/checkwell.js";
import handWritten from "./libraries/hand-written.js";

const CALLS = 1_000_000;

function bytesPerCall(guard, values) {
  const burst = (calls) => {
    for (let i = 0; i < calls; i++) if (!guard(values[i % values.length])) throw new Error("A valid value failed");
  };
  for (let i = 0; i < 1000; i++) burst(1000);
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  burst(CALLS);
  return (process.memoryUsage().heapUsed - before) / CALLS;
}

console.log("| valid data | bytes allocated per call |\n| --- | --- |");
const valid = (row) => INPUTS[row]().flatMap(({ value, valid }) => (valid ? [value] : []));
for (const row of ["record", "exact", "order", "union", "interpreted"]) {
  console.log(`| ${row} | ${bytesPerCall(rows[row](), valid(row)).toFixed(2)} |`);
}
const control = (value) => (globalThis.kept = [value]);
console.log(`| control: one small array a call | ${bytesPerCall(control, valid("record")).toFixed(2)} |`);

console.log(
  `\n| order lines | guard, ns a line | with \`jit: false\` | hand-written | parser | with \`jit: false\` | bytes a line in the copy |\n|${" --- |".repeat(7)}`,
);
const guards = [rows.order(), rows.interpreted(), handWritten.order(), rows.copy(), rows.copy({ jit: false })];
for (const lines of [100_000, 300_000, 1_000_000]) {
  const value = JSON.parse(JSON.stringify(order(1, lines)));
  globalThis.gc();
  const cells = [];
  for (const guard of guards) {
    const { p50 } = await measure(() => assert(guard(value)));
    cells.push((p50 / lines).toFixed(1));
  }
  globalThis.copy = undefined;
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  guards[4](value);
  globalThis.gc();
  cells.push(((process.memoryUsage().heapUsed - before) / lines).toFixed(0));
  console.log(`| ${lines.toLocaleString("en")} | ${cells.join(" | ")} |`);
}
