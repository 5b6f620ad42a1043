import shared, { PatternError } from "../../lib";
import { passes, thrownBy } from "../support/engines";

let check;
beforeEach(() => (check = shared.create()));

const isYes = (value) => value === "yes";

test("it starts empty, and says how to fill it", () => {
  expect(check.types()).toEqual([]);
  expect(() => check("").is("string")).toThrow(/^Unsupported type "string"\. Call check\.init\(\)/);
  expect(check("").is(String)).toBe(true);
});

test("init, define and clear return check, and instances share nothing", () => {
  expect(check.init().define("a", "string").clear().define("b", 1)).toBe(check);
  expect([check.types(), check.create().types(), shared.types()]).toEqual([["b"], [], []]);
});

test("names ignore case, and may hold spaces and hyphens", () => {
  check.init().define("Non-negative Integer", "INTEGER & 0..");
  expect(passes("non-negative   integer[] | null", [0], check)).toBe(true);
  expect(passes("non-negative integer", -1, check)).toBe(false);
});

test("names of Object.prototype's members are ordinary names", () => {
  for (const name of ["constructor", "__proto__", "toString"]) {
    expect(() => check(1).is(name)).toThrow(/^Unsupported type/);
    expect(check.define(name, 1)(1).is(name)).toBe(true);
  }
});

test.each([
  ["strnig", 'Did you mean "string"?'],
  ["plainobjet", 'Did you mean "plainObject"?'],
  ["string number", 'Is a "|" or "&" missing before column 8?'],
  [
    "xylophonist",
    `For that very text, add quotes: "'xylophonist'". For a name, register it with check.init() or check.define().`,
  ],
])("the unknown name %s gets advice", (name, advice) => {
  expect(thrownBy(() => check.init()(1).is(name)).message).toBe(`Unsupported type "${name}". ${advice}`);
});

describe("init with a source", () => {
  test("takes the isXxx functions and only those", () => {
    check.init({ isYes, isURL: isYes, isIPRange: isYes, island: isYes, isFlag: true, other: isYes });
    expect(check.types()).toEqual(["yes", "url", "ipRange"]);
  });

  test("says why it left a function, when that name is used", () => {
    check.init({ slug: isYes, "post code": isYes, email: isYes });
    expect(() => check(1).is("slug")).toThrow("init() takes only functions named isXxx, so name it isSlug.");
    expect(() => check(1).is("post code")).toThrow("isPostCode");
    expect(() => check.clear()(1).is("slug")).toThrow("add quotes");
  });

  test("takes a class instance, keeps it as this, and passes one argument", () => {
    class Base {
      isAlone(...args) {
        return args.length === 1 && this === source && "truthy";
      }
    }
    const source = new (class extends Base {})();
    expect(check.init(source).types()).toEqual(["alone"]);
    expect(check([1, 2]).is("alone[]")).toBe(true);
    expect(passes("alone", 1, check)).toBe(true);
  });

  test.each([null, "isYes", 1])("refuses %p", (source) => expect(() => check.init(source)).toThrow(PatternError));
});

describe("who keeps a name", () => {
  test("a core name stays unless overwritten", () => {
    expect(check.init().init({ isString: isYes })("no").is("string")).toBe(true);
    expect(check.init({ isString: isYes }, true)("no").is("string")).toBe(false);
    expect(check.init()("no").is("string")).toBe(false);
    expect(check.init(undefined, true)("no").is("string")).toBe(true);
    expect(() => check.define("STRING", 1)).toThrow('The name "STRING" is taken');
  });

  test("any other built-in gives way for good, before or after init", () => {
    check.init({ isEmail: isYes }).init().define("url", 1).init(undefined, true);
    expect([check("yes").is("email"), check(1).is("url")]).toEqual([true, true]);
    expect(() => check.define("url", 2)).toThrow(PatternError);
    expect(check.define("url", 2, true)(2).is("url")).toBe(true);
  });
});

test("a change shows at the next check, while a guard keeps its meanings", () => {
  const shape = { id: "number" };
  check.init().define("user", shape);
  const guards = [true, false].map((jit) => check.compile("user[]", { jit }));
  expect(check([{ id: 1 }]).is("user[]")).toBe(true);
  shape.id = "string";
  expect(check([{ id: 1 }]).is("user[]")).toBe(false);
  check.clear();
  expect(() => check(1).is("number")).toThrow(PatternError);
  expect([...guards.map((guard) => guard([{ id: 1 }])), check([{ id: 1 }]).is(guards[0])]).toEqual([true, true, true]);
});

test("definitions come in any order, and a mistake in one is refused at once", () => {
  expect(check.define("b", "a[]").define("a", 1)([1]).is("b")).toBe(true);
  for (const args of [["c", "a |"], ["c"], ["a|b", 1], ["", 1], [" c", 1], [5, 1]]) {
    expect(() => check.define(...args)).toThrow(PatternError);
  }
});

test("what a predicate throws reaches the caller, and a promise is refused", () => {
  const error = new RangeError();
  check.init({
    isBroken() {
      throw error;
    },
    isLate: async () => false,
    isRejected: () => Promise.reject(error),
    isThen: () => ({ then() {} }),
  });
  for (const use of [(p) => check(1).is(p), (p) => check.compile(p)(1), (p) => check.compile(p, { jit: false })(1)]) {
    expect(thrownBy(() => use("broken"))).toBe(error);
    for (const name of ["late", "rejected", "then"]) expect(() => use(name)).toThrow(PatternError);
  }
});
