// Usage: node replay.js <version>. Replays that release's fixture on the build, and prints what differs as JSON.
const build = require("checkwell");
const corrections = require("./corrections");
const { evaluate, instanceOf, outcome } = require("./outcomes");

const fixture = require(`./${process.argv[2]}.json`);
const check = instanceOf(build, fixture.definitions);
const values = fixture.values.map(evaluate);
const unused = new Set(corrections);
const differences = [];
let compared = 0;

/** The verdict and the issues of a value, by each engine. Guards are made on first use, since a pattern may be wrong. */
function enginesFor(pattern) {
  const guards = {};
  const byGuard = (jit) => (value) => {
    const guard = (guards[jit] ??= check.compile(pattern, { jit }));
    return [guard(value), guard.explain(value)];
  };
  return [(value) => [check(value).is(pattern), check(value).explain(pattern)], byGuard(true), byGuard(false)];
}

function corrected(pattern, source, before) {
  for (const correction of corrections) {
    const now = correction.now(pattern, source, before);
    if (now !== undefined && now !== before) return (unused.delete(correction), now);
  }
  return before;
}

for (const [pattern, groups] of fixture.rows) {
  const engines = enginesFor(pattern);
  for (const [before, positions] of Object.entries(groups)) {
    for (const i of positions) {
      const expected = corrected(pattern, fixture.values[i], before);
      const results = engines.map((engine) =>
        outcome(() => {
          const [verdict, issues] = engine(values[i]);
          return verdict === !issues.length ? issues : [{ code: "a verdict at odds with its issues", path: [] }];
        }),
      );
      const actual = results.find((result) => result !== expected);
      if (actual) differences.push(`${JSON.stringify(pattern)} on ${fixture.values[i]}: ${actual}, not ${expected}`);
      compared++;
    }
  }
}

console.log(JSON.stringify({ compared, differences, unused: [...unused].map(({ listed }) => listed) }, null, 1));
