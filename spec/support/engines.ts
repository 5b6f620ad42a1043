import { isDeepStrictEqual, inspect } from "node:util";
import shared from "../../lib";
import lite from "../../lib/lite";
import modular from "../../lib/modular";
import { HOT } from "../../lib/engines/runner";

/** A seeded instance with the names that the tests share. */
export const fresh = (entry = shared) =>
  entry
    .create()
    .init()
    .define("zero", 0)
    .define("node", { next: "node?" })
    .define("tree", { label: "string", children: "tree[]" })
    .define("data", shared.oneOf("string | number | boolean | null | data[]", shared.recordOf("data")));

export const seeded = fresh();
const seededModular = fresh(modular);
const seededLite = lite.create().init().define("zero", 0);

/** How many verdicts checkwell/lite has given beside the others. */
export const liteVerdicts = { count: 0 };

/** Undefined where the pattern holds a builder that lite lacks, a guard, a schema or a recursive name, which are all that it may refuse. */
export function liteVerdict(pattern, value) {
  try {
    const verdict = seededLite(value).is(pattern);
    liteVerdicts.count++;
    return verdict;
  } catch (error) {
    if (!/full package|^Unsupported type "(node|tree|data)"/i.test(error.message)) throw error;
  }
}

/** The issues of a value, after making sure that the chain, both kinds of guard and the other entries agree. */
export function issues(pattern, value, check = seeded) {
  const found = check(value).explain(pattern);
  const verdict = found.length === 0;
  const answers = { chain: [check(value).is(pattern), found] };
  for (const jit of [true, false]) {
    const guard = check.compile(pattern, { jit });
    answers[`jit ${jit}`] = [guard(value), guard.explain(value)];
  }
  // The other entries know only the shared names.
  if (check === seeded) {
    answers.modular = [seededModular(value).is(pattern), seededModular.compile(pattern).explain(value)];
    answers.lite = [liteVerdict(pattern, value) ?? verdict, found];
  }
  if (!Object.values(answers).every((answer) => isDeepStrictEqual(answer, [verdict, found]))) {
    throw new Error(`The engines disagree: ${inspect(answers, { depth: 5 })}`);
  }
  return found;
}

export const messages = (pattern, value, check?) => issues(pattern, value, check).map((issue) => issue.message);
export const passes = (pattern, value, check?) => issues(pattern, value, check).length === 0;

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}

/** `depth` objects, each wrapping the one before. */
export function nest(depth, wrap = (next) => ({ next }), innermost = undefined) {
  let value = innermost;
  for (let i = 0; i < depth; i++) value = wrap(value);
  return value;
}

/** What `tryParse` gives, after making sure that the chain and both kinds of parser give the same. */
export function parsed(pattern, value, options?, check = seeded) {
  const result = check(value, options).tryParse(pattern);
  const others = [true, false].map((jit) => check.parser(pattern, { ...options, jit }).tryParse(value));
  if (!others.every((other) => isDeepStrictEqual(other, result))) {
    throw new Error(`The engines disagree: ${inspect([result, ...others], { depth: 5 })}`);
  }
  return result;
}

/** The copy, or else the messages. */
export function outcome(pattern, value, options?, check?) {
  const { value: copy, issues } = parsed(pattern, value, options, check);
  return issues ? { issues: issues.map(({ message }) => message) } : copy;
}

export const refused = (...issues) => ({ issues });

/** How many times an action generates code. */
export const compilations = (action) => {
  const Native = Function;
  const spy = jest.spyOn(globalThis, "Function").mockImplementation((...args) => new Native(...args));
  spy.prototype = Native.prototype;
  action();
  const count = spy.mock.calls.length;
  spy.mockRestore();
  return count;
};

/** Repeats an action until the chain has kept its patterns and generated code for them. */
export function heat(action) {
  for (let i = 0; i < 2 * HOT; i++) action();
}

/** The message of what an action throws, or "" if it throws nothing. */
export function complaint(action) {
  try {
    action();
    return "";
  } catch (error) {
    return error.message;
  }
}

export const Q = (query) => new URLSearchParams(query);

/** The code and the printed path of each issue, or else the copy. */
export function verdictOn(pattern, value, options?) {
  const { value: copy, issues } = parsed(pattern, value, options);
  return issues ? issues.map(({ code, path }) => `${code} ${path.join(".")}`.trim()).join(", ") : copy;
}

/** As `test.each`, but each title ends in the row's pattern, as a readable type, and its next cell. */
export const testRows = (rows) => (title, body) =>
  test.each(rows.map((row) => [labelOf(row), row]))(`${title}: %s`, (_label, row) => body(...row));

function labelOf(row) {
  const [pattern, ...rest] = row;
  const show = (value) => inspect(value, { breakLength: Infinity, compact: true }).slice(0, 100);
  const isReadable = !complaint(() => seeded.compile(pattern, { jit: false }));
  const type = isReadable ? String(seeded.compile(pattern, { jit: false })).slice(0, 150) : show(pattern);
  return rest.length ? `${type} with ${show(rest[0])}` : type;
}
