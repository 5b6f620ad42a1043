// Keeps what users load from growing unnoticed. Each ceiling is 2% over its size. It is an alarm against accidents, and
// no reason to bend code: raise it if honest code needs more.
const { readFileSync } = require("node:fs");
const { gzipSync } = require("node:zlib");
const { bundle } = require("./bundle");

const gzipped = (text) => gzipSync(text, { level: 9 }).length;
const bundled = (file) => gzipped(bundle(`import { read } from "./${file}"; globalThis.read = read;`));
const alone = (entry) => gzipped(bundle(`import { check } from "checkwell/${entry}"; globalThis.check = check;`));
const script = (file) => gzipped(readFileSync(require.resolve(`checkwell/dist/${file}`)));

const inZod = bundled("spec/tools/signup-in-zod.mjs");
console.log(`The sign-up form in zod is ${inZod} bytes gzipped`);

for (const [what, size, ceiling] of [
  ["checkwell/lite with no builder", alone("lite"), 13_950],
  ["dist/checkwell.lite.min.js", script("checkwell.lite.min.js"), 15_600],
  ["checkwell/modular with no builder", alone("modular"), 51_950],
  ["The sign-up form from checkwell/modular", bundled("examples/form/signup.mjs"), 62_850],
  ["dist/checkwell.min.js", script("checkwell.min.js"), 65_900],
]) {
  console.log(`${what} is ${size} bytes gzipped, and the ceiling is ${ceiling}`);
  if (size > ceiling) {
    console.error(`FAILED: that is ${size - ceiling} bytes too many`);
    process.exitCode = 1;
  }
}
