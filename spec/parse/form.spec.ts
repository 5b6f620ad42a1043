// Nested names in a FormData or URLSearchParams.
import { File } from "node:buffer";
import fc from "fast-check";
import qs from "qs";
import * as v from "valibot";
import * as z from "zod";
import {
  across,
  allOf,
  eachOf,
  exact,
  fieldErrors,
  nullable,
  oneOf,
  optional,
  partial,
  recordOf,
  split,
  trimmed,
  tuple,
  where,
} from "../../lib";
import { fresh, outcome, parsed, Q, refused, verdictOn, testRows } from "../support/engines";

const settings = { numRuns: Number(process.env.PROPERTY_RUNS ?? 1000), seed: Number(process.env.PROPERTY_SEED ?? 1) };
const lines = { lines: [{ count: "integer" }] };

// prettier-ignore
testRows([
  // Each spelling
  [{ tags: "string[]" }, "tags[]=a&tags[]=b", { tags: ["a", "b"] }],
  [{ f: optional({ min: "integer" }) }, "f[min]=1", { f: { min: 1 } }],
  [lines, "lines.0.count=1&lines[1][count]=2&lines[2].count=3", { lines: [{ count: 1 }, { count: 2 }, { count: 3 }] }],
  [{ a: { b: "integer[]" } }, "a.b=1&a[b]=2", { a: { b: [1, 2] } }],
  // A name is divided only as far as the pattern nests.
  [{ a: recordOf("string") }, "a.b.c=1&a[d.e]=2", { a: { "b.c": "1", "d.e": "2" } }],
  [{ a: recordOf("string[]") }, "a[b][]=1", { a: { b: ["1"] } }],
  [recordOf({ n: "integer" }), "x[n]=1&y.n=2", { x: { n: 1 }, y: { n: 2 } }],
  [recordOf("string[]"), "a[]=1&b.c=2", { "a[]": ["1"], "b.c": ["2"] }],
  [{ "a.b": "integer", a: optional({ b: "integer" }) }, "a.b=1", { "a.b": 1 }],
  [{ "a[]": "integer[]" }, "a[]=1&a[]=2", { "a[]": [1, 2] }],
  [{ "a.b": { c: "integer" } }, "a.b[c]=1", { "a.b": { c: 1 } }],
  [{ q: "string" }, "q=x&q.op=and", { q: "x" }],
  [{ a: "any" }, "a[b]=1", { a: { b: "1" } }],
  [{ a: "array" }, "a[1]=y&a[0]=x", { a: ["x", "y"] }],
  [exact({ a: "string" }), "a=1&a.b=2", "unknown_key a.b"],
  [{ a: "string[]" }, "a[]=", { a: [] }],
  // Indexes
  [{ a: "integer[]" }, "a[10]=3&a[2]=2&a[0]=1", { a: [1, 2, 3] }],
  [{ a: "integer[]" }, "a[4000000000]=1", { a: [1] }],
  [lines, "lines[3].count=x&lines[1].count=1", "type lines.3.count"],
  [eachOf({ lines: [{ count: trimmed("string") }] }, lines), "lines[3].count=+x", "type lines.3.count"],
  [{ a: ["string?", "integer"] }, "a[1]=1", { a: [undefined, 1] }],
  [{ a: tuple(["string"], "integer") }, "a[7]=1&a[0]=x", { a: ["x", 1] }],
  [{ a: ["string", "string"] }, "a[0]=x&a[1]=y&a[5]=z", "length a"],
  // A shape with no names, or only blanks, under it
  [{ a: optional({ b: "integer" }), c: nullable({ b: "integer" }) }, "", { c: null }],
  [{ a: { b: "integer = 1", c: "string[]" } }, "", { a: { b: 1, c: [] } }],
  [{ a: { b: "integer" } }, "", "missing a.b"],
  [{ a: allOf(File, { size: "..9" }) }, "", "missing a"],
  [oneOf({ a: { b: "string?" } }, { c: "integer" }), "c=1", { c: 1 }],
  [oneOf({ a: { b: "string?" } }, { c: "integer" }), "", { a: {} }],
  [{ a: optional({ b: "string" }) }, "a.b=", { a: { b: "" } }],
  [{ a: optional({ b: "integer" }), c: nullable({ b: "email" }) }, "a.b=&c.b=", { c: null }],
  [{ a: { b: "integer" } }, "a.b=", "missing a.b"],
  [{ node: "node" }, "node.next.next.x=1", { node: { next: { next: {} } } }],
  // Nothing is guessed.
  [lines, "lines[][count]=1", "type lines"],
  [{ a: { b: "string" } }, "a=1&a.b=2", "type a"],
  [{ a: "string[]" }, "a=1&a[]=2", "type a"],
  [{ a: "string[]" }, "a=&a[]=2", { a: ["2"] }],
  [{ a: "string[]" }, "a[0]=1&a[]=2", "type a"],
  [{ a: "string[]" }, "a[x]=1", "type a"],
  [{ a: "string[]" }, "a[0]=1&a[00]=2", "type a.0"],
  [{ a: "string[]" }, "a[1234567890123456]=1", "type a"],
  [{ a: "string?" }, "a[]=1", "type a"],
  [{ a: { b: "string?" } }, "a[]=1", "type a"],
  [lines, "lines.0.count=1&lines.new.count=2", "type lines"],
  [{ lines: optional([nullable({ a: { b: "string" } })]) }, "lines.new[a].b=x", "type lines"],
  [lines, "lines.0.count=1&lines.count=2&lines.new.count=&lines.new.other=3", { lines: [{ count: 1 }] }],
  // Another library's schema
  [{ addr: z.object({ city: z.string() }).optional() }, "addr.city=X", { addr: { city: "X" } }],
  [exact({ addr: optional(z.object({ city: z.string() })) }), "addr.city=X", { addr: { city: "X" } }],
  [{ addr: z.any(), "addr.city": "string" }, "addr.city=X", { "addr.city": "X" }],
  [{ a: [z.object({ b: z.string() })] }, "a.new.b=x", "type a"],
  [{ q: z.string() }, "q.op=and&q=x", { q: "x" }],
  // One value where a list may be
  [{ a: "'all' | integer[]" }, "a=all", { a: "all" }],
  [{ a: "'*' | string[]" }, "a=*", { a: "*" }],
  [{ a: "string | string[]" }, "a=x", { a: ["x"] }],
  [{ a: "boolean | email[]" }, "a=yes", { a: true }],
  // With other builders
  [oneOf({ f: { a: "integer" } }, { q: "string?" }), "f.a=1", { f: { a: 1 } }],
  [{ pet: oneOf({ t: "'cat'", n: "1..9" }, { t: "'dog'" }) }, "pet.t=cat&pet.n=0", "range pet.n"],
  [eachOf({ a: { b: trimmed("string") } }, where({ a: { b: "string" } }, ({ a }) => a.b !== "x")), "a.b=+x", "custom"],
  [partial({ a: { b: "integer = 1" }, c: "string[]" }), "", {}],
])("parses", (pattern, query, result) => {
  expect(verdictOn(pattern, Q(query))).toStrictEqual(result);
});

