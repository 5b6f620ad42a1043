import fc from "fast-check";
import { allOf, exact, json, mapOf, meta, not, oneOf, optional, recordOf, setOf, where } from "../../lib";
import { fresh, issues, messages, nest, passes } from "../support/engines";

const TOO_DEEP = [{ code: "too_deep", path: [], message: "value is nested more than 1000 levels deep" }];

/** An instance whose name `counted` passes anything, and counts how often it is asked. */
function counting() {
  const calls = { count: 0 };
  return [fresh().init({ isCounted: () => ++calls.count }), calls];
}

const heavy = nest(40, (inner) => meta(allOf(inner, "any"), {}), exact({ next: "heavy?" }));

describe.each([
  ["a list", "node", (next) => ({ next }), undefined],
  ["JSON arrays", "data", (inner) => [inner], "leaf"],
  ["JSON objects", "data", (inner) => ({ inner }), null],
  ["a tree", "tree", (child) => ({ label: "", children: child ? [child] : [] }), undefined],
  ["a heavily wrapped definition", "heavy", (next) => ({ next }), undefined],
  ["two names in turn", "ping", (next) => ({ next }), undefined],
  ["an alias", "alias", (next) => ({ next }), undefined],
  ["Sets and Map keys", "sets", (inner) => new Set([new Map([[inner, 1]])]), null],
])("%s", (_title, name, wrap, leaf) => {
  const check = fresh()
    .define("heavy", heavy)
    .define("ping", { next: "pong?" })
    .define("pong", { next: "ping?" })
    .define("alias", "aliased")
    .define("aliased", { next: "alias?" })
    .define("sets", oneOf(null, setOf(mapOf("sets", 1))));

  test("matches 1,000 deep", () => expect(issues(name, nest(1000, wrap, leaf), check)).toEqual([]));

  test("explains a failure at the bottom", () => {
    const [issue, ...others] = issues(name, nest(999, wrap, Symbol()), check);
    expect([issue.code === "too_deep", issue.message.length < 1000, others]).toEqual([false, true, []]);
    if (name !== "sets") expect(issue.path.length).toBeGreaterThanOrEqual(999);
  });

  test.each([1001, 20_000])("is one too_deep issue %i deep", (depth) => {
    expect(issues(name, nest(depth, wrap, leaf), check)).toMatchObject(TOO_DEEP);
  });
});

test("too deep fails the whole check, through a negation, a union or a guard", () => {
  const deep = nest(2000);
  for (const pattern of ["!node", "node | any", not(fresh().compile("node"))]) {
    expect(issues(pattern, deep)).toMatchObject(TOO_DEEP);
  }
  expect(issues({ a: "string", b: "node" }, { b: deep })).toMatchObject(TOO_DEEP);
});

test("many failures deep down fill the report", () => {
  const value = nest(
    300,
    (inner) => [inner],
    Array.from({ length: 500 }, () => nest(300, (inner) => [inner], NaN)),
  );
  expect(issues("data", value).map((issue) => issue.path.length)).toEqual(Array(100).fill(601));
});

test("cyclic data matches if every part does", () => {
  const ring = { label: "a", children: [] };
  ring.children.push(ring, { label: "b", children: [ring] });
  expect(passes("tree", ring)).toBe(true);
  ring.children[1].label = 1;
  expect(messages("tree", ring)).toEqual(["children[1].label must be a string (got number)"]);
});

test.each([0, 50])("a pass that relied on a cycle is withdrawn when the cycle fails, %i levels down", (depth) => {
  const check = fresh()
    .define("good", { link: "good", ok: "true" })
    .define("top", oneOf({ next: "top" }, { first: "good" }, { second: "good" }));
  const first = { ok: false };
  first.link = { ok: true, link: { ok: true, link: first } };
  expect(passes("top", nest(depth, undefined, { first, second: first.link }), check)).toBe(false);
});

test("a shared object that fails is reported at each of its paths", () => {
  const shared = { next: 1 };
  expect(issues("node[]", [shared, shared]).map((issue) => issue.path.join())).toEqual(["0,next", "1,next"]);
});

test("one bad field in a densely cyclic graph is explained", () => {
  const nodes = Array.from({ length: 60 }, () => ({ label: "" }));
  for (const node of nodes) node.children = [...nodes];
  nodes[59].label = 1;
  expect(new Set(issues("tree", nodes[0]).map((issue) => issue.path.at(-1)))).toEqual(new Set(["label"]));
});

test("a cycle through overlapping shapes is explained once", () => {
  const check = fresh().define("a", { next: "a | b", a: 1 }).define("b", { next: "a | b", b: 1 });
  const loop = {};
  loop.next = loop;
  expect(issues("a | b", loop, check)).toHaveLength(1);
});

test("on random graphs, a name matches exactly the greatest set of nodes that supports itself", () => {
  const node = fc.record({ ok: fc.boolean(), a: fc.nat(7), b: fc.nat(7), c: fc.nat(7) });
  const check = fresh()
    .define("good", oneOf({ a: "good", b: "good", ok: "true" }, { c: "good", a: { ok: "true" }, ok: "false" }))
    .define("deep", oneOf({ next: "deep" }, { all: "(good | any)[]", last: "good" }));
  const agrees = (plan, last, depth) => {
    const nodes = plan.map(({ ok }) => ({ ok }));
    plan.forEach(({ a, b, c }, i) => Object.assign(nodes[i], { a: nodes[a], b: nodes[b], c: nodes[c] }));
    let good = nodes;
    for (let i = 0; i < nodes.length; i++) {
      good = good.filter((n) => (n.ok ? good.includes(n.a) && good.includes(n.b) : good.includes(n.c) && n.a.ok));
    }
    return (
      passes("deep", nest(depth, undefined, { all: nodes, last: nodes[last] }), check) === good.includes(nodes[last])
    );
  };
  const plans = fc.array(node, { minLength: 8, maxLength: 8 });
  fc.assert(fc.property(plans, fc.nat(7), fc.constantFrom(0, 13, 20), agrees), { seed: 1, numRuns: 1500 });
});

