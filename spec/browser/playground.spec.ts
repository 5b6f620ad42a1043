import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../support/processes";
import { leaveAndReturn, useChromium, violations } from "./chromium";

const open = useChromium();
const PAGE = "examples/browser/index.html";

async function play(pattern, value, options?) {
  const page = await open(PAGE, options);
  await page.fill("#pattern", pattern);
  await page.fill("#value", value);
  return page;
}

async function parse(pattern, value, from) {
  const page = await play(pattern, value);
  await page.check("#parse");
  await page.selectOption("#from", from);
  return page;
}

test("it opens from a file on a line of the chain, and a preset shows its issues", async () => {
  const page = await open(pathToFileURL(join(root, PAGE)).href);
  expect(await page.textContent("#code")).toBe(
    'check({ id: 7, tags: ["new", "sale"] }).matches({ id: "integer", tags: "string[]" }); // true',
  );
  await page.getByRole("button", { name: "Order" }).click();
  expect(await page.textContent("#verdict")).toBe("Does not match: 3 issues");
  expect(await page.textContent("#issues")).toContain(
    'lines[1].count must be between 1 and 999path ["lines",1,"count"]',
  );
});

test("typing shows the verdict, the type and the schema, with no eval", async () => {
  const page = await play("int[]", "[1]");
  expect([await page.textContent("#verdict"), await page.textContent("#type")]).toEqual(["Matches", "integer[]"]);
  expect(JSON.parse(await page.textContent("#schema")).items).toEqual({ type: "integer" });
  expect(await violations(page)).toEqual([]);
});

test.each([
  ["strnig", "1", "#pattern-error", 'Did you mean "string"?'],
  ['{ a: "string"', "1", "#pattern-error", "A closing } is missing"],
  ['a: "string" }', "1", "#pattern-error", "An opening { is missing"],
  ['a: "string"', "1", "#pattern-error", "Put fields in braces"],
  ['{ a: "}", b: string[] }', "1", "#pattern-error", 'Put string[] in quotes: "string[]"'],
  ['{ a: "string }', "1", "#pattern-error", "A closing quote is missing"],
  ["/^a/", "1", "#pattern-error", "A RegExp works in code"],
  ["{ a: /^a/ }", "1", "#pattern-error", "A RegExp works in code"],
  ["{ a: optional(1) }", "1", "#pattern-error", "A builder works in code"],
  ['{ page: "integer?" }', "?page=x", "#value-error", "Turn Parse on"],
  [" ", "1", "#pattern-error", "Type a pattern here"],
  ["string", "{a}", "#value-error", "This could not be read"],
])("the mistake in %p and %p is shown under its box", async (pattern, value, box, message) => {
  const page = await play(pattern, value);
  expect(await page.textContent(box)).toContain(message);
  expect(await page.textContent("#verdict")).toContain("No verdict");
});

test.each([
  ['{ id: "integer", tags: ["string"], /* a comment */ }', "{ id: 1, tags: ['a'] }"],
  ['"integer & 1..9"', "1"],
  ["'a'", '"a"'],
  ['"a" | "b"', '"b"'],
  ["1..", "1"],
  ["'a:b' | length(1..)", '"a:b"'],
  ["string?", "undefined"],
])("the pattern %s is read as the docs write it, with no eval", async (pattern, value) => {
  const page = await play(pattern, value);
  expect([await page.textContent("#verdict"), await violations(page)]).toEqual(["Matches", []]);
});

test("a pattern with no JSON Schema still gets a verdict", async () => {
  const page = await play("date | null", "null");
  expect(await page.textContent("#verdict")).toBe("Matches");
  expect(await page.textContent("#schema")).toContain("JSON Schema cannot express date");
});

test("typed markup stays text", async () => {
  const page = await play('{ "<img src=x>": "\'<b>\'" }', "{}");
  expect(await page.textContent("#issues")).toContain("<img src=x> is missing (expected '<b>')");
  expect(await page.locator("img, b").count()).toBe(0);
});

