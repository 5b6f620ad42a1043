// How parsing grows under a recursive name for any JSON. Run it with a heap of 1 GB.
import assert from "node:assert";
import check, { oneOf, recordOf } from "../../dist/index.node.mjs";

check.init().define("json", oneOf("string | number | boolean | null | json[]", recordOf("json")));
const { tryParse } = check.parser("json");

/** Five values to a row. The same `true` is in each. */
const rows = (values) => Array.from({ length: values / 5 }, (_, i) => ({ ok: true, id: i, tags: [`t${i}`] }));

function nsPerValue(value, values, passes) {
  const times = Array.from({ length: values < 1e6 ? 9 : 3 }, () => {
    const start = performance.now();
    assert.equal(!tryParse(value).issues, passes);
    return performance.now() - start;
  });
  return ((Math.min(...times) * 1e6) / values).toFixed(0);
}

console.log("| values of any JSON | passing, ns a value | failing at the last |\n| --- | --- | --- |");
for (const values of [10_000, 100_000, 1_000_000]) {
  const value = JSON.parse(JSON.stringify(rows(values)));
  const passing = nsPerValue(value, values, true);
  value.at(-1).tags[0] = NaN;
  console.log(`| ${values.toLocaleString("en")} | ${passing} | ${nsPerValue(value, values, false)} |`);
}
