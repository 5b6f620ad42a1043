// Times one library on one row, in a process of its own, and prints the nanoseconds for one value.
import assert from "node:assert";
import { measure } from "mitata";
import { INPUTS } from "./inputs.js";

const [library, row] = process.argv.slice(2);
const { default: rows } = await import(`./libraries/${library}.js`);

if (rows[row]) {
  const run = rows[row]();
  const inputs = INPUTS[row]();
  for (const { value, valid } of inputs)
    assert.equal(run(value), valid, `${library} is wrong on ${JSON.stringify(value)}`);

  const values = inputs.map(({ value }) => value);
  const expected = inputs.filter(({ valid }) => valid).length;
  const pass = () => {
    let passed = 0;
    for (let i = 0; i < values.length; i++) if (run(values[i])) passed++;
    if (passed !== expected) throw new Error(`${library} changed a verdict`);
  };

  for (const end = performance.now() + 300; performance.now() < end;) pass();
  const { p50 } = await measure(pass, { min_cpu_time: 400e6 });
  console.log(p50 / values.length);
}
