// What each engine of a build makes of a value.
import { PARSE_MODES } from "../release/outcomes";
import { patternFor } from "./calls";
import { objectsIn, print } from "./print";

/** The options of each way to parse. */
export const MODES = { ...PARSE_MODES, coerce: undefined };

const checked = (verdict, issues) => (verdict && !issues.length ? { verdict } : { verdict, issues });

function guard(check, pattern, jit) {
  const made = check.compile(pattern, { jit });
  return (value) => checked(made(value), made.explain(value));
}

function issuesThrownBy(assertion) {
  try {
    assertion();
    return [];
  } catch (error) {
    if (error.name !== "CheckError") throw error;
    return error.issues;
  }
}

const CHECKERS = {
  chain:
    ({ check }, pattern) =>
    (value) =>
      checked(check(value).is(pattern), check(value).explain(pattern)),
  negation:
    ({ check }, pattern) =>
    (value) =>
      checked(
        check(value).is.not(pattern),
        issuesThrownBy(() => check(value).assert.is.not(pattern)),
      ),
  guard: ({ check }, pattern) => guard(check, pattern, true),
  "guard without jit": ({ check }, pattern) => guard(check, pattern, false),
  lite:
    ({ lite }, pattern) =>
    (value) =>
      checked(lite(value).is(pattern), []),
  "lite's assert":
    ({ lite }, pattern) =>
    (value) => ({ issues: issuesThrownBy(() => lite.assert(value, pattern)) }),
};

const PARSERS = {
  chain:
    ({ check }, pattern, options) =>
    (value) =>
      check(value, options).tryParse(pattern),
  parser: ({ check }, pattern, options) => check.parser(pattern, { ...options, jit: true }).tryParse,
  "parser without jit": ({ check }, pattern, options) => check.parser(pattern, { ...options, jit: false }).tryParse,
  asyncParser: ({ check }, pattern, options) => check.asyncParser(pattern, options).tryParse,
};

/** The engines that a release has for a mode. */
export const enginesOf = ({ lite }, mode) =>
  Object.keys(mode === "check" ? CHECKERS : PARSERS).filter((name) => name !== "lite's assert" || lite.assert);

/** A build, with the names that the random patterns use. With `messages`, the wording of issues counts too. */
export function sideOf({ full, lite }, messages) {
  const check = full
    .create()
    .init()
    .init({ isKeen: (text) => text !== "a" })
    .define("zero", 0)
    .define("node", { next: "node?" })
    .define("data", full.oneOf("string | number | boolean | null | data[]", full.recordOf("data")));
  return { check, lite: lite.create().init(), messages };
}

const printIssue = ({ code, path, ...words }, messages) =>
  [code, path.length ? print(path) : [], messages ? JSON.stringify(words) : []].flat().join(" ");

function printResult(result, sent, messages) {
  const issues = result.issues?.map((issue) => printIssue(issue, messages)).join(", ");
  if ("verdict" in result) return [result.verdict, issues ?? []].flat().join(": ");
  return issues ?? `= ${print(result.value, sent)}`;
}

/**
 * A function that gives one engine's outcome for a value: its `result`, and the `calls` of users' functions, as text.
 * Throws a PatternError if the engine reads the pattern at once, and refuses it.
 */
function engineFor(side, engine, pattern, mode) {
  let calls = [];
  let sent;
  const note = (place, args) =>
    calls.push({ place, args: print(args), shown: `f${place}(${print(args, sent).slice(1, -1)})` });
  const made = patternFor(side.check, pattern, note);
  const run = (mode === "check" ? CHECKERS : PARSERS)[engine](side, made, MODES[mode]);
  // Reading a pattern tests its defaults, and how often the chain reads is its cache's affair.
  const readsAgain = engine === "chain" || engine === "negation";
  if (readsAgain) side.check.compile(made, { jit: false });
  const whileReading = readsAgain ? calls : [];

  function printCalls() {
    const isOfReading = (call) => whileReading.some(({ place, args }) => place === call.place && args === call.args);
    const own = calls.filter((call) => !isOfReading(call)).map(({ shown }) => shown);
    // A check may call a function any number of times for one value.
    return (mode === "check" ? [...new Set(own)] : own).join(" ");
  }

  return async (value) => {
    [calls, sent] = [[], objectsIn(value)];
    try {
      return { result: printResult(await run(value), sent, side.messages), calls: printCalls() };
    } catch (error) {
      return { result: `throws ${error.name}`, calls: printCalls() };
    }
  };
}

/** As `engineFor`, but a pattern that is refused gives that as its outcome. */
export function outcomesBy(side, engine, pattern, mode) {
  try {
    return engineFor(side, engine, pattern, mode);
  } catch (error) {
    return async () => ({ result: `throws ${error.name}`, calls: "" });
  }
}
