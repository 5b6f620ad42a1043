// The results of each release that a later one corrects, as the comparison meets them. Each has the words that list it in
// docs/upgrading.md, and a test of a difference that has been shrunk. A row's RegExps are for these texts of it:
//
//   pattern, value   as they are printed
//   source           the mode, then the `from` of any parser inside the pattern
//   before, now      the two results, with "calls differ" for `now` if only the calls of users' functions do
function textsOf({ pattern, value, mode, before, now }) {
  const source = [mode, ...(pattern.match(/(?<=from: ")\w+/g) ?? []), value.includes("Q(") ? "form" : ""].join(" ");
  return {
    pattern,
    value,
    source,
    before: before.result,
    now: before.result === now.result ? "calls differ" : now.result,
  };
}

const correction = (listed, ...rows) => ({
  listed,
  explains(difference) {
    const texts = textsOf(difference);
    return rows.some((row) => Object.entries(row).every(([key, regexp]) => regexp.test(texts[key])));
  },
});

const LIST = String.raw`(\[|split\(|zodList|"data"|"any"|"arr|length)`;
const JSON_TEXT = /["=](\[|\{)(\\"|\]|\}|\d|\[|\{)/;
const ISSUES = /^(?!= |true|throws|calls differ)/;

module.exports = {
  "0.3.0": [
    correction("spelt as a literal beside a list", {
      source: /form|env|headers/,
      before: /\[/,
      pattern: /\| \w+\[\]|oneOf.*\[|"data"/,
      value: /-?\d|true|false/,
    }),
    correction("JSON goes whole to a `parsedJson`", { source: /env/, value: JSON_TEXT }),
    correction("An empty last piece", { value: /[,;][\s+]*("|&)/ }),
    correction(
      'converted from `"json"` too',
      { source: /json/, pattern: /split\(/ },
      { pattern: /parsedJson.*split\(|(all|each)Of.*split\(/ },
    ),
    correction("a date, Cookie and User-Agent", { source: /headers/, value: /GMT/ }),
    correction("keeps a framework's key whole", {
      source: /form/,
      pattern: /recordOf|exact\(|"data"/,
      value: /"[^"]*[.[][^"]*":/,
    }),
    correction("reads `color[]=red`", { source: /form/, pattern: /recordOf|exact\(|"data"/, value: /Q\(.*\[/ }),
    correction("Another library's schema gets", { source: /form/, pattern: /zod|~standard/ }),
    correction("an array of one object is an issue for a record", {
      source: /form/,
      pattern: /recordOf/,
      value: /\[/,
      now: ISSUES,
    }),
    correction("an issue that every branch has", { pattern: /oneOf\(/, before: ISSUES, now: ISSUES }),
    correction("may run for a branch that is not reported", {
      pattern: /oneOf\(/,
      before: ISSUES,
      now: /calls differ/,
    }),
    correction("`lines.new.sku=B`", { source: /form/, value: /[a-z]\.[a-z]+[.[]/, now: /type/ }),
    correction("A header that is `[undefined]`", { source: /headers/, value: /\[undefined]/ }),
    correction("an array with no prototype", { source: /form/, before: /throws TypeError/ }),
    correction("A later shape of an intersection is given the list", {
      pattern: /(all|each)Of\(.*\[/,
      before: ISSUES,
      now: ISSUES,
    }),
    correction("an earlier one made of a form's nested names", {
      source: /form/,
      pattern: /(all|each)Of\(.*\[/,
      value: /[.[]\d/,
      before: /^(missing|type)/,
      now: /^= /,
    }),
    correction("at each path of a shared object", {
      pattern: /^define.*(zod|~standard|where|across|convert|keen|sorted|not)/,
      value: /again/,
      before: ISSUES,
      now: ISSUES,
    }),
    correction("runs less often under a recursive name", { pattern: /^define.*Of\(/, now: /calls differ/ }),
    correction("is passed on as it is", { source: /form/, now: /sent\(\[/ }),
    correction("none of an exact shape's fields", {
      pattern: /exact\(/,
      before: /^= /,
      now: /^type/,
      value: /Error|\d{4}-|=>|\/a\//,
    }),
  ],
  "0.4.0": [
    correction("only if its issue is about the whole value", {
      source: /form/,
      pattern: /zod(Json|Shape)/,
      before: ISSUES,
    }),
    correction("A list that an earlier shape of an intersection has made", {
      source: /form|headers/,
      pattern: new RegExp(`(all|each)Of\\(.*${LIST}`),
    }),
    correction(
      "A value that is no text and is a literal",
      {
        source: /form|headers/,
        before: /\[(-?\d|true|false|null)/,
        value: /(^|[ [])(-?\d|true|false|null)/,
      },
      // The pattern around a parser has converted the text before the parser's own source reads it.
      { pattern: /parser\(.*-1 \|.*from: "(form|headers)"/, before: /\[-1]/, now: /[^[]-1/ },
    ),
    correction("passes an object whose prototypes add nothing", { pattern: /plainObject/, value: /Object </ }),
    correction("A JSON array of strings goes whole", {
      source: /env/,
      value: /["=]\[(\\"|\])/,
      pattern: /convert|zod|~standard|split/,
    }),
    correction("A test in a nested intersection", { pattern: /(all|each)Of\(.*(all|each)Of\(/, now: /calls differ/ }),
    correction("`orElse` in an intersection", { pattern: /(all|each)Of\(.*orElse/ }),
  ],
};
