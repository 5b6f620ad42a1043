import { File } from "node:buffer";
import { across, allOf, lowercased, meta, orElse, parsedJson, split } from "../../lib";
import { seeded as check, testRows } from "../support/engines";

const target = "openapi-3.0";

test("notes stand beside anyOf", () => {
  expect(
    check
      .parser(meta("string | number = 5", { title: "Id", examples: [1, "a"], deprecated: true }))
      .toJSONSchema({ target }),
  ).toEqual({
    anyOf: [{ type: "string" }, { type: "number" }],
    default: 5,
    title: "Id",
    example: 1,
    deprecated: true,
  });
  expect(check.compile(meta("1..9", { examples: [1, 2] })).toJSONSchema().examples).toEqual([1, 2]);
});

test.each([File, allOf(File, { size: "..1e6" }), allOf({ size: "..1e6" }, Blob)])(
  "a file is binary, loosely: %p",
  (pattern) => {
    expect(check.parser(pattern).toJSONSchema({ target, loose: true })).toEqual({ type: "string", format: "binary" });
    expect(() => check.parser(pattern).toJSONSchema()).toThrow("cannot express");
  },
);

const integers = { type: "array", items: { type: "integer" } };
const object = { type: "object", properties: { a: { type: "integer" } }, required: ["a"] };

// prettier-ignore
testRows([
  [orElse("integer", "none"), true, { type: "integer" }, { anyOf: [{ type: "integer" }, { type: "string", enum: ["none"] }] }],
  [orElse("integer", () => 1), true, { type: "integer" }, {}],
  [lowercased("string"), true, { type: "string" }, { type: "string" }],
  [split("integer[]"), true, integers, integers],
  [parsedJson("integer[]"), false, { type: "string" }, integers],
  [across({ a: "integer" }, ["a"], Boolean), false, object, { ...object, additionalProperties: false }],
])("has an input and an output schema", (pattern, isStrict, input, output) => {
  const parser = check.parser(pattern);
  const { jsonSchema } = parser["~standard"];
  expect([jsonSchema.input({ target }), jsonSchema.output({ target })]).toEqual([input, output]);
  if (isStrict) expect(parser.toJSONSchema({ target })).toEqual(input);
  else expect(() => parser.toJSONSchema()).toThrow("cannot express");
});
