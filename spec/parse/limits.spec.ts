// The limits on the parts of a form's names and on overlap. Each edge is tried in every engine.
import { allOf, convert, eachOf, oneOf, split, where } from "../../lib";
import * as languages from "../../lib/messages";
import { fresh, heat, Q } from "../support/engines";

// Each test parses up to a million values, which takes minutes on a busy machine.
jest.setTimeout(600_000);

const check = fresh()
  .define("menu", { id: "string?", items: "menu[]?" })
  .define("other", { id: "string?", items: "other[]?" })
  .define("either", oneOf({ id: "integer", items: "either[]?" }, { id: "string", items: "either[]?" }));
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** "passes", or the name of the limit, after making sure that all engines say the same. */
async function endOf(pattern, value, options?) {
  heat(() => check(undefined, options).tryParse(pattern));
  const results = [
    check(value, options).tryParse(pattern),
    check.parser(pattern, { ...options, jit: true }).tryParse(value),
    check.parser(pattern, { ...options, jit: false }).tryParse(value),
    await check.asyncParser(pattern, options).tryParse(value),
  ];
  const ends = results.map(
    ({ issues }) => issues?.map(({ code, path, params }) => [code, ...path, params.name].join(" ")).join() ?? "passes",
  );
  expect(new Set(ends).size).toBe(1);
  return ends[0];
}

const issueOf = (pattern, value, messages?) => check(value, { messages }).tryParse(pattern).issues[0];

describe("the parts of a form's names under recursive names", () => {
  /** Names with this many parts after the prefix: three to each item, and one to each other name. */
  const names = (parts, prefix = "") =>
    [
      ...times(100, (i) => `${prefix}items[${i}].id=a`),
      `${prefix}id=a`,
      ...times(parts - 301, (i) => `${prefix}k${i}=`),
    ].join("&");

  test.each(["menu", "either"])("may be 50,000 under %s, however many branches read them", async (name) => {
    expect(await endOf(name, Q(names(50_000)))).toBe("passes");
    expect(await endOf(name, Q(names(50_001)), { from: "form" })).toBe("too_deep nameParts");
  });

  test("are counted over all such names together, and nowhere else", async () => {
    const pattern = { a: "menu", b: "other", c: { id: "string" } };
    const form = (parts) => Q([names(25_000, "a."), names(parts, "b."), names(1000, "c.")].join("&"));
    expect([await endOf(pattern, form(25_000)), await endOf(pattern, form(25_001))]).toEqual([
      "passes",
      "too_deep nameParts",
    ]);
  });

  test("have an issue that names the limit, in each language", () => {
    const form = Q(names(50_001));
    expect(issueOf("menu", form)).toMatchObject({
      message: "value has more than 50000 parts of nested names under a recursive name",
      params: { name: "nameParts", max: 50_000 },
    });
    const issue = issueOf("menu", form);
    for (const language of Object.values(languages)) expect(language(issue)).toContain("50000");
  });

  test("do not include the keys of JSON", async () => {
    expect(await endOf("menu", { items: times(60_000, () => ({ id: "a" })) }, { from: "json" })).toBe("passes");
  });
});

describe("the values where the operands of an intersection overlap", () => {
  const texts = (count) => times(count, () => "1");
  const numbers = allOf(["integer"], ["0.."]);

  test("may be 200,000: each operand's list, and the elements that it changes", async () => {
    expect(await endOf({ a: numbers }, { a: texts(199_998) })).toBe("passes");
    expect(await endOf({ a: numbers }, { a: texts(199_999) })).toBe("too_deep overlap");
  });

  test("count an object once for each operand, also in a union, and whatever fails later", () => {
    const rows = allOf([oneOf({ z: "string" }, { a: "integer = 1" })], [{ b: "integer = 1" }]);
    expect(check(times(99_999, () => ({}))).tryParse(rows).value).toHaveLength(99_999);
    const issue = issueOf(rows, [...times(200_000, () => ({})), 1]);
    expect(issue).toMatchObject({ code: "too_deep", path: [], params: { name: "overlap", max: 200_000 } });
    for (const language of Object.values(languages)) expect(language(issue)).toContain("200000");
  });

  test("end the whole parse, even in a union or under orElse", () => {
    const pattern = check.orElse(oneOf(allOf(split("integer[]"), split("(0..)[]")), "never"), []);
    expect(issueOf({ a: pattern }, { a: texts(200_000).join() }).params.name).toBe("overlap");
  });

  test.each([
    ["in each row of a list", [numbers], () => times(3, () => texts(70_000))],
    [
      "in each row, beside a shape with a key in common",
      allOf({ id: "any", rows: [numbers] }, { id: "any" }),
      () => ({ rows: times(3, () => texts(70_000)) }),
    ],
    ["beside a length", allOf("length(1..)", ["integer"]), () => texts(200_001)],
    ["beside a test", eachOf(["integer"], where("array", Boolean), "length(1..)"), () => texts(200_001)],
    [
      "beside a shape that shares no key",
      allOf({ a: [convert("string", Number)] }, { b: "any" }),
      () => ({ a: texts(200_001) }),
    ],
  ])("are not added up %s", async (_where, pattern, make) => {
    expect(await endOf(pattern, make())).toBe("passes");
  });
});

describe("a branch that is not taken", () => {
  const row = { n: "integer" };

  test("is no overlap if the tag rules it out", async () => {
    const pattern = allOf({ rows: [row] }, oneOf({ t: "'a'" }, { t: "'b'", rows: [row] }));
    const rows = times(200_000, () => ({ n: 1 }));
    expect([await endOf(pattern, { t: "a", rows }), await endOf(pattern, { t: "b", rows })]).toEqual([
      "passes",
      "too_deep overlap",
    ]);
  });

  test("counts no parts of names if it fails at its first level", async () => {
    const form = Q(times(17_000, (i) => `rows[${i}].n=1`).join("&"));
    for (const pattern of [oneOf({ rows: [row] }, "tree"), oneOf("tree", { rows: [row] })]) {
      expect(await endOf(pattern, form)).toBe("passes");
    }
  });
});
