// Keeps the script-tag file from growing unnoticed.
const { readFileSync } = require("node:fs");
const { gzipSync } = require("node:zlib");

const CEILING = 34_000;

const size = gzipSync(readFileSync(require.resolve("checkwell/dist/checkwell.min.js")), { level: 9 }).length;
console.log(`dist/checkwell.min.js is ${size} bytes gzipped, and the ceiling is ${CEILING}`);
if (size > CEILING) process.exitCode = 1;
