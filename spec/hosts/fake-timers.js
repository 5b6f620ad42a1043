// Run by hosts.spec.ts, in a Jest whose timers are faked before anything loads.
const check = require("../../dist/index.cjs").init();
const { passes } = require("../support/verdict");

const verdicts = (values) => values.flatMap((value) => ["date", Date].map((type) => passes(check, type, value)));

test("dates are dates, under the fake clock and after it", () => {
  const faked = [new Date(), new Date(NaN)];
  expect([Date.isFake, ...verdicts(faked)]).toEqual([true, true, true, false, false]);
  jest.useRealTimers();
  expect([Date.isFake, ...verdicts(faked)]).toEqual([undefined, true, true, false, false]);
  const real = [new Date(), new Date(NaN)];
  jest.useFakeTimers();
  expect(verdicts(real)).toEqual([true, true, false, false]);
});
