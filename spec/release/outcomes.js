const { runInThisContext } = require("node:vm");

/** An instance of any build, with a fixture's definitions. */
const instanceOf = (build, definitions) =>
  Object.entries(definitions).reduce((check, [name, pattern]) => check.define(name, pattern), build.create().init());

/** A source may use the members of `scope`, and `Q` for a URLSearchParams. */
function evaluate(source, scope = {}) {
  const names = { ...scope, Q: (query) => new URLSearchParams(query) };
  return runInThisContext(`({ ${Object.keys(names)} }) => (${source})`)(names);
}

/** A value as text that does not depend on the version of Node. */
function print(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || !value) return Object.is(value, -0) ? "-0" : String(value);
  if (Array.isArray(value)) return `[${Array.from(value, print)}]`;
  if (value instanceof Date) return `Date(${+value})`;
  const name = value.constructor?.name ?? "Object";
  if (value[Symbol.iterator]) return name + print([...value]);
  const fields = Object.entries(value).map(([key, field]) => `${key}:${print(field)}`);
  return `${name === "Object" ? "" : name}{${fields}}`;
}

const printIssues = (issues) =>
  issues.map(({ code, path }) => (path.length ? `${code} ${JSON.stringify(path)}` : code)).join(", ");

function unlessRefused(action) {
  try {
    return action();
  } catch (error) {
    if (error.name !== "PatternError") throw error;
    return error.name;
  }
}

/** What the promise covers, as one text: "pass", "PatternError", or each issue's code and path. */
const outcome = (explain) => unlessRefused(() => printIssues(explain()) || "pass");

/** The same for `tryParse`, where a pass is "= " and the copy, or "same" if that looks as the value does. */
const parseOutcome = (tryParse, input) =>
  unlessRefused(() => {
    const { value, issues } = tryParse(input);
    if (issues) return printIssues(issues);
    return print(value) === print(input) ? "same" : `= ${print(value)}`;
  });

/** The options of each way to parse, by its name in a fixture. */
const PARSE_MODES = {
  coerce: { coerce: true },
  plain: { coerce: false },
  ...Object.fromEntries(["json", "form", "env", "headers"].map((from) => [from, { from }])),
};

module.exports = { PARSE_MODES, evaluate, instanceOf, outcome, parseOutcome };
