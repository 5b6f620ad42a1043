// Usage: node replay.js <version>. Replays that release's fixture on the build, and prints what differs as JSON.
const build = require("checkwell");
const { PARSE_MODES, evaluate, instanceOf, outcome, parseOutcome } = require("./outcomes");

const version = process.argv[2];
const fixture = require(`./${version}.json`);
const corrections = require("./corrections")[version];
const check = instanceOf(build, fixture.definitions);
const unused = new Set(corrections);
const differences = [];
let compared = 0;

/** Makes its result on first use, since a pattern may be wrong. */
function lazily(make) {
  let made;
  return () => (made ??= make());
}

/** The outcome of a value, by each engine. */
function checkers(pattern) {
  const agreed = (verdict, issues) =>
    verdict === !issues.length ? issues : [{ code: "a verdict at odds with its issues", path: [] }];
  const guards = [true, false].map((jit) => lazily(() => check.compile(pattern, { jit })));
  return [
    (value) => agreed(check(value).is(pattern), check(value).explain(pattern)),
    ...guards.map((guard) => (value) => agreed(guard()(value), guard().explain(value))),
  ].map((explain) => (value) => outcome(() => explain(value)));
}

function parsers(pattern, options) {
  const made = [true, false].map((jit) => lazily(() => check.parser(pattern, { ...options, jit })));
  return [
    (value) => check(value, options).tryParse(pattern),
    ...made.map((parser) => (value) => parser().tryParse(value)),
  ].map((tryParse) => (value) => parseOutcome(tryParse, value));
}

function corrected(row) {
  for (const correction of corrections) {
    const now = correction.now(row);
    if (now !== undefined && now !== row.before) return (unused.delete(correction), now);
  }
  return row.before;
}

/** `mode` is "check", or one of PARSE_MODES. */
function replay(pattern, mode, groups, sources, engines) {
  for (const [before, positions] of Object.entries(groups)) {
    for (const source of positions.map((i) => sources[i])) {
      const expected = corrected({ pattern, mode, source, before });
      const actual = engines.map((engine) => engine(valueOf(source))).find((result) => result !== expected);
      if (actual) differences.push(`${pattern} on ${source} (${mode}): ${actual}, not ${expected}`);
      compared++;
    }
  }
}

const values = new Map();
const valueOf = (source) => (values.has(source) ? values : values.set(source, evaluate(source))).get(source);

for (const [pattern, groups] of fixture.rows) {
  replay(JSON.stringify(pattern), "check", groups, fixture.values, checkers(pattern));
}
for (const [source, modes] of fixture.parseRows ?? []) {
  const pattern = evaluate(source, check);
  for (const [mode, groups] of Object.entries(modes)) {
    const engines = mode === "check" ? checkers(pattern) : parsers(pattern, PARSE_MODES[mode]);
    replay(source, mode, groups, fixture.parseValues, engines);
  }
}

console.log(JSON.stringify({ compared, differences, unused: [...unused].map(({ listed }) => listed) }, null, 1));
