// A package of shared schemas. Nothing here is annotated unless that is what is tested, so the compiler must write
// each type into the declarations.
import check, {
  allOf,
  convert,
  exact,
  extend,
  type Guard,
  type Infer,
  omit,
  oneOf,
  optional,
  type Parsed,
  type Parser,
  partial,
  type Pattern,
  recordOf,
  tuple,
  where,
  withDefault,
} from "checkwell";

export const mine = check.create().init().define("port", "integer & 1..65535");

/** Puts the part in every kind of place. */
export const around = <const P extends Pattern>(item: P) =>
  ({
    items: [item],
    first: optional(item),
    either: oneOf(item, "null"),
    both: allOf(item, "defined"),
    tested: where(item, Boolean),
    pair: tuple([item], item),
    byId: recordOf(item),
    inner: partial(omit(extend(exact({ item }), { n: "integer = 1", x: "any" }), "x")),
    filled: withDefault([item], () => [] as never),
    text: convert(item, String),
  }) as const;

export const shared = {
  compile: <const P extends Pattern>(item: P) => check.compile({ items: [item] }),
  parser: <const P extends Pattern>(item: P) => check.parser({ items: [item], page: "integer = 1" }),
  parse: <const P extends Pattern>(x: unknown, item: P) => check(x).parse({ item }),
  tryParse: <const P extends Pattern>(x: unknown, item: P) => check(x).tryParse([item]),
  assertChain: <const P extends Pattern>(x: unknown, item: P) => check(x).assert.matches({ item }).value,
  assertNot: <const P extends Pattern>(x: string | 1, item: P) => check(x).assert.is.not([item]).value,
  guardAssert: <const P extends Pattern>(x: unknown, item: P) => check.compile({ item }).assert(x),
  is: <const P extends Pattern>(x: unknown, item: P) => (check.is(x, { item }) ? x : null),
  matches<const P extends Pattern>(x: unknown, item: P) {
    const chain = check(x);
    return chain.matches({ item }) ? chain.value : null;
  },
  assert<const P extends Pattern>(x: unknown, item: P) {
    const annotated: typeof check = check;
    annotated.assert(x, { item });
    return x;
  },
  explain: <const P extends Pattern>(x: unknown, item: P) => check(x).explain({ item }),
  fn: <const P extends Pattern>(item: P) => check.fn([[item]], (items: unknown[]) => items.length),
  define: <const P extends Pattern>(item: P) => check.define("page", { items: [item] }),
  everywhere: <const P extends Pattern>(item: P) => check.parser(around(item)),
  members: <const P extends Pattern>(x: unknown, item: P) => ({ ...check(x).parse({ all: [around(item)] }).all[0], x }),
  member: <const P extends Pattern>(x: unknown, item: P) => check(x).parse({ items: [item] }).items[0],

  guardList: <T>(guard: Guard<T>): Guard<T[]> => check.compile([guard]),
  guardBox: <T>(guard: Guard<T>): Guard<{ data: T }> => check.compile({ data: guard }),
  guardPage: <T>(guard: Guard<T>) => check.compile({ data: guard, next: "string?" }),
  guardField: <T>(x: unknown, guard: Guard<T>): T => check(x).assert.matches({ data: guard }).value.data,
  guardIs: <T>(x: unknown, guard: Guard<T>) => (check.is(x, { data: guard }) ? x : null),
  guardBoth: <T>(x: unknown, guard: Guard<T>) => check(x).parse(allOf(guard, { id: "uuid" })),
  guardEverywhere: <T>(guard: Guard<T>) => check.compile(around(guard)),
  parserList: <T>(parser: Parser<T>): Parser<T[]> => check.parser([parser]),
  parserBox: <T>(parser: Parser<T>): Parser<{ data: T; next?: string }> =>
    check.parser({ data: parser, next: "string?" }),
  parserPage: <T>(parser: Parser<T>) => check.parser({ data: parser, page: "integer = 1" }),
  parserField: <T>(x: unknown, parser: Parser<T>): T => check(x).parse({ data: parser }).data,
  parserEverywhere: <T>(parser: Parser<T>) => check.parser(around(parser)),
};

