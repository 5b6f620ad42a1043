// Whether a row of corrections.js explains a difference. A row has:
//
//   listed        the words that list it in docs/upgrading.md
//   input         a RegExp that is found in the printed input
//   before, now   the two outcomes as they are printed, each as the very text or as a RegExp for all of it
//
// `now` may also be a function that gives one of those. It is given the outcome `before`, the one that the release's own
// interpreter has for that input, as `interpreted`, and whether the value `passes` a check in the release's full entry.
const isAllOf = (expected, text) =>
  expected instanceof RegExp ? new RegExp(`^(?:${expected.source})$`, expected.flags).test(text) : expected === text;

const isThrow = (outcome) => outcome.startsWith("throws");

/** A function that gives the row which explains a difference, if one does. Throws on a row that lacks a part. */
export function excusesFrom(rows) {
  for (const row of rows) {
    const lacking = ["listed", "input", "before", "now"].find((key) => !row[key]);
    if (lacking) throw new Error(`The correction ${JSON.stringify(row.listed)} has no ${lacking}`);
  }
  return (difference) => {
    const { input, before, now } = difference;
    const expectedNow = (row) => (typeof row.now === "function" ? row.now(difference) : row.now);
    if (isThrow(now) && now.split(",")[0] !== before.split(",")[0]) return undefined;
    return rows.find((row) => row.input.test(input) && isAllOf(row.before, before) && isAllOf(expectedNow(row), now));
  };
}