test.each([2, 990, 1000])("a ring of %i matches, though it is first gone round untracked", (length) => {
  const last = {};
  last.next = nest(length - 1, undefined, last);
  expect(passes("node", last)).toBe(true);
});

test("a large list is not taken for the same in a check that a predicate makes", () => {
  const scratch = Array(100).fill("");
  const check = fresh();
  check.init({ isText: (value) => check(scratch.fill(value)).is("string[]") });
  check.define("tagged", { tags: "string[]?", label: "text", next: "tagged?" });
  expect(passes("tagged", { label: "a", next: { label: 1 } }, check)).toBe(false);
});

test("exporting a recursive name leaves no run open, in which parsed JSON would be kept", () => {
  const seen = [];
  const guard = fresh().compile(json(where("array", (list) => seen.push(list))));
  fresh().compile("node").toJSONSchema();
  expect([guard("[]"), guard("[]"), seen[0] === seen[1]]).toEqual([true, true, false]);
});

test("a negation works deep in the data", () => {
  const check = fresh().define("odd", { next: optional(not("odd")) });
  expect([passes("odd", nest(101), check), passes("odd", nest(100), check)]).toEqual([true, false]);
});

test("a test never sees a value that its pattern has not passed", () => {
  const check = fresh().define("list", { next: optional(where("list", (list) => list.tag.length)), tag: "string" });
  expect(
    issues(
      "list",
      nest(100, (next) => ({ next, tag: "a" }), {}),
      check,
    ),
  ).toMatchObject([{ code: "missing" }]);
});

describe("work stays linear", () => {
  test("on shared subtrees", () => {
    const [check, calls] = counting();
    check.define("pair", { n: "counted", left: "pair?", right: "pair?" });
    expect(
      passes(
        "pair",
        nest(500, (half) => ({ left: half, right: half })),
        check,
      ),
    ).toBe(true);
    expect(calls.count).toBeLessThan(500 * 10);
    expect(
      issues(
        "pair",
        nest(500, (half) => ({ left: half, right: half }), 1),
        check,
      ),
    ).toHaveLength(100);
  });

  test.each([undefined, 1])("on unions whose branches overlap, ending in %p", (leaf) => {
    const [check, calls] = counting();
    check.define("u", oneOf({ n: "counted", next: "u?", a: "string" }, { n: "counted", next: "u?", b: "any" }));
    expect(passes("u", nest(500, undefined, leaf), check)).toBe(!leaf);
    expect(calls.count).toBeLessThan(500 * 30);
  });

  test("on shared subtrees that are shallow", () => {
    const [check, calls] = counting();
    check.define("wide", { n: "counted", children: "wide[]" });
    const value = nest(12, (child) => ({ children: child ? Array(8).fill(child) : [] }));
    expect(passes("wide", value, check)).toBe(true);
    expect(calls.count).toBeLessThan(10_000);
  });

  test.each([
    ["an array of children", "parent[]", (items) => items],
    ["an array of leaves", "(counted | null)[]?", (items) => items],
    ["a Set", setOf("counted"), (items) => new Set(items)],
    ["a record", recordOf("counted"), (items) => ({ ...items })],
  ])("on %s that many objects share", (_what, pattern, collect) => {
    const [check, calls] = counting();
    check.define("parent", { n: "counted", shared: optional(pattern), more: "parent[]?" });
    const shared = collect(Array.from({ length: 1000 }, () => ({})));
    const value = { more: Array.from({ length: 1000 }, () => ({ shared })) };
    for (const root of [value, nest(30, (inner) => ({ more: [inner] }), value)]) {
      expect([passes("parent", root, check), check(root).tryParse("parent").issues]).toEqual([true, undefined]);
    }
    expect(calls.count).toBeLessThan(2000 * 20);
  });

  test("on JSON within JSON", () => {
    const [check, calls] = counting();
    check.define("j", oneOf(null, { n: "counted", text: json("j"), a: 1 }, { n: "counted", text: json("j") }));
    expect(
      passes(
        "j",
        nest(12, (inner) => ({ text: JSON.stringify(inner) }), null),
        check,
      ),
    ).toBe(true);
    expect(calls.count).toBeLessThan(12 * 20);
  });
});

test("a check inside a predicate has its own depth", () => {
  const check = fresh();
  check
    .init({ isShallow: (value) => !value || check(value).is("node") })
    .define("outer", { side: "shallow", next: "outer?" });
  expect(passes("outer", nest(900, undefined, { side: nest(900) }), check)).toBe(true);
  expect(messages("outer", { side: nest(2000) }, check)).toEqual(["side must be a value of type shallow (got object)"]);
});

test("a definition is explained by what it means, or by its name if that is a bare test", () => {
  const check = fresh()
    .define("port", "integer & 1..65535")
    .define(
      "even",
      where("number", (n) => n % 2 === 0),
    );
  expect(messages({ a: "port", b: "even" }, { a: 0, b: 1 }, check)).toEqual([
    "a must be between 1 and 65535",
    "b is not valid (expected even)",
  ]);
});
