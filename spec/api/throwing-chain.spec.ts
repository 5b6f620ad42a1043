import full, { PatternError } from "../../lib";
import lite from "../../lib/lite";
import modular from "../../lib/modular";
import { complaint, Q, thrownBy } from "../support/engines";

describe.each(Object.entries({ full, modular, lite }))("in %s", (_name, entry) => {
  const check = entry.create().init();
  const config = { db: { host: "localhost", password: null, hosts: [1] }, box: null };
  const { assert } = check(config, "config");

  test("at and default go on with a throwing chain, which keeps the whole path", () => {
    expect(assert.has("db").has.not("db.user").at("db.pool").default(10).is("integer & 1..").value).toBe(10);
    expect([assert.at("x.y").value, assert.at("db.password").default(1).value]).toEqual([undefined, null]);
    const { issues, message } = thrownBy(() => assert.at("db").at(["hosts", 0]).default("a").is("string"));
    expect([issues[0].path, message]).toEqual([["db", "hosts", 0], expect.stringMatching(/^config.db.hosts\[0] must/)]);
  });

  test("its members work detached", () => {
    const { at, default: otherwise, has } = assert;
    expect([at("box").value, otherwise(1).value, ["a", "b"].map(has.not)]).toEqual([null, config, [assert, assert]]);
  });

  test("has.not is the negation of has", () => {
    expect(["db.password", "db.user", "toString"].map((path) => check(config).has.not(path))).toEqual([
      false,
      true,
      true,
    ]);
    expect(thrownBy(() => assert.at("db").has.not("password")).issues).toMatchObject([
      { code: "excluded", path: ["db", "password"], received: "null", message: "config.db.password must be absent" },
    ]);
    expect(() => ["a"].some(check({}).has.not)).toThrow("has.not must be called on its has");
  });

  test("matches.not is is.not", () => {
    expect([check(1).matches.not("string"), assert.matches.not("string")]).toEqual([true, assert]);
  });

  test.each([
    ["box.lid.hinge", "config.box.lid.hinge is missing, since config.box is null"],
    ["bag.lid.hinge", "config.bag.lid.hinge is missing, since config.bag is missing"],
    ["db.user", "config.db.user is missing"],
  ])("has says where %s ends", (path, message) => {
    expect(thrownBy(() => assert.has(path)).issues).toMatchObject([{ path: path.split("."), message }]);
  });

  test.each([
    () => assert.has.not("db"),
    () => assert.at("db").is("null"),
    () => assert.at(1),
    () => assert.has.not(1),
    () => check(1).has.not(1),
    () => check(Q("a=1")).assert.at("a").default(2),
  ])("the stack of %p starts at the caller", (action) => {
    expect(thrownBy(action).stack.split("\n")[1]).toContain("throwing-chain.spec.ts");
  });

  test("a default does not win over the entries of a query", () => {
    expect(() => check(Q("a=1")).at("a").assert.default(2)).toThrow(PatternError);
  });

  test("a function as message is given the value and the issues, and only on failure", () => {
    const message = jest.fn((value, issues) => `${issues.length} for ${value}`);
    check.assert("esm", "'esm' | 'cjs'", { message });
    expect(message).not.toHaveBeenCalled();
    const failures = [
      () => check.assert("amd", "'esm' | 'cjs'", { message }),
      () => check({}, { message }).assert.at("mode").default("amd").is.not("string"),
      () => check("amd", { message, error: RangeError }).assert.has("a"),
    ];
    expect(failures.map(complaint)).toEqual(Array(3).fill("1 for amd"));
    expect(complaint(() => check.assert(1, 2, { message: () => 7 }))).toMatch(/^value must be 2/);
  });

  test("a function in place of the options gives no name", () => {
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    expect(complaint(() => check(1, RangeError).assert.is("string"))).toMatch(/^value must be/);
    warn.mockRestore();
  });
});

test("guards and parsers take a function as message too", async () => {
  const check = full.create().init();
  const options = { message: (value) => `not ${value}` };
  const failures = [
    check.compile("string").assert,
    check.parser("string").parse,
    (x) => check(x, options).parse("string"),
  ];
  expect(failures.map((fail) => complaint(() => fail(1, options)))).toEqual(Array(3).fill("not 1"));
  await expect(check.asyncParser("string").parse(1, options)).rejects.toThrow("not 1");
});
