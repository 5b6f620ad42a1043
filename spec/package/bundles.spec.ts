import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { node, root } from "../support/processes";

const read = (file) => readFileSync(join(root, file), "utf8");
const LOADER_AWARE = ["checkwell.js", "checkwell.min.js"];
const LITE = "checkwell.lite.min.js";
const GLOBAL_ONLY = "checkwell.global.min.js";

/** Runs scripts in a jsdom page and gives the value of the last. jsdom is loaded by Node itself, as jest cannot. */
function inPage(html, ...scripts) {
  const sources = scripts.map((script) => (script.endsWith(".js") ? { file: join(root, "dist", script) } : { script }));
  return JSON.parse(node("spec/support/jsdom.js", html, JSON.stringify(sources)));
}

const AMD = "var calls = []; function define(...args) { calls.push(args) }; define.amd = {}";

describe.each([...LOADER_AWARE, GLOBAL_ONLY])("%s", (file) => {
  test("binds a working global, whatever ids the page has", () => {
    const html =
      '<form id="module"><input name="exports"></form><p id="exports"></p><p id="define"></p><p id="check"></p>';
    const probe = `var mine = check.init().noConflict();
      [mine({ a: [1] }).explain({ a: ["string"] })[0].message, check.tagName, module.exports?.tagName ?? "INPUT"]`;
    expect(inPage(html, file, probe)).toEqual(["a[0] must be a string (got number)", "P", "INPUT"]);
  });

  test("noConflict puts back what was there, unless it has been replaced since", () => {
    const probe =
      "var mine = check; var first = [mine.noConflict() === mine, check]; check = 2; mine.noConflict(); [...first, check]";
    expect(inPage("", "var check = 1", file, probe)).toEqual([true, 1, 2]);
  });

  test("noConflict deletes the key if there was none, in a worker's scope too", () => {
    expect(runInNewContext(`${read(`dist/${file}`)}\ncheck.noConflict(); "check" in globalThis`)).toBe(false);
  });

  test("passes the smoke cases without Array.prototype.at", () => {
    const program = `delete Array.prototype.at;
      (0, eval)(require("node:fs").readFileSync("dist/${file}", "utf8"));
      import("./spec/runtimes/cases.js").then(({ smoke }) => console.log(smoke(check)))`;
    expect(Number(node("--eval", program))).toBeGreaterThan(20);
  });

  test("keeps the names of its errors", () => {
    const probe = `[() => check.assert(1, 2), () => check.is(1)].map((f) => { try { f() } catch (e) { return e.name } }).join()`;
    expect(runInNewContext(`${read(`dist/${file}`)}\n${probe}`)).toBe("CheckError,PatternError");
  });
});

test("each minified file has a map whose sources are in the package, and none is there twice", () => {
  const files = readdirSync(join(root, "dist"));
  const maps = files.filter((file) => file.endsWith(".min.js")).map((file) => `${file}.map`);
  expect(files.filter((file) => file.endsWith(".map"))).toEqual(maps);
  const embedded = maps.flatMap((file) => {
    const { sources, sourcesContent } = JSON.parse(read(`dist/${file}`));
    expect(sourcesContent ? sourcesContent.every(Boolean) : sources.every((own) => files.includes(own))).toBe(true);
    return sourcesContent ? sources : [];
  });
  expect(embedded).toEqual([...new Set(embedded)]);
});

test("the lite file binds a working global, with noConflict", () => {
  const probe = 'var mine = check.init().noConflict(); [mine({ a: [1] }).matches({ a: "integer[]" }), check]';
  expect(inPage('<p id="module"></p>', "var check = 1", LITE, probe)).toEqual([true, 1]);
});

test.each([...LOADER_AWARE, LITE])("%s is an anonymous AMD module and then binds no global", (file) => {
  const probe =
    'var made = calls[0].at(-1)(); [calls.length, typeof calls[0][0], made(1).is(1), "noConflict" in made, "check" in window]';
  expect(inPage("", AMD, file, probe)).toEqual([1, "function", true, false, false]);
});

test("the global-only file never calls define", () => {
  expect(inPage("", AMD, GLOBAL_ONLY, "[calls.length, typeof check]")).toEqual([0, "function"]);
});

test.each([...LOADER_AWARE, LITE])("%s can be required", (file) => {
  expect(node("--print", `[require("checkwell/dist/${file}")(1).is(1), typeof check].join()`)).toBe("true,undefined");
});

test("import and require give one object, and so one registry", () => {
  const program = `import check, * as named from "checkwell"; import * as real from "./dist/index.mjs";
    import { createRequire } from "node:module";
    const required = createRequire(import.meta.url)("checkwell");
    check.define("one", 1);
    console.log(required === check, required(1).is("one"), named.is(1, "one"), Object.keys(named).join() === Object.keys(real).join());`;
  expect(node("--input-type=module", "--eval", program)).toBe("true true true true");
});

test.each(["index.mjs", "index.cjs"])("%s works as a copy, with no other file beside it", (file) => {
  const folder = mkdtempSync(join(tmpdir(), "checkwell-alone-"));
  copyFileSync(join(root, "dist", file), join(folder, file));
  const program = `import check from "${pathToFileURL(join(folder, file))}"; console.log(String(check.init()("1").parse("integer") + 1))`;
  try {
    expect(node("--input-type=module", "--eval", program)).toBe("2");
  } finally {
    rmSync(folder, { recursive: true });
  }
});
