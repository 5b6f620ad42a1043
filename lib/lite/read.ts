// Reads a pattern into closures. patterns/read.ts does the same with rules, and the case and property tests keep the
// two in agreement.
import { BUILD, type Claimed, UNCALLED } from "../patterns/builder";
import { builtinFor } from "../registry/builtins";
import type { Registry } from "../registry/registry";
import { suggest } from "../registry/suggest";
import { PatternError } from "../report/errors";
import { printable, quote } from "../report/wording";
import { type Makers, MAX_NESTING, readTypeString } from "../syntax/type-string";
import { inRange, ofLength } from "../values/bounds";
import { isClass } from "../values/constructors";
import {
  hasFields,
  hasMethod,
  isArray,
  isFunction,
  isObject,
  isPlainObject,
  isRegExp,
  isString,
  type Test,
  typeOf,
} from "../values/kinds";
import { matching } from "../values/matching";
import { readProperty } from "../values/properties";

const equalTo = (literal: unknown): Test => (literal === literal ? (value) => value === literal : Number.isNaN);

/** A test for an array. It uses a loop, since `every` would skip a hole. */
const listOf =
  (testAt: (i: number) => Test, length?: number): Test =>
  (value) => {
    if (!isArray(value) || value.length !== (length ?? value.length)) return false;
    for (let i = 0; i < value.length; i++) if (!testAt(i)(value[i])) return false;
    return true;
  };

const CLOSURES: Makers<Test> = {
  literal: equalTo,
  range: inRange,
  length: ofLength,
  list: (item) => listOf(() => item),
  optional: (test) => (value) => test(value) || value === undefined,
  not: (test) => (value) => !test(value),
  all: (tests) => (value) => tests.every((test) => test(value)),
  any: (tests) => (value) => tests.some((test) => test(value)),
};

export const fieldsOf = (shape: object): PropertyKey[] => [
  ...Object.keys(shape),
  ...Object.getOwnPropertySymbols(shape),
];

export const testOf = (registry: Registry<Test>, pattern: unknown): Test => read(registry, pattern, []);

/** `path` is where in the pattern this part lies. */
function read(registry: Registry<Test>, pattern: unknown, path: PropertyKey[]): Test {
  const known = registry.recall(pattern);
  if (known) return known;

  function fail(problem: string, advice?: string): never {
    const place = path.length ? ` at ${printable(path.map(String).join("."))}` : "";
    throw new PatternError(`${problem}${place}.${advice ? ` ${advice}` : ""}`);
  }

  if (isString(pattern)) {
    const test = readTypeString(pattern, CLOSURES, {
      fail,
      resolve: (name, position, column) =>
        registry.find(name)?.rule ??
        fail(`Unsupported type ${quote(name)}${position}`, suggest(registry, name, column)),
      withDefault: (inner, fallback) =>
        inner(fallback) ? CLOSURES.optional(inner) : fail("A default fails its own pattern"),
    });
    return registry.remember(pattern, test);
  }
  if (!isObject(pattern) && pattern !== undefined && typeof pattern !== "symbol") return equalTo(pattern);
  if (isObject(pattern) && (BUILD in pattern || hasMethod((pattern as Claimed)["~standard"], "validate"))) {
    const advice = 'Use the full package, "checkwell".';
    if (isFunction(pattern) && BUILD in pattern) fail(UNCALLED[0], `${UNCALLED[1]} ${advice}`);
    fail("A builder, guard or schema is not a pattern in lite", advice);
  }
  if (path.length >= MAX_NESTING) fail(`A pattern is nested more than ${MAX_NESTING} deep`);

  function readPart(key: PropertyKey): Test {
    path.push(key);
    const test = read(registry, (pattern as Record<PropertyKey, unknown>)[key], path);
    path.pop();
    return test;
  }

  if (isArray(pattern)) {
    const items = Array.from(pattern, (_, i) => readPart(i));
    if (!items.length) fail("[] is not a pattern", 'Write "array".');
    return items[1] ? listOf((i) => items[i], items.length) : CLOSURES.list(items[0]);
  }
  if (isPlainObject(pattern)) {
    const keys = fieldsOf(pattern);
    const tests = keys.map(readPart);
    return (value) => hasFields(value) && keys.every((key, i) => tests[i](readProperty(value, key)));
  }
  if (isRegExp(pattern)) return matching(pattern);
  return (
    (isFunction(pattern) && registry.builtins.get(builtinFor(pattern))) ||
    (isClass(pattern) ? (value) => value instanceof pattern : fail(`Expected a pattern but found ${typeOf(pattern)}`))
  );
}