export const own = {
  compile: <const P extends Pattern>(item: P) => mine.compile({ items: [item] }),
  parser: <const P extends Pattern>(item: P) => mine.parser({ items: [item], page: "integer = 1" }),
  parse: <const P extends Pattern>(x: unknown, item: P) => mine(x).parse({ item }),
  tryParse: <const P extends Pattern>(x: unknown, item: P) => mine(x).tryParse([item]),
  assertChain: <const P extends Pattern>(x: unknown, item: P) => mine(x).assert.matches({ item }).value,
  assertNot: <const P extends Pattern>(x: string | 1, item: P) => mine(x).assert.is.not([item]).value,
  guardAssert: <const P extends Pattern>(x: unknown, item: P) => mine.compile({ item }).assert(x),
  is: <const P extends Pattern>(x: unknown, item: P) => (mine.is(x, { item }) ? x : null),
  matches<const P extends Pattern>(x: unknown, item: P) {
    const chain = mine(x);
    return chain.matches({ item }) ? chain.value : null;
  },
  assert<const P extends Pattern>(x: unknown, item: P) {
    const annotated: typeof mine = mine;
    annotated.assert(x, { item });
    return x;
  },
  explain: <const P extends Pattern>(x: unknown, item: P) => mine(x).explain({ item }),
  fn: <const P extends Pattern>(item: P) => mine.fn([[item]], (items: unknown[]) => items.length),
  define: <const P extends Pattern>(item: P) => mine.define("page", { items: [item] }),
  everywhere: <const P extends Pattern>(item: P) => mine.parser(around(item)),
  members: <const P extends Pattern>(x: unknown, item: P) => ({ ...mine(x).parse({ all: [around(item)] }).all[0], x }),
  member: <const P extends Pattern>(x: unknown, item: P) => mine(x).parse({ items: [item] }).items[0],

  guardList: <T>(guard: Guard<T>): Guard<T[]> => mine.compile([guard]),
  guardBox: <T>(guard: Guard<T>): Guard<{ data: T }> => mine.compile({ data: guard }),
  guardPage: <T>(guard: Guard<T>) => mine.compile({ data: guard, next: "string?" }),
  guardField: <T>(x: unknown, guard: Guard<T>): T => mine(x).assert.matches({ data: guard }).value.data,
  guardIs: <T>(x: unknown, guard: Guard<T>) => (mine.is(x, { data: guard }) ? x : null),
  guardBoth: <T>(x: unknown, guard: Guard<T>) => mine(x).parse(allOf(guard, { id: "uuid" })),
  guardEverywhere: <T>(guard: Guard<T>) => mine.compile(around(guard)),
  parserList: <T>(parser: Parser<T>): Parser<T[]> => mine.parser([parser]),
  parserBox: <T>(parser: Parser<T>): Parser<{ data: T; next?: string }> =>
    mine.parser({ data: parser, next: "string?" }),
  parserPage: <T>(parser: Parser<T>) => mine.parser({ data: parser, page: "integer = 1" }),
  parserField: <T>(x: unknown, parser: Parser<T>): T => mine(x).parse({ data: parser }).data,
  parserEverywhere: <T>(parser: Parser<T>) => mine.parser(around(parser)),
};

export const annotatedGuard = <const P extends Pattern>(item: P): Guard<{ items: Infer<P>[] }> =>
  check.compile({ items: [item] });
export const annotatedParser = <const P extends Pattern>(item: P): Parser<{ items: Parsed<P>[] }> =>
  check.parser({ items: [item] });
export const emails: Guard<string[]> = check.compile(["email"]);

export const narrowed = {
  marked: <T>(x: T) => (check.is(x, [{ id: "integer" }]) ? x : null),
  record: <T>(x: T) => (check.is(x, "record") ? x : null),
  asserted: <T, const P extends Pattern>(x: T, pattern: P) => {
    check.assert(x, pattern);
    return x;
  },
  refused: <const P extends Pattern>(x: string | null, pattern: P) => check(x).assert.is.not(pattern).value,
};
