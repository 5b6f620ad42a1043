// The chain keeps the rules of patterns that come again, and generates code for them. None of that may show.
import fc from "fast-check";
import shared, { enumOf, exact, meta, oneOf, optional, PatternError, pick, tuple, where } from "../../lib";
import { compilations, fresh, heat } from "../support/engines";

afterEach(() => jest.restoreAllMocks());

const symbol = Symbol();
const VALUE = { a: "x", inner: { b: [1] } };
const shape = () => ({ a: "string", inner: { b: ["number"] } });

// prettier-ignore
const EDITS = {
  "a field's pattern": (p) => (p.a = "number"),
  "a new field": (p) => (p.c = "string"),
  "a field swapped for another": (p) => (delete p.inner, (p.other = { b: ["number"] })),
  "a symbol key": (p) => (p[symbol] = "string"),
  "a nested symbol key": (p) => (p.inner[symbol] = "string"),
  "a nested object": (p) => (p.inner = { b: "string" }),
  "an element": (p) => (p.inner.b[0] = "string"),
  "an array's length": (p) => p.inner.b.push("number"),
  "an object for an array": (p) => (p.inner.b = { 0: "number" }),
  "a hidden ~standard": (p) => Object.defineProperty(p.inner, "~standard", { value: { validate: () => ({ issues: [] }) } }),
};

describe.each([
  ["held in a variable", (_check, p) => () => p],
  ["written inline", (_check, p) => () => ({ ...p })],
  [
    "inside a builder",
    (_check, p) =>
      (
        (held) => () =>
          held
      )(optional(exact(p))),
  ],
  [
    "behind a derived shape",
    (_check, p) =>
      (
        (held) => () =>
          held
      )(shared.omit(p)),
  ],
  ["defined as a name", (check, p) => (check.define("name", p), () => "name?")],
  ["defined, and used inline", (check, p) => (check.define("name", p), () => shared.oneOf("name"))],
])("a hot pattern that is %s", (_how, prepare) => {
  test.each(Object.entries(EDITS))("shows at once an edit to %s", (_what, edit) => {
    const [check, pattern] = [fresh(), shape()];
    const use = prepare(check, pattern);
    heat(() => expect(check(VALUE).is(use()) && !check(VALUE).tryParse(use()).issues).toBe(true));
    edit(pattern);
    expect([check(VALUE).is(use()), !check(VALUE).tryParse(use()).issues]).toEqual([false, false]);
  });

  test("shows at once a change to the registry", () => {
    const check = fresh();
    const use = prepare(check, shape());
    heat(() => check(VALUE).is(use()));
    expect(check.define("number", 2, true)(VALUE).is(use())).toBe(false);
    heat(() => check(VALUE).is(use()));
    expect(() => check.clear()(VALUE).is(use())).toThrow(PatternError);
  });
});

test("an edit to what a builder was given shows at once", () => {
  const [check, values, items, notes, fields] = [fresh(), ["a"], ["string"], { message: "Old" }, { a: 1 }];
  const rows = [
    [enumOf(values), "b"],
    [tuple(items), [1]],
    [meta(1, notes), 2],
    [pick(fields, "a"), { a: 2 }],
  ];
  const messages = () => rows.map(([pattern, value]) => check(value).explain(pattern)[0]?.message);
  heat(messages);
  [values[0], items[0], notes.message, fields.a] = ["b", "number", "New", 2];
  expect(messages()).toEqual([undefined, undefined, "New", undefined]);
});

test("a hot assert.is.not runs generated code, and shows an edit at once", () => {
  const [check, pattern] = [fresh(), { ...shape(), a: "number" }];
  const assertNot = () => check(VALUE).assert.is.not(pattern);
  expect(compilations(() => heat(assertNot))).toBe(1);
  pattern.a = "string";
  expect(assertNot).toThrow("must not");
  pattern.inner.b[0] = "string";
  expect(assertNot().value).toBe(VALUE);
});

