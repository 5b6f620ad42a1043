// The chain keeps the rules of patterns that come again, and generates code for them. None of that may show.
import shared, { enumOf, exact, meta, optional, PatternError, pick, tuple } from "../../lib";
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
