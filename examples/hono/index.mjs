// A parser is a Standard Schema, so Hono's validator takes it as it is, and hands its copy to the route.
import { sValidator } from "@hono/standard-validator";
import check, { exact, fieldErrors, trimmed } from "checkwell";
import { Hono } from "hono";

check.init();

// Hono's own answer would repeat the body, password and all. Issues hold no values.
const validate = (target, pattern) =>
  sValidator(target, check.parser(pattern, { from: target === "json" ? "json" : "form" }), (result, c) =>
    result.success ? undefined : c.json({ errors: fieldErrors(result.error) }, 400),
  );

const signup = exact({ email: trimmed("email"), password: "string & length(12..)" });
const search = { page: "integer & 1.. = 1", active: "boolean?", tag: "string[] = []" };

const app = new Hono()
  .post("/signup", validate("json", signup), (c) => c.json({ welcome: c.req.valid("json").email }, 201))
  .get("/users", validate("query", search), (c) => c.json(c.req.valid("query")));

const post = (body) => ({
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify(body),
});

for (const request of [
  ["/signup", post({ email: " new@example.com ", password: "correct horse battery" })],
  ["/signup", post({ email: "new@example", password: "short" })],
  ["/users?active=yes&tag=staff&utm=mail"],
  ["/users?page=two"],
]) {
  const response = await app.request(...request);
  console.log(response.status, await response.text());
}
