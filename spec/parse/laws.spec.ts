// The laws of docs/parsing.md. PROPERTY_RUNS sets the number of cases, and PROPERTY_SEED picks other ones.
import { inspect, isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import shared, { allOf, oneOf, where } from "../../lib";
import { Frame } from "../../lib/engines/parse/core/frame";
import { Box, build, cases, designs, randomFrom, valueFor } from "../support/designs";
import { parsed } from "../support/engines";

const settings = { numRuns: Number(process.env.PROPERTY_RUNS ?? 2000), seed: Number(process.env.PROPERTY_SEED ?? 1) };
const holds = (arbitrary, predicate, share = 1) =>
  fc.assert(fc.property(arbitrary, predicate), { ...settings, numRuns: settings.numRuns * share });
const instance = () =>
  shared
    .create({ jit: false })
    .init()
    .init({ isKeen: (text) => text !== "a" });
const check = instance();
const show = (value) => inspect(value, { depth: 9, breakLength: Infinity });

const options = fc.constantFrom({}, { coerce: false }, ...["json", "form", "env", "headers"].map((from) => ({ from })));

function demand(ok, ...clues) {
  if (!ok) throw new Error(clues.map(show).join("\n"));
}

/** Parses with functions that note each call. */
function recorded(design, value, options?) {
  const calls = [];
  const call = (place, fn) => (given) => (calls.push({ place, given }), fn(given));
  return { calls, ...check.parser(build(design, check, { call }), options).tryParse(value) };
}

const partsOf = (value) =>
  value instanceof Map || value instanceof Set
    ? [...value.values()]
    : Object(value) === value
      ? Object.values(value)
      : [];
const holdsBox = (value) => value instanceof Box || partsOf(value).some(holdsBox);

/** Whether a design may replace the very value that it is given. */
const replaces = ({ kind, of, all }) =>
  /^(convert|convertTo|refusing|foreign|parsedJson|orElse)$/.test(kind) ||
  (/^(optional|nullable|trimmed|\w+cased|where|withDefault|meta|parser|field)$/.test(kind) && replaces(of)) ||
  (/Of$/.test(kind) && !!all?.some(replaces));

/** The pattern, but a replaced part is exempt. So is a test of a whole, such as `not`, where that holds a replaced part. */
const exempting = (design) =>
  build(design, check, {
    around(pattern, { kind, all }) {
      const exempt = where("any", kind === "not" ? holdsBox : (value) => value instanceof Box);
      // Later operands go on from a replaced primitive, and a shape among them makes a plain object of its Box.
      const after = /allOf|eachOf/.test(kind) ? all.slice(0, -1).findLastIndex(replaces) + 1 : 0;
      const recopied = after ? allOf("plainObject", ...all.slice(after).map(exempting)) : "never";
      return oneOf(exempt, pattern, recopied);
    },
    // As a check, `across` parses its fields, which would replace a replaced part again.
    call: ({ role }, fn) => (role === "across" ? (fields) => holdsBox(fields) || fn(fields) : fn),
  });

/** Whether a value shows what the top of its design does to every copy. */
function isCopyOf({ kind, of, fields }, value) {
  if (/^(convert|convertTo|refusing|foreign|parsedJson)$/.test(kind)) return value instanceof Box;
  if (/^(where|meta|parser|field)$/.test(kind)) return isCopyOf(of, value);
  if (kind === "list") return value.every((element) => isCopyOf(of, element));
  if (kind === "withDefault") return value !== undefined || of.kind !== "leaf";
  if (kind === "trimmed" && of.kind === "leaf") return typeof value !== "string" || value === value.trim();
  if (kind === "lowercased" && of.kind === "leaf") return typeof value !== "string" || value === value.toLowerCase();
  if (!fields) return true;
  const named = new Map(fields);
  return (
    Object.keys(value).every((key) => named.has(key)) &&
    fields.every(([key, field]) => (kind === "partial" && !(key in value)) || isCopyOf(field, value[key]))
  );
}

test("the chain and both kinds of parser agree", () => {
  const withCode = shared
    .create()
    .init()
    .init({ isKeen: (text) => text !== "a" });
  holds(fc.tuple(cases(), options), ([{ design, values }, own]) => {
    const pattern = build(design, withCode);
    for (const value of values) demand(parsed(pattern, value, own, withCode).issues?.length !== 0, value);
  });
});

test("1: a test sees the result", () => {
  let seen = 0;
  holds(fc.tuple(cases(), options), ([{ design, values }, own]) => {
    for (const value of values) {
      for (const { place, given } of recorded(design, value, own).calls) {
        if (!/test|blame|across|convert/.test(place.role) || (place.isChecked && place.role !== "across")) continue;
        demand(check.is(given, exempting(place.design)) && isCopyOf(place.design, given), value, place, given);
        seen++;
      }
    }
  });
  expect(seen).toBeGreaterThan(settings.numRuns / 2);
});

test("1: a later test sees what an earlier operand edited, even if another field failed", () => {
  let seen = 0;
  holds(cases(), ({ design, values }) => {
    const pattern = build(design, check);
    for (const value of values) {
      const alone = check({ a: value }).tryParse({ a: pattern });
      if (alone.issues || holdsBox(alone.value) || Object(alone.value.a) === alone.value.a) continue;
      const given = [];
      check({ a: value }).tryParse(
        shared.eachOf(
          { a: pattern, z: "never" },
          where({ a: "any" }, (own) => given.push(own)),
        ),
      );
      demand(isDeepStrictEqual(given, [alone.value]), value, given, alone.value);
      seen++;
    }
  });
  expect(seen).toBeGreaterThan(settings.numRuns / 4);
});

test("2: the copy passes its pattern, but for the parts that were replaced", () => {
  let copies = 0;
  holds(fc.tuple(cases(), options), ([{ design, values }, own]) => {
    const [pattern, exempt] = [build(design, check), exempting(design)];
    for (const value of values) {
      const { value: copy, issues } = check(value, own).tryParse(pattern);
      if (issues) continue;
      demand(check.is(copy, pattern) || check.is(copy, exempt), value, copy);
      copies++;
    }
  });
  expect(copies).toBeGreaterThan(settings.numRuns);
});

const unboxed = (value) => (value instanceof Box ? unboxed(value.content) : value);
const entriesOf = (own) =>
  new Map(own instanceof Set ? [...own].entries() : own instanceof Map ? own : Object.entries(own));

/**
 * For each key that was sent and that one of two copies has, whether that is the first. Text that counted as missing
 * was not sent. Where one copy has JSON as text, it has all of it.
 */
function differences(sent, ...copies) {
  const both = copies.map(unboxed);
  if (!both.every((copy) => Object(copy) === copy)) return [];
  if (typeof sent === "string") return /^[[{"]/.test(sent) ? differences(JSON.parse(sent), ...both) : [];
  if (Object(sent) !== sent) return [];
  return [...entriesOf(sent)].flatMap(([key, part]) => {
    const parts = both.map((copy) => entriesOf(copy).get(key));
    const isBlank = typeof part === "string" && !part.trim();
    const [first, second] = parts
      .map(unboxed)
      .map((own) => part !== undefined && own !== undefined && !(isBlank && own !== part));
    return first !== second ? [first] : first ? differences(part, ...parts) : [];
  });
}

test("3: a union loses no field to text", () => {
  let outdone = 0;
  holds(cases(designs.union), ({ design, values }) => {
    const branches = design.all.map((own) => build(own, check));
    const untested = design.all.map((own) => build(own, lenient, { call: aside, around: asideUnderNot }));
    for (const value of values.filter((own) => own?.constructor === Object)) {
      const results = branches.map((branch) => check(value).tryParse(branch));
      let winner = results.findIndex(({ issues }, i) => !issues && lenient.is(value, untested[i]));
      if (winner < 0) winner = results.findIndex(({ issues }) => !issues);
      const { value: copy, issues } = check(value).tryParse(oneOf(...branches));
      demand(!issues === winner >= 0, value, issues);
      if (issues) continue;
      const first = winner;
      for (const [i, result] of results.slice(0, first).entries()) {
        const keeps = differences(value, result.value, results[winner].value);
        if (keeps.length && keeps.every(Boolean)) winner = i;
      }
      demand(isDeepStrictEqual(copy, results[winner].value), value, copy, results[winner].value);
      if (winner !== first) outdone++;
    }
  });
  expect(outdone).toBeGreaterThan(settings.numRuns / 1000);
});

// Users' tests left aside: each passes, and so does a negation that holds one.
const lenient = shared
  .create({ jit: false })
  .init()
  .init({ isKeen: () => true });
const ASIDE = {
  schema: (value) => ({ value }),
  convert: (value) => new Box(value),
  test: () => true,
  across: () => true,
};
const aside = ({ role }, fn) => ASIDE[role] ?? fn;
const asideUnderNot = (pattern, design) =>
  design.kind === "not" && /where|keen|foreign|across|convert|refusing|sorted|withDefault/.test(JSON.stringify(design))
    ? "any"
    : pattern;

/** Where values for several designs were blended, a record has several parts. */
const widthOf = (value) => Math.max(1, partsOf(value).length, ...partsOf(value).map(widthOf));

test("4: a function runs once for each value at each place, with or without generated code", () => {
  let calls = 0;
  holds(fc.tuple(cases(), options, fc.boolean()), ([{ design, values }, own, jit]) => {
    for (const value of values) {
      const all = recorded(design, value, { ...own, jit }).calls;
      for (const { place, given } of all) {
        const repeats = all.filter((other) => other.place === place && isDeepStrictEqual(other.given, given));
        demand(
          repeats.length <= place.uses * (place.isInRecord ? widthOf(value) : 1),
          value,
          place,
          given,
          repeats.length,
        );
      }
      calls += all.length;
    }
  });
  expect(calls).toBeGreaterThan(settings.numRuns);
});

test("5: the steps are linear in the depth and width of the value, passing or failing", () => {
  let steps = 0;
  const { afterChild } = Frame.prototype;
  Frame.prototype.afterChild = function (child) {
    if (++steps > 1e6) throw new Error("Far too many steps");
    afterChild.call(this, child);
  };
  const join = fc.constantFrom(oneOf, allOf, shared.eachOf);
  try {
    holds(
      fc.tuple(fc.array(designs.shape, { minLength: 2, maxLength: 2 }), join, fc.nat(), fc.boolean()),
      ([shapes, joined, seed, ends]) => {
        const recurring = (value) =>
          shapes.map((own) => ({
            ...own,
            fields: [...own.fields, ["next", { kind: "hole", text: "self[]?", value }]],
          }));
        const own = instance();
        own.define("self", joined(...recurring().map((design) => build(design, own))));
        const grown = (depth) => {
          let value = ends ? undefined : [1];
          for (let i = 0; i < depth; i++) {
            value = [valueFor({ kind: "allOf", all: recurring(value) }, randomFrom(seed))];
          }
          return value;
        };
        const [small, large] = [4, 16].map((size) => {
          steps = 0;
          own(Array.from({ length: size / 4 }, () => grown(size))).tryParse("self[][]");
          return steps;
        });
        // The large value has 16 times the parts, and its shallowest levels may do less than the rest.
        demand(large <= 32 * small, small, large);
      },
      0.1,
    );
  } finally {
    Frame.prototype.afterChild = afterChild;
  }
});

test("asyncParser gives what parser does when the same functions answer late, also for many calls at once", async () => {
  const late = ({ role }, fn) =>
    /test|across|convert|schema/.test(role)
      ? (value) => new Promise((resolve) => setImmediate(resolve)).then(() => fn(value))
      : fn;
  const withoutParsers = designs.design.map((design) =>
    JSON.parse(JSON.stringify(design).replace(/"parser"/g, '"meta"')),
  );
  const property = fc.asyncProperty(cases(withoutParsers), async ({ design, values }) => {
    const [now, later] = [undefined, late].map((call) =>
      instance().define("self", { own: build(design, check, { call }), more: "self[]?" }),
    );
    const trees = values.map((own, i) => ({ own, more: values.slice(i).map((other) => ({ own: other })) }));
    const results = await Promise.all(trees.map(later.asyncParser("self").tryParse));
    demand(isDeepStrictEqual(results, trees.map(now.parser("self").tryParse)), trees, results);
  });
  await fc.assert(property, { ...settings, numRuns: settings.numRuns / 2 });
});
