import { sValidator } from "@hono/standard-validator";
import { initTRPC } from "@trpc/server";
import { Hono } from "hono";
import * as v from "valibot";
import validator from "validator";
import * as z from "zod";
import { nullable, PatternError } from "../../lib";
import { fresh, issues, passes } from "../support/engines";

const isUser = fresh().compile({ name: "string" });

test("a guard is a Standard Schema and a Standard JSON Schema", () => {
  const { version, vendor, validate, jsonSchema } = isUser["~standard"];
  const value = { name: "" };
  expect([version, vendor, validate(value), validate({})]).toEqual([
    1,
    "checkwell",
    { value },
    { issues: isUser.explain({}) },
  ]);
  for (const side of [jsonSchema.input, jsonSchema.output]) {
    expect(side({ target: "draft-07" })).toEqual(isUser.toJSONSchema({ target: "draft-07" }));
  }
});

test("a guard is the input of a tRPC procedure", async () => {
  const t = initTRPC.create();
  const caller = t
    .router({ greet: t.procedure.input(isUser).query(({ input }) => `Hi ${input.name}`) })
    .createCaller({});
  await expect(caller.greet({ name: "you" })).resolves.toBe("Hi you");
  await expect(caller.greet({})).rejects.toMatchObject({
    code: "BAD_REQUEST",
    message: "name is missing (expected a string)",
  });
});

test("a guard validates a Hono route", async () => {
  const app = new Hono().post("/", sValidator("json", isUser), (c) => c.text(c.req.valid("json").name));
  const post = (body) => app.request("/", { method: "POST", headers: { "content-type": "application/json" }, body });
  expect(await (await post('{"name":"you"}')).text()).toBe("you");
  const refused = await post('{"name":1}');
  expect([refused.status, (await refused.json()).error]).toEqual([400, isUser.explain({ name: 1 })]);
});

test.each([
  ["zod", z.object({ tags: z.array(z.string("Not text")) })],
  ["valibot", v.object({ tags: v.array(v.string("Not text")) })],
])("a %s schema is a pattern, with its own issues", (_name, schema) => {
  expect(passes({ post: schema }, { post: { tags: ["a"] } })).toBe(true);
  expect(issues({ post: nullable(schema) }, { post: { tags: ["a", 1] } })).toMatchObject([
    { code: "custom", path: ["post", "tags", 1], received: "number", message: "Not text" },
  ]);
  expect(issues(schema, 1)).toMatchObject([{ path: [] }]);
  expect(() => fresh().compile(schema).toJSONSchema()).toThrow(PatternError);
});

test("a schema that fails with no issues still fails", () => {
  const silent = { "~standard": { version: 1, vendor: "silent", validate: () => ({ issues: [] }) } };
  expect(issues({ a: silent }, { a: 1 })).toMatchObject([{ path: ["a"] }]);
});

test("an asynchronous schema is refused", () => {
  expect(() =>
    fresh().is(
      "",
      z.string().refine(async () => true),
    ),
  ).toThrow("A zod schema returned a promise");
});

test("a schema whose transform throws is refused with both causes", () => {
  const broken = z.string().transform((text) => JSON.parse(text));
  expect(() => passes({ a: broken }, { a: "{" })).toThrow(/asynchronous, or a transform .* threw/);
});

test("validator's predicates become names", () => {
  const check = fresh().init(validator);
  expect(["#fff", "red", 1].map((value) => passes("string & hexColor", value, check))).toEqual([true, false, false]);
  expect([check("example.com").is("url"), check("").is("empty"), check({}).is("empty")]).toEqual([true, true, true]);
});

test.each(["underscore", "lodash"])("%s's predicates replace the core ones when asked", (name) => {
  const answers = (check) => [check(NaN).is("number"), check(Object("a")).is("string"), check(5).is("empty")];
  expect(answers(fresh().init(require(name)))).toEqual([false, false, false]);
  const check = fresh().init(require(name), true);
  expect(answers(check)).toEqual([true, true, true]);
  expect(passes({ n: "number" }, { n: NaN }, check)).toBe(true);
});
