// The build among the libraries and runtimes that change what a native is.
import { output } from "../support/processes";
import { resultOf } from "../support/programs";

const jestWith = (config) =>
  output(process.execPath, [
    ...["node_modules/jest/bin/jest.js", "--json", "--config"],
    JSON.stringify({ rootDir: "spec/hosts", testMatch: ["**/fake-timers.js"], transform: {}, ...config }),
  ]);

test("loaded under Jest's global fake timers", () => {
  expect(JSON.parse(jestWith({ fakeTimers: { enableGlobally: true } })).numPassedTests).toBe(1);
});

test("with the clock faked after loading", () => {
  const script = `const check = load(), real = new Date();
    require("@sinonjs/fake-timers").install({ toFake: ["Date"] });
    return [real, new Date(), new Date(NaN), 0].map((value) => passes(check, Date, value));`;
  expect(resultOf(script)).toEqual([true, true, false, false]);
});

/** Lists whatever goes wrong among the natives, the errors and the guards' members. */
const NATIVES = `const rows = [
    ["date", Date, new Date()], ["regexp", RegExp, /a/], ["map", Map, new Map()], ["set", Set, new Set()],
    ["weakMap", WeakMap, new WeakMap()], ["error", Error, new RangeError()], ["error", Error, new DOMException()],
    ["promise", Promise, (async () => {})()], ["promise", Promise, Promise.resolve()], ["boxed", Object, Object(1)],
    ["typedArray", Uint8Array, new Uint8Array()], ["error", check.instanceOf("Error"), new TypeError()],
  ];
  const wrong = rows.filter(([name, type, value]) => !passes(check, name, value) || !passes(check, type, value));
  const fooled = rows.filter(([name]) => [{}, { getTime() {}, then() {}, size: 0 }].some((v) => passes(check, name, v)));
  let error;
  try { check.assert({}, { toString: "function" }) } catch (thrown) { error = thrown }
  return [...wrong, ...fooled].map(([name]) => name).concat(error.name, String(check.compile([Date])), passes(check, Date, new Date(NaN)));`;

test.each([
  ["node --frozen-intrinsics", "const check = load();", "--frozen-intrinsics", "--no-warnings"],
  [
    "frozen prototypes",
    "for (const c of [Error, TypeError, Object, Function, Date]) Object.freeze(c.prototype); const check = load();",
  ],
  ["zone.js", 'require("zone.js/node"); const check = load();'],
  ["zone.js, loaded later", 'const check = load(); require("zone.js/node");'],
  ["SES", 'require("ses"); lockdown(); const check = load();'],
  ["SES, locked down later", 'const check = load(); require("ses"); lockdown();'],
  ["SES at its most severe", 'require("ses"); lockdown({ overrideTaming: "severe" }); const check = load();'],
])("natives are themselves under %s", (_host, setUp, ...flags) => {
  expect(resultOf(setUp + NATIVES, ...flags)).toEqual(["CheckError", "date[]", false]);
});

test("an Immer draft shows what it holds", () => {
  const script = `const check = load(), { produce, enableMapSet } = require("immer");
    enableMapSet();
    const state = { map: new Map([["a", "x"]]), set: new Set(["a"]) };
    let verdicts;
    const next = produce(state, ({ map, set }) => {
      verdicts = [
        ["empty", map], ["empty", set], [check.mapOf("string", "number"), map], [check.setOf("number"), set],
        ["length(1)", map], [check.mapOf("string", "string"), map], [check.setOf("string"), set],
      ].map(([pattern, value]) => passes(check, pattern, value));
    });
    return [...verdicts, next === state];`;
  expect(resultOf(script)).toEqual([false, false, false, false, true, true, true, true]);
});

test.each(["reactive", "readonly", "shallowReactive"])("Vue's %s collections are collections", (wrap) => {
  const script = `const check = load(), wrap = require("vue").${wrap}, set = wrap(new Set(["a"]));
    return [
      [check.setOf("string"), set], ["length(1) & !empty & !map", set], ["weakMap", wrap(new WeakMap())],
      [check.mapOf("string", { n: 1 }), wrap(new Map([["a", { n: 1 }]]))], [check.setOf("number"), set],
      ["set", Object.create(Set.prototype)], ["set", Object.create(Set.prototype, { size: { value: 0 } })],
    ].map(([pattern, value]) => passes(check, pattern, value));`;
  expect(resultOf(script)).toEqual([true, true, true, true, false, false, false]);
});

test("process.env and Fastify's query are records", () => {
  const script = `const check = load(), texts = check.recordOf("string");
    const app = require("fastify")().get("/:id", ({ query, params }) =>
      [[texts, query], [texts, params], ["empty", query], [check.equals({ a: "1" }), query]].map((row) => passes(check, ...row)));
    const answers = await Promise.all(["/7?a=1", "/7?a=1&a=2", "/7"].map((url) => app.inject(url)));
    return [passes(check, texts, process.env), passes(check, texts, new (class Car {})()), ...answers.map((a) => a.json())];`;
  expect(resultOf(script)).toEqual([
    true,
    false,
    [true, true, false, true],
    [false, true, false, false],
    [true, true, true, false],
  ]);
});

test("process.env and Fastify's query are plain objects", () => {
  const script = `const check = load();
    const app = require("fastify")().get("/", ({ query }) => passes(check, "plainObject", query));
    return [passes(check, "plainObject", process.env), (await app.inject("/?a=1")).json()];`;
  expect(resultOf(script)).toEqual([true, true]);
});

test.each(["globalThis.URL = class {}", "delete globalThis.URL"])("url needs no help from the runtime: %s", (setUp) => {
  const good = [
    "https://example.com:8080/a",
    "http://[::1]",
    "http://my_host",
    "http://127.1",
    "https://bücher.example",
  ];
  const bad = [
    "https://[",
    "https://a.example:port",
    "http://a:99999",
    "http://[::g]",
    "http://256.1.1.1",
    "http://a%zz",
  ];
  const script = `const check = load(); ${setUp};
    return ${JSON.stringify([...good, ...bad])}.filter((text) => passes(check, "url", text));`;
  expect(resultOf(script)).toEqual(good);
});

describe("with a second copy installed", () => {
  const COPIES = 'const check = load(), other = require("checkwell/dist/checkwell.min.js").init();';
  const THROWN = "const thrown = (action) => { try { action() } catch (error) { return error } };";

  test("its guards and the builders of lite are patterns, and its other builders are refused by name", () => {
    const script = `${COPIES}${THROWN}
      return [passes(check, [other.optional(other.compile("string"))], ["a"]), thrown(() => check.is(1, other.setOf(1))).message];`;
    expect(resultOf(script)).toEqual([true, expect.stringContaining("a builder from another copy of checkwell")]);
  });

  test("its errors are instances of ours, while a subclass tells its own apart", () => {
    const script = `${COPIES}${THROWN} class Mine extends check.CheckError {}
      const errors = [thrown(() => other.assert(1, 2)), thrown(() => other.is(1)), new Mine(), new TypeError(), null];
      return [check.CheckError, check.PatternError, Mine].map((type) => errors.findIndex((error) => error instanceof type))
        .concat(errors.filter((error) => error instanceof check.CheckError).length);`;
    expect(resultOf(script)).toEqual([0, 1, 2, 2]);
  });
});
