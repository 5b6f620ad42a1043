// Each kind of mistake is logged once by each copy of checkwell, so every test loads a copy of its own.
import _ from "lodash";

afterEach(() => jest.restoreAllMocks());

describe.each(["", "/modular", "/lite"])("checkwell%s", (entry) => {
  /** What is logged while a program runs twice. */
  function loggedBy(program) {
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    jest.isolateModules(() => {
      const check = require(`../../lib${entry}`).default;
      for (const own of [check, check.create()]) program(own.init());
    });
    return warn.mock.calls.flat();
  }

  const reply = { status: 404, h: { "x-id": 1, "x.y": 1 }, runs: [1], "literal[-1]": 1 };
  const plugIns = [{ isEven: () => true }, { isEven: () => false }];

  test.each([
    [(check) => check(reply).assert.has("status", 200), 'at("status").is(200)'],
    [(check) => check(reply).has("status", 200), 'at("status").is(200)'],
    [(check) => check(reply).assert.has.not("code", 200), 'at("status").is(200)'],
    [(check) => check(reply).has.not("status", 200), 'at("status").is(200)'],
    [(check) => check(null).is.not("undefined", "null"), "a union"],
    [(check) => check(null).assert.is.not("undefined", "null"), "a union"],
    [(check) => check("a").assert.is("string", "my message"), "the option message"],
    [(check) => check("a").matches("string", "number"), "a union"],
    [(check) => check(1, String), "check.assert(x, pattern)"],
    [(check) => check(1, { id: Number }), "check.assert(x, pattern)"],
    [(check) => check(1, { name: String, pet: class {} }), "check.assert(x, pattern)"],
    [(check) => check(reply).has('h["x-id"]'), "an array of keys"],
    [(check) => check(reply).assert.has.not("h['x.y'].z"), "an array of keys"],
    [(check) => check(reply).at("runs[-1]"), "an array of keys"],
    [(check) => check(reply).assert.at("runs[-1]"), "an array of keys"],
    [(check) => plugIns.forEach(check.init), "a boolean"],
    [(check) => check.init({ isString: () => true }, { overwrite: false }), "a boolean"],
    [(check) => check.define("string", "any", {}), "a boolean"],
  ])("%p warns once, and says what to write", (program, advice) => {
    expect(loggedBy(program)).toEqual([expect.stringContaining(advice)]);
  });

  test.each([
    (check) => [String, { id: Number }].map(check),
    (check) => new Map([[String, 1]]).forEach(check),
    (check) => _.mapValues({ a: 1 }, check),
    (check) => Array.from([1], check),
    (check, chain = check(reply)) => ["h"].every(chain.has) && ["h"].every(chain.has, chain),
    (check, chain = check(reply).assert) => ["h"].every(chain.has, chain) && ["object"].forEach(chain.is, chain),
    (check, chain = check(reply)) => [Array.from(["h"], chain.has), Array.from(["object"], chain.assert.is)],
    (check, chain = check(reply).assert) => [Array.from(["x"], chain.has.not), Array.from(["null"], chain.is.not)],
    (check) => check(reply).has("h", undefined),
    (check) => check(1, { name: "n", error: RangeError, message: String, messages: function Words() {} }),
    (check) => check(1, { name: "n", onDone: function () {}, tags: [] }),
    (check) => ["literal[-1]", "nothing[-1]", "status[-1]", "h[name]", "runs[1]", 'h["a"]b'].map(check(reply).has),
    (check) =>
      plugIns
        .slice(0, 1)
        .concat({ isOdd: () => true })
        .forEach(check.clear().init),
    (check) => check.init(plugIns[0]).init(plugIns[1], true).init(plugIns[0], 1).init(undefined, {}),
  ])("%p is right, and logs nothing", (program) => {
    expect(loggedBy(program)).toEqual([]);
  });

  test("a warning changes no result", () => {
    const results = [];
    loggedBy((check) => results.push(check(null).is.not("undefined", "null"), check(reply).has("status", 200)));
    expect(results).toEqual([true, true, true, true]);
  });

  test("a missing console is no error", () => {
    const { console } = globalThis;
    let verdict;
    loggedBy((check) => {
      globalThis.console = undefined;
      try {
        verdict = check(reply).has("status", 200);
      } finally {
        globalThis.console = console;
      }
    });
    expect(verdict).toBe(true);
  });
});
