// Random patterns, from the generators of the property tests, each with values as the sources send them.
import fc from "fast-check";
import { samples } from "../support/arbitraries";
import { build, moreDesigns, randomFrom, valueFor } from "../support/designs";
import { HABITS } from "../support/impure";
import { isPlain } from "./calls";
import { MODES } from "./outcomes";
import { print } from "./print";

const VALUES = 6;
const LONG = 300;
/** Heating takes a thousand calls, so only one group in this many is also run hot. */
const HOT_SHARE = 6;
/** The chain has no fast paths for these. */
const ALWAYS_COLD = ["form", "env", "headers"];
const leaf = (text) => ({ kind: "leaf", text });
const several = (kinds, part) =>
  fc.record({ kind: fc.constantFrom(...kinds), all: fc.array(part, { minLength: 2, maxLength: 3 }) });

/** Intersections and unions whose operands have so few keys that they often meet, at any level. */
const overlapping = fc.letrec((tie) => {
  const field = fc.tuple(fc.constantFrom("a", "b"), tie("part"));
  const shape = fc.record({
    kind: fc.constant("shape"),
    fields: fc.uniqueArray(field, { minLength: 1, maxLength: 2, selector: ([key]) => key }),
  });
  const leaves = ["string", "integer", "integer = 3", "any", "string[]", "length(1..3)", "-1 | integer[]", "zodList"];
  const wrappers = [
    "orElseValue",
    "orElseValue",
    "list",
    "list",
    "trimmed",
    "optional",
    "where",
    "toText",
    "withValue",
  ];
  return {
    part: fc.oneof(
      { maxDepth: 3, depthSize: "small" },
      { weight: 4, arbitrary: fc.constantFrom(...leaves.map(leaf)) },
      { weight: 3, arbitrary: shape },
      { weight: 3, arbitrary: fc.record({ kind: fc.constantFrom(...wrappers), of: tie("part") }) },
    ),
    operand: fc.oneof({ maxDepth: 1 }, { weight: 3, arbitrary: shape }, tie("whole")),
    whole: several(["allOf", "allOf", "eachOf", "oneOf"], tie("operand")),
  };
}).whole;

/** Small patterns that are full of users' functions, and that mostly get far enough to call them. */
const calling = fc.letrec((tie) => {
  const around = (kinds) => fc.record({ kind: fc.constantFrom(...kinds.split(" ")), of: tie("part") });
  const fields = fc.uniqueArray(fc.tuple(fc.constantFrom("a", "b", "c"), tie("part")), {
    minLength: 1,
    maxLength: 3,
    selector: ([key]) => key,
  });
  const leaves = [
    "any",
    "object",
    "string",
    "integer",
    "integer = 3",
    "string[]",
    "length(1..3)",
    "date?",
    "boolean | integer",
  ];
  return {
    shape: fc.record({ kind: fc.constantFrom("shape", "shape", "exact", "across"), fields }),
    part: fc.oneof(
      { maxDepth: 4, depthSize: "small" },
      { weight: 4, arbitrary: fc.constantFrom(...leaves.map(leaf)) },
      { weight: 6, arbitrary: around("where where where convert refusing foreign toText") },
      {
        weight: 4,
        arbitrary: around("list list optional orElse withDefault trimmed parsedJson split recordOf others setOf mapOf"),
      },
      { weight: 2, arbitrary: tie("shape") },
      { weight: 1, arbitrary: several(["oneOf"], tie("shape")) },
      { weight: 2, arbitrary: several(["oneOf", "allOf", "eachOf"], fc.oneof(tie("part"), tie("shape"))) },
    ),
  };
});

/** Such a pattern, and then a field that the fast paths leave to the interpreter. */
const beforeOverlap = fc
  .tuple(calling.part, overlapping)
  .map(([a, b]) => ({ kind: "shape", fields: Object.entries({ a, b }) }));

/** A function on each of two fields, so that the order of their calls shows. */
const twoCalls = fc.tuple(calling.part, calling.part).map(([a, b]) => ({
  kind: "shape",
  fields: Object.entries({ a: { kind: "where", of: a }, b: { kind: "convert", of: b } }),
}));

/** Mostly a few elements. Now and then one of them comes again, up to a length that a recursive name keeps track of. */
const listsBy = (random) => (make) =>
  random(12) ? Array.from({ length: [1, 1, 0, 2, 3][random(5)] }, make) : Array(random(8) ? 2 : 33).fill(make());

const fromDesigns = (arbitrary, check) =>
  arbitrary.map((design) => ({
    pattern: build(design, check),
    valueBy: (random) => valueFor(design, random, listsBy(random)),
  }));

