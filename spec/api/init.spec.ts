// The real underscore, lodash and validator, as sources for `init` and as mistaken patterns.
import full, { convert, meta, nullish, oneOf, optional, PatternError, withDefault } from "../../lib";
import lite from "../../lib/lite";
import { complaint, fresh, heat, outcome, passes } from "../support/engines";

describe.each(["validator", "validator/validator.min.js"])("with %s", (file) => {
  const check = fresh().init(require(file)).define("address", "email | url");
  const small = lite.create().init().init(require(file)).define("address", "email | url");

  test.each([
    ["email?", undefined],
    [optional("email"), undefined],
    ["email | null", null],
    ["(email | null)?", undefined],
    ["email | url | integer | nullish", null],
    [nullish("email"), null],
    ["address?", undefined],
    [oneOf("email", { a: "email" }, null), null],
  ])("%p takes %p, though the predicate throws on it", (pattern, value) => {
    expect([passes(pattern, value, check), small.is(value, pattern)]).toEqual([true, true]);
    expect(outcome({ a: pattern }, { a: value }, undefined, check).a).toBe(value);
    heat(() => check.is(value, pattern));
    expect(check.is(value, pattern)).toBe(true);
  });

  test("the predicate still decides all else, and still throws where no branch takes the value", () => {
    expect(["a@example.com", "a"].map((text) => passes(optional(meta("email", "No")), text, check))).toEqual([
      true,
      false,
    ]);
    for (const own of [check, small]) expect(() => own.is(null, "email?")).toThrow(TypeError);
  });
});

test("a branch that converts or has a default keeps its place", () => {
  const check = fresh().init({ isNil: (value) => value == null, isOther: () => false });
  const zero = convert("null", () => 0);
  const parsedBy = (pattern, value) => outcome([pattern], [value], undefined, check)[0];
  expect([parsedBy(oneOf("nil", zero, null), null), parsedBy(oneOf("other", zero, null), null)]).toEqual([null, 0]);
  expect(parsedBy(oneOf("nil", withDefault("integer", 1), "undefined"), undefined)).toBeUndefined();
});

describe("a library's predicate in place of a pattern", () => {
  const refusedIn = (file) => {
    const predicates = Object.entries(require(file)).filter(([key]) => /^is[A-Z]/.test(key));
    const isRefused = ([, fn]) => [full, lite].every((check) => /function/.test(complaint(() => check.is(1, fn))));
    return predicates.filter(isRefused).length / predicates.length;
  };

  test("is refused for all of underscore's and lodash's", () => {
    expect(["underscore", "lodash"].map(refusedIn)).toEqual([1, 1]);
    expect(() => full.is(1, require("underscore").isString)).toThrow(PatternError);
  });

  test.each(["underscore/underscore-umd-min.js", "lodash/lodash.min.js"])("and for most in %s", (file) => {
    expect(refusedIn(file)).toBeGreaterThan(0.8);
  });

  test("but whatever may make an instance stays a class", () => {
    const ns = {};
    ns.Marker = function () {};
    ns.Made = function () {
      return Object.create(ns.Made.prototype);
    };
    function Named() {
      return make(Named);
    }
    const make = ({ prototype }) => Object.create(prototype);
    const returning = () =>
      function () {
        return {};
      };
    const Child = returning();
    Object.setPrototypeOf(Child.prototype, Named.prototype);
    const Claims = Object.defineProperty(returning(), Symbol.hasInstance, { value: () => true });
    const classes = [ns.Marker, ns.Made, Named, Child, Claims, require("underscore"), require("lodash")];
    expect(classes.map((Class) => passes(Class, make(Class)))).toEqual(classes.map(() => true));
  });
});
