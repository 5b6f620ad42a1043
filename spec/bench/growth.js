// What a large body costs to parse. Each row runs in a process of its own, with a heap of 1 GB.
// Usage: node growth.js [words of a title...]. PACKAGE names the folder of another built release to measure.
import assert from "node:assert";
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const check = createRequire(import.meta.url)(process.env.PACKAGE ?? "../..").init();
const { allOf, convert, eachOf, exact, oneOf, recordOf, split, where } = check;

const MEGABYTE = 1e6;
const ROWS = 50_000;
const list = [{ sku: "string", n: "integer = 1" }];
const tagged = (fields) => oneOf({ type: "'a'", ...fields }, { type: "'b'" });
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

const json = (text) => ({ text, read: JSON.parse });
const form = (text) => ({ text, read: (own) => new URLSearchParams(own), options: { from: "form" } });

const jsonRows = () => json(JSON.stringify({ id: 1, l: times(ROWS, () => ({ sku: "a" })) }));
const formRows = () => form(`type=a&${times(ROWS, (i) => `l[${i}][sku]=a`).join("&")}`);
const pieces = () => form(`ids=${times(ROWS, () => 1)}`);

/** Each has a pattern, and the body with 50,000 rows. */
const PER_ROW = {
  "`{ l: list }`": () => [{ l: list }, jsonRows()],
  '`allOf({ l: list }, { id: "integer?" })`': () => [allOf({ l: list }, { id: "integer?" }), jsonRows()],
  '`{ l: allOf("length(..1000000)", list) }`': () => [{ l: allOf("length(..1000000)", list) }, jsonRows()],
  '`eachOf({ id: "integer", l: list }, where({ id: "integer" }, test))`': () => [
    eachOf({ id: "integer", l: list }, where({ id: "integer" }, Boolean)),
    jsonRows(),
  ],
  "two operands that both change the rows": () => [allOf({ l: list }, { l: [{ m: "integer = 2" }] }), jsonRows()],
  "a form: `{ l: list }`": () => [{ l: list }, formRows()],
  "the same in a union of two shapes whose tag was sent": () => [tagged({ l: list }), formRows()],
  "the same beside such a union in an `eachOf`": () => [eachOf({ l: list }, tagged()), formRows()],
  'a query: `{ ids: split("integer[]") }`': () => [{ ids: split("integer[]") }, pieces()],
  "the same in a union with `'all'`": () => [{ ids: oneOf("'all'", split("integer[]")) }, pieces()],
};

/** Parts, joined until they fill a megabyte. */
function megabyte(make, separator) {
  const parts = [];
  for (let size = 0; size < MEGABYTE; size += parts.at(-1).length + 1) parts.push(make(parts.length));
  return parts.join(separator);
}

const emptyRows = () => json(`{"l":[${megabyte(() => "{}", ",")}]}`);
const defaults = (name, pattern = "integer = 1") => ({ l: [{ [name]: pattern, [`${name}2`]: "string = ''" }] });
const filter = (shape) =>
  check.define("filter", oneOf(shape({ and: "filter[]" }), shape({ n: "filter" }), shape({ is: "string" }))) &&
  "filter";
const anyJson = () =>
  check.define("json", oneOf("string | number | boolean | null | json[]", recordOf("json"))) && "json";
const nestedArrays = () => megabyte(() => "[".repeat(990) + "]".repeat(990), ",");
const deepName = (i) => `and.${i}${".n".repeat(990)}.is=a`;
const deepNames = () => form(megabyte(deepName, "&"));
const recursiveIntersection = () =>
  check.define("node", allOf({ and: "node[]?", n: "node?", x: "integer = 1" }, { and: "node[]?", n: "node?" })) &&
  "node";

