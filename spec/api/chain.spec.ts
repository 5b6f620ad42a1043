import { inspect } from "node:util";
import shared, * as named from "../../lib";
import { CheckError, PatternError, where } from "../../lib";
import { fresh, thrownBy } from "../support/engines";

const check = fresh();

test("every named export is also on check", () => {
  for (const [name, value] of Object.entries(named)) expect(name === "default" ? shared : shared[name]).toBe(value);
  expect(shared.version).toBe(require("../../package.json").version);
  expect(shared.noConflict).toBeUndefined();
});

test("is, has and matches are own, work detached and ignore extra arguments", () => {
  const chain = check({ a: 1, b: 2 });
  expect(Object.keys(chain)).toEqual(expect.arrayContaining(["is", "has", "matches"]));
  expect([["a", "b"].every(chain.has), ["null", "object"].find(chain.is), [{ a: 1 }].every(chain.matches)]).toEqual([
    true,
    "object",
    true,
  ]);
});

test("is.not calls the is that it hangs on", () => {
  const chain = check(1);
  chain.is = Object.assign(jest.fn(chain.is), { not: chain.is.not });
  expect(chain.is.not("string")).toBe(true);
  expect(chain.is.mock.calls).toEqual([["string"]]);
  expect(() => ["string"].some(check(1).is.not)).toThrow("is.not must be called on its is");
});

test("a chain prints as its value, without the internals", () => {
  expect([inspect(check(1)), JSON.stringify(check({ a: [1] }).at("a"))]).toEqual(["{ value: 1 }", '{"value":[1]}']);
});

test("chains share no state", () => {
  const [a, b] = ["a", 1].map(check);
  expect(a.is(b.is("number") ? where("string", () => b.is.not("string")) : "never")).toBe(true);
  expect([a.value, b.explain("null")[0].message]).toEqual(["a", "value must be null (got number)"]);
});

test("at keeps the whole path, and default replaces only undefined", () => {
  const db = check({ db: { hosts: [1] } }, "config").at("db");
  expect(db.at("hosts.0").explain("string")).toEqual([
    {
      code: "type",
      path: ["db", "hosts", 0],
      expected: "a string",
      received: "number",
      message: "config.db.hosts[0] must be a string (got number)",
      params: { name: "string" },
    },
  ]);
  expect(() => db.at("x.y").assert.is("string")).toThrow("config.db.x.y is missing (expected a string)");
  expect(() => db.at("port").default("80").assert.is("number")).toThrow("config.db.port must be a number");
  expect(() => db.assert.has("user")).toThrow(new CheckError("config.db.user is missing"));
  expect([undefined, null, 0].map((value) => check(value).default(5).value)).toEqual([5, null, 0]);
});

test("the assert chain returns itself or throws", () => {
  const value = { a: 1 };
  const { assert } = check(value);
  expect(assert.is("object").is.not("array").has("a").matches({ a: 1 }).value).toBe(value);
  expect(() => assert.is.not("object")).toThrow("value must not be an object");
  expect(thrownBy(() => assert.has("b")).issues).toMatchObject([{ code: "missing", path: ["b"] }]);
});

test("a CheckError is a TypeError with a line for each issue", () => {
  const pattern = { name: "string", age: where("number", (age) => age > 17, "Too young") };
  const error = thrownBy(() => check.assert({ name: 1, age: 5 }, pattern, "user"));
  expect([error instanceof TypeError, error.name, new PatternError().name]).toEqual([
    true,
    "CheckError",
    "PatternError",
  ]);
  expect(error.message).toBe("user.name must be a string (got number)\nuser.age: Too young");
  expect(error.issues[1].message).toBe("Too young");
});

test("a throw leaves the limit on stacks as it was", () => {
  const before = Error.stackTraceLimit;
  expect(thrownBy(() => check.assert(1, 2)).stack).toMatch(/^CheckError: value must be 2\n +at /);
  expect(Error.stackTraceLimit).toBe(before);
});

test("the options replace the text or the error", () => {
  const replaced = thrownBy(() => check(1, { name: "id", message: "Bad id" }).assert.is("string"));
  expect([replaced.message, replaced.issues[0].message]).toEqual(["Bad id", "id must be a string (got number)"]);
  expect(thrownBy(() => check.assert(1, "string", { error: (error) => error.issues.length }))).toBe(1);
  expect(() => check(1, { name: 5, error: "no" }).assert.is("string")).toThrow(/^value must/);
});

test.each([
  [10, 10, /\(got number\)$/],
  [11, 11, / … and 1 more$/],
  [100_000, 100, / … and at least 90 more$/],
])("%i failures give %i issues and ten lines", (length, count, ending) => {
  for (const assert of [(value) => check.assert(value, "string[]"), check.compile("string[]").assert]) {
    const { issues, message } = thrownBy(() => assert(Array(length).fill(1)));
    expect([issues.length, message.split("\n").length]).toEqual([count, 10]);
    expect(message).toMatch(ending);
  }
});

test("a failure stands even if a getter then changes its answer", () => {
  let reads = 0;
  const fickle = Object.defineProperty({}, "a", { get: () => (reads++ ? "" : 1) });
  expect(thrownBy(() => check.assert(fickle, { a: "string" })).issues).toHaveLength(1);
});

const late = where("any", async () => true);

test.each([
  () => check(1).is("strnig"),
  () => check(1).is.not("strnig"),
  () => check(1).has(1),
  () => check(1).at(1),
  () => check(1).explain("("),
  () => check(1).assert.is("string"),
  () => check(1).assert.is.not("number"),
  () => check(1).assert.has("a"),
  () => check.is(1, late),
  () => check.assert(1, "string"),
  () => check.init(1),
  () => check.define("string", 1),
  () => check.fn(["string"], () => {})(1),
  () => check.compile([]),
  () => check.compile(late)(1),
  () => check.compile(late, { jit: false })(1),
  () => check.compile(late).explain(1),
  () => check.compile("string").assert(1),
  () => check.compile(Date).toJSONSchema(),
  () => check(1).parse("string"),
  () => check(1).tryParse("strnig"),
  () => check.parser("string").parse(1),
  () => check.parser(late).tryParse(1),
  () => check.oneOf(),
  () => check.where("any", Boolean, { path: 1 }),
])("the stack starts at the caller: %s", (action) => {
  expect(thrownBy(action).stack.match(/^ +at .*/m)[0]).toContain("chain.spec.ts");
});

describe("fn", () => {
  test("keeps this, name and length, and passes on every argument", () => {
    const checked = check.fn({ a: "number", b: "string?" }, function named(a, ...others) {
      return [this, a, others];
    });
    expect([checked.name, checked.length, checked.call("this", 1, "b", 3)]).toEqual([
      "named",
      1,
      ["this", 1, ["b", 3]],
    ]);
    expect(() => checked("1", 2)).toThrow(/^a must be a number \(got string\)\nb must be a string/);
  });

  test("takes an array of any length as positions", () => {
    expect(check.fn(["string"], (a, b) => a + b)("a", 1)).toBe("a1");
    expect(check.fn([], () => 1)()).toBe(1);
    expect(() => check.fn(["string", "number"], () => {})("a")).toThrow(
      "arguments[1] must be a number (got undefined)",
    );
  });

  test.each([[["string", () => {}]], [[{}, "f"]], [[{ a: "string |" }, () => {}]]])("refuses %p at once", (args) => {
    expect(() => check.fn(...args)).toThrow(PatternError);
  });
});
