// Real clients get the copy. Their types are in spec/types/clients.
import { node } from "../support/processes";
import { resultOf } from "../support/programs";

const PARSER =
  'const check = load(), parser = check.parser({ page: "integer = 1", tags: "string[] = []", name: check.trimmed("string") });';
const COPY = { page: 1, tags: ["a"], name: "x" };
const INPUT = '{ tags: "a", name: " x ", admin: "1" }';

test("Hono, for a query and a form", () => {
  const script = `${PARSER} const { Hono } = await import("hono"), { sValidator } = await import("@hono/standard-validator");
    const app = new Hono();
    for (const target of ["query", "form"]) app.post("/" + target, sValidator(target, parser), (c) => c.json(c.req.valid(target)));
    const body = new URLSearchParams(${INPUT}), post = (url, body) => app.request(url, { method: "POST", body });
    return [await (await post("/query?" + body)).json(), await (await post("/form", body)).json(), (await post("/query?page=x")).status];`;
  expect(resultOf(script)).toEqual([COPY, COPY, 400]);
});

test("tRPC", () => {
  const script = `${PARSER} const t = require("@trpc/server").initTRPC.create();
    const { echo } = t.router({ echo: t.procedure.input(parser).query(({ input }) => input) }).createCaller({});
    return [await echo(${INPUT}), await echo({}).catch((error) => error.code)];`;
  expect(resultOf(script)).toEqual([COPY, "BAD_REQUEST"]);
});

test("react-hook-form's resolver", () => {
  const script = `${PARSER} const { standardSchemaResolver } = await import("@hookform/resolvers/standard-schema");
    const { createFormControl } = await import("react-hook-form");
    const submit = (defaultValues) => new Promise((resolve) =>
      createFormControl({ defaultValues, resolver: standardSchemaResolver(parser) }).handleSubmit(resolve, resolve)());
    return [await submit(${INPUT}), (await submit({})).name.message];`;
  expect(resultOf(script)).toEqual([COPY, "name is missing (expected a string)"]);
});

test("TanStack Form, which validates by a schema and leaves parsing to the submit", () => {
  const script = `${PARSER} const { FormApi } = await import("@tanstack/form-core");
    async function submit(defaultValues) {
      let copy;
      const form = new FormApi({ defaultValues, validators: { onSubmit: parser }, onSubmit: ({ value }) => (copy = parser.parse(value)) });
      form.mount();
      await form.handleSubmit();
      return copy ?? form.state.errorMap.onSubmit.page[0].code;
    }
    const results = [await submit(${INPUT}), await submit({ page: "x", name: "" })];
    // Its developer tools keep a timer.
    setImmediate(process.exit);
    return results;`;
  expect(resultOf(script)).toEqual([COPY, "type"]);
});

test("@t3-oss/env-core, and the real process.env", () => {
  const script = `const check = load(), { createEnv } = await import("@t3-oss/env-core");
    Object.assign(process.env, { APP_PORT: "8080", APP_DEBUG: "", APP_DB: "postgres://db/x" });
    const fields = { APP_PORT: "integer & 1..65535 = 3000", APP_DEBUG: "boolean = false", APP_DB: "uri", APP_POOL: "integer = 5" };
    const server = Object.fromEntries(Object.entries(fields).map(([name, pattern]) => [name, check.parser(pattern)]));
    return [{ ...createEnv({ server, runtimeEnv: process.env }) }, check(process.env).parse(fields), check.parser(fields).parse(process.env)];`;
  expect(resultOf(script)).toEqual(
    Array(3).fill({ APP_PORT: 8080, APP_DEBUG: false, APP_DB: "postgres://db/x", APP_POOL: 5 }),
  );
});

test("tRPC, Hono and react-hook-form wait for an async parser", () => {
  const script = `const check = load(), parser = check.asyncParser({ name: check.where(check.trimmed("string"), async (name) => name !== "taken", "Taken") });
    const t = require("@trpc/server").initTRPC.create();
    const { echo } = t.router({ echo: t.procedure.input(parser).query(({ input }) => input) }).createCaller({});
    const { Hono } = await import("hono"), { sValidator } = await import("@hono/standard-validator");
    const app = new Hono().get("/", sValidator("query", parser), (c) => c.json(c.req.valid("query")));
    const { standardSchemaResolver } = await import("@hookform/resolvers/standard-schema"), { createFormControl } = await import("react-hook-form");
    const submit = (defaultValues) => new Promise((resolve) => createFormControl({ defaultValues, resolver: standardSchemaResolver(parser) }).handleSubmit(resolve, resolve)());
    return [
      await echo({ name: " a" }), await (await app.request("/?name=+a")).json(), await submit({ name: " a" }),
      await echo({ name: "taken" }).catch((error) => error.code), (await app.request("/?name=taken")).status, (await submit({ name: "taken" })).name.message,
    ];`;
  expect(resultOf(script)).toEqual([...Array(3).fill({ name: "a" }), "BAD_REQUEST", 400, "Taken"]);
});

test("headers through Node's http, Fastify and Hono", () => {
  const script = `const { parse } = load().parser({ "X-Count": "integer", "Accept-Language": "string[]", "If-Match": "string[]", "X-None": "string?" }, { from: "headers" });
    const headers = [["x-count", "2"], ["accept-language", "de, en;q=0.5"], ["accept-language", "fr"], ["if-match", '"a,b", "c"']];
    const ask = async (port) => (await fetch("http://127.0.0.1:" + port, { headers })).json();
    const server = require("node:http").createServer((request, response) => response.end(JSON.stringify([request.headers, request.headersDistinct].map((own) => parse(own)))));
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const fastify = require("fastify")().get("/", (request) => parse(request.headers));
    await fastify.listen({ host: "127.0.0.1", port: 0 });
    const hono = new (await import("hono")).Hono().get("/", (c) => c.json([parse(c.req.header()), parse(c.req.raw.headers)]));
    const results = [await ask(server.address().port), await ask(fastify.server.address().port), await (await hono.request("/", { headers })).json()];
    server.close().closeAllConnections();
    await fastify.close();
    return results.flat();`;
  expect(resultOf(script)).toEqual(
    Array(5).fill({ "X-Count": 2, "Accept-Language": ["de", "en;q=0.5", "fr"], "If-Match": ['"a,b"', '"c"'] }),
  );
});

test("an arktype schema, which is a function, is a pattern too", () => {
  const program = `import { type } from "arktype"; import check from "checkwell";
    const pattern = [type({ a: "string" })];
    console.log(check([{ a: "" }]).is(pattern), check([{ a: 1 }]).explain(pattern)[0].path.join());`;
  expect(node("--input-type=module", "--eval", program)).toBe("true 0,a");
});