/** Each has a pattern, and the megabyte that costs it most. */
const PER_MEGABYTE = {
  "JSON: rows that are `{}` and get defaults": () => [defaults("a"), emptyRows()],
  "the same under two operands that both fill them": () => [allOf(defaults("a"), defaults("b")), emptyRows()],
  "the same with a `convert` in each operand's rows": () => [
    allOf(defaults("a", convert("integer = 1", String)), defaults("b", convert("integer = 1", String))),
    emptyRows(),
  ],
  "the same where the last row fails": () => [
    allOf(defaults("a", convert("integer = 1", String)), defaults("b", convert("integer = 1", String))),
    json(`{"l":[${megabyte(() => "{}", ",")},1]}`),
  ],
  "JSON: rows with a `convert`, beside a shape that shares no key": () => [
    allOf(defaults("a", convert("integer = 1", String)), { id: "integer?" }),
    json(`{"l":[${megabyte(() => "{}", ",")},1]}`),
  ],
  "JSON: nested arrays under a recursive name for any JSON": () => [anyJson(), json(`[${nestedArrays()}]`)],
  "the same where the last value fails": () => [
    anyJson(),
    { ...json(`[${nestedArrays()},1e999]`), options: { from: "json" } },
  ],
  "form: a list under two `split` operands": () => [
    allOf({ ids: split("integer[]") }, { ids: split("(1..9)[]") }),
    form(`ids=${megabyte(() => "1", ",")}`),
  ],
  "form: rows that get defaults": () => [defaults("a"), form(megabyte((i) => `l.${i}.x`, "&"))],
  "form: a list under `split`, in a union": () => [
    { ids: oneOf("'all'", split("integer[]")) },
    form(`ids=${megabyte(() => "1", ",")}`),
  ],
  "form: names 990 levels deep, under a recursive union of three shapes": () => [filter(Object), deepNames()],
  "the same where every branch goes down, and the last wins": () => [
    check.define(
      "filter",
      oneOf(...["boolean", "integer", "string"].map((is) => ({ and: "filter[]?", n: "filter?", is: `${is}?` }))),
    ) && "filter",
    deepNames(),
  ],
  "the same with `exact` shapes": () => [filter(exact), deepNames()],
  "the same names under a recursive intersection that fills in each level": () => [
    recursiveIntersection(),
    deepNames(),
  ],
  "the same with as many names as the limit allows": () => [
    recursiveIntersection(),
    form(times(50, deepName).join("&")),
  ],
  "JSON: as many overlapping rows with a `convert` as the limit allows": () => [
    allOf(defaults("a", convert("integer = 1", String)), defaults("b", convert("integer = 1", String))),
    json(`{"l":[${times(99_998, () => "{}")}]}`),
  ],
  "one long name that fails at level 990 of the `exact` shapes": () => [
    filter(exact),
    form(`${"n.".repeat(990)}${"x".repeat(MEGABYTE)}=a`),
  ],
};

/** The best time of several, in milliseconds, and by how many bytes the first parse grew the process. */
function measure([pattern, { text, read, options }], rounds) {
  const { tryParse } = check.parser(pattern, options);
  const value = read(text);
  let issue;
  const timed = () => {
    const start = performance.now();
    issue = tryParse(value).issues?.[0];
    return performance.now() - start;
  };
  globalThis.gc();
  const before = process.memoryUsage.rss();
  const first = timed();
  const bytes = Math.max(0, process.resourceUsage().maxRSS * 1024 - before);
  return {
    ms: Math.min(first, ...times(rounds - 1, timed)),
    bytes,
    result: issue ? (issue.code === "too_deep" && issue.params.name) || issue.code : "passes",
  };
}

function printTable(header, rows, format) {
  const chosen = process.argv.slice(2);
  console.log(`\n| ${header.join(" | ")} |\n|${" --- |".repeat(header.length)}`);
  for (const title of Object.keys(rows).filter((own) => !chosen.length || chosen.some((word) => own.includes(word)))) {
    const flags = ["--max-old-space-size=1024", "--expose-gc", fileURLToPath(import.meta.url)];
    const { status, stdout, stderr } = spawnSync(process.execPath, flags, { env: { ...process.env, ROW: title } });
    if (status !== 0) process.exitCode = 1;
    const cells = status === 0 ? format(JSON.parse(stdout)) : [`FAILED: ${/.*(Error|ERROR).*/.exec(stderr)?.[0]}`, ""];
    console.log(`| ${title} | ${cells.join(" | ")} |`);
  }
}

const { ROW } = process.env;
if (ROW) {
  console.log(JSON.stringify(ROW in PER_ROW ? measure(PER_ROW[ROW](), 9) : measure(PER_MEGABYTE[ROW](), 1)));
} else {
  printTable(["50,000 rows", "µs a row", "KB a row"], PER_ROW, ({ ms, bytes, result }) => {
    assert.equal(result, "passes");
    return [ms * 1000, bytes / 1000].map((total) => (total / ROWS).toFixed(2));
  });
  printTable(["one megabyte", "seconds", "MB of memory", "result"], PER_MEGABYTE, ({ ms, bytes, result }) => [
    (ms / 1000).toFixed(1),
    (bytes / MEGABYTE).toFixed(0),
    result,
  ]);
}
