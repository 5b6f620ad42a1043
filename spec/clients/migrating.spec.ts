// Runs each row of docs/migrating.md for the assertion libraries, in the real library and in checkwell.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/processes";
import { resultOf } from "../support/programs";

const LIBRARIES = {
  ow: 'const { default: ow } = await import("ow");',
  "assert-plus": 'const assert = require("assert-plus");',
  "check-types": 'const { assert } = require("check-types");',
  "@sindresorhus/is": 'const { default: is, assert } = await import("@sindresorhus/is");',
  typeforce: 'const typeforce = require("typeforce");',
  chai: 'const { expect } = await import("chai");',
  "expect.js": 'const expect = require("expect.js");',
  "node:assert": 'const assert = require("node:assert");',
};

const VALUES = `[undefined, null, true, 0, 1, 2, 10, 1.5, NaN, Infinity, "", "a", "ba", "https://example.com", [], ["a"], [1],
  {}, { n: 1 }, { n: "1" }, { n: 1, more: 1 }, () => {}, new Date(0), /a/, new Map(), new URL("https://example.com"),
  Buffer.from("a"), new Uint8Array(1)]`;

const page = readFileSync(join(root, "docs/migrating.md"), "utf8");

function rowsOf(library) {
  const section = page.split(/^#+ /m).find((text) => text.startsWith(`${library}\n`));
  return [...section.matchAll(/^\| `(.*?)` +\| `(.*?)` +\|$/gm)].map((cells) =>
    cells.slice(1).map((code) => code.replaceAll("\\|", "|")),
  );
}

/** For each call, what it does with each value: "" for a pass, and else what it threw. */
const outcomes = (library, calls) =>
  resultOf(`${LIBRARIES[library]} const check = load(); const { equals, exact, where } = check;
    return [${calls.map((call) => `(x) => ${call}`)}].map((call) => ${VALUES}.map((x) => {
      try { return call(x), ""; } catch (error) { return String(error); }
    }));`);

const verdicts = (thrown) => thrown.map((text) => !text);

describe.each(Object.keys(LIBRARIES))("%s", (library) => {
  const rows = rowsOf(library);
  let all;
  beforeAll(() => void (all = outcomes(library, rows.flat())));

  test.each(rows.map((row, i) => [...row, i]))("%s takes what %s does", (_theirs, ours, i) => {
    const [theirs, own] = all.slice(2 * i);
    expect(verdicts(own)).toEqual(verdicts(theirs));
    expect(new Set(verdicts(own)).size).toBe(2);
    expect(own.join()).not.toMatch(/PatternError|ReferenceError/);
    const [, message] = /message: "(.*?)"/.exec(ours) ?? [];
    if (message)
      expect([theirs, own].map((thrown) => thrown.find(Boolean))).toEqual(
        Array(2).fill(expect.stringMatching(`: ${message}$`)),
      );
  });
});

test.each([
  ["? refuses null", "assert-plus", "assert.optionalString(null)", 'check.assert(null, "string?")', [true, false]],
  [
    "object takes functions",
    "assert-plus",
    "assert.object(() => {})",
    'check.assert(() => {}, "object")',
    [false, true],
  ],
  [
    "URL is the string format",
    "ow",
    'ow(new URL("http://a.b"), ow.object.instanceOf(URL))',
    'check.assert(new URL("http://a.b"), "URL")',
    [true, false],
  ],
])("the trap that %s is a real one", (_trap, library, theirs, ours, expected) => {
  expect(outcomes(library, [theirs, ours]).map(([thrown]) => !thrown)).toEqual(expected);
});

test("and so is the trap that the last argument is a name", () => {
  const calls = ['assert.string(1, "Pass an id")', 'check.assert(1, "string", "Pass an id")'];
  expect(outcomes("check-types", calls).map(([thrown]) => thrown)).toEqual([
    "TypeError: Pass an id",
    "CheckError: Pass an id must be a string (got number)",
  ]);
});

test("the rules for ESLint find the assertions that cannot fail, and no others", () => {
  const wrong = [
    "check(x).assert.is.string;",
    'check(x).is("string");',
    'check(x, "x").at("a").has.not("b");',
    "check(x).matches({ id: Number });",
  ];
  const right = [
    'check(x).assert.is("string").has.not("a");',
    'check(x).at("a").assert.is.not("nullish");',
    'check.assert(x, "string");',
    'if (check(x).is("string")) seen.has(x);',
    't.is(check(x).is("string"), true);',
    'expect(check(x).has("a")).is.not(false);',
  ];
  const rules = /```json\n([^]*?)```/.exec(page)[1];
  const script = `const linter = new (require("eslint").Linter)();
    return ${JSON.stringify([...wrong, ...right])}.filter((code) => linter.verify(code, { rules: ${rules} }).length);`;
  expect(resultOf(script)).toEqual(wrong);
});
