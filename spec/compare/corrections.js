/** The commit of the latest release. */
const RELEASE = "ee28bca";

/** Its results that have been corrected since. excuses.ts says what a row has, and how it is matched. */
const CORRECTIONS = [
  {
    listed: "a section which a form did not send is new in each parse",
    input: /(all|each)Of\(/,
    before: /.*\{ c: \d+ }.*/,
    now: ({ before }) => before.replace(/\{ c: \d+ }/g, "{}"),
  },
  {
    listed: "A function of yours runs once for a value, also if it edits its argument",
    input: /\((coerce|plain|json), (parser|hot chain).*, functions that/,
    before: /.*/,
    now: ({ interpreted }) => interpreted,
  },
];

module.exports = { RELEASE, CORRECTIONS };
