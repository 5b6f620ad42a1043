// Intersections whose shapes read the same part of a value.
import * as z from "zod";
import { allOf, eachOf, orElse, where } from "../../lib";
import { Q, testRows, verdictOn } from "../support/engines";

const FORM = { from: "form" };
const tags = (later) => allOf({ tags: "string[]" }, { tags: later });

testRows([
  [tags("length(1..3)"), Q("tags[]=sale"), FORM, { tags: ["sale"] }],
  [tags("length(1..3)"), Q("tags[2]=sale"), FORM, { tags: ["sale"] }],
  [tags("length(1..3)"), Q("tags=sale"), FORM, { tags: ["sale"] }],
  [tags("length(1..3)"), { tags: ["sale"] }, FORM, { tags: ["sale"] }],
  [tags("length(1..3)"), { Tags: "sale" }, { from: "headers" }, { tags: ["sale"] }],
  [tags("length(2..)"), Q("tags[]=sale"), FORM, "length tags"],
  [tags("length(..3)"), Q(""), FORM, { tags: [] }],
  [tags(where("any", Array.isArray)), Q("tags[]=sale"), FORM, { tags: ["sale"] }],
  [tags(z.array(z.string())), Q(""), FORM, { tags: [] }],
  [allOf({ rows: [{ n: "integer" }] }, { rows: "any" }), Q("rows[0].n=1"), FORM, { rows: [{ n: 1 }] }],
  [eachOf({ a: [{ b: "integer[]" }] }, { a: [{ b: "!empty" }] }), Q("a[3].b=1"), FORM, { a: [{ b: [1] }] }],
  [allOf({ rows: [{ n: "integer" }] }, { rows: [{ n: "2.." }] }), Q("rows[3].n=1"), FORM, "range rows.3.n"],
])("a list that an earlier shape has made stays one", (pattern, value, options, expected) => {
  expect(verdictOn(pattern, value, options)).toEqual(expected);
});

const sized = allOf({ o: { size: orElse("integer", 10) } }, { o: { sort: "string" } });
const id = { id: "integer" };

testRows([
  [allOf(id, sized)],
  [allOf(sized, id)],
  [eachOf(id, sized)],
  [allOf({}, allOf(id, sized))],
  [allOf(id, allOf({ o: { sort: "string" } }, { o: { size: orElse("integer", () => 10) } }))],
])("a fallback holds in a nested intersection", (pattern) => {
  const expected = { id: 1, o: { size: 10, sort: "x" } };
  expect(verdictOn(pattern, { id: 1, o: { size: "big", sort: "x" } })).toEqual(expected);
  expect(verdictOn(pattern, Q("id=1&o.size=big&o.sort=x"))).toEqual(expected);
});

const named = { a: { b: "string" } };
const lenient = { a: orElse({ n: "integer" }, { n: 0 }) };

testRows([[allOf(named, lenient)], [allOf(lenient, named)], [eachOf(named, lenient)]])(
  "a fallback for a form's nested names keeps the other shape's fields",
  (pattern) => {
    for (const sent of [[Q("a.n=bad&a.b=x")], [Q("a[n]=bad&a[b]=x"), FORM], [{ a: { n: "bad", b: "x" } }, FORM]])
      expect(verdictOn(pattern, ...sent)).toEqual({ a: { b: "x", n: 0 } });
    expect(verdictOn(pattern, Q("a.n=bad"))).toBe("missing a.b");
  },
);
