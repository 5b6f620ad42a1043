// The three entries, as they are installed.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { parse } from "acorn";
import * as builders from "../../lib/patterns/builders";
import * as commonBuilders from "../../lib/patterns/builders/common-index";
import { node, root } from "../support/processes";
import { bundle } from "../tools/bundle";

const declares = (code, name) => new RegExp(`^  (function ${name}\\d?\\(|var ${name}\\d? = )`, "m").test(code);

const LOADERS = {
  import: "const load = (name) => import(name);",
  require: 'const load = (await import("node:module")).createRequire(import.meta.url);',
};
const resultOf = (loader, script) =>
  JSON.parse(
    node("--input-type=module", "--eval", `${loader} console.log(JSON.stringify(await (async () => { ${script} })()))`),
  );

/** The end of a script that has `lite` and `full`. It uses a pattern with each of lite's builders in both. */
const USE_IN_FULL = `const { allOf, between, enumOf, exact, not, nullable, nullish, oneOf, optional, where } = lite;
  const pattern = exact({
    id: allOf(between(1, 9), not(5)), mode: optional(enumOf(["a", "b"])), to: nullable(oneOf("email", { id: "integer" })),
    note: nullish(where("string", (text) => text !== "no", "Say yes")),
  });
  const [good, bad] = [{ id: 1, to: { id: 2 } }, { id: 5, mode: "c", to: { id: "x" }, note: "no", more: 1 }];
  const paths = (check) => { try { check.assert(bad, pattern) } catch (error) { return error.issues.map(({ path }) => path.join(".")) } };
  const [small, whole] = [lite.check.init(), full.check.init()];
  return [
    [small, whole].map((check) => [check(good).is(pattern), paths(check)]), whole({ id: "1", to: { id: "2" } }).parse(pattern),
    [good, bad].map(whole.compile(pattern)), whole.compile(pattern).toJSONSchema({ loose: true }).properties.mode.enum,
    small.is(undefined, full.optional("string")),
  ];`;
const USED_IN_FULL = [
  Array(2).fill([true, ["id", "mode", "to.id", "note", "more"]]),
  { id: 1, to: { id: 2 } },
  [true, false],
  ["a", "b"],
  true,
];

test("patterns made with lite's builders work in the full entry, from two script tags", () => {
  const script = (file) => readFileSync(join(root, "dist", file), "utf8");
  const page = `${script("checkwell.lite.min.js")} var lite = check.noConflict(); ${script("checkwell.min.js")}
    var full = check; JSON.stringify((() => { ${USE_IN_FULL} })())`;
  expect(JSON.parse(runInNewContext(page))).toEqual(USED_IN_FULL);
});

test("a bundle from checkwell/lite has a builder only if it is used", () => {
  const names = Object.keys(commonBuilders);
  const found = (used) => {
    const code = bundle(`import { ${used} } from "checkwell/lite"; globalThis.used = ${used};`, { minify: false });
    return names.filter((name) => declares(code, name));
  };
  expect(names).toHaveLength(10);
  expect(["check", ...names].map(found)).toEqual([[], ...names.map((name) => [name])]);
});

describe.each(Object.entries(LOADERS))("by %s", (_how, loader) => {
  test("patterns made with checkwell/modular work with the full check, with their names", () => {
    const script = `const small = await load("checkwell/modular");
      small.check.init().define("tree", { n: "integer = 1", more: small.optional(["tree"]) });
      const pattern = small.extend(small.check.parser({ tree: "tree" }), { id: small.trimmed("string") });
      const full = await import("checkwell");
      const value = { tree: { more: [{}] }, id: " a" };
      const before = small.check(1).is("email");
      full.check.define("email", 1);
      return [
        full.check(value).parse(pattern), Object.keys(full.check.compile(pattern).toJSONSchema().$defs), before, small.check(1).is("email"),
        Object.keys(small).filter((name) => small[name] !== full[name]).sort(), small.default === small.check,
      ];`;
    expect(resultOf(loader, script)).toEqual([
      { tree: { n: 1, more: [{ n: 1 }] }, id: "a" },
      ["tree"],
      false,
      true,
      ["assert", "check", "default", "is"],
      true,
    ]);
  });

  test("the modular check has no builders, generates no code and exports no JSON Schema, even beside the full one", () => {
    const script = `await load("checkwell");
      const { check } = await load("checkwell/modular");
      globalThis.Function = new Proxy(Function, { construct() { throw new SyntaxError("generated") } });
      const guard = check.init().compile({ a: "integer" }, { jit: true });
      for (let i = 0; i < 2000; i++) check({ a: i }).parse({ a: "integer" });
      try { guard.toJSONSchema() } catch (error) { return ["optional" in check, "optional" in check.create(), guard({ a: 1 }), String(error)] }`;
    expect(resultOf(loader, script)).toEqual([false, false, true, expect.stringMatching(/^PatternError.*"checkwell"/)]);
  });

  test("patterns made with lite's builders work in the full entry", () => {
    const script = `const [lite, full] = [await load("checkwell/lite"), await load("checkwell")]; ${USE_IN_FULL}`;
    expect(resultOf(loader, script)).toEqual(USED_IN_FULL);
  });

  test("checkwell/lite loads, as one object", () => {
    const script = `const { check, is } = await load("checkwell/lite");
      return [check.init()([1]).is("integer[]"), is("a", "email"), check === (await import("checkwell/lite")).default];`;
    expect(resultOf(loader, script)).toEqual([true, false, true]);
  });
});

