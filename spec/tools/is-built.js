// Exits with 0 if the build is newer than all that it is made from, and otherwise with 1.
const { readdirSync, statSync } = require("node:fs");
const { join } = require("node:path");

process.chdir(join(__dirname, "../.."));

/** The file that the build writes last. */
const LAST_OUTPUT = "examples/form/dist/page.js";

// A folder's time changes when a file in it is deleted, so "dist" is among these.
const inputs = [
  ...["dist", "lib", "package.json", "package-lock.json", "rollup.config.mjs", "tsconfig.json"],
  ...readdirSync("lib", { recursive: true }).map((file) => join("lib", file)),
  ...readdirSync("examples/form").flatMap((file) => (file.endsWith(".mjs") ? join("examples/form", file) : [])),
];

const timeOf = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs;
process.exitCode = inputs.every((file) => timeOf(file) <= timeOf(LAST_OUTPUT)) ? 0 : 1;
