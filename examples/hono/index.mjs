// A guard is a Standard Schema, so Hono's validator takes it as it is.
import { sValidator } from "@hono/standard-validator";
import check from "checkwell";
import { Hono } from "hono";

check.init();

const isSignup = check.compile(check.exact({ email: "email", password: "string & length(12..)" }));

// Hono's own answer would repeat the body, password and all. Issues hold no values.
const validate = sValidator("json", isSignup, (result, c) =>
  result.success ? undefined : c.json({ errors: result.error.map((issue) => issue.message) }, 400),
);

const app = new Hono().post("/signup", validate, (c) => c.json({ welcome: c.req.valid("json").email }, 201));

for (const body of [
  { email: "new@example.com", password: "correct horse battery" },
  { email: "new@example", password: "short" },
]) {
  const response = await app.request("/signup", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });
  console.log(response.status, await response.text());
}
