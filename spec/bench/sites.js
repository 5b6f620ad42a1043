// A program has many call sites, which take turns. One site in a loop would flatter any cache, and the optimizer.
export const SITES = 30;
export const MANY_SITES = 1000;

/**
 * Calls `make` once for each site, as if it had been written that many times, with the site's number in place of each
 * "_N". So each site has keys of its own. `make` can see only globals and its argument.
 */
export const atSites = (scope, make, count = SITES) =>
  Array.from({ length: count }, (_, site) =>
    new Function(`/* ${site} */ return ${String(make).replaceAll("_N", site)}`)()(scope),
  );

/** The value as the site that gets this input would have it: with its number after each key. */
export const forSite = (value, index, count = SITES) =>
  value?.constructor === Object
    ? Object.fromEntries(
        Object.entries(value).map(([key, part]) => [key + (index % count), forSite(part, index, count)]),
      )
    : value;

/** Runs other checks first, of each sort that the library has, as a real program would have. */
export function runMixedProgram(check) {
  const values = ["a", 1, true, null, [], {}, new Date(), () => {}, { x: { y: 1 }, p: "q" }];
  const calls = atSites(check, (check) => {
    const held = { x_N: "object", q: "number" };
    return (value) => {
      for (const name of ["number", "array", "object", "boolean", "function", "null", "finite"]) check(value).is(name);
      for (const path of ["x.y", "p", "x.z.w_N"]) check(value).has(path);
      check(value).matches({ x: "object", p_N: "string" });
      check(value).matches(held);
      if (!check.assert) return;
      check.assert(value, "any");
      check(value).assert.is.not("symbol");
      check.is(value, { x: { y_N: "integer?" }, when: Date, tags: ["string"], id: /^a/ });
      if (check.parser) check(value).tryParse(check.optional({ p: "string", n_N: "integer = 1" }));
    };
  });
  for (let i = 0; i < 6000; i++) calls[i % SITES](values[(i % 31) % values.length]);
}

/** A row of the chain or of assertions. `scope` is what `make` is given. */
export const siteRow =
  (check, make, scope = check, count = SITES) =>
  () => (runMixedProgram(check), atSites(scope, make, count));
