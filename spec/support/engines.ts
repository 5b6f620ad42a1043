import { isDeepStrictEqual, inspect } from "node:util";
import shared from "../../lib";
import { HOT } from "../../lib/engines/runner";

/** A seeded instance with the names that the tests share. */
export const fresh = () =>
  shared
    .create()
    .init()
    .define("zero", 0)
    .define("node", { next: "node?" })
    .define("tree", { label: "string", children: "tree[]" })
    .define("data", shared.oneOf("string | number | boolean | null | data[]", shared.recordOf("data")));

const seeded = fresh();

/** The issues of a value, after making sure that the chain and both kinds of guard give the same ones. */
export function issues(pattern, value, check = seeded) {
  const found = check(value).explain(pattern);
  const verdict = found.length === 0;
  const answers = { chain: [check(value).is(pattern), found] };
  for (const jit of [true, false]) {
    const guard = check.compile(pattern, { jit });
    answers[`jit ${jit}`] = [guard(value), guard.explain(value)];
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
