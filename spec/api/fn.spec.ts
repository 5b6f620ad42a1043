// What `check.fn` keeps of the function or class that it wraps.
import { exec, execFile } from "node:child_process";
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

  test("refuses wrong arguments, and blames no callback that the caller did not give", async () => {
    await expect(run(process.execPath, [1])).rejects.toThrow("args[0] must be a string");
    await expect(run(process.execPath)).rejects.toThrow(/^args is missing \(expected an array\)$/);
  });

  test.each([
    [{ cmd: "string", options: "plainObject?" }],
    [{ cmd: "string", options: "object?" }],
    [{ cmd: "string", options: "plainObject?", callback: "function" }],
    [{ cmd: "string", options: "plainObject?", callback: Function }],
    [{ cmd: "string", options: "plainObject | function", callback: "function?" }],
  ])("takes a call without its options by %j, and refuses bad ones", async (parameters) => {
    const shell = promisify(check.fn(parameters, exec));
    expect([(await shell("echo a")).stdout, (await shell("echo b", {})).stdout]).toEqual(["a\n", "b\n"]);
    await expect(shell("echo a", 5)).rejects.toMatchObject({ issues: [{ path: ["options"] }] });
    await expect(shell(5, {})).rejects.toMatchObject({ issues: [{ path: ["cmd"] }] });
  });

  test("finds a callback that comes first", async () => {
    const wait = promisify(check.fn(["function", "integer"], setTimeout));
    expect([await wait(1), await wait(1, "done")]).toEqual([undefined, "done"]);
    await expect(wait("soon")).rejects.toThrow(/^arguments\[1] must be an integer \(got string\)$/);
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

test("the statics of a frozen function can be assigned on its wrapper, and stay as they were on the function", () => {
  const frozen = Object.freeze(Object.assign(() => {}, { limit: 1, [Symbol.for("limit")]: 1 }));
  const checked = Object.assign(check.fn([], frozen), { limit: 2, [Symbol.for("limit")]: 2 });
  expect([checked.limit, checked[Symbol.for("limit")], frozen.limit]).toEqual([2, 2, 1]);
});