test("an issue says what was wrong with the names, and fieldErrors matches the inputs", () => {
  expect(outcome(lines, Q("lines[][count]=1"))).toEqual(refused(expect.stringContaining("number them, as in a[0][b]")));
  expect(Object.keys(fieldErrors(parsed(lines, Q("lines[3].count=")).issues))).toEqual(["lines[3].count"]);
});

const leaf = fc.oneof(
  fc.integer(),
  fc.boolean(),
  fc.stringMatching(/^[a-z.[\] &=]{1,4}$/).filter((text) => text.trim()),
);
const key = fc.constantFrom("a", "b", "name", "x_1");

/** The values of one pattern, as [pattern, arbitrary]. */
const { form } = fc.letrec((tie) => ({
  part: fc.oneof(
    { maxDepth: 3 },
    leaf.map((sample) => [typeof sample, leaf.filter((own) => typeof own === typeof sample)]),
    tie("part").map(([pattern, values]) => [[pattern], fc.array(values, { minLength: 1, maxLength: 3 })]),
    tie("form"),
  ),
  form: fc
    .uniqueArray(fc.tuple(key, tie("part")), { minLength: 1, maxLength: 3, selector: ([name]) => name })
    .map((fields) =>
      [0, 1]
        .map((i) => Object.fromEntries(fields.map(([name, part]) => [name, part[i]])))
        .map((own, i) => (i ? fc.record(own, { noNullPrototype: true }) : own)),
    ),
}));
const forms = form.chain(([pattern, values]) => fc.tuple(fc.constant(pattern), values, fc.infiniteStream(fc.nat(999))));

