// Keeps the script-tag file from growing. docs/performance.md explains the gap between the ceiling and the goal.
const { readFileSync } = require("node:fs");
const { gzipSync } = require("node:zlib");

const GOAL = 11_000;
const CEILING = 34_000;

const size = gzipSync(readFileSync(require.resolve("checkwell/dist/checkwell.min.js")), { level: 9 }).length;
console.log(`dist/checkwell.min.js is ${size} bytes gzipped: the ceiling is ${CEILING}, and the goal ${GOAL}`);
if (size > CEILING) process.exitCode = 1;
