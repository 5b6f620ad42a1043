// A right program never warns, so a warning fails any test that has not asked for it.
console.warn = (...args) => {
  throw new Error(`An unexpected warning: ${args.join(" ")}`);
};
