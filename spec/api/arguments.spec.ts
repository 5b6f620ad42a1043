// What goes wrong for those who assert arguments and options.
import * as v from "valibot";
import * as z from "zod";
import { across, equals, exact, instanceOf, not, oneOf, partial, PatternError, where } from "../../lib";
import lite from "../../lib/lite";
import { complaint, fresh, messages, outcome, passes, refused, seeded as check, thrownBy } from "../support/engines";
import { foreign } from "../support/values";

describe("a predicate in place of a pattern", () => {
  function isEven(value) {
    return value % 2 === 0;
  }

  test.each([Buffer.isBuffer, isEven, isEven.bind(null), function is_odd() {}, function is$1() {}, function is2() {}])(
    "%p is refused, as an arrow is",
    (fn) => {
      const uses = [
        (own) => check(1).is(own),
        (own) => check(1).is.not({ a: [own] }),
        (own) => fresh().define("mine", own),
        (own) => lite(1).is.not(own),
      ];
      for (const use of uses) expect(thrownBy(() => use(fn))).toEqual(thrownBy(() => use(() => true)));
      expect(() => check(1).is(fn)).toThrow("Use where(pattern, test)");
    },
  );

  test("a class stays one, whatever its name", () => {
    function IsOld() {}
    function island() {}
    function isLand() {}
    function is() {}
    function is$() {}
    isLand.prototype.area = () => 1;
    for (const Class of [class IsOpen {}, class isShut {}, IsOld, island, isLand, is, is$])
      expect([passes(Class, new Class()), passes(Class, {})]).toEqual([true, false]);
    expect(passes(instanceOf(isEven), new isEven(1))).toBe(true);
  });
});

describe("a test that returns an object", () => {
  const uses = (test) => [
    () => check(1).is(where("any", test)),
    () => check.compile({ a: where("any", test) })({}),
    () => !!check(1).parse(where("any", test)),
    () => check({}).is(across({ a: "any" }, ["a"], test)),
    () => fresh().init({ isMine: test })(1).is("mine"),
    () => lite.create().init({ isMine: test })(1).is("mine"),
  ];

  test.each([
    ["ow's failure", { validator: false, message: "No" }],
    ["the same with no message", { validator: null }],
    ["zod's failure", z.string().safeParse(1)],
    ["valibot's failure", v.safeParse(v.string(), 1)],
  ])("%s is a PatternError", async (_what, result) => {
    for (const use of uses(() => result)) {
      expect(use).toThrow(PatternError);
      expect(use).toThrow("return a boolean");
    }
    await expect(check.asyncParser(where("any", async () => result)).parse(1)).rejects.toThrow("return a boolean");
  });

  test.each([
    { success: false },
    { id: 1, success: false, error: "Declined", issues: 2 },
    { id: 1, validator: false },
    { validator: true, message: "No" },
    { message: "Hi" },
    { success: true, issues: [] },
  ])("%p passes", (result) => {
    expect(uses(() => result).map((use) => use())).toEqual(Array(6).fill(true));
  });
});

test.each([
  [Buffer.from("a"), Buffer.from("a"), true],
  [Buffer.from("a"), Buffer.from("ba").subarray(1), true],
  [{ key: [Buffer.from("a")] }, { key: [Buffer.from("a")] }, true],
  [new Float64Array([NaN, 0]), foreign("new Float64Array([NaN, -0])"), true],
  [new BigInt64Array([1n]), new BigInt64Array([1n]), true],
  [Buffer.from("a"), Buffer.from("b"), false],
  [Buffer.from("a"), Buffer.from("aa"), false],
  [Buffer.from("aa"), Buffer.from("a"), false],
  [new Uint8Array([1]), new Int8Array([1]), false],
  [new Uint8Array([1]), [1], false],
  [{ a: new Uint8Array() }, { a: null }, false],
])("equals(%p) on %p is %p", (expected, value, verdict) => {
  expect([passes(equals(expected), value), passes(not(equals(expected)), value)]).toEqual([verdict, !verdict]);
});

describe("something else in place of options", () => {
  const fields = { tries: "integer = 3" };

  test.each([() => {}, new Date(), new RangeError(), /a/, new Map()])("%p is refused by an exact shape", (value) => {
    for (const pattern of [exact(fields), exact(fields, "any"), partial(exact(fields))])
      expect(outcome(pattern, value)).toEqual(refused(expect.stringMatching(/^value must be an object with fields/)));
    expect(passes(exact(fields), value)).toBe(true);
  });

  test("what has a field, an open shape and a branch for the callback are as they were", () => {
    const callback = () => {};
    expect(outcome(exact(fields), Object.assign(new Error(), { tries: 1 }))).toEqual({ tries: 1 });
    expect(outcome(exact(fields, "any"), Object.assign(new Error(), { code: 1 }))).toEqual({ tries: 3, code: 1 });
    expect(outcome(exact(fields), new (class Options {})())).toEqual({ tries: 3 });
    expect(outcome(fields, new Error())).toEqual({ tries: 3 });
    expect(outcome(oneOf(exact(fields), "function"), callback)).toBe(callback);
  });
});

test("a date as text is told of isoDate", () => {
  for (const pattern of ["date", Date, "date?", check.between(new Date(0), undefined)])
    expect(messages(pattern, "2024-05-01")).toEqual([
      expect.stringMatching(/\(got string\): .* isoDate or isoDateTime$/),
    ]);
  expect(complaint(() => check.assert("soon", "date"))).toBe("value must be a valid date (got string)");
  expect(complaint(() => check("2024-02-30").parse("date"))).not.toContain("isoDate");
});
