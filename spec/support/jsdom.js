// Usage: node jsdom.js <html> <JSON list of { file } or { script }>. Prints the value of the last script as JSON.
const { readFileSync } = require("node:fs");
const { JSDOM } = require("jsdom");

const { window } = new JSDOM(process.argv[2], { runScripts: "outside-only" });
const results = JSON.parse(process.argv[3]).map(({ file, script }) =>
  window.eval(script ?? readFileSync(file, "utf8")),
);
console.log(JSON.stringify(results.at(-1)));
