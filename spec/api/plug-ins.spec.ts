// The real underscore, lodash and validator, as sources for `init` and as mistaken patterns.
import ts from "typescript";
import full, { convert, meta, nullish, oneOf, optional, PatternError, withDefault } from "../../lib";
import lite from "../../lib/lite";
import { complaint, fresh, heat, outcome, passes, thrownBy } from "../support/engines";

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

describe("as the option error, a class that was compiled to ES5", () => {
  const thrownFor = (error) => thrownBy(() => full.assert(1, String, { error }));

  test("by TypeScript gets new, with the message and the cause", () => {
    const source =
      "class Mine extends Error { constructor(message, options) { super(message); this.cause = options.cause; Object.setPrototypeOf(this, Mine.prototype) } }";
    const Mine = new Function(`${ts.transpile(source, { target: "es5", ignoreDeprecations: "6.0" })}; return Mine`)();
    const error = thrownFor(Mine);
    expect([String(Mine).startsWith("function"), error instanceof Mine, error.message]).toEqual([
      true,
      true,
      error.cause.message,
    ]);
  });

  const inheriting = (Class) => ((Class.prototype = Object.create(Error.prototype)), Class);

  test.each([
    [
      "throws without new, as Babel's does",
      function Mine(message) {
        if (!(this instanceof Mine)) throw new TypeError("Cannot call a class as a function");
        this.message = message;
      },
    ],
    [
      "gives a plain Error without new",
      function Mine(message) {
        return Object.assign(this ?? new Error(), { message });
      },
    ],
  ])("and %s gets new", (_how, Class) => {
    const error = thrownFor(inheriting(Class));
    expect([error instanceof Class, error.message]).toEqual([true, "value must be a string (got number)"]);
  });

  test("and guards itself is still called with the CheckError, and a factory's own throw still reaches the caller", () => {
    function Mine(cause) {
      if (!(this instanceof Mine)) return new Mine(cause);
      this.count = cause.issues.length;
    }
    function factory() {
      throw new RangeError("Mine");
    }
    expect([thrownFor(inheriting(Mine)).count, thrownFor(factory).message]).toEqual([1, "Mine"]);
  });
});
