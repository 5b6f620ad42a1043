// Each program runs with so small a heap that a leak, or a cost beyond the size of its data, would end it.
import { node } from "../support/processes";

const inSmallHeap = (program, ...flags) =>
  node("--max-old-space-size=48", ...flags, "--print", `const check = require("checkwell").init();\n${program}`);

const million = (expression) => `let n = 0; for (let i = 0; i < 1e6; i++) n += ${expression}; n`;

test.each([
  ["inline shape", 'check({ id: i }).matches({ id: i, name: "string?" })'],
  ["path", "check({}).has(`a.key${i}`) + 1"],
  ["type string", "check(i).is(`${i} | null`)"],
  ["key in a message", "check({ [`key${i}`]: 1 }).explain(check.exact({})).length"],
  ["default", "check({}).parse({ id: `number = ${i}` }).id - i + 1"],
  ["guard", "check.compile({ id: i }, { jit: false })({ id: i })"],
])("a million checks, each with a new %s, keep a flat heap", (_kind, expression) => {
  expect(inSmallHeap(million(expression))).toBe("1000000");
});

test("a hot pattern is not kept alive", () => {
  const program = `const patterns = [
      () => ({ a: { b: "string" } }), () => ({ a: check.where("any", () => 1) }), () => check.exact({ a: class {} }), () => [/a/],
    ].map((make) => {
      const pattern = make();
      for (let i = 0; i < 2000; i++) check({}).is(pattern);
      return [pattern, ...Object.values(pattern)].map((part) => new WeakRef(part));
    }).flat();
    setTimeout(() => (gc(), console.log(patterns.filter((part) => part.deref()).length)));
    patterns.length`;
  expect(inSmallHeap(program, "--expose-gc")).toBe("7\n0");
});

test("nor is a class, RegExp, function or symbol of an inline one", () => {
  const program = `const parts = (() => {
      const held = [class {}, /a/, () => true, { b: "string" }, Symbol()];
      const [Class, regexp, test, shape, symbol] = held, tested = check.where("any", test);
      for (let i = 0; i < 4000; i++) check({}).is({ a: check.equals(symbol), b: check.withDefault("symbol", symbol) });
      for (let i = 0; i < 4000; i++) check({}).is({ a: check.optional(Class), b: regexp, c: tested, d: check.trimmed(shape) });
      return held.map((part) => new WeakRef(part));
    })();
    setTimeout(() => (gc(), console.log(parts.filter((part) => part.deref()).length)));
    parts.length`;
  expect(inSmallHeap(program, "--expose-gc")).toBe("5\n0");
});

test.each([
  ["shapes", '({ ["k" + i]: "string", n: { m: i } })'],
  ["shapes with a closure", '({ a: "string?", b: check.where("any", () => i) })'],
])("a million different %s, among others that come again, leave under 5 MB behind", (_kind, pattern) => {
  const program = `const used = () => (gc(), process.memoryUsage().heapUsed), before = used();
    let most = 0;
    for (let i = 1; i <= 1e6; i++) {
      check({}).is(${pattern}), check({}).is({ a: 1 });
      if (i % 20_000 === 0) most = Math.max(most, used() - before);
    }
    most`;
  expect(Number(inSmallHeap(program, "--expose-gc"))).toBeLessThan(5e6);
});

test.each([
  ["shapes that name a large definition", 'check({}).is({ id: i, order: "order" })'],
  ["type strings that name one", "check({}).is(`order | ${i}`)"],
  ["literals from a body", "check({}).is({ a: check.equals(slice(`piece-of-body-${i}`)) })"],
  ["keys from a body", 'check({}).explain({ [slice(`piece-of-body-${i}`)]: "string" })'],
  ["type strings from a body", "check({}).is(slice(`'piece-of-body-${i}'`))"],
  ["RegExps from a body", "check({}).is({ a: new RegExp(slice(`piece-of-body-${i}`)) })"],
  ["paths from a body", "check({}).has(slice(`piece-of-body-${i}`))"],
])("%s do not fill the heap", (_kind, expression) => {
  const program = `const slice = (text) => (text + "x".repeat(200_000)).slice(0, text.length);
    check.define("order", Object.fromEntries(Array.from({ length: 300 }, (_, i) => [i, { tags: ["string"] }])));
    let i = 0;
    for (; i < 15_000; i++) ${expression}, check({}).is({ a: 1 });
    i`;
  expect(inSmallHeap(program)).toBe("15000");
});

test("thousands of patterns that each get hot keep a flat heap", () => {
  const program =
    "let n = 0; for (let i = 0; i < 4000; i++) for (let j = 0; j < 600; j++) n += check({}).is.not({ [`k${i}`]: i }); n";
  expect(inSmallHeap(program)).toBe("2400000");
});

test("long type strings and paths are not kept", () => {
  const text = '`${"x".repeat(90_000)}${i}`';
  const program = `let n = 0; for (let i = 0; i < 1000; i++) n += check(1).is.not("'" + ${text} + "'") + check({}).has(${text}); n`;
  expect(inSmallHeap(program)).toBe("1000");
});

