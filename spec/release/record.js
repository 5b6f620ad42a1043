// Usage: node record.js <folder of a built release>. Writes that release's fixture, which is never edited afterwards.
const { readdirSync, readFileSync, writeFileSync } = require("node:fs");
const { join, resolve } = require("node:path");
const { PARSE_MODES, evaluate, instanceOf, outcome, parseOutcome } = require("./outcomes");
const parsing = require("./parse-samples");
const { definitions, patternsFor, values } = require("./samples");

const dist = resolve(process.argv[2], "dist");
const build = require(join(dist, "index.cjs"));
const check = instanceOf(build, definitions);

/** The positions of the sources, grouped by the outcome of their values. */
function grouped(sources, outcomeOf) {
  const groups = {};
  sources.forEach((source, i) => (groups[outcomeOf(evaluate(source))] ??= []).push(i));
  return groups;
}

const checks = (pattern) => grouped(values, (value) => outcome(() => check(value).explain(pattern)));
const parses = (pattern, options) =>
  grouped(parsing.values, (value) => parseOutcome(() => check(value, options).tryParse(pattern), value));

function parseRow(source) {
  const pattern = evaluate(source, check);
  const checked = grouped(parsing.values, (value) => outcome(() => check(value).explain(pattern)));
  const parsed = Object.entries(PARSE_MODES).map(([mode, options]) => [mode, parses(pattern, options)]);
  return [source, { check: checked, ...Object.fromEntries(parsed) }];
}

const names = build.create().init().types();
const head = {
  files: readdirSync(dist),
  exports: readFileSync(join(dist, "index.d.mts"), "utf8").match(/\w+(?=,| })/g),
  members: Object.keys(build),
  names,
  definitions,
  values,
  parseValues: parsing.values,
};
const tables = {
  rows: patternsFor(names).map((pattern) => [pattern, checks(pattern)]),
  parseRows: parsing.patterns.map(parseRow),
};
const fields = [
  ...Object.entries(head).map(([key, content]) => `"${key}": ${JSON.stringify(content)}`),
  ...Object.entries(tables).map(
    ([key, rows]) => `"${key}": [\n${rows.map((row) => JSON.stringify(row)).join(",\n")}\n]`,
  ),
];
writeFileSync(join(__dirname, `${build.version}.json`), `{\n${fields.join(",\n")}\n}\n`);
