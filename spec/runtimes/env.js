// Deno runs this with permission to read PORT, HOSTS and ABSENT alone.
import assert from "node:assert";
import process from "node:process";
import check, { allOf, oneOf } from "checkwell";

check.init();
const { env } = process;
assert.throws(() => Object.keys(env));

const settings = { PORT: "integer", ABSENT: "integer = 1" };
const cases = [
  [() => check(env).matches({ PORT: "string", ABSENT: "string?" }), true],
  [() => check(env).has("PORT"), true],
  [() => check(env).is("plainObject"), true],
  [() => check.compile({ PORT: "string" })(env), true],
  [() => check(env).explain({ ABSENT: "string" })[0].code, "missing"],
  [() => check(env, { from: "env" }).parse({ HOSTS: "string[]" }), { HOSTS: ["a", "b"] }],
  ...[{}, { from: "env" }, { jit: false }].flatMap((options) => [
    [() => check.parser(settings, options).parse(env), { PORT: 80, ABSENT: 1 }],
    [() => check.parser(oneOf({ PORT: "'1'" }, settings), options).parse(env), { PORT: 80, ABSENT: 1 }],
    [() => check.parser(allOf(settings, { PORT: "1..99" }), options).parse(env), { PORT: 80, ABSENT: 1 }],
    [() => check.parser({ ABSENT: "integer" }, options).tryParse(env).issues[0].code, "missing"],
  ]),
];
for (const [run, expected] of cases) assert.deepStrictEqual(run(), expected, String(run));
console.log(`${cases.length} cases held`);
