import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/processes";
import { pageOf, useChromium } from "./chromium";

const open = useChromium();
const AMD = "var calls = []; function define(...args) { calls.push(args) }; define.amd = {}";
const MESSAGES = "checkwell.messages.min.js";

test.each(["checkwell.global.min.js", "checkwell.lite.global.min.js"])(
  "%s and the messages bind their globals beside an AMD loader",
  async (file) => {
    const page = await open(pageOf(AMD, "var check = 1", file, "checkwell.messages.global.min.js"));
    const probe = `var mine = check.noConflict().init();
      [calls, check, mine().is(mine.optional({})), typeof checkMessages.de]`;
    expect(await page.evaluate(probe)).toEqual([[], 1, true, "function"]);
  },
);

test("every minified script is ASCII, and so reads the same in a page that is not UTF-8", async () => {
  const files = readdirSync(join(root, "dist")).filter((file) => file.endsWith(".min.js"));
  const others = files.map((file) => readFileSync(join(root, "dist", file), "utf8").match(/\P{ASCII}/gu));
  expect(others).toEqual(Array(6).fill(null));

  const page = await open(pageOf("checkwell.min.js", MESSAGES));
  const message = (check, languages) => check.init()(1, { messages: languages.ja }).explain("5..")[0].message;
  const expected = message(require("../../dist/index.cjs"), require("../../dist/messages.cjs"));
  expect(await page.evaluate(`[document.characterSet, (${message})(check, checkMessages)]`)).toEqual([
    "windows-1252",
    expected,
  ]);
});

describe.each(["checkwell.js", "checkwell.min.js", "checkwell.lite.min.js"])("%s", (file) => {
  test.each([
    "let module = {}",
    "let module = null",
    "const module = Object.freeze({})",
    "let module = 'a'",
    "var module = {}",
  ])("and the messages bind their globals after %s", async (declaration) => {
    const page = await open(pageOf(declaration, file, MESSAGES));
    expect(await page.evaluate("[check(1).is(1), typeof checkMessages.de]")).toEqual([true, "function"]);
  });

  test.each([
    [{}, true],
    [{ exports: {} }, false],
  ])("fills in a loader's module %j, and binds the global: %s", async (module, binds) => {
    const page = await open(pageOf());
    const loaded = await page.evaluate(
      ([source, module]) => (new Function("module", source)(module), [module.exports(1).is(1), "check" in window]),
      [readFileSync(join(root, "dist", file), "utf8"), module],
    );
    expect(loaded).toEqual([true, binds]);
  });

  test("loaded twice has a new registry, and noConflict brings back the first", async () => {
    const page = await open(pageOf(file, "check.init()", file));
    expect(await page.evaluate(`[check.types(), (check.noConflict(), check("a").is("string"))]`)).toEqual([[], true]);
  });
});

// This is a stand-in: Firefox itself is not run.
test("sources parse where entries() gives nothing iterable, as in a content script in Firefox", async () => {
  const page = await open(pageOf("checkwell.min.js"));
  const parsed = await page.evaluate(() => {
    const form = new FormData();
    form.set("n", "1");
    return [form, new Headers({ n: "1" }), new URLSearchParams("n=1")].flatMap((source) => {
      const onlyEntries = { [Symbol.toStringTag]: "FormData", entries: () => [...source] };
      source.entries = () => ({ next: () => ({ done: true }) });
      return [source, Object.create(onlyEntries)].map((value) => window.check.init()(value).parse({ n: "integer" }));
    });
  });
  expect(parsed).toEqual(Array(6).fill({ n: 1 }));
});
