// PROPERTY_RUNS sets the number of cases for a long run, and PROPERTY_SEED picks other ones.
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { CheckError, exact, PatternError } from "../lib";
import { Runner } from "../lib/engines/runner";
import lite from "../lib/lite";
import { ajvFor, TARGETS } from "./support/ajv";
import { anyValue, key, samples, syntax } from "./support/arbitraries";
import {
  compilations,
  fresh,
  heat,
  issues,
  liteVerdict,
  liteVerdicts,
  parsed,
  seeded as check,
} from "./support/engines";

const settings = { numRuns: Number(process.env.PROPERTY_RUNS ?? 2000), seed: Number(process.env.PROPERTY_SEED ?? 1) };
const holds = (arbitrary, predicate) => fc.assert(fc.property(arbitrary, predicate), settings);

/** The result, or undefined for a PatternError. */
function unlessRefused(action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
  }
}

function isJson(value, depth = 0) {
  if (typeof value !== "object") return ["string", "boolean"].includes(typeof value) || Number.isFinite(value);
  if (value === null) return true;
  const plain = Object.getPrototypeOf(value) === (Array.isArray(value) ? Array : Object).prototype;
  const parts = Array.isArray(value) && plain ? [...value] : plain && Object.values(value);
  const whole = plain && !("callee" in value) && Reflect.ownKeys(value).length === parts.length + +Array.isArray(value);
  return whole && depth < 20 && parts.every((part) => isJson(part, depth + 1));
}

test("the chain, explain, both guards and the other entries agree", () => {
  const verdicts = { passed: 0, failed: 0 };
  holds(samples(check), ([pattern, values]) => {
    for (const value of values) {
      const found = issues(pattern, value, check);
      verdicts[found.length ? "failed" : "passed"]++;
      for (const { params } of found) expect(JSON.parse(JSON.stringify(params))).toStrictEqual(params);
    }
  });
  expect(Math.min(verdicts.passed, verdicts.failed, liteVerdicts.count)).toBeGreaterThan(settings.numRuns);
});

test("the chain gives the same once it is hot", () => {
  const agrees = ([pattern, values]) => {
    // A name, since a definition is kept whatever its pattern is made of.
    const own = fresh().define("sample", pattern);
    const answers = () =>
      [pattern, "sample"].map((p) => values.map((value) => [own(value).explain(p), own(value).tryParse(p)]));
    const cold = answers();
    const use = (p) => [own(values[0]).is(p), own(values[0]).tryParse(p)];
    expect(compilations(() => heat(() => [pattern, "sample"].forEach(use)))).toBeGreaterThan(0);
    const fastPathsFor = jest.spyOn(Runner.prototype, "fastPathsFor");
    const hot = answers();
    // The last parses are those by the name.
    const tookFastPaths = fastPathsFor.mock.results.slice(-values.length).map(({ value }) => !!value);
    fastPathsFor.mockRestore();
    expect(tookFastPaths).toEqual(values.map(() => true));
    return isDeepStrictEqual(hot, cold);
  };
  fc.assert(fc.property(samples(check), agrees), { ...settings, numRuns: settings.numRuns / 10 });
});

test("making a pattern optional or nullable leaves the issues of a present value of its kind as they were", () => {
  // The chain alone will do, since the first test holds the engines together.
  const explained = (pattern, value) => check({ a: value }).explain({ a: pattern });
  let compared = 0;
  holds(samples(check), ([pattern, values]) => {
    for (const value of values.filter((own) => own != null)) {
      const bare = explained(pattern, value);
      // Only a value of the wrong kind is told that null would do.
      const ofItsKind = !bare.some(({ path, message }) => path.length === 1 && message.includes("(got "));
      const outline = (list) => (ofItsKind ? list : list.map(({ code, path }) => [code, path]));
      for (const wrap of [check.optional, check.nullable]) {
        expect(outline(explained(wrap(pattern), value))).toEqual(outline(bare));
      }
      if (ofItsKind && bare.length) compared++;
    }
  });
  expect(compared).toBeGreaterThan(settings.numRuns / 4);
});

