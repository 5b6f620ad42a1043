// Usage: node run.js [row...]. ROUNDS sets how many processes time each cell, and LIBRARIES which peers take part.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { median } from "./helpers.js";

/** Each row's title. Its ratio is the fastest peer's time over checkwell's. */
const ROWS = {
  record: "guard: 9 fields, one nested object",
  exact: "the same with `exact`",
  order: "guard: an order with 10 lines",
  union: "guard: a tagged union of 20 shapes",
  explain: "`guard.explain`, one bad line",
  interpreted: "the order with `jit: false`",
  compile: "compile a new order and check once",
  first: "check a new order once, with no code",
  query: "parse a query of 5 text fields",
  copy: "parse a copy of the order",
  fromJson: 'the same with `from: "json"`',
  uncoerced: "the same with `coerce: false`",
  form: "parse a FormData with three rows, beside Conform with zod",
  refused: "`tryParse` of an order with defaults and one bad line",
  walked: "`tryParse` of such an order that passes, with `jit: false`",
  is: '`check(x).is("string")`',
  has: '`check(x).has("a.b")`',
  matches: "`check(x).matches({...})`, 6 fields inline",
  named: '`check(x).is("user")`, 5 fields with a nested shape',
  held: "`check(x).matches(user)`, the same held in a variable",
  guard: "the same as a guard",
  viaIs: "`check.is(x, guard)`",
  text: '`check(x).is("integer & 1..65535")`',
  alias: "the same defined as a name",
  fn: "a call of `check.fn` with two named parameters",
  formats: "guard: a uuid, an email, a url and a date-time",
  thread: "guard: a recursive thread of 121 nodes",
  throws: "`guard.assert` that throws",
  assertString: '`check.assert(x, "string", "id")`',
  assertBuffer: '`check.assert(x, "buffer?", "key")`',
  assertRegExp: '`check.assert(x, /^[a-z]+-\\d+$/, "slug")`',
  assertNot: '`check(x, "id").assert.is.not("nullish")`',
  assertInline: "`check.assert` of three options, inline",
  assertHeld: "the same held in a variable",
  assertObject: 'inline `{ key: "object", n: "integer" }`',
  assertClass: 'inline `{ key: Buffer, n: "integer" }`',
};

const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const node = (...args) => execFileSync(process.execPath, args, { encoding: "utf8" });

const chosen = process.argv.slice(2);
const unknown = chosen.find((row) => !(row in ROWS));
if (unknown) throw new Error(`There is no row "${unknown}". The rows are ${Object.keys(ROWS).join(", ")}.`);

const rounds = Number(process.env.ROUNDS ?? 5);
const installed = readdirSync(here("libraries")).map((file) => file.replace(".js", ""));
const others = process.env.LIBRARIES?.split(",") ?? installed.filter((name) => name !== "checkwell");
const peers = others.filter((name) => name !== "hand-written" && name !== "lite");
const libraries = ["checkwell", ...others];

const format = (ns) => (ns ? ns.toLocaleString("en", { maximumFractionDigits: ns < 100 ? 1 : 0 }) : "");
const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);
const versionOf = (name) => JSON.parse(readFileSync(here(`node_modules/${name}/package.json`), "utf8")).version;

console.log(`Node ${process.versions.node}, ${cpus()[0].model}, ${cpus().length} cores`);
console.log(peers.map((name) => `${name} ${versionOf(name)}`).join(", "), "\n");
const header = ["nanoseconds", ...libraries, "ratio"];
printRow(header);
printRow(header.map(() => "---"));

for (const row of chosen.length ? chosen : Object.keys(ROWS)) {
  const times = Object.fromEntries(libraries.map((name) => [name, []]));
  // Libraries take turns, so that a slow minute on the machine falls on all of them.
  for (let round = 0; round < rounds; round++) {
    for (const name of libraries) {
      // A library that has no such row gives zero, and is not asked again.
      if (times[name][0] !== 0) times[name].push(Number(node(here("measure.js"), name, row)));
    }
  }
  const best = Math.min(...peers.map((name) => median(times[name]) || Infinity));
  const ratio = best / median(times.checkwell);
  const cells = libraries.map((name) => format(median(times[name])));
  printRow([ROWS[row], ...cells, best < Infinity ? ratio.toFixed(2) : ""]);
}

if (!chosen.length) console.log(`\n${node(here("load.js"))}\n${node(here("types.js"))}`);
if (!chosen.length)
  console.log(`\n${node("--expose-gc", "--min-semi-space-size=256", "--max-semi-space-size=256", here("scaling.js"))}`);
if (!chosen.length) console.log(`\n${node("--max-old-space-size=1024", here("any-json.js"))}`);
if (!chosen.length) console.log(node(here("growth.js")));
