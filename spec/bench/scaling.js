// What a guard allocates, and how its time grows. It needs a young generation so large that no collection hides a byte.
import assert from "node:assert";
import { measure } from "mitata";
import check from "../../dist/index.node.mjs";
import { INPUTS, order } from "./inputs.js";
import rows, { order as orderPattern } from "./libraries/checkwell.js";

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

console.log("\n| order lines | ms | ns a line | ms with `jit: false` | ns a line |\n| --- | --- | --- | --- | --- |");
const guards = [true, false].map((jit) => check.compile(orderPattern(), { jit }));
for (const lines of [100_000, 300_000, 1_000_000]) {
  const value = JSON.parse(JSON.stringify(order(1, lines)));
  globalThis.gc();
  const cells = [];
  for (const guard of guards) {
    const { p50 } = await measure(() => assert(guard(value)));
    cells.push((p50 / 1e6).toFixed(2), (p50 / lines).toFixed(1));
  }
  console.log(`| ${lines.toLocaleString("en")} | ${cells.join(" | ")} |`);
}