test.each([
  ["agrees wherever the pattern exports", false],
  ["accepts by a loose export all that the guard does", true],
])("Ajv %s", (_title, loose) => {
  let compared = 0;
  let validators;
  holds(fc.tuple(samples(check), fc.constantFrom(...TARGETS, "openapi-3.0")), ([[pattern, values], target]) => {
    const guard = check.compile(pattern, { jit: false });
    const schema = loose ? guard.toJSONSchema({ target, loose }) : unlessRefused(() => guard.toJSONSchema({ target }));
    const text = JSON.stringify(schema);
    // Formats are each validator's own. Ajv skips a property named __proto__, and throws on a lone surrogate in one.
    // It reads OpenAPI's schemas too, but for their flags on bounds.
    if (!schema || /"(format|__proto__|\\ud800)"|imum":true/.test(text)) return true;
    // Its deep comparison trips over these two keys.
    const comparable = (value) =>
      isJson(value) && !(/"(enum|const)"/.test(text) && /"(toString|constructor)"/.test(JSON.stringify(value)));
    // Ajv keeps all that it has compiled. Without its loop, it never misses a required key that is "".
    if (compared++ % 1000 === 0) validators = {};
    const validate = (validators[target] ??= ajvFor(target, { code: { optimize: false }, loopRequired: 1 })).compile(
      schema,
    );
    return values.filter(comparable).every((value) => validate(value) === guard(value) || (loose && validate(value)));
  });
  expect(compared).toBeGreaterThan(settings.numRuns / 5);
});

test("any text as a type string parses or throws PatternError, and any text is a path", () => {
  let parsed = 0;
  holds(syntax, (text) => {
    if (unlessRefused(() => check([1]).explain(text))) parsed++;
    return typeof check({ a: [1] }).has(text) === "boolean";
  });
  expect(parsed).toBeGreaterThan(0);
});

test("checkwell/lite refuses just the type strings that the full check does", () => {
  const [full, small] = [check, lite].map((entry) => entry.create().init());
  holds(syntax, (text) => unlessRefused(() => small([1]).is(text)) === unlessRefused(() => full([1]).is(text)));
});

test("checkwell/lite throws exactly when the full entry does, and each of its paths leads to a part that that blames", () => {
  const issuesThrownBy = (assertion) => {
    try {
      return assertion() && [];
    } catch (error) {
      if (!(error instanceof CheckError)) throw error;
      return error.issues;
    }
  };
  const leadsTo = (path, longer) => path.every((key, i) => key === longer[i]);
  let inside = 0;
  holds(samples(check), ([sample, values]) => {
    if (liteVerdict(sample, values[0]) === undefined) return;
    const entries = [lite.create().init(), fresh()].map((entry) =>
      entry.define("zero", 0, true).define("sample", sample),
    );
    // Each entry has its own way to choose the branch of a union to report.
    const choosesBranch = /[}\])] \| (?!null|undefined)|\| [(!]*(exact\(|[{[])|\] & |\| [^|]*\[]/.test(
      check.compile(sample, { jit: false }),
    );
    const cases = values.flatMap((own) => [
      [sample, own],
      ["sample?", own],
    ]);
    for (const [pattern, value] of [...cases, [{ a: [sample] }, { a: values }]]) {
      for (const assertion of [(chain) => chain.is(pattern), (chain) => chain.is.not(pattern)]) {
        const [own, blamed] = entries.map((entry) => issuesThrownBy(() => assertion(entry(value).assert)));
        expect(!own.length).toBe(!blamed.length);
        if (choosesBranch) continue;
        expect(own.filter(({ path }) => !blamed.some((issue) => leadsTo(path, issue.path)))).toEqual([]);
        expect(blamed.filter(({ path }) => !own.some((issue) => leadsTo(issue.path, path)))).toEqual([]);
        inside += own.filter(({ path }) => path.length).length;
      }
    }
  });
  expect(inside).toBeGreaterThan(settings.numRuns / 10);
});

test("an issue's printed path leads back to its place", () => {
  const step = fc.oneof(key, fc.nat(2), syntax);
  holds(fc.array(step, { minLength: 1, maxLength: 4 }), (path) => {
    const target = Symbol();
    const wrap = (filler) => (inner, k) => (typeof k === "number" ? [...Array(k).fill(filler), inner] : { [k]: inner });
    const value = path.reduceRight(wrap(null), target);
    const [issue] = check(value).explain(path.reduceRight(wrap("any"), "null"));
    const printed = issue.message.slice(0, -" must be null (got symbol)".length);
    return isDeepStrictEqual(issue.path, path) && check(value).at(printed).value === target && !/[\n\r]/.test(printed);
  });
});

test("no built-in throws on any value", () => {
  const names = check.create().init().types();
  holds(
    anyValue,
    (value) => !!check.typeOf(value) && names.every((name) => typeof check.is(value, name) === "boolean"),
  );
});

/** A frozen copy of the plain parts of a value, which also notes any attempt to write to it. */
function watched(value, writes, depth = 0) {
  if (depth > 10 || !(check.is(value, "plainObject | array") && isJson(value))) return value;
  const copy = Array.isArray(value)
    ? value.map((part) => watched(part, writes, depth + 1))
    : Object.fromEntries(Object.entries(value).map(([k, part]) => [k, watched(part, writes, depth + 1)]));
  const note = () => !writes.push(value);
  return new Proxy(Object.freeze(copy), {
    set: note,
    defineProperty: note,
    deleteProperty: note,
    setPrototypeOf: note,
  });
}

test("neither a check nor parse changes a deep-frozen value or any prototype", () => {
  const snapshot = () =>
    [Object, Array, Function, String, Map, Set, Date].map(({ prototype }) =>
      Object.getOwnPropertyDescriptors(prototype),
    );
  const before = snapshot();
  holds(samples(check), ([pattern, [value]]) => {
    const writes = [];
    const same = isDeepStrictEqual(
      issues(exact({ value: pattern }), { value: watched(value, writes) }, check),
      check({ value }).explain({ value: pattern }),
    );
    parsed(pattern, watched(value, writes), {}, check);
    return same && !writes.length;
  });
  expect(isDeepStrictEqual(snapshot(), before)).toBe(true);
});

test("the chain and both kinds of parser give the same values and issues", () => {
  const counts = { parsed: 0, converted: 0, failed: 0 };
  holds(fc.tuple(samples(check), fc.boolean()), ([[pattern, values], coerce]) => {
    for (const value of values) {
      const { issues } = parsed(pattern, value, { coerce }, check);
      counts[issues ? "failed" : check.is(value, pattern) ? "parsed" : "converted"]++;
    }
  });
  expect(Math.min(counts.parsed, counts.failed, counts.converted * 100)).toBeGreaterThan(settings.numRuns);
});

test("without convert and trimmed, what passes parses, and what comes out passes and parses to itself", () => {
  // Where a shape shares a union or an intersection, what it strips or fills can change what the others say.
  const sharesShape = (pattern) =>
    /(}|}\)|>|]) [|&] (?!undefined|null)|[|&] [(![]*(exact\(|{|Record)/.test(check.compile(pattern, { jit: false }));
  let exceptions = 0;
  holds(samples(check, false), ([pattern, values]) => {
    for (const value of values) {
      const { value: copy, issues } = check(value).tryParse(pattern);
      if (!issues) expect(check.is(copy, pattern)).toBe(true);
      // Only a cycle has no copy.
      const stable = issues
        ? !check.is(value, pattern) || issues[0].code === "too_deep"
        : isDeepStrictEqual(check(copy).tryParse(pattern), { value: copy });
      if (!stable) expect([sharesShape(pattern), ++exceptions < settings.numRuns / 1000]).toEqual([true, true]);
    }
  });
});
