// The option `error`, on a call and on an instance.
import ts from "typescript";
import full, { CheckError, PatternError } from "../../lib";
import lite from "../../lib/lite";
import modular from "../../lib/modular";
import { thrownBy } from "../support/engines";
import { foreign } from "../support/values";

class ArgumentError extends TypeError {}

const ASSERTIONS = {
  assert: (check, options) => check.assert(1, "string", options),
  "assert.is": (check, options) => check(1, options).assert.is("string"),
  "assert.is.not": (check, options) => check(1, options).assert.is.not("number"),
  "assert.has": (check, options) => check({}, options).at("a").default({}).assert.has("b"),
};
const OTHERS = {
  parse: (check, options) => check(1, options).parse("string"),
  "guard.assert": (check, options) => check.compile("string").assert(1, options),
  "parser.parse": (check, options) => check.parser("string").parse(1, options),
};

const ways = Object.entries({ full, modular, lite }).flatMap(([entry, check]) =>
  Object.entries({ ...ASSERTIONS, ...(check !== lite && OTHERS) }).map(([way, fail]) => [way, entry, check, fail]),
);

test.each(ways)("%s of %s throws its instance's class, unless the call has its own", (_way, _entry, entry, fail) => {
  const check = entry.create({ error: ArgumentError }).init();
  const error = thrownBy(() => fail(check, "id"));
  expect(error).toBeInstanceOf(ArgumentError);
  expect(error.cause).toBeInstanceOf(CheckError);
  expect([error.message, error.cause.issues.length]).toEqual([error.cause.message, 1]);
  expect(error.stack.split("\n")[1]).toContain("error-options.spec.ts");

  expect(thrownBy(() => fail(check, { error: RangeError, message: "Mine" }))).toStrictEqual(
    new RangeError("Mine", { cause: expect.anything() }),
  );
  expect(thrownBy(() => fail(check, { error: ({ issues }) => issues.length }))).toBe(1);
  expect(thrownBy(() => fail(check.create().init()))).toBeInstanceOf(CheckError);
});

test("so do fn and asyncParser, but a wrong pattern and tryParse are as ever", async () => {
  const check = full.create({ error: ArgumentError }).init();
  expect(() => check.fn(["string"], () => {})(1)).toThrow(ArgumentError);
  await expect(check.asyncParser("string").parse(1)).rejects.toBeInstanceOf(ArgumentError);
  expect(() => check.assert(1, "strnig")).toThrow(PatternError);
  expect(check(1).tryParse("string").issues).toHaveLength(1);
});

const thrownFor = (error) => thrownBy(() => full.assert(1, String, { error }));

test("a class of another realm is constructed, and so is one that freezes its errors", () => {
  class Frozen extends Error {
    constructor(message) {
      super(message);
      Object.freeze(this);
    }
  }
  for (const Class of [foreign("TypeError"), foreign("class extends Error {}"), Frozen]) {
    const error = thrownFor(Class);
    expect([error instanceof Class, error.message]).toEqual([true, "value must be a string (got number)"]);
  }
});

test("any other function is called with the CheckError", () => {
  function HttpError(cause) {
    return { status: 400, issues: cause.issues.length };
  }
  HttpError.prototype = Object.create(Error.prototype);
  expect([HttpError, HttpError.bind(null), { class: HttpError }.class].map(thrownFor)).toEqual(
    Array(3).fill({ status: 400, issues: 1 }),
  );
  expect(thrownFor(String)).toMatch(/^CheckError: value must/);
});

test("a subclass of CheckError has the issues", () => {
  for (const Class of [CheckError, class extends CheckError {}])
    expect(thrownFor(Class).issues).toMatchObject([{ code: "type" }]);
});

test.each([full, modular, lite])("create refuses an error that is no function", (check) => {
  expect(() => check.create({ error: new TypeError() })).toThrow(
    "The option error must be an Error class or a function (got error)",
  );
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
