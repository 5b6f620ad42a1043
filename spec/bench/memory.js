// The most memory that the chain's cache keeps under a million distinct patterns. Each row runs in a process of its own.
// Usage: node memory.js [words of a title...]. PACKAGE names the folder of another built release to measure.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const check = createRequire(import.meta.url)(process.env.PACKAGE ?? "../..").init();
const PATTERNS = Number(process.env.PATTERNS ?? 1e6);
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

// Each field of this definition is read anew for every pattern that names it.
check.define("order", Object.fromEntries(times(30, (i) => [`part${i}`, { id: "integer", tags: ["string"] }])));

/** A piece of a new body of 20 kB, as a server cuts one from a request. */
const slice = (i, text = `piece-number-${i}-of-a-body`) => (text + "x".repeat(20_000)).slice(0, text.length);

/** Each makes the check for an index. */
const ROWS = {
  "inline shapes": (i) => check({}).is({ [`key${i}`]: "string", n: { m: i } }),
  "inline shapes that name a large definition": (i) => check({}).is({ id: i, order: "order" }),
  "type strings that name it": (i) => check({}).is(`order | ${i}`),
  "literals that were sliced from a body": (i) => check({}).is({ token: check.equals(slice(i)) }),
  "keys that were": (i) => check({}).explain({ [slice(i)]: "string" }),
  "type strings that were": (i) => check({}).is(slice(i, `'piece-number-${i}-of-a-body'`)),
  "sources of RegExps that were": (i) => check({}).is({ token: new RegExp(slice(i)) }),
  "paths that were": (i) => check({}).has(slice(i)),
  "inline shapes, each used until it is hot": (i) =>
    check({}).is({ [`key${Math.floor(i / 600)}`]: "string", order: "order" }),
  "type strings, each used until it is hot": (i) => check({}).is(`order | ${Math.floor(i / 600)}`),
};

function mostKept(use) {
  const used = () => (globalThis.gc(), globalThis.gc(), process.memoryUsage().heapUsed);
  const before = used();
  let most = 0;
  for (let i = 1; i <= PATTERNS; i++) {
    use(i);
    // Hits in between keep the cache at its highest rate of keeping.
    check({}).is({ a: 1 });
    if (i % Math.ceil(PATTERNS / 97) === 0) most = Math.max(most, used() - before);
  }
  return most;
}

if (process.env.ROW) {
  console.log((mostKept(ROWS[process.env.ROW]) / 1e6).toFixed(1));
} else {
  const chosen = process.argv.slice(2);
  console.log(`| ${PATTERNS.toLocaleString("en")} patterns | MB kept at most |\n| --- | --- |`);
  for (const title of Object.keys(ROWS).filter((own) => !chosen.length || chosen.some((word) => own.includes(word)))) {
    const options = { env: { ...process.env, ROW: title }, encoding: "utf8" };
    console.log(
      `| ${title} | ${execFileSync(process.execPath, ["--expose-gc", fileURLToPath(import.meta.url)], options).trim()} |`,
    );
  }
}
