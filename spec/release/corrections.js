// The results of each release that were wrong. Each has the words that list it in docs/upgrading.md, and says which
// rows of the fixture it changes and to what: `now({ pattern, mode, source, before })` is undefined for any other row.
/** `changes` maps a value's source to its outcome now, for the patterns whose text matches. */
const correction = (listed, patterns, changes) => ({
  listed,
  now: ({ pattern, source }) => (patterns.test(pattern) ? changes[source] : undefined),
});

/** The outcome `from` is now `to`, for the patterns and the sources that match. */
const change = (listed, patterns, sources, from, to) => ({
  listed,
  now: ({ pattern, source, before }) =>
    before === from && patterns.test(pattern) && sources.test(source) ? to : undefined,
});

const SINCE_0_1 = [
  correction("A typed array has a length", /^"length\((0|2..3)\)"/, { "new Uint8Array(1)": "length" }),
  correction("A typed array has a length", /^"length ?\( ?(1\)|1? ?\.\.)/i, { "new Uint8Array(1)": "pass" }),
  correction("A `url` needs a well-formed host", /^"url"/, { '"https://example,com"': "format" }),
  correction("A `url` needs a well-formed host", /^"email \| url"/, { '"https://example,com"': "union" }),
  change(
    "A value of the right kind gets the issue of the branch",
    /^"(\(string & length|string & length\(2..3\) \||Short)/,
    /^"/,
    "type",
    "length",
  ),
  change("A `?` that ends an intersection", /^"[^(]* & .*\?"$/, /^undefined$/, "type", "pass"),
  correction("reports the shape that was meant", /^"note \| upload"/, { "{blob:1}": 'type ["blob"]' }),
];

/** By the words that list it, then by pattern: each new outcome, with the modes and values that it is for. */
const tabled = (file) =>
  Object.entries(require(file)).map(([listed, patterns]) => ({
    listed,
    now: ({ pattern, mode, source }) =>
      Object.entries(patterns[pattern] ?? {}).find(([, rows]) => rows.includes(`${mode} ${source}`))?.[0],
  }));

const SINCE_0_3 = [
  change("none of an exact shape's fields", /^exact\(/, /^new Date/, "= {}", "type"),
  change("none of an exact shape's fields", /^\{ a: exact\(/, /^\{a:new Date/, "= {a:{}}", 'type ["a"]'),
];

module.exports = {
  "0.1.0": SINCE_0_1,
  "0.2.0": [...tabled("./0.2.0-corrections.json"), ...SINCE_0_3],
  "0.3.0": [...SINCE_0_3, ...tabled("./0.3.0-corrections.json")],
  "0.4.0": [],
  "0.5.0": [],
};