test("data far past the limits costs nothing more", () => {
  const program = `check.define("list", ["list"]);
    let deep = [];
    for (let i = 0; i < 300_000; i++) deep = [deep];
    const guard = check.compile("list");
    [deep, new Array(2 ** 32 - 1), Array(1e6).fill(1)].map((value) => guard.explain(value).length).join()`;
  expect(inSmallHeap(program)).toBe("1,100,100");
});

test("nor does it in parse", () => {
  const program = `check.define("list", ["list"]);
    let deep = [];
    for (let i = 0; i < 300_000; i++) deep = [deep];
    const form = new URLSearchParams("a=x&".repeat(100_000)), wide = Object.fromEntries(Array.from({ length: 50_000 }, (_, i) => ["k".repeat(99) + i, 1]));
    const rows = [["list", deep], ["list", new Array(2 ** 32 - 1)], ["list", Array(1e6).fill(1)], [{ a: "integer[]" }, form], [check.exact({}), wide]];
    rows.flatMap(([pattern, value]) => [true, false].map((jit) => {
      try { check.parser(pattern, { jit }).parse(value) } catch ({ issues, message }) { return issues.length + (message.length < 1200 ? "" : " and long") }
    })).join()`;
  expect(inSmallHeap(program)).toBe("1,1,100,100,100,100,100,100,100,100");
});

test("a hundred thousand names, and a huge index, fit in a small heap", () => {
  const program = `const sent = (name) => new URLSearchParams(Array.from({ length: 100_000 }, (_, i) => [name(i), "1"]));
    [(i) => "a[" + i * 40_000 + "]", () => "a[]", (i) => "b" + i + "[c]"].map((name) => check(sent(name)).parse({ a: "integer[]" }).a.length).join()`;
  expect(inSmallHeap(program, "--max-old-space-size=128")).toBe("100000,100000,0");
});

test("deep data needs only a fraction of the stack", () => {
  const program = `check.define("node", { next: "node?" });
    let deep = 1;
    for (let i = 0; i < 1000; i++) deep = { next: deep };
    [check.compile("node").explain(deep), check(deep).tryParse("node").issues].map(([issue]) => issue.path.length).join()`;
  expect(inSmallHeap(program, "--stack-size=250")).toBe("1000,1000");
});

test("everything works where generating code is forbidden", () => {
  const program =
    'const guard = check.compile({ a: ["string"] }, { jit: true }); [guard({ a: [] }), guard.explain({})[0].code].join()';
  expect(inSmallHeap(program, "--disallow-code-generation-from-strings")).toBe("true,missing");
});

describe("a large body needs little memory beyond its copy", () => {
  const setUp = `const { allOf, eachOf, exact, oneOf, split, where } = check;
    const list = [{ sku: "string", n: "integer = 1" }], times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
    const rows = () => ({ id: 1, l: times(50_000, () => ({ sku: "a" })) }), Q = (text) => new URLSearchParams(text);
    const filter = (shape) => check.define("f", oneOf(shape({ and: "f[]" }), shape({ n: "f" }), shape({ is: "string" }))) && "f";`;

  test.each([
    ["beside another operand", 'allOf({ l: list }, { id: "integer?" })', "rows()"],
    ["under a length", '{ l: allOf("length(..1000000)", list) }', "rows()"],
    [
      "beside a test of another field",
      'eachOf({ id: "integer", l: list }, where({ id: "integer" }, Boolean))',
      "rows()",
    ],
    [
      "under two operands that fill it in",
      'allOf({ l: list }, { l: [{ m: "integer = 2" }] })',
      "({ l: rows().l.slice(25_000) })",
    ],
    ["under split in a union", `{ ids: oneOf("'all'", split("integer[]")) }`, 'Q("ids=" + times(200_000, () => 1))'],
    [
      "nested under a recursive union",
      "filter(Object)",
      'Q(times(16, (i) => `and.${i}${".n".repeat(990)}.is=a`).join("&"))',
    ],
  ])("%s", (_title, pattern, value) => {
    expect(inSmallHeap(`${setUp} !check(${value}).tryParse(${pattern}).issues`)).toBe("true");
  });

  test.each([
    [
      "400,000 objects under a name for any JSON",
      'check.define("j", oneOf("number | j[]", check.recordOf("j"))) && "j"',
      "times(400_000, (a) => ({ a }))",
    ],
    [
      "200,000 rows that each have an intersection",
      '[allOf({ a: "integer = 1" }, { a: "0..", b: "integer = 2" })]',
      "times(200_000, () => ({}))",
    ],
    [
      "80,000 rows that two operands both fill",
      'allOf([{ a: "integer = 1" }], [{ b: "integer = 2" }])',
      "times(80_000, () => ({}))",
    ],
    ["a form of 50,000 flat rows", "{ l: list }", 'Q(times(50_000, (i) => `l[${i}].sku=a&l[${i}].n=2`).join("&"))'],
  ])("and no limit refuses %s", (_title, pattern, value) => {
    const program = `${setUp} !check.parser(${pattern}).tryParse(${value}).issues`;
    expect(inSmallHeap(program, "--max-old-space-size=200")).toBe("true");
  });

  test("a long name that each level of exact shapes refuses", () => {
    const program = `${setUp} check(Q("n.".repeat(990) + "x".repeat(500_000) + "=a")).tryParse(filter(exact)).issues[0].code`;
    expect(inSmallHeap(program)).toBe("unknown_key");
  });
});
