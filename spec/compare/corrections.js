/** The commit of the latest release. */
const RELEASE = "ee28bca";

/** Its results that have been corrected since. excuses.ts says what a row has, and how it is matched. */
const CORRECTIONS = [
  {
    listed: "`define` and ten builders in lite",
    input: /\(check, lite\)/,
    before: /throws PatternError.*/,
    now: ({ passes }) => (passes ? /true(, calling .*)?/ : /false: (, calling .*)?/),
  },
  {
    listed: "`define` and ten builders in lite",
    input: /\(check, lite's assert\)/,
    before: /throws PatternError.*/,
    now: ({ passes }) => (passes ? /(, calling .*)?/ : /\w.*/),
  },
  {
    listed: "a section which a form did not send is new in each parse",
    input: /(all|each|one)Of\(/,
    before: /.*\{ c: \d+ }.*/,
    now: ({ before }) => before.replace(/\{ c: \d+ }/g, "{}"),
  },
  {
    listed: "A function of yours runs once for a value, also if it edits its argument",
    input: /\((coerce|plain|json), (parser|hot chain).*, functions that/,
    before: /.*/,
    now: ({ interpreted }) => interpreted,
  },
  {
    listed: 'A `{}` that fails `"record"` stays a `{}`',
    input: /^p: \{}; const v = p; if \(!check.is\(v, "record"\)/,
    before: "compiles",
    now: /TS\d+/,
  },
  {
    listed: 'A `{}` that passes `"record"` or `"plainObject"` has fields of type `unknown`',
    input: /^p: \{};.*"(record|plainObject)"\).* (v as |takes<Record<string, number>>)/,
    before: "compiles",
    now: /TS2352|TS2345/,
  },
  {
    listed: "an element of an `any[]` is `any` again",
    input: /^p: any\[];.*\(\[(\{|check.compile).* v\[0].split\(""\)/,
    before: "compiles",
    now: "TS7006",
  },
  {
    listed: "A generic value that passes a check of another kind than its constraint",
    input: /^p: S;.* v as User\b|^p: [SUO]; const v = \[p].filter\(check.compile\("(email|integer|length\(1..\))"/,
    before: "compiles",
    now: /TS\d+/,
  },
];

module.exports = { RELEASE, CORRECTIONS };
