import * as z from "zod";
import { across, CheckError, convert, invalid, not, PatternError, where, withDefault } from "../../lib";
import { fresh } from "../support/engines";

const check = fresh();
const later = (value) => new Promise((resolve) => setImmediate(resolve, value));
const free = where("string", (name) => later(name !== "taken"), "Taken");

test("tests, conversions and other libraries' schemas may answer late", async () => {
  const parser = check.asyncParser(
    across(
      {
        a: free,
        b: convert("integer", async (n) => (n ? n * 2 : invalid("Zero"))),
        c: z.string().refine(async (text) => text, "Empty"),
        d: not(free),
      },
      ["b"],
      ({ b }) => later(b < 9),
      "Too many",
    ),
  );
  expect(await parser.parse({ a: "x", b: "2", c: "y", d: "taken" })).toEqual({ a: "x", b: 4, c: "y", d: "taken" });
  const { issues } = await parser["~standard"].validate({ a: "taken", b: 5, c: "", d: "taken" });
  expect(issues.map(({ message }) => message)).toEqual(["Taken", "Empty", "Too many"]);
  await expect(parser.parse({ a: "x", b: 0, c: "y" }, "body")).rejects.toEqual(
    expect.objectContaining({ message: "body.b: Zero", constructor: CheckError }),
  );
});

test("they are awaited one at a time, and only for values that passed their own pattern", async () => {
  const log = [];
  const slow = where("integer", async (n) => (log.push(`start ${n}`), await later(), log.push(`end ${n}`)));
  await check.asyncParser([slow]).tryParse([1, "x", 2]);
  expect(log).toEqual(["start 1", "end 1", "start 2", "end 2"]);
});

test("a rejection reaches the caller, and too deep a value is an issue", async () => {
  await expect(check.asyncParser(where("any", () => Promise.reject(new RangeError()))).tryParse(1)).rejects.toThrow(
    RangeError,
  );
  const ring = { name: "a" };
  ring.next = ring;
  const own = fresh().define("ring", { name: free, next: "ring?" });
  expect((await own.asyncParser("ring").tryParse(ring)).issues).toMatchObject([{ code: "too_deep" }]);
});

test("a default that needs such a function is verified on use", async () => {
  const lookUp = jest.fn(async (name) => name !== "taken");
  const [good, bad] = ["guest", "taken"].map((name) => check.asyncParser(withDefault(where("string", lookUp), name)));
  expect(lookUp).not.toHaveBeenCalled();
  expect(await good.parse(undefined)).toBe("guest");
  await expect(bad.parse(undefined)).rejects.toThrow(PatternError);
  expect(() => check.asyncParser(withDefault(free, 1))).toThrow(PatternError);
});

test("one may hold another, with its origin, and has a JSON Schema", async () => {
  const inner = check.asyncParser({ n: "integer", name: check.optional(free) }, { from: "json" });
  expect((await check.asyncParser([inner]).tryParse([{ n: "1", name: "taken" }])).issues).toHaveLength(2);
  expect(inner.toJSONSchema({ loose: true }).required).toEqual(["n"]);
});

test("10,000 rows have one lookup each", async () => {
  let lookups = 0;
  const rows = Array.from({ length: 10_000 }, (_, id) => ({ id }));
  const copy = await check.asyncParser([{ id: where("integer", async () => ++lookups) }]).parse(rows);
  expect([copy.length, lookups]).toEqual([10_000, 10_000]);
});

test.each([
  [
    "a message function",
    (c) =>
      c.where(
        "any",
        () => false,
        async () => "No",
      ),
  ],
  ["a fallback", (c) => c.orElse("never", async () => 1)],
  ["a default", (c) => ({ a: c.withDefault("integer", async () => 1) })],
  ["a predicate of init", () => "free"],
  ["a comparison", (c) => ({ list: c.sorted("any[]", async () => 0) })],
])("%s cannot be async, and the error says so", async (_what, patternOf) => {
  const own = check
    .create()
    .init()
    .init({ isFree: async () => true });
  const parsing = own.asyncParser(patternOf(own)).parse({ list: [1, 2] });
  await expect(parsing).rejects.toThrow(/returned a promise, but cannot be async$/);
});
