// The comparison with a release is a guard, so it must be seen to fail.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { excusesFrom } from "../compare/excuses";
import { root, run } from "../support/processes";

/** Compares the build with a copy of it, in one file of which a text is replaced. */
function compareWith([file, text, replacement], ...options) {
  const copy = mkdtempSync(join(tmpdir(), "checkwell-fault-"));
  try {
    cpSync(join(root, "dist"), join(copy, "dist"), { recursive: true });
    const pieces = readFileSync(join(copy, "dist", file), "utf8").split(text);
    expect(pieces.length).toBe(2);
    writeFileSync(join(copy, "dist", file), pieces.join(replacement));
    return run("npx", [
      "tsx",
      "spec/compare/main.ts",
      root,
      "--with",
      copy,
      "--cases=0",
      "--lines=0",
      "--most=8",
      ...options,
    ]);
  } finally {
    rmSync(copy, { recursive: true });
  }
}

const inCode = (text, replacement) => ["index.cjs", text, replacement];
const CASES = "--cases=3000";
/** For a fault that also shows in other ways, which may come first. */
const MANY = `${CASES} --most=60`;

test.each([
  [
    "a verdict",
    inCode("integer: Number.isInteger,", "integer: (n) => Number.isInteger(n) && n < 5,"),
    MANY,
    /was true\n {2}now false/,
  ],
  [
    "an output",
    inCode("return key ? new Map(entries) :", "return key ? new Map() :"),
    CASES,
    /was = .*Map\(\[\[.*\n {2}now = .*Map\(\[]\)/,
  ],
  [
    "an issue's path",
    inCode("path: within ? [...path, ...this.asSent(within)] : path.slice()", "path: path.slice()"),
    CASES,
    /was .*custom \[.*"a"].*\n {2}now .*custom/,
  ],
  [
    "the order of calls",
    // Generated code parses a shape's fields from the last to the first, and builds the same copy.
    inCode(
      "join(({ field, key, local }, i) =>",
      "((write) => fields.map(write).reverse().join(''))(({ field, key, local }, i) =>",
    ),
    MANY,
    /was (= .*), calling (f\d\(.*\)) (f\d\(.*\))\n {2}now \1, calling \3 \2\n/,
  ],
  [
    "what only the hot chain does",
    inCode("`function(v){${comparison}return ", "`function(v){${comparison}return !Array.isArray(v)&&"),
    "--cases=4000",
    /hot chain\)\n {2}was true\n {2}now false/,
  ],
  ["a type", ["api.d.cts", 'type: M["type"][];', "type: unknown[];"], "--lines=3000", /was compiles\n {2}now TS\d+/],
])("a fault in %s is reported", (_what, fault, size, report) => {
  expect(compareWith(fault, ...size.split(" "))).toMatchObject({ status: 1, stdout: expect.stringMatching(report) });
});

test("a copy with no fault has no difference", () => {
  const { status, stdout } = compareWith(inCode("/*! checkwell", "/*! copy"), CASES, "--lines=200");
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^.* on 3000 cases and 200 lines .*\n0 unexplained\n$/)]);
});

describe("an excuse", () => {
  const row = { listed: "A correction", input: /oneOf/, before: /missing \["\w+"]/, now: "custom" };
  const difference = { input: "oneOf(a, b)", before: 'missing ["kind"]', now: "custom" };
  const covers = (rowChange, change) => !!excusesFrom([{ ...row, ...rowChange }])({ ...difference, ...change });

  test("covers only its own input and its two outcomes, each as a whole", () => {
    const others = [{ input: "allOf(a, b)" }, { before: 'missing ["kind"], type' }, { now: "custom, type" }];
    expect([{}, ...others].map((change) => covers({}, change))).toEqual([true, false, false, false]);
  });

  test("may ask for what the release's interpreter gave", () => {
    const outcomes = ["custom", "type", undefined];
    const covered = outcomes.map((interpreted) => covers({ now: (own) => own.interpreted }, { interpreted }));
    expect(covered).toEqual([true, false, false]);
  });

  test("never covers a new throw", () => {
    expect(covers({ now: /.*/ }, { now: "throws TypeError" })).toBe(false);
    expect(covers({ before: /.*/, now: /.*/ }, { before: "throws PatternError", now: "throws TypeError" })).toBe(false);
  });

  test.each(["listed", "input", "before", "now"])("must state its %s", (key) => {
    expect(() => covers({ [key]: undefined }, {})).toThrow(`has no ${key}`);
  });
});
