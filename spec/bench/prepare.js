import assert from "node:assert";
import { INPUTS } from "./inputs.js";

/**
 * Verifies one library on one row, and warms it up. Gives a function that goes through the row's inputs once, and their
 * count, or undefined if the library has no such row. A library is a file in libraries/, or the folder of a built release.
 */
export async function prepare(library, row) {
  const rows = library.includes("/")
    ? (await import("./libraries/checkwell.js")).rowsOfRelease(library)
    : (await import(`./libraries/${library}.js`)).default;
  if (!rows[row]) return undefined;

  // A row is one function, or one for each call site. An assertion passes by returning nothing.
  const sites = [rows[row]()].flat();
  const inputs = INPUTS[row]();
  const runs = inputs.map((_, i) => sites[i % sites.length]);
  inputs.forEach(({ value, valid }, i) =>
    assert.equal(runs[i](value) ?? true, valid, `${library} is wrong on ${JSON.stringify(value)}`),
  );

  const values = inputs.map(({ value }) => value);
  const expected = inputs.filter(({ valid }) => valid).length;
  const pass = () => {
    let passed = 0;
    for (let i = 0; i < values.length; i++) if (runs[i](values[i]) ?? true) passed++;
    if (passed !== expected) throw new Error(`${library} changed a verdict`);
  };

  // Thirty sites take longer than one to reach the optimizer, and each of a thousand must first become hot.
  for (let i = 0; i < 1000 && sites[1]; i++) pass();
  for (const end = performance.now() + (sites[1] ? 1000 : 500); performance.now() < end;) pass();
  return { pass, count: values.length };
}