/** A name whose shapes have a field for itself, or that is a union of lists and records of itself. */
function recursive(check) {
  const self = (value, text = "self") => ({ kind: "hole", text, value });
  const within = (kind, value) => (kind === "field" ? self(value, "self?") : { kind, of: self(value) });
  const shapes = fc.array(fc.oneof(moreDesigns.shape, calling.shape), { minLength: 1, maxLength: 2 });
  const joins = fc.constantFrom("oneOf", "allOf", "eachOf");
  const withFields = fc
    .tuple(shapes, joins, fc.constantFrom("field", "list", "recordOf"))
    .map(([all, join, kind]) => (value) => {
      const next = ["next", { kind: "optional", of: within(kind, value) }];
      const operands = all.map((own) => ({ ...own, fields: [...own.fields, next] }));
      return operands[1] ? { kind: join, all: operands } : operands[0];
    });
  const nested = moreDesigns.design.map((own) => (value) => ({
    kind: "oneOf",
    all: [own, within("list", value), within("recordOf", value)],
  }));
  return fc.oneof(withFields, withFields, nested).map((around) => ({
    pattern: check.define("self", build(around(), check), true),
    valueBy(random) {
      // Each element of a list is the level below, so only one level may be long.
      let value = valueFor(around(), random, listsBy(random));
      for (let depth = random(3); depth > 0; depth--) {
        const below = value;
        value = valueFor(around(below), random, (make) => (random(4) ? [make()] : [make(), make()]));
      }
      return value;
    },
  }));
}

/** The names and texts that a form would send for a value. */
function namesOf(value, name, random) {
  if (Array.isArray(value)) {
    const isFlat = value.every((element) => Object(element) !== element);
    const spellings = [(i) => `[${i}]`, (i) => `.${i * 2}`, ...(isFlat ? [() => "", () => "[]", () => "[]"] : [])];
    const spell = spellings[random(spellings.length)];
    return value.flatMap((element, i) => namesOf(element, name + spell(i), random));
  }
  if (!isPlain(value))
    return value === undefined ? [] : [[name, value instanceof Date ? value.toJSON() : textOf(value)]];
  const hasBrackets = random(2);
  return Object.entries(value).flatMap(([key, part]) =>
    namesOf(part, !name ? key : hasBrackets ? `${name}[${key}]` : `${name}.${key}`, random),
  );
}

const textOf = (value) => (Object(value) === value ? "a" : String(value ?? ""));

/** The object that a framework makes of a form's names. Some make a list of every name's values, even of one. */
function flatObject(names, isAlwaysList) {
  const query = new URLSearchParams(names);
  const valuesOf = (name) => (isAlwaysList || query.getAll(name).length > 1 ? query.getAll(name) : query.get(name));
  return Object.fromEntries(names.map(([name]) => [name, valuesOf(name)]));
}

/** A field as a variable or a header holds it. */
function lineOf(part, random) {
  if (!Array.isArray(part) && !isPlain(part)) return part === undefined ? part : textOf(part);
  const texts = Object.entries(part).map(([key, own]) => [key, textOf(own)]);
  if (!Array.isArray(part)) return JSON.stringify(Object.fromEntries(texts));
  return random(3) ? part.map(textOf).join(random(2) ? "," : ", ") : JSON.stringify(part.map(textOf));
}

/** The value itself, or what the source of this mode would send for it. */
function sentAs(mode, value, random) {
  if (!isPlain(value) || !random(4)) return value;
  if (mode === "env" || mode === "headers")
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, lineOf(part, random)]));
  if (mode !== "form" && (mode !== "coerce" || random(3))) return value;
  const names = namesOf(value, "", random);
  return mode === "form" && !random(3) ? flatObject(names, !random(3)) : new URLSearchParams(names);
}

/**
 * Endless groups of cases. Each has one pattern, one mode, and one habit of its functions or none. `check` records the
 * calls of builders.
 */
export function* groupsOf(check, seed) {
  const inField = moreDesigns.design.map((own) => ({ kind: "shape", fields: [["a", own]] }));
  const arbitrary = fc.oneof(
    samples(check).map(([pattern, values]) => ({ pattern, values })),
    fromDesigns(moreDesigns.design, check),
    fromDesigns(inField, check),
    fromDesigns(overlapping, check),
    fromDesigns(calling.shape, check),
    fromDesigns(fc.oneof(calling.part, beforeOverlap), check),
    fromDesigns(twoCalls, check),
    recursive(check),
  );
  const random = randomFrom(seed);
  const others = Object.keys(MODES).filter((mode) => mode !== "coerce");
  const habits = Object.keys(HABITS);
  for (;;) {
    for (const { pattern, values, valueBy } of fc.sample(arbitrary, {
      seed: random(2 ** 30),
      numRuns: 200,
      unbiased: true,
    })) {
      // A long pattern seldom passes and takes most of the time, so few are kept.
      if (print(pattern).length > LONG && random(12)) continue;
      for (const mode of ["check", "coerce", "form", others[random(others.length)]]) {
        const own = values ?? Array.from({ length: VALUES }, () => sentAs(mode, valueBy(random), random));
        // A check may call a function any number of times, so only those of a parse are impure.
        const habit = mode === "check" || values || !random(3) ? undefined : habits[random(habits.length)];
        yield { pattern, mode, habit, values: own, heats: !ALWAYS_COLD.includes(mode) && !random(HOT_SHARE) };
      }
    }
  }
}
