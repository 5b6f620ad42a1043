// What an editor shows, asked of the compiler's language service.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { node, root } from "../support/processes";

const file = join(root, "spec/types/open-file.ts");
const START = `import check from "checkwell";
  const mine = check.create().init().init({ isEven: () => true }).define("port", "integer").define("user", { id: "uuid" });\n`;

let text = "";
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => (name === file ? text : "1"),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : ts.sys.readFile(name)),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

/** Puts the source in the open file, and gives the position of its "^". */
function type(source) {
  text = START + source.replace("^", "");
  return START.length + source.indexOf("^");
}

test.each([
  'mine(1).is("^")',
  'mine.is(1, "^")',
  'mine.compile({ a: { b: "^" } })',
  'mine(1).assert.matches(["^"])',
  'mine.define("next", { a: "^" })',
])("an instance's own names complete beside the built-in ones: %s", (source) => {
  const offered = service.getCompletionsAtPosition(file, type(source), {}).entries.map(({ name }) => name);
  expect(offered).toEqual(expect.arrayContaining(["even", "port", "user", "email"]));
});

test.each([
  'mine(1).is("^")',
  'mine(1).is("prot^")',
  'mine.compile({ a: ["string | p^"] })',
  'mine.is(1, { a: "1..^" })',
])("only names complete: %s", (source) => {
  const offered = service.getCompletionsAtPosition(file, type(source), {})?.entries ?? [];
  // The compiler may also offer what has been typed.
  expect(offered.map(({ name }) => name).filter((name) => !/^\w+$/.test(name) && !text.includes(name))).toEqual([]);
});

test.each([
  ['mine.compile({ a: "string", b: { ^c: "prot" } })', "Unsupported type 'prot': check its spelling"],
  ['mine.is(1, { a: "string", ^c: "prot[]" })', "Unsupported type 'prot'"],
  ['mine.assert(1, { ^c: check.optional("prot") })', "Unsupported type 'prot'"],
  ['mine(1).matches({ ^c: "integer & 1..x" })', "Cannot read '1..x'"],
])("the error stands on the field and is a sentence: %s", (source, sentence) => {
  const start = type(source);
  const errors = service.getSemanticDiagnostics(file).filter(({ code }) => code !== 2775);
  expect(errors.map((error) => [error.start, ts.flattenDiagnosticMessageText(error.messageText, "\n")])).toEqual([
    [start, expect.stringContaining(sentence)],
  ]);
});

test.each(['"string"', '"email"'])("a guard's hover shows its shape once, with a field that is %s", (pattern) => {
  const { displayParts } = service.getQuickInfoAtPosition(
    file,
    type(`const ^guard = check.compile({ to: ${pattern} })`),
  );
  expect(ts.displayPartsToString(displayParts).match(/to: string/g)).toHaveLength(1);
});

test.each([
  "^check(1)",
  'check(1).^is("string")',
  'check(1).^has("a")',
  'check(1).^matches("string")',
  'check(1).^assert.is("string")',
  'check(1).assert.^is("string")',
  'check(1).^parse("string")',
  'check.^is(1, "string")',
  'check.^assert(1, "string")',
])("the hover teaches, and shows no other entry's name: %s", (source) => {
  const { displayParts, documentation, tags } = service.getQuickInfoAtPosition(file, type(source));
  expect(ts.displayPartsToString(documentation)).toMatch(/A (pattern|path) is/);
  expect(tags.map(({ name }) => name)).toEqual(expect.arrayContaining(["throws", "see", "example"]));
  expect(ts.displayPartsToString(displayParts)).not.toContain("Lite");
  const [page] = ts.displayPartsToString(tags.find(({ name }) => name === "see").text).match(/docs\s*\/\S+/);
  expect(existsSync(join(root, page.replace(/\s/g, "")))).toBe(true);
});

test.each([
  ['check(1).has.^not("a")', "has.not("],
  ['check(1).matches.^not("string")', "is.not("],
  ['check(1).assert.has.^not("a")', "assert.has.not("],
  ['check(1).assert.^at("a")', ".at("],
  ["check(1).assert.^default(2)", ".default("],
  ['check.assert(1, "string", { ^message: () => "" })', "message: (value) =>"],
])("the hover has an example: %s", (source, words) => {
  const { tags } = service.getQuickInfoAtPosition(file, type(source));
  expect(ts.displayPartsToString(tags.find(({ name }) => name === "example").text)).toContain(words);
});

test("no workload costs the compiler a tenth more than docs/performance.md says", () => {
  const countsIn = (table) =>
    /^\| checkwell +\|(.*)\|$/m
      .exec(table.slice(table.indexOf("100 schemas")))[1]
      .split("|")
      .map((cell) => Number(cell.replaceAll(",", "")));
  const stated = countsIn(readFileSync(join(root, "docs/performance.md"), "utf8"));
  const ratios = countsIn(node("spec/bench/types.js", "checkwell")).map((count, i) => count / stated[i]);
  expect(ratios).toHaveLength(3);
  expect(Math.max(...ratios)).toBeLessThanOrEqual(1.1);
});