test("an object that is no pattern is refused, though a hot one has the same fields", () => {
  const check = fresh();
  heat(() => check({}).is({ a: 1 }));
  expect(() => check({}).is(Object.assign(new (class {})(), { a: 1 }))).toThrow(PatternError);
});

test("patterns that look alike are kept apart", () => {
  const check = fresh();
  heat(() => {
    for (let i = 0; i < 12; i++) if (check({ t: 3 }).is({ t: i }) !== (i === 3)) throw new Error(`Wrong for ${i}`);
  });
  expect(check({ t: 11 }).is({ t: 11 })).toBe(true);
});

test("a checked function shows an edit to its parameters, and says where a mistake is", () => {
  const parameters = { a: "string", b: "integer" };
  const checked = fresh().fn(parameters, () => "ran");
  heat(() => checked("a", 1));
  parameters.b = "string";
  expect(() => checked("a", 1)).toThrow("b must be a string");
  parameters.b = "strnig";
  expect(() => checked("a", 1)).toThrow('Unsupported type "strnig" at b');
});

test("an object that is both inline and behind a name is watched in both places", () => {
  const inner = { n: "integer" };
  const check = fresh().define("inner", inner);
  const value = { a: { n: 1 }, b: { n: 1 } };
  heat(() => check(value).is({ a: inner, b: "inner" }));
  inner.n = "string";
  expect(check(value).is({ a: { n: "integer" }, b: "inner" })).toBe(false);
});

test("inline RegExps are told apart by source, flags and methods, and keep no state", () => {
  const check = fresh();
  const refusing = () => Object.assign(/a/, { test: () => false });
  const verdicts = () => [/a/, /a/g, /a/y, /A/, /A/i, refusing()].map((a) => check({ a: "ba" }).is({ a }));
  heat(verdicts);
  expect([verdicts(), verdicts()]).toEqual(Array(2).fill([true, true, false, false, true, false]));
});

test("a frozen pattern still shows an edit to a part that is not frozen, or that a getter gives", () => {
  const [check, inner] = [fresh(), { b: "string" }];
  let current = "string";
  const patterns = [
    { a: inner },
    {
      get a() {
        return { b: current };
      },
    },
    Object.defineProperty({}, "c", { get: () => current, enumerable: true }),
  ].map(Object.freeze);
  const verdicts = () => patterns.map((pattern) => check({ a: { b: "x" }, c: "x" }).is(pattern));
  heat(verdicts);
  expect(verdicts()).toEqual([true, true, true]);
  inner.b = current = "number";
  expect(verdicts()).toEqual([false, false, false]);
});

test("a key that Object.prototype was given is no field of an inline pattern", () => {
  const check = fresh();
  heat(() => check({ a: 1 }).is({ a: 1, b: 2 }));
  Object.prototype.b = 2;
  let verdict;
  try {
    verdict = check({ a: 1 }).is({ a: 1 });
  } finally {
    delete Object.prototype.b;
  }
  expect(verdict).toBe(true);
});

