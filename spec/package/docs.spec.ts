import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import ts from "typescript";
import check, * as exported from "../../lib";
import { output, root } from "../support/processes";
import { samplesOf } from "../support/samples";

const read = (file) => readFileSync(join(root, file), "utf8");
const PAGES = ["README.md", ...readdirSync(join(root, "docs")).map((file) => `docs/${file}`)];
const names = Object.keys(exported).filter((name) => name !== "default" && name !== "check");

let app;

beforeAll(() => {
  app = mkdtempSync(join(tmpdir(), "checkwell-docs-"));
  mkdirSync(join(app, "node_modules"));
  symlinkSync(root, join(app, "node_modules/checkwell"), "junction");
  for (const name of ["zod", "valibot", "hono", "@hono", "@trpc", "fastify", "validator", "underscore", "requirejs"]) {
    symlinkSync(join(root, "node_modules", name), join(app, "node_modules", name), "junction");
  }
});

afterAll(() => rmSync(app, { recursive: true }));

const RUNNER = `import assert from "node:assert"; import check from "checkwell";
  let compared = 0;
  globalThis.gives = (actual, shown) => (assert.deepStrictEqual(structuredClone(actual), structuredClone(shown)), compared++);
  globalThis.fails = (action, shown) => (assert.throws(action, (error) => (assert.equal(String(error), shown), true)), compared++);
  process.on("exit", () => console.log(compared));
  for (const file of process.argv.slice(1)) { check.clear(); await import(file); }`;

function write(file, text) {
  writeFileSync(join(app, file), text);
  return `./${file}`;
}

test.each(PAGES)("the samples in %s give the results that they show", (page) => {
  const samples = samplesOf(read(page), names);
  const files = samples.map(({ program }, i) => write(`${page.replace(/\W/g, "-")}-${i}.mjs`, program));
  const compared = output(process.execPath, ["--input-type=module", "--eval", RUNNER, ...files], { cwd: app });
  expect(Number(compared)).toBe(samples.reduce((sum, { shown }) => sum + shown, 0));
});

test("the TypeScript samples compile", () => {
  const typed = PAGES.flatMap((page) => samplesOf(read(page), names)).flatMap(({ typed }) => typed ?? []);
  const compilerOptions = { strict: true, noEmit: true, module: "nodenext", types: [], skipLibCheck: true };
  write("tsconfig.json", JSON.stringify({ compilerOptions, files: typed.map((code, i) => write(`${i}.mts`, code)) }));
  expect(output(process.execPath, ["node_modules/typescript/bin/tsc", "--project", app])).toBe("");
});

const undocumented = (list, page) => list.filter((name) => !new RegExp(`\`(\\w+\\.)?${name}[\`(<]`).test(read(page)));

test("every built-in name and every issue code is documented", () => {
  expect(undocumented(check.create().init().types(), "docs/patterns.md")).toEqual([]);
  const codes = read("lib/report/issue.ts").match(/(?<=\n +\| ")\w+/g);
  expect(undocumented(codes, "docs/errors.md")).toEqual([]);
});

test("every export and member is documented, and has an example in its JSDoc", () => {
  const entry = join(root, "dist/api.d.cts");
  const program = ts.createProgram([entry], { types: [] });
  const checker = program.getTypeChecker();
  const exports = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
    .map((symbol) => checker.getAliasedSymbol(symbol))
    // The other entries export these under the names `check`, which the bundler numbers, and `Types`.
    .filter(({ name }) => !/\$\d$|.Types$/.test(name));
  const members = exports
    .filter(({ name }) => ["Check", "Chain", "AssertChain", "Guard", "Parser"].includes(name))
    .flatMap((symbol) => checker.getDeclaredTypeOfSymbol(symbol).getProperties());
  // A member that is a builder shows the JSDoc of its signature.
  const hasExample = (symbol) =>
    [symbol, ...checker.getTypeOfSymbol(symbol).getCallSignatures()].some((documented) =>
      documented.getJsDocTags().some((tag) => tag.name === "example"),
    );
  const symbols = [...exports, ...members];
  expect(symbols.length).toBeGreaterThan(60);
  expect(
    undocumented(
      symbols.map(({ name }) => name),
      "docs/api.md",
    ),
  ).toEqual([]);
  expect(symbols.filter((symbol) => !hasExample(symbol)).map(({ name }) => name)).toEqual([]);
});

test("every link between files leads somewhere, and the README lists every page", () => {
  const links = PAGES.flatMap((page) =>
    [...read(page).matchAll(/]\((?!http)([^)#]+)/g)].map(([, target]) => join(dirname(page), target)),
  );
  expect(links.filter((target) => !existsSync(join(root, target)))).toEqual([]);
  expect(PAGES.slice(1).filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});

test("a link that leads outside the package says that it needs a clone", () => {
  const links = PAGES.flatMap((page) => read(page).match(/\[[^\]]*]\((\.\.\/)?(examples|lib|spec)\b/g) ?? []);
  expect(links.length).toBeGreaterThan(0);
  expect(links.filter((link) => !link.includes("in a clone"))).toEqual([]);
});
