// However a user's function edits its argument or keeps state, every engine gives the output, the issues and the calls
// that the interpreter gives alone. PROPERTY_RUNS sets the number of cases, and PROPERTY_SEED picks other ones.
import shared from "../../lib";
import lite from "../../lib/lite";
import { recorderFor } from "../compare/calls";
import { groupsOf } from "../compare/cases";
import { enginesFor, outcomesBy, sideOf } from "../compare/outcomes";
import { print } from "../compare/print";
import { shrink } from "../compare/shrink";
import { heat, nest } from "../support/engines";

const { across, allOf, convert, eachOf, equals, exact, not, oneOf, orElse, parsedJson, recordOf, where } = shared;

const CASES = Number(process.env.PROPERTY_RUNS ?? 10_000);

test("on random patterns", async () => {
  const side = sideOf({ full: shared, lite }, true);

  async function outcomesOf(group, values) {
    const outcomeFor = outcomesBy(side, group);
    const outcomes = [];
    for (const value of values) outcomes.push(await outcomeFor(value));
    return outcomes;
  }

  async function differenceIn(group, values = [group.value], alone?) {
    alone ??= await outcomesOf({ ...group, engine: "chain" }, values);
    const outcomes = await outcomesOf(group, values);
    const i = outcomes.findIndex(({ result, calls }, n) => result !== alone[n].result || calls !== alone[n].calls);
    return i < 0 ? undefined : { ...group, value: values[i], alone: alone[i], outcome: outcomes[i] };
  }

  const counts = { cases: 0, failedAfterCalls: 0, hot: 0 };
  for (const { values, ...group } of groupsOf(recorderFor(shared), Number(process.env.PROPERTY_SEED ?? 1))) {
    if (counts.cases >= CASES) break;
    // Forms, environments and headers have no fast paths.
    if (!["coerce", "plain", "json"].includes(group.mode) || !print(group.pattern).includes("=>")) continue;
    const alone = await outcomesOf({ ...group, engine: "chain" }, values);
    for (const engine of enginesFor(group).slice(1)) {
      const found = await differenceIn({ ...group, engine }, values, alone);
      const smallest = found && (await shrink(found, differenceIn));
      expect(
        smallest && { ...smallest, pattern: print(smallest.pattern), value: print(smallest.value) },
      ).toBeUndefined();
    }
    counts.cases += values.length;
    counts.failedAfterCalls += alone.filter(({ result, calls }) => calls && !result.startsWith("=")).length;
    counts.hot += group.heats ? values.length : 0;
  }
  expect(Math.min(counts.failedAfterCalls, counts.hot)).toBeGreaterThan(CASES / 20);
}, 3_600_000);

const no = () => false;
const pop = (list) => (list.pop(), true);
const nextDayAndRefuse = (date) => void date.setUTCDate(date.getUTCDate() + 1);

/** A parent whose parts have a `parent`, by which a function can edit what is being gone through. */
function family(parent) {
  for (const part of Object.values(parent)) if (typeof part === "object") part.parent = parent;
  return parent;
}

const leave = (child) => {
  const { parent } = child;
  const key = Object.keys(parent).find((own) => parent[own] === child);
  return Array.isArray(parent) ? parent.splice(key, 1) : delete parent[key];
};

/** Each has a pattern, whose functions go through `f`, and a function that makes the value. */
// prettier-ignore
const TRAPS = {
  "an amount that is multiplied in place": [
    (f) => ({
      a: parsedJson(convert({ price: convert("number", f((amount) => ({ amount }))) }, f((line) => ((line.price.amount *= 100), (line.unit = "c"), line)))),
      b: allOf({ id: "integer" }, { id: "1.." }),
    }),
    () => ({ a: '{"price":2}', b: { id: 1 } }),
  ],
  "a list that is sorted in place, beside a field that fails": [
    (f) => ({ a: where(["integer"], f((list) => String(list) !== String(list.sort()))), b: "integer" }),
    () => ({ a: [2, 1] }),
  ],
  "text with a second reading": [(f) => where(where(convert("string | integer", f(() => 1)), f(Boolean)), f(no)), () => "7"],
  "empty text with a second reading": [(f) => ({ a: where(where(convert("string?", f(() => 1)), f(Boolean)), f(no)) }), () => ({ a: "" })],
  "an object that is shared": [
    (f) => ({ a: "node", x: where("any", f(Boolean)), y: allOf({ id: "any" }, { id: "any" }), b: "node" }),
    (node = { next: {} }) => ({ a: node, x: 1, y: {}, b: node }),
  ],
  "an object that is shared, and edited after it has passed": [
    (f) => ({ a: "length(2)", b: where("array", f(pop)), c: "integer" }),
    (list = [1, 2]) => ({ a: list, b: list }),
  ],
  "too deep, after a call": [(f) => ({ a: where("any", f(Boolean)), b: not("node") }), () => ({ a: 1, b: nest(1100) })],
  "a union that would choose again after an edit": [
    (f) => oneOf(equals({ a: [1], b: "x" }), { a: where("length(2..)", f(pop)), b: "integer" }),
    () => ({ a: [1, 2], b: "x" }),
  ],
  "a tag that is edited": [
    (f) => oneOf({ kind: "'a'", part: where("object", f((part) => (part.parent.kind = "b"))), n: "integer" }, { kind: "'b'" }),
    () => family({ kind: "a", part: {} }),
  ],
  "a converted value that is edited and then refused": [
    (f) => eachOf(where(Date, f(nextDayAndRefuse)), where(Date, f(Boolean))),
    () => "2024-01-01",
  ],
  "the fields of an across that are edited and then refused": [
    (f) => across({ a: "integer" }, ["a"], f((fields) => void fields.a++), f(({ a }) => `At ${a}`)),
    () => ({ a: 1 }),
  ],
  "a fallback after an edit": [(f) => [orElse(where(where("length(2..)", f(pop)), f(no)), 0)], () => [[1, 2], [1, 2, 3]]],
  "a list that an element leaves": [(f) => [where(where("object", f(leave)), f((own) => own.ok))], () => family([{ ok: 1 }, {}, {}])],
  "a record that an entry leaves": [(f) => recordOf(where(where("object", f(leave)), f((own) => own.ok))), () => family({ a: { ok: 1 }, b: {}, c: {} })],
  "an exact shape that a field leaves": [(f) => exact({ a: where("object", f(leave)) }, where("object", f((own) => !leave(own)))), () => family({ a: {}, b: {}, c: {} })],
};

test.each(Object.entries(TRAPS))("with %s", async (_title, [patternWith, makeValue]) => {
  const check = shared.create().init().define("node", { next: "node?" });
  let calls = [];
  let places = 0;
  const pattern = patternWith(
    (fn, place = ++places) =>
      (given) => (calls.push([place, print(given)]), fn(given)),
  );
  const chain = (value) => check(value).tryParse(pattern);

  async function outcomeBy(tryParse) {
    calls = [];
    const { value, issues } = await tryParse(makeValue());
    return { output: print(value), issues, calls: [...calls] };
  }

  const alone = await outcomeBy(chain);
  expect(alone.calls).not.toEqual([]);
  heat(() => chain(makeValue()));
  const parsers = [
    check.parser(pattern, { jit: true }),
    check.parser(pattern, { jit: false }),
    check.asyncParser(pattern),
  ];
  for (const tryParse of [chain, ...parsers.map((parser) => parser.tryParse)]) {
    expect(await outcomeBy(tryParse)).toEqual(alone);
  }
});
