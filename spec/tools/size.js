// Keeps what users load from growing unnoticed. Each ceiling is 2% over its size. It is an alarm against accidents, and
// no reason to bend code: raise it if honest code needs more. Only lite has a true bound, as it must stay smaller than
// ow, at 11,622 bytes.
const { readFileSync } = require("node:fs");
const { gzipSync } = require("node:zlib");
const { bundle } = require("./bundle");

const gzipped = (text) => gzipSync(text, { level: 9 }).length;
const bundled = (file) => gzipped(bundle(`import { read } from "./${file}"; globalThis.read = read;`));
const script = (file) => gzipped(readFileSync(require.resolve(`checkwell/dist/${file}`)));

const inZod = bundled("spec/tools/signup-in-zod.mjs");
console.log(`The sign-up form in zod is ${inZod} bytes gzipped`);

for (const [what, size, ceiling] of [
  ["dist/checkwell.lite.min.js", script("checkwell.lite.min.js"), 11_375],
  ["The sign-up form from checkwell/modular", bundled("examples/form/signup.mjs"), 58_800],
  ["dist/checkwell.min.js", script("checkwell.min.js"), 61_625],
]) {
  console.log(`${what} is ${size} bytes gzipped, and the ceiling is ${ceiling}`);
  if (size > ceiling) {
    console.error(`FAILED: that is ${size - ceiling} bytes too many`);
    process.exitCode = 1;
  }
}
