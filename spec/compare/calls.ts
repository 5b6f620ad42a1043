// A builder's result belongs to one build. So a random pattern holds the calls of its builders, as data, and each build
// makes those calls for itself.
export class Call {
  constructor(
    readonly name,
    readonly args,
  ) {}
}

/** Stands in for `check` in the generators. Each member gives its own call. */
export const recorderFor = (release) =>
  new Proxy({ create: release.create }, { get: (real, name) => real[name] ?? ((...args) => new Call(name, args)) });

export const isPlain = (value) => Object(value) === value && Object.getPrototypeOf(value) === Object.prototype;

/** The arguments of a call, the elements of an array or the fields of an object, each with its key. */
export const entriesOf = (pattern) =>
  pattern instanceof Call
    ? [...pattern.args.entries()]
    : Array.isArray(pattern)
      ? [...Array.from(pattern).entries()]
      : isPlain(pattern)
        ? Object.entries(pattern)
        : [];

/** The same kind of thing as `pattern`, with these entries. */
export function withEntries(pattern, entries) {
  if (isPlain(pattern)) return Object.fromEntries(entries);
  const parts = entries.map(([, part]) => part);
  return pattern instanceof Call ? new Call(pattern.name, parts) : parts;
}

/** A class is a pattern, and any other function is the user's. */
const isCallback = (value) => typeof value === "function" && (!value.prototype || value === Boolean);

/** The pattern for one build. `wrap` gives what stands in for each function of the user's, numbered by its place. */
export function patternFor(check, root, wrap) {
  let places = 0;
  function make(pattern) {
    if (isCallback(pattern)) {
      const fn = wrap(pattern, ++places);
      return (...args) => {
        const result = fn(...args);
        return result instanceof Call ? make(result) : result;
      };
    }
    const entries = entriesOf(pattern).map(([key, part]) => [key, make(part)]);
    if (!(pattern instanceof Call)) return entries.length ? withEntries(pattern, entries) : pattern;
    const args = entries.map(([, part]) => part);
    const made = check[pattern.name](...args);
    return pattern.name === "define" ? args[0] : made;
  }
  return make(root);
}