/** Groups of entries, which may come in any order. Within a group, the order is that of a list. */
function written(value, name, random) {
  if (typeof value !== "object") return [[[name, String(value)]]];
  const under = (own) => (name ? (random() % 2 ? `${name}.${own}` : `${name}[${own}]`) : own);
  if (Array.isArray(value) && typeof value[0] !== "object" && random() % 2) {
    const repeated = random() % 2 ? name : `${name}[]`;
    return [value.map((own) => [repeated, String(own)])];
  }
  let index = -1;
  return Object.entries(value).flatMap(([own, part]) =>
    written(part, under(Array.isArray(value) ? (index += 1 + (random() % 3)) : own), random),
  );
}

function entriesOf(value, stream) {
  const random = () => stream.next().value;
  return written(value, "", random)
    .map((group) => [random(), group])
    .sort(([a], [b]) => a - b)
    .flatMap(([, group]) => group);
}

test("a row that a test blames by its place in the copy is reported by the index that was sent", () => {
  const rows = { rows: [{ n: "integer" }] };
  const blame = () => [{ path: ["rows", 1, "n"], message: "Again" }];
  const form = Q("rows[2].n=1&rows[7].n=1");
  for (const pattern of [
    where(rows, () => false, blame),
    across(rows, ["rows"], () => false, blame),
    where(allOf(rows, { rows: [{ m: "integer = 0" }] }), () => false, blame),
    { rows: where(rows.rows, () => false, { path: [1, "n"], message: "Again" }) },
  ])
    expect(fieldErrors(parsed(pattern, form).issues)).toEqual({ "rows[7].n": ["Again"] });
});

test.each([
  ["names", Q("a.b.n=1"), { b: { n: "integer" } }, { b: { n: 1 } }],
  ["a framework's rows", { a: [{ n: "1" }] }, [{ n: "integer" }], [{ n: 1 }]],
  ["a query in a list", { a: [Q("n=1")] }, [{ n: "integer" }], [{ n: 1 }]],
])("a later operand that takes %s whole is given plain data, as converted", (_what, value, first, a) => {
  const seen = [];
  const later = { a: where("object", (own) => seen.push(own)) };
  expect(parsed(allOf({ a: first }, later), value, { from: "form" }).value).toMatchObject({ a });
  expect(seen[0]).toMatchObject(a);
});

test("split() splits the values of a name with brackets, as it does a framework's array of them", () => {
  for (const query of ["t[]=1,2&t[]=3", "t[1]=3&t[0]=1,2"])
    expect(parsed({ t: split("integer[]") }, Q(query)).value).toEqual({ t: [1, 2, 3] });
  expect(parsed({ t: split(["integer?", "integer"]) }, Q("t[1]=3")).value).toEqual({ t: [undefined, 3] });
});

test.each(["object?", "plainObject", "object & !empty"])("%s takes nested names in both spellings", (a) => {
  expect(parsed({ a }, Q("a.x=1&a[y]=2")).value).toEqual({ a: { x: "1", y: "2" } });
});

test("a value that is written as names in any spelling, and shuffled, is parsed back", () => {
  const property = fc.property(forms, ([pattern, value, stream]) => {
    const query = Q(entriesOf(value, stream));
    expect(outcome(pattern, query)).toEqual(value);
    const flat = Object.fromEntries([...query.keys()].map((name) => [name, query.getAll(name)]));
    expect(outcome(pattern, flat, { from: "form" })).toEqual(value);
    expect(outcome(pattern, qs.parse(qs.stringify(value), { depth: 9 }), { from: "form" })).toEqual(value);
  });
  fc.assert(property, settings);
});

test("no value that is sent under a field of the pattern is dropped without an issue", () => {
  const check = fresh();
  const { any } = fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("string?", "string = 'x'", "string | null", "any"),
      tie("any").chain((own) =>
        fc.constantFrom(
          [own],
          optional([own]),
          recordOf(own),
          [own, own],
          { a: own, 0: own },
          nullable({ a: own, 0: own }),
        ),
      ),
    ),
  }));
  // A shape has both keys and a list takes both spellings, so every name leads to a field that the pattern has.
  const name = fc
    .array(fc.constantFrom("[a]", "[0]"), { maxLength: 3 })
    .chain((keys) => fc.constantFrom(`f${keys.join("")}`, `f${keys.join("")}[]`));
  let passed = 0;
  const property = fc.property(
    any,
    fc.array(name, { minLength: 1, maxLength: 3 }),
    fc.constantFrom(undefined, "form"),
    (pattern, names, from) => {
      const { value, issues } = check(Q(names.map((own, i) => [own, `sent${i}`])), { from }).tryParse({ f: pattern });
      if (issues) return;
      passed++;
      const lost = names.filter((_, i) => !JSON.stringify(value).includes(`sent${i}`));
      if (lost.length) throw new Error(`${check.compile(pattern)} lost ${lost}, and gave ${JSON.stringify(value)}`);
    },
  );
  fc.assert(property, { ...settings, numRuns: settings.numRuns * 5 });
  expect(passed).toBeGreaterThan(settings.numRuns / 2);
});

