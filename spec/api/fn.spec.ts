// What `check.fn` keeps of the function or class that it wraps.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { seeded as check } from "../support/engines";

describe("new on what fn gives", () => {
  class Label {
    static kind = "label";
    #text;
    constructor(text) {
      this.#text = text;
      this.target = new.target;
    }
    read() {
      return this.#text;
    }
  }
  const Checked = check.fn(["string"], Label);

  test("checks, and then constructs the class", () => {
    const label = new Checked("a");
    expect([label.read(), label instanceof Label, label instanceof Checked, Checked.kind]).toEqual([
      "a",
      true,
      true,
      "label",
    ]);
    expect(label.target).toBe(Label);
    expect(() => new Checked(1)).toThrow("arguments[0] must be a string");
  });

  test("a subclass is checked too, and has its own prototype", () => {
    class Loud extends Checked {
      read() {
        return super.read().toUpperCase();
      }
    }
    expect([new Loud("a").read(), new Loud("a") instanceof Label, new Checked("a") instanceof Loud]).toEqual([
      "A",
      true,
      false,
    ]);
    expect(() => new Loud(1)).toThrow("must be a string");
  });

  test("an ES5 constructor keeps its prototype, and can be called by an heir", () => {
    function Old(text) {
      this.text = text;
    }
    const Wrapped = check.fn(["string"], Old);
    Old.prototype.read = function () {
      return this.text;
    };
    const heir = {};
    Wrapped.call(heir, "b");
    expect([new Wrapped("a").read(), heir]).toEqual(["a", { text: "b" }]);
  });

  test("an arrow can still be called with new, and the wrapper's prototype can be assigned", () => {
    expect(new (check.fn(["string"], (text) => ({ text })))("a")).toEqual({ text: "a" });
    for (const implementation of [function () {}, () => {}]) {
      const Wrapped = check.fn([], implementation);
      Wrapped.prototype = { mine: true };
      expect([new Wrapped().mine, new Wrapped() instanceof Wrapped]).toEqual([true, true]);
    }
  });
});

describe("promisify on what fn gives", () => {
  const run = promisify(check.fn({ file: "string", args: "string[]", callback: "function" }, execFile));

  test("resolves as the function's own promisified form does", async () => {
    const running = run(process.execPath, ["--print", "1"]);
    expect(running.child.pid).toEqual(expect.any(Number));
    expect({ ...(await running) }).toEqual({ stdout: "1\n", stderr: "" });
  });

  test("checks the arguments as if the callback came last", async () => {
    await expect(run(process.execPath, [1])).rejects.toThrow("args[0] must be a string");
    await expect(run(process.execPath)).rejects.toThrow("args must be an array (got function)");
  });

  test("keeps `this`, and leaves the function's own form unchecked", async () => {
    const read = Object.assign(() => {}, {
      [promisify.custom]: async function (key) {
        return this[key];
      },
    });
    const store = { 1: "one", checked: promisify(check.fn(["integer"], read)), own: promisify(read) };
    expect([await store.checked(1), await store.own("1")]).toEqual(["one", "one"]);
    await expect(store.checked("1")).rejects.toThrow("must be an integer");
  });

  test("adds no callback for a function that was promisified already", async () => {
    const echo = promisify(
      check.fn(
        ["string", "integer?"],
        promisify((text, done) => done(null, text)),
      ),
    );
    expect(await echo("a")).toBe("a");
    expect(() => echo(1)).toThrow("must be a string");
  });
});

test.each([function () {}, () => {}, async () => {}, function* () {}])("fn keeps the statics of %p", (own) => {
  const checked = check.fn([], Object.assign(own, { limit: 1 }));
  expect([checked.limit, checked.constructor, checked[promisify.custom]]).toEqual([1, Function, undefined]);
});
