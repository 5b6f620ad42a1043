// Usage: node record.js <folder of a built release>. Writes that release's fixture, which is never edited afterwards.
const { readdirSync, readFileSync, writeFileSync } = require("node:fs");
const { join, resolve } = require("node:path");
const { evaluate, instanceOf, outcome } = require("./outcomes");
const { definitions, patternsFor, values } = require("./samples");

const dist = resolve(process.argv[2], "dist");
const build = require(join(dist, "index.cjs"));
const check = instanceOf(build, definitions);

/** The positions in `values`, grouped by their outcome. */
function outcomesOf(pattern) {
  const groups = {};
  values.forEach((source, i) => (groups[outcome(() => check(evaluate(source)).explain(pattern))] ??= []).push(i));
  return groups;
}

const names = build.create().init().types();
const head = {
  files: readdirSync(dist),
  exports: readFileSync(join(dist, "index.d.mts"), "utf8").match(/\w+(?=,| })/g),
  members: Object.keys(build),
  names,
  definitions,
  values,
};
const fields = Object.entries(head).map(([key, content]) => `"${key}": ${JSON.stringify(content)}`);
const rows = patternsFor(names).map((pattern) => JSON.stringify([pattern, outcomesOf(pattern)]));
writeFileSync(
  join(__dirname, `${build.version}.json`),
  `{\n${fields.join(",\n")},\n"rows": [\n${rows.join(",\n")}\n]\n}\n`,
);
