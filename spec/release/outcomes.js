const { runInThisContext } = require("node:vm");

/** An instance of any build, with a fixture's definitions. */
const instanceOf = (build, definitions) =>
  Object.entries(definitions).reduce((check, [name, pattern]) => check.define(name, pattern), build.create().init());

const evaluate = (source) => runInThisContext(`(${source})`);

/** What the promise covers, as one text: "pass", "PatternError", or each issue's code and path. */
function outcome(explain) {
  try {
    const issues = explain().map(({ code, path }) => (path.length ? `${code} ${JSON.stringify(path)}` : code));
    return issues.join(", ") || "pass";
  } catch (error) {
    if (error.name !== "PatternError") throw error;
    return error.name;
  }
}

module.exports = { evaluate, instanceOf, outcome };