test("hostile names change no prototype, and past a limit get an issue", () => {
  const check = fresh().define("deep", recordOf("deep | string"));
  const attempt = (query, pattern) => check(Q(query)).tryParse(pattern);
  const { value } = attempt("a[__proto__][x]=1&a[constructor][prototype]=1", { a: recordOf(recordOf("string")) });
  expect([JSON.stringify(value), {}.x, value.a.x]).toEqual([
    '{"a":{"__proto__":{"x":"1"},"constructor":{"prototype":"1"}}}',
    undefined,
    undefined,
  ]);
  const brackets = `a${"[b]".repeat(10_000)}=1`;
  expect(attempt(brackets, { a: "deep" }).issues).toMatchObject([{ code: "too_deep" }]);
  expect(Object.keys(attempt(brackets, { a: recordOf("string") }).value.a)).toHaveLength(1);
});

const fromForm = (pattern, value) => verdictOn(pattern, value, { from: "form" });

// prettier-ignore
testRows([
  [{ users: recordOf({ admin: "boolean = false" }) }, "users[a@b.co][admin]=on", { users: { "a@b.co": { admin: true } } }],
  [{ t: recordOf("string[]") }, "t[v1.2]=a&t[v2.0]=b&t[v2.0]=c", { t: { "v1.2": ["a"], "v2.0": ["b", "c"] } }],
  [{ t: recordOf([{ n: "integer" }]) }, "t[v1.2][0][n]=1", { t: { "v1.2": [{ n: 1 }] } }],
  [{ t: exact({}, { n: "integer" }) }, "t[a.b][n]=1", { t: { "a.b": { n: 1 } } }],
  [recordOf("string[]"), "color[]=red&size[1]=b&size[0]=a", { color: ["red"], size: ["a", "b"] }],
  [recordOf(oneOf("string", { n: "integer" })), "a[n]=1&b=x", { a: { n: 1 }, b: "x" }],
  [{ tags: z.array(z.string()) }, "tags[]=a", { tags: ["a"] }],
  [{ tags: optional(v.array(v.string())) }, "tags=a", { tags: ["a"] }],
  [{ rows: z.array(z.object({ n: z.string() })), q: z.string() }, "q=a", "custom rows"],
  [{ tags: oneOf(z.array(z.string()), "string") }, "tags=a", { tags: "a" }],
  [{ name: z.any().refine((own) => own !== "admin") }, "name=admin", "custom name"],
  [{ tags: z.array(z.email()) }, "tags=a", "custom tags.0"],
  [{ tags: z.array(z.string()) }, "tags=", "missing tags"],
])("a query and what qs makes of it agree", (pattern, query, result) => {
  expect([fromForm(pattern, Q(query)), fromForm(pattern, qs.parse(query))]).toEqual([result, result]);
});

test("a record at the root divides dotted names as before, and bracketed ones only where its values nest", () => {
  expect(fromForm(recordOf("string[]"), Q("v1.2=a"))).toEqual({ "v1.2": ["a"] });
  expect(fromForm(recordOf("string"), Q("a[]=x"))).toEqual({ "a[]": "x" });
  const query = fresh().parser(recordOf({ n: "integer" }), { from: "form" });
  expect(verdictOn({ query }, { query: { "a.n": "1" } })).toEqual({ query: { a: { n: 1 } } });
});

test("another library's schema gets a framework's array of one, and its message is about what it wanted", () => {
  expect(fromForm({ rows: z.array(z.object({ n: z.string() })) }, qs.parse("rows[0][n]=1"))).toEqual({
    rows: [{ n: "1" }],
  });
  expect(
    outcome(
      { a: z.string().min(3, "Short"), b: z.array(z.any()).min(2, "Few") },
      { a: ["x"], b: ["x"] },
      { from: "form" },
    ),
  ).toEqual(refused("Short", "Few"));
});