test("every preset and both boxes work by keyboard", async () => {
  const page = await open(PAGE);
  const verdicts = [];
  for (let i = 0; i < 8; i++) {
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    verdicts.push((await page.textContent("#verdict")).replace("Does not match: ", ""));
  }
  expect(verdicts).toEqual([
    "Matches",
    "3 issues",
    "Matches",
    "1 issue",
    "1 issue",
    "Parses",
    "Does not parse: 1 issue",
    "Parses",
  ]);
  await page.keyboard.press("Tab");
  for (const text of ["boolean", "true"]) {
    await page.keyboard.press("Tab");
    await page.keyboard.press("ControlOrMeta+A");
    await page.keyboard.type(text);
  }
  await page.keyboard.press("Tab");
  await page.keyboard.press("Space");
  expect(await page.textContent("#verdict")).toBe("Matches");
});

test("the switch parses, and shows the copy", async () => {
  const page = await play('{ "n": "integer = 1", "at": "date" }', '{ "at": "2024-05-01", "other": 1 }');
  expect([await page.textContent("#verdict"), await page.isVisible("#copy")]).toEqual([
    "Does not match: 1 issue",
    false,
  ]);
  await page.getByRole("switch").check();
  expect(await page.isVisible("#copy")).toBe(true);
  expect(await page.textContent("#copy")).toBe('{\n  "n": 1,\n  "at": new Date("2024-05-01T00:00:00.000Z")\n}');
});

test("the copy shows numbers that JSON lacks", async () => {
  const page = await parse("any[]", "[Infinity, NaN]", "");
  expect(await page.textContent("#copy")).toBe("[\n  Infinity,\n  NaN\n]");
});

test.each([
  ["env", '# a comment\nexport N=1\n\nTEXT="a+b&c=d"'],
  ["headers", "n: 1\nText: a+b&c=d"],
  ["form", "N=1&TEXT=a%2Bb%26c%3Dd"],
])("text from %s is read, and the line of code gives the same copy", async (from, text) => {
  const page = await parse('{ N: "integer", TEXT: "string" }', text, from);
  const copy = { N: 1, TEXT: "a+b&c=d" };
  expect(JSON.parse(await page.textContent("#copy"))).toEqual(copy);
  expect(await page.evaluate(await page.textContent("#code"))).toEqual({ value: copy });
});

test.each([
  ["env", "A=1\nB", "Write line 2 as KEY=value."],
  ["env", "A=1\nA=2", "A is set twice."],
  ["headers", "a=1", "Write line 1 as Name: value."],
  ["", "A=1\nB=2", "parse from env"],
])("from %p, the lines %p are a mistake", async (from, text, message) => {
  expect(await (await parse("{}", text, from)).textContent("#value-error")).toContain(message);
});

test("after Back, the verdict is that of what the boxes hold", async () => {
  const page = await parse('{ A: "integer" }', "A=x", "env");
  await leaveAndReturn(page);
  const shown = [page.inputValue("#value"), page.inputValue("#from"), page.textContent("#verdict")];
  expect(await Promise.all(shown)).toEqual(["A=x", "env", "Does not parse: 1 issue"]);
});

test("nothing spills sideways at phone width", async () => {
  const page = await play(`{ "${"long".repeat(40)}": "string" }`, "{}", { viewport: { width: 320, height: 640 } });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test("a query string is parsed as from a form, and its issues are worded in a language", async () => {
  const page = await open(PAGE);
  await page.getByText("Nested names").click();
  await page.selectOption("#language", "fr");
  expect(await page.textContent("#issues")).toContain('Saisissez un nombre entre 1 et 9path ["lines",3,"count"]');
  expect([await page.textContent("#verdict"), await page.getAttribute("#verdict", "lang")]).toEqual([
    "Illisible: 1 problème",
    "fr",
  ]);
  await page.selectOption("#language", "");
  await page.fill("#value", '{ "tags": [], "lines": [{ "count": "2" }] }');
  expect(await page.textContent("#verdict")).toBe("Parses");
  await page.selectOption("#from", "json");
  expect(await page.textContent("#verdict")).toBe("Does not parse: 1 issue");
});
