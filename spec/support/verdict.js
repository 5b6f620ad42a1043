/** The verdict of the chain, `explain` and both kinds of guard. Throws if they differ. */
exports.passes = (check, pattern, value) => {
  const guards = [true, false].map((jit) => check.compile(pattern, { jit }));
  const verdicts = [
    ...[check(value).is(pattern), !check(value).explain(pattern).length],
    ...guards.flatMap((guard) => [guard(value), !guard.explain(value).length]),
  ];
  if (new Set(verdicts).size > 1) throw new Error(`The engines disagree: ${verdicts}`);
  return verdicts[0];
};
