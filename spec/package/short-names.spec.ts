// The minified scripts, and the files that bundlers take, have short names for internal members: see internal-members.js.
import { resultOf } from "../support/programs";

test.each([
  ["checkwell.min.js", 'require("./dist/checkwell.min.js")', 'require("./dist/checkwell.messages.min.js")'],
  ["full.mjs", '(await import("./dist/full.mjs")).default', 'await import("./dist/messages.mjs")'],
])("%s gives what the build with full names does", (_file, build, languages) => {
  const script = `const { PARSE_MODES, evaluate, instanceOf } = require("./spec/release/outcomes");
    const { definitions, parseRows, parseValues } = require("./spec/release/0.3.0.json");
    const { inspect } = require("node:util");
    const modes = Object.values(PARSE_MODES);
    const values = parseValues.map((source) => evaluate(source));
    const attempt = (action) => { try { return inspect(action(), { depth: 9 }); } catch (error) { return String(error); } };

    function resultsOf(build, languages) {
      const check = instanceOf(build, definitions);
      const words = [undefined, ...Object.keys(languages).sort().map((name) => languages[name])];
      const members = [check, check(1).assert, check.compile(1), check.parser(1)].map((own) => Object.keys(own).sort().join());
      return members.concat(parseRows.flatMap(([source], i) => {
        const pattern = evaluate(source, check);
        const schemas = ["draft-07", "openapi-3.0", undefined].map((target) => attempt(() => check.parser(pattern).toJSONSchema({ target, loose: true })));
        return schemas.concat(values.flatMap((value, j) => (i + j) % 11 ? [] : [
          attempt(() => check.compile(pattern).explain(value)),
          attempt(() => check.parser(pattern, { ...modes[j % modes.length], messages: words[i % words.length] }).tryParse(value)),
        ]));
      }));
    }

    const expected = resultsOf(require("checkwell"), require("checkwell/messages"));
    const actual = resultsOf(${build}, ${languages});
    return [actual.length > 5000, actual.flatMap((result, i) => (result === expected[i] ? [] : [[result, expected[i]]])).slice(0, 3)];`;
  expect(resultOf(script)).toEqual([true, []]);
});
