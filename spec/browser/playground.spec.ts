import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../support/processes";
import { useChromium, violations } from "./chromium";

const open = useChromium();
const PAGE = "examples/browser/index.html";

async function play(pattern, value, options?) {
  const page = await open(PAGE, options);
  await page.fill("#pattern", pattern);
  await page.fill("#value", value);
  return page;
}

test("it opens from a file, on a preset with its issues", async () => {
  const page = await open(pathToFileURL(join(root, PAGE)).href);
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
  ['{ "a": ', "1", "#pattern-error", "This could not be read"],
  ["{ a: optional(1) }", "1", "#pattern-error", "Builders and RegExps do not work here"],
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
  for (let i = 0; i < 6; i++) {
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    verdicts.push((await page.textContent("#verdict")).replace("Does not match: ", ""));
  }
  expect(verdicts).toEqual(["3 issues", "Matches", "1 issue", "1 issue", "Parses", "Does not parse: 1 issue"]);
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
  expect([await page.isVisible("#copy"), JSON.parse(await page.textContent("#copy"))]).toEqual([
    true,
    { n: 1, at: "Date 2024-05-01T00:00:00.000Z" },
  ]);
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
  await page.fill("#value", '{ "tags": [], "lines": [{ "count": "2" }] }');
  expect(await page.textContent("#verdict")).toBe("Parses");
  await page.selectOption("#from", "json");
  expect(await page.textContent("#verdict")).toBe("Does not parse: 1 issue");
});
