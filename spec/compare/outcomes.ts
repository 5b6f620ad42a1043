// What each engine of a build makes of a value.
import { PARSE_MODES } from "../release/outcomes";
import { editable, HABITS } from "../support/impure";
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

/** Enough uses for the chain to keep a pattern, and then to generate code for it. */
const USES_UNTIL_HOT = 1000;

/** The engine, after it has run `use` often enough. */
const heated = (engine, use) => (side, pattern, options) => {
  for (let i = 0; i < USES_UNTIL_HOT; i++) {
    try {
      use(side.check(undefined, options), pattern);
    } catch (error) {
      // A default that fails its own pattern throws for this value alone.
      if (error.name !== "PatternError") throw error;
    }
  }
  return engine(side, pattern, options);
};

const chain =
  ({ check }, pattern) =>
  (value) =>
    checked(check(value).is(pattern), check(value).explain(pattern));

const parsingChain =
  ({ check }, pattern, options) =>
  (value) =>
    check(value, options).tryParse(pattern);

const CHECKERS = {
  chain,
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
  "hot chain": heated(chain, (subject, pattern) => subject.is(pattern)),
};

const PARSERS = {
  // While it is cold, this is the interpreter alone.
  chain: parsingChain,
  "parser without jit": ({ check }, pattern, options) => check.parser(pattern, { ...options, jit: false }).tryParse,
  parser: ({ check }, pattern, options) => check.parser(pattern, { ...options, jit: true }).tryParse,
  asyncParser: ({ check }, pattern, options) => check.asyncParser(pattern, options).tryParse,
  "hot chain": heated(parsingChain, (subject, pattern) => subject.tryParse(pattern)),
};

export const enginesFor = ({ mode, heats }) =>
  Object.keys(mode === "check" ? CHECKERS : PARSERS).filter((name) => heats || name !== "hot chain");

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

/** Gives a function from a value to one engine's outcome. Throws if the engine reads the pattern and refuses it. */
function engineFor(side, { engine, pattern, mode, habit }) {
  // Registering a name empties the chain's cache, so no engine finds what an earlier one has left there.
  side.check.define("zero", 0, true);
  let calls = [];
  let sent;
  /** What impure functions share. While there is none, they are pure. */
  let state;
  const made = patternFor(side.check, pattern, (fn, place) => (...args) => {
    calls.push({ place, args: print(args), shown: `f${place}(${print(args, sent).slice(1, -1)})` });
    return (state ? HABITS[habit](fn, state) : fn)(...args);
  });
  // Reading a pattern tests its defaults, and how often the chain reads is its cache's affair. So the calls of a
  // reading are left out, and a pattern that has any keeps its functions pure.
  side.check.compile(made, { jit: false });
  const whileReading = calls.splice(0);
  const isImpure = habit && !whileReading.length;
  const run = (mode === "check" ? CHECKERS : PARSERS)[engine](side, made, MODES[mode]);

  function printCalls() {
    const isOfReading = (call) => whileReading.some(({ place, args }) => place === call.place && args === call.args);
    const own = calls.filter((call) => !isOfReading(call)).map(({ shown }) => shown);
    // A check may call a function any number of times for one value.
    return (mode === "check" ? [...new Set(own)] : own).join(" ");
  }

  return async (original) => {
    const value = isImpure ? editable(original) : original;
    [calls, sent, state] = [[], objectsIn(value), isImpure && { count: 0 }];
    try {
      return { result: printResult(await run(value), sent, side.messages), calls: printCalls() };
    } catch (error) {
      return { result: `throws ${error.name}`, calls: printCalls() };
    }
  };
}

/**
 * A function from a value to one engine's outcome: its `result`, and the `calls` of users' functions, both as text. A
 * pattern that is refused gives that as its outcome.
 */
export function outcomesBy(side, group) {
  try {
    return engineFor(side, group);
  } catch (error) {
    return async () => ({ result: `throws ${error.name}`, calls: "" });
  }
}
