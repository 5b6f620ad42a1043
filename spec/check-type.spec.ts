// What check-type does, and where checkwell differs from it, in each entry.
import full from "../lib";
import lite from "../lib/lite";
import modular from "../lib/modular";
import { complaint } from "./support/engines";

describe.each(Object.entries({ full, modular, lite }))("%s", (_name, entry) => {
  const check = entry
    .create()
    .init()
    .init({ isLogin: (value) => check(value).matches({ user: "string" }) });

  // prettier-ignore
  test.each([
    ["check-type: names", "string", "a", 1],
    ["check-type: matches", { a: "number" }, { a: 1 }, {}],
    ["check-type: predicates that call check", "login", { user: "" }, {}],
    ["check-type: arrays of a type", "number[]", [1], ["1"]],
    ["check-type differs: NaN", "number", 1, NaN],
    ["check-type differs: an invalid Date", "date", new Date(), new Date(NaN)],
    ["check-type differs: numeric text", "finite", 12, "12"],
    ["check-type differs: boxed values", "string", "a", Object("a")],
    ["check-type differs: empty", "empty", new Map(), new Map([[1, 1]])],
    ["check-type differs: an array is no shape", { length: "number" }, { length: 0 }, []],
    ["check-type differs: an array as the pattern", ["string", "number"], ["a", 1], ["a", 1, 2]],
  ])("%s", (_ability, pattern, good, bad) => {
    expect([good, bad].map((value) => check(value).is(pattern))).toEqual([true, false]);
  });

  // prettier-ignore
  test.each([
    ["check-type: is.not", (x) => check(x).is.not("string"), [1, true], ["a", false]],
    ["check-type: escaped dots", (x) => check(x).has("a\\.b"), [{ "a.b": 1 }, true], [{ a: { b: 1 } }, false]],
    ["check-type differs: inherited members", (x) => check(x).has("toString"), [[], true], [{}, false]],
    ["check-type differs: an index", (x) => check(x).has("a[0]"), [{ a: [1] }, true], [{ "a[0]": 1 }, false]],
    ["check-type differs: an unknown name", (x) => complaint(() => check(1).matches({ a: x })).slice(0, 16), ["any", ""], ["nope", "Unsupported type"]],
  ])("%s", (_ability, use, ...examples) => {
    expect(examples.map(([input]) => use(input))).toEqual(examples.map(([, result]) => result));
  });

  test("the registry starts empty, keeps a taken name unless told, and can be cleared", () => {
    const own = entry.create();
    const verdicts = () => [own(1).is("string"), own("a").is({ length: "string?" })];
    expect(verdicts).toThrow('Call check.init() to register "string"');
    own.init().init({ isString: () => true });
    expect(verdicts()).toEqual([false, false]);
    own.init({ isString: () => true }, true);
    expect([verdicts(), own.clear().types()]).toEqual([[true, false], []]);
  });

  test("at, default and value", () => {
    const chain = check({ a: [{ b: 1 }] });
    expect([chain.at("a[0].b").value, chain.at("a.1").default(2).is(2), chain.at(["a", 0]).has("b")]).toEqual([
      1,
      true,
      true,
    ]);
  });
});
