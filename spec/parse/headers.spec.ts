import { between, nullable, oneOf, orElse } from "../../lib";
import { testRows, verdictOn } from "../support/engines";

const fromHeaders = (pattern, value) => verdictOn(pattern, value, { from: "headers" });
const SUNDAY = "Sun, 06 Nov 1994 08:49:37 GMT";
const sunday = new Date("1994-11-06T08:49:37Z");

test.each([
  ["Expires", SUNDAY, [SUNDAY]],
  ["X-Dates", `${SUNDAY}, Sunday, 06-Nov-94 08:49:37 GMT`, [SUNDAY, "Sunday, 06-Nov-94 08:49:37 GMT"]],
  ["X-Days", "Sun, Mon, 06", ["Sun", "Mon", "06"]],
  ["Cookie", "a=1,2; b=3", ["a=1,2; b=3"]],
  ["User-Agent", "AppleWebKit/537.36 (KHTML, like Gecko), x", ["AppleWebKit/537.36 (KHTML, like Gecko), x"]],
  ["Via", '1.1 a (x, (y, z), "\\), w), 1.0 b', ['1.1 a (x, (y, z), "\\), w)', "1.0 b"]],
  ["Link", '<a(,b>; t="(", <c>; t=")"', ['<a(,b>; t="("', '<c>; t=")"']],
  ["X-Open", "a(, b", ["a(", "b"]],
])("%s: %s is cut only between its members", (name, text, members) =>
  expect(fromHeaders({ [name]: "string[]" }, new Headers({ [name]: text }))).toEqual({ [name]: members }),
);

testRows([
  [Date, SUNDAY, { h: sunday }],
  [Date, [SUNDAY], { h: sunday }],
  [orElse(nullable(Date), null), SUNDAY, { h: sunday }],
  ["integer | date", SUNDAY, { h: sunday }],
  ["date | string", SUNDAY, { h: SUNDAY }],
  [[Date], `${SUNDAY}, ${SUNDAY}`, { h: [sunday, sunday] }],
  [between(new Date("2000-01-01"), undefined), SUNDAY, "range h"],
  [Date, "Thu, 31 Nov 1994 08:49:37 GMT", "type h"],
])("an HTTP date is a Date", (h, text, result) => expect(fromHeaders({ h }, { h: text })).toEqual(result));

test("only headers have HTTP dates", () => expect(verdictOn(Date, SUNDAY)).toBe("type"));

test("a union's tag is found in any case", () => {
  const event = oneOf({ "X-Event": "'push'", "X-Sig": "uuid" }, { "X-Event": "'ping'" });
  for (const value of [{ "x-event": "push" }, new Headers({ "x-event": "push" })])
    expect([fromHeaders(event, value), verdictOn(event, new Headers(value))]).toEqual([
      "missing X-Sig",
      "missing X-Sig",
    ]);
  const untagged = oneOf({ "X-V": "1", "X-Sig": "uuid" }, { "X-V": "2" });
  expect(fromHeaders(untagged, { "x-v": "1" })).toBe("missing X-Sig");
});
