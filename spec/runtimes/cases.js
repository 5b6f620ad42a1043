/** Runs the same cases on any runtime's copy of checkwell. Throws at the first wrong one, or returns how many held. */
export function smoke(shared) {
  const check = shared.create().init().define("node", { next: "node?" });
  const nest = (depth) => Array.from({ length: depth }).reduce((next) => ({ next }), undefined);
  const order = check.exact({ id: "uuid?", lines: [{ count: "integer & 1..999" }] });

  function thrown(action) {
    try {
      action();
    } catch (error) {
      return `${error.name}: ${error.message}`;
    }
  }

  const query = new URLSearchParams({ n: "", at: "2024-05-01 09:30+0200" });
  const natives = [new Date(), /a/, new Map(), new Error(), new DOMException(), Promise.resolve()];
  const cases = [
    [check({ a: [{ b: 1 }] }).has("a[0].b"), true],
    [check({}).has("constructor"), false],
    [check(["https://example.com", "a@b.co", "2024-02-29"]).is(["url", "email", "isoDate"]), true],
    [check(async () => {}).is("asyncFunction"), true],
    [natives.map(check.typeOf).join(), "date,regexp,map,error,error,promise"],
    [
      [Date, Map, Error, Promise].map((type) => check.typeOf(Object.create(type.prototype))).join(),
      "object,object,object,object",
    ],
    [thrown(() => check(1, "id").assert.is(String)), "CheckError: id must be a string (got number)"],
    [thrown(() => check(1).is("strnig")), 'PatternError: Unsupported type "strnig". Did you mean "string"?'],
    ...[undefined, true, false].flatMap((jit) => {
      const [isOrder, isNode] = [order, "node"].map((pattern) => check.compile(pattern, { jit }));
      return [
        [isOrder({ lines: [{ count: 1 }] }), true],
        [isOrder.explain({ lines: [{ count: 0 }] })[0].message, "lines[0].count must be between 1 and 999"],
        [isOrder.toJSONSchema().required.join(), "lines"],
        [
          JSON.stringify(check.parser({ n: "integer = 1", at: "date[]" }, { jit }).parse(query)),
          '{"n":1,"at":["2024-05-01T07:30:00.000Z"]}',
        ],
        [isNode(nest(1000)), true],
        [isNode.explain(nest(20_000))[0].code, "too_deep"],
      ];
    }),
  ];
  cases.forEach(([actual, expected], i) => {
    if (actual !== expected) throw new Error(`Case ${i} gave ${actual} instead of ${expected}`);
  });
  return cases.length;
}