describe.each([true, false])("with jit %s", (jit) => {
  const key = fc.constantFrom("a", "b", "c", symbol);
  const leaf = fc.constantFrom("string", "number", "any", "word", "string?", 1, null, String, Date, /x/);
  const WRAPPERS = {
    shape: (part) => ({ a: part }),
    list: (part) => [part],
    optional: (part) => optional(part),
    exact: (part) => exact({ a: part }),
    tuple: (part) => tuple([part]),
    oneOf: (part) => oneOf(null, part),
    where: (part) => where(part, Boolean),
  };
  const wrapper = fc.constantFrom(...Object.keys(WRAPPERS));
  const edit = fc.record({
    target: fc.nat(),
    key,
    leaf,
    how: fc.constantFrom("set", "nest", "delete", "freeze", "define"),
  });
  const wrapped = (part) => [part, { a: part }, [part]];
  const values = ["x", 1, undefined, { a: "x", b: 1 }, { a: "x", b: ["x"] }].flatMap(wrapped).flatMap(wrapped);

  test("a hot pattern agrees with a fresh guard after each random edit", () => {
    const property = fc.property(
      wrapper,
      wrapper,
      fc.array(edit, { minLength: 1, maxLength: 4 }),
      (inner, outer, edits) => {
        const list = ["any"];
        const targets = [{ a: "string" }, list];
        targets[0].b = oneOf("number?", list);
        const held = WRAPPERS[outer](WRAPPERS[inner](targets[0]));
        const check = shared.create({ jit }).init().define("word", "string").define("name", held);
        const uses = [
          () => held,
          () => "name",
          () => WRAPPERS[outer](targets[0]),
          () => ({ a: targets[0], b: "name?" }),
        ];

        for (const { target, key, leaf, how } of edits) {
          for (const use of uses) heat(() => check(values[0]).is(use()));
          const object = targets[target % targets.length];
          const place = Array.isArray(object) ? target % 2 : key;
          if (how === "define") check.define("word", leaf === "word" ? "any" : leaf, true);
          else if (how === "freeze") Object.freeze(object);
          else if (how === "delete" && object !== list) Reflect.deleteProperty(object, place);
          else Reflect.set(object, place, how === "nest" ? targets[targets.push({ a: leaf }) - 1] : leaf);

          for (const use of uses)
            expect(values.map((value) => check(value).is(use()))).toEqual(values.map(check.compile(use())));
        }
      },
    );
    fc.assert(property, { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: 60 });
  });
});

describe("the chain generates code", () => {
  const hotUse = (check) => () => heat(() => check({ a: 1 }).is({ a: "integer" }));

  test("once for a hot pattern, and never for those used once", () => {
    const check = fresh();
    let n = 0;
    expect(compilations(() => heat(() => check({}).is({ a: n++ })))).toBe(0);
    expect(compilations(hotUse(check))).toBe(1);
    expect(compilations(() => heat(() => check({}).is("node")))).toBe(1);
  });

  test("not where jit is off, which also holds for that instance's guards", () => {
    const check = shared.create({ jit: false }).init();
    expect(compilations(() => (hotUse(check)(), check.compile({ a: 1 }), check.parser({ a: 1 })))).toBe(0);
    expect(compilations(() => check.compile({ a: 1 }, { jit: true }))).toBe(1);
  });

  test("in a browser only when asked", () => {
    globalThis.document = {};
    try {
      expect([undefined, true].map((jit) => compilations(hotUse(shared.create({ jit }).init())))).toEqual([0, 1]);
    } finally {
      delete globalThis.document;
    }
  });

  test("and goes on quietly where that is refused", () => {
    const spy = jest.spyOn(globalThis, "Function").mockImplementation(() => {
      throw new EvalError();
    });
    const check = fresh();
    hotUse(check)();
    expect([spy.mock.calls.length, check({ a: 1 }).is({ a: "integer" }), check({}).is({ a: "integer" })]).toEqual([
      1,
      true,
      false,
    ]);
  });
});

test("a default of -0 is not taken for one of 0 that is hot, nor the other way round", () => {
  for (const [hot, other] of [
    [0, -0],
    [-0, 0],
  ]) {
    const check = fresh();
    const filled = (zero) => check({}).parse({ a: shared.withDefault("number", zero) }).a;
    heat(() => filled(hot));
    expect([filled(hot), filled(other)]).toEqual([hot, other]);
  }
});

test("only so many inline patterns get generated code, and the others give the same verdicts", () => {
  const check = fresh();
  const verdicts = () => Array.from({ length: 100 }, (_, i) => check({ [`k${i}`]: i % 2 }).is({ [`k${i}`]: 1 }));
  const cold = verdicts();
  const generated = compilations(() => heat(verdicts));
  expect([generated >= 40 && generated <= 55, verdicts()]).toEqual([true, cold]);
});