test("a default import compiles and runs without esModuleInterop, in each entry that has one", () => {
  const folder = mkdtempSync(join(tmpdir(), "checkwell-interop-"));
  try {
    const entries = ["index", "lite", "modular"];
    const source = entries.map(
      (name) =>
        `import ${name} from ${JSON.stringify(join(root, `dist/${name}.cjs`))};\n${name}.init()(1).assert.is("number");`,
    );
    writeFileSync(join(folder, "main.cts"), source.join("\n"));
    const flags =
      "--ignoreConfig --ignoreDeprecations 6.0 --esModuleInterop false --allowSyntheticDefaultImports false";
    const tsc = [require.resolve("typescript/bin/tsc"), ...flags.split(" "), "--module", "commonjs", "--skipLibCheck"];
    expect([node(...tsc, join(folder, "main.cts")), node(join(folder, "main.cjs"))]).toEqual(["", ""]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

describe("a bundle from checkwell/modular", () => {
  const using = (...names) =>
    bundle(`import { check, ${names} } from "checkwell/modular"; globalThis.used = { check, ${names} };`, {
      minify: false,
    });
  const bare = using("version");

  test.each([...Object.keys(builders), "fieldErrors", "inputErrors"])("has %s only if it is used", (name) => {
    expect([declares(bare, name), declares(using(name), name)]).toEqual([false, true]);
  });

  test("has no rule that only a builder makes, no generated code and no JSON Schema", () => {
    const full = bundle('import check from "checkwell"; globalThis.used = check;', { minify: false });
    const marks = ["var Collection =", "var Json =", "var RecordOf =", "var EachOf =", "new Function", "prefixItems"];
    expect([marks.filter((mark) => bare.includes(mark)), marks.filter((mark) => full.includes(mark))]).toEqual([
      [],
      marks,
    ]);
  });

  test("shares its registry and its builders with checkwell", () => {
    const code = bundle(`import full from "checkwell"; import { check, trimmed } from "checkwell/modular";
      check.define("one", 1); result = full(1).is("one") && full.trimmed === trimmed`);
    expect(runInNewContext(`var result; ${code}; result`)).toBe(true);
  });

  test("runs", () => {
    const code = bundle(
      'import { check, trimmed } from "checkwell/modular"; result = check.init()(" a").parse(trimmed("string"))',
    );
    expect(runInNewContext(`var result; ${code}; result`)).toBe("a");
  });
});

test.each(readdirSync(join(root, "dist")).filter((file) => /^checkwell.*\.js$/.test(file)))("%s is ES2017", (file) => {
  expect(parse(readFileSync(join(root, "dist", file), "utf8"), { ecmaVersion: 2017 }).type).toBe("Program");
});

test("a bundle keeps only the languages that it uses, and the main file has none", () => {
  const code = bundle('import { fr } from "checkwell/messages"; globalThis.used = fr;');
  expect(["Remplissez", "Fill this in", "Rellena"].map((words) => code.includes(words))).toEqual([true, false, false]);
  expect(readFileSync("dist/checkwell.min.js", "utf8")).not.toContain("Fill this in");
});

test("the script file of the languages has all, as a global or an AMD module", () => {
  const script = readFileSync("dist/checkwell.messages.min.js", "utf8");
  const amd = "var got; function define(make) { got = make() }; define.amd = {};";
  expect(
    [`${script}\nObject.keys(checkMessages).join()`, `${amd}${script}\nObject.keys(got).join()`].map((code) =>
      runInNewContext(code),
    ),
  ).toEqual(Array(2).fill("de,en,es,fr,ja,pt,zh"));
});

test.each(["node", "browser"])("every entry works in a bundle for the platform %s, with one registry", (platform) => {
  const code = bundle(
    `import full, { is } from "checkwell"; import small from "checkwell/modular";
    import lite from "checkwell/lite"; import { en } from "checkwell/messages";
    small.init().define("one", 1);
    result = [is(1, "one"), lite.init()(1).is("number"), full(1, { messages: en }).explain("string")[0].message].join()`,
    { platform },
  );
  expect(runInNewContext(`var result; ${code}; result`)).toBe("true,true,Enter text");
});