testRows([
  [recordOf("boolean"), "q[0]=yes&q[1]=no"],
  [recordOf("boolean"), "q[1]=no"],
  [optional(recordOf("any")), "q[1][a]=no"],
])("qs has lost the keys of a record, and the issue says so", (q, query) => {
  expect(outcome({ q }, qs.parse(query), { from: "form" })).toEqual(
    refused(expect.stringContaining("names with small indexes")),
  );
});

describe('from "form", the same names give the same result however they arrive', () => {
  const TEXTS = ["a", "1", "false", "", "x.y"];
  /** A pattern, with the names and values that nest exactly as deep as it does. */
  const { part } = fc.letrec((tie) => {
    const under = (keys, inner) =>
      fc
        .uniqueArray(keys, { minLength: 1, maxLength: 2 })
        .chain((chosen) =>
          fc
            .tuple(...chosen.map((own) => inner.map((names) => names.map(([path, text]) => [[own, ...path], text]))))
            .map((all) => all.flat()),
        );
    const texts = (path, maxLength) =>
      fc.array(fc.constantFrom(...TEXTS), { minLength: 1, maxLength }).map((own) => own.map((text) => [path, text]));
    const shape = fc
      .uniqueArray(fc.tuple(fc.constantFrom("a", "b"), tie("part")), { minLength: 1, selector: ([name]) => name })
      .map((fields) => [
        Object.fromEntries(fields.map(([name, [pattern]]) => [name, pattern])),
        fc.tuple(...fields.map(([name, [, names]]) => under(fc.constant(name), names))).map((all) => all.flat()),
      ]);
    return {
      part: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom("string", "integer?", "boolean | string").map((pattern) => [pattern, texts([], 2)]),
        fc
          .constantFrom("string[]", "boolean | string[]", "integer[]")
          .map((pattern) => [pattern, fc.oneof(texts([], 2), texts([""], 2))]),
        shape,
        shape.map(([pattern, names]) => [[pattern], under(fc.constant(0), names)]),
        tie("part").map(([pattern, names]) => [
          recordOf(pattern),
          under(fc.constantFrom("k", "a@b.co", "v1.2"), names),
        ]),
        fc.tuple(shape, shape).map(([[a, names], [b]]) => [oneOf(a, { c: b }), names]),
      ),
    };
  });
  const roots = part.chain(([pattern, names]) =>
    fc.tuple(
      fc.constantFrom({ f: pattern }, recordOf(pattern), oneOf({ f: pattern }, { g: "string" })),
      names.map((all) => all.map(([path, text]) => [`f${path.map((own) => `[${own}]`).join("")}`, text])),
    ),
  );
  const check = fresh();
  const resultOf = (pattern, value) => {
    const { value: copy, issues } = check(value, { from: "form" }).tryParse(pattern);
    return issues?.map(({ code, path }) => `${code} ${path}`) ?? copy;
  };
  const flatOf = (query) =>
    Object.fromEntries(
      [...query.keys()].map((name) => [
        name,
        query.getAll(name)[1] === undefined ? query.get(name) : query.getAll(name),
      ]),
    );

  test("as a flat object, in any spelling but dots under a record at the root", () => {
    const property = fc.property(
      roots,
      fc.infiniteStream(fc.constantFrom("$&", "$&", ".$1", "", "$&[x]")),
      ([pattern, entries], spellings) => {
        const respelt = (name) =>
          name.replace(/\[([^\]]*)]/g, (bracket, _key, at) =>
            at === 1 ? bracket : bracket.replace(/\[(.*)]/, spellings.next().value),
          );
        const query = Q(entries.map(([name, text]) => [respelt(name), text]));
        expect(resultOf(pattern, flatOf(query))).toEqual(resultOf(pattern, query));
      },
    );
    fc.assert(property, settings);
  });

  test("through qs, where the names nest as deep as the pattern", () => {
    let copies = 0;
    const property = fc.property(roots, ([pattern, entries]) => {
      const result = resultOf(pattern, Q(entries));
      copies += +!Array.isArray(result);
      expect(resultOf(pattern, qs.parse(String(Q(entries)), { depth: 20 }))).toEqual(result);
    });
    fc.assert(property, settings);
    expect(copies).toBeGreaterThan(settings.numRuns / 4);
  });
});
