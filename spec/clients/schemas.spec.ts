// Real clients take the exported schemas. All run in process.
import { resultOf } from "../support/programs";

/** What a Fastify route with these schemas answers, as its status and its body. */
const throughFastify = (schemas, request, reply = "request.body ?? request.query") =>
  resultOf(`const check = load().define("tree", { label: "string", children: "tree[]" });
    const of = (pattern) => check.compile(pattern).toJSONSchema({ target: "draft-07" });
    const app = require("fastify")().post("/", { schema: ${schemas} }, (request) => (${reply}));
    const answer = await app.inject({ method: "POST", url: "/", ...${JSON.stringify(request)} });
    return [answer.statusCode, answer.json()];`);

describe("Fastify", () => {
  test("leaves a null as it is", () => {
    const body = { s: null, n: null, e: null, l: null, o: null, u: null };
    const shape = `{ s: "string | null", n: "integer & 0.. | null", e: "'a' | '' | null", l: "string[] | null", o: check.nullable({}), u: "email | string & length(..3) | null" }`;
    expect(throughFastify(`{ body: of(${shape}) }`, { body })).toEqual([200, body]);
  });

  test("reads literals from a query", () => {
    const schemas = '{ querystring: of({ limit: "10 | 25", on: "true" }) }';
    expect(throughFastify(schemas, { url: "/?limit=10&on=true" })).toEqual([200, { limit: 10, on: true }]);
  });

  test("serializes intersections and recursive names", () => {
    const tree = { label: "a", children: [{ label: "b", children: [] }] };
    const body = { id: 1, name: "a", tree };
    const shape = '{ id: "integer & positive", name: "string & !blank", tree: "tree" }';
    expect(throughFastify(`{ response: { 200: of(${shape}) } }`, { body })).toEqual([200, body]);
    expect(throughFastify('{ body: of("tree"), response: { 200: of("tree") } }', { body: tree })).toEqual([200, tree]);
  });

  test("refuses a url of another scheme", () => {
    const statusFor = (u) => throughFastify('{ body: of({ u: "url" }) }', { body: { u } })[0];
    expect(["javascript:alert(1)", "HTTPS://example.com"].map(statusFor)).toEqual([400, 200]);
  });
});

test("OpenAI's standardResponseFormat takes an exact shape with intersections", () => {
  const script = `const check = load(), { standardResponseFormat } = require("openai/helpers/standard-schema");
    const guard = check.compile(check.exact({ n: "integer & positive", s: "string & !blank", t: "string[] & !empty", u: "'a' | null" }));
    const format = standardResponseFormat(guard, "answer");
    return [format.json_schema.schema.properties.s, format.$parseRaw('{"n":1,"s":"a","t":["a"],"u":null}').n];`;
  expect(resultOf(script)).toEqual([{ type: "string", pattern: "\\S" }, 1]);
});

const INEXPRESSIBLE = 'check.compile({ even: check.where("integer", (n) => n % 2 === 0), amount: "numeric" })';
const PROPERTIES = { even: { type: "integer" }, amount: { type: ["number", "string"] } };

test("an MCP server lists a tool with a where and numeric, and still checks its calls", () => {
  const script = `const check = load(), { McpServer, InMemoryTransport } = await import("@modelcontextprotocol/server");
    const server = new McpServer({ name: "test", version: "1" }), [client, transport] = InMemoryTransport.createLinkedPair();
    server.registerTool("add", { inputSchema: ${INEXPRESSIBLE} }, () => ({ content: [] }));
    await server.connect(transport);
    const ask = (method, params) => new Promise((resolve) => {
      client.onmessage = ({ result, error }) => resolve(result ?? error);
      client.send({ jsonrpc: "2.0", id: method, method, params });
    });
    await ask("initialize", { protocolVersion: "2025-06-18", capabilities: {}, clientInfo: { name: "test", version: "1" } });
    const { tools } = await ask("tools/list");
    return [tools[0].inputSchema.properties, (await ask("tools/call", { name: "add", arguments: { even: 1, amount: 1 } })).isError];`;
  expect(resultOf(script)).toEqual([PROPERTIES, true]);
});

test("hono-openapi documents such a route", () => {
  const script = `const check = load(), { Hono } = await import("hono"), { generateSpecs, validator } = await import("hono-openapi");
    const { paths } = await generateSpecs(new Hono().post("/", validator("json", ${INEXPRESSIBLE}), (c) => c.text("")));
    return paths["/"].post.requestBody.content["application/json"].schema.properties;`;
  expect(resultOf(script)).toEqual(PROPERTIES);
});

test("a real validator takes a document with recursive names and defaults, in 3.0 and 3.1, and misses the references without refs", () => {
  const script = `const { validate } = await import("@readme/openapi-parser");
    const check = load().define("comment", { id: "string | integer = 5", votes: "0<..", note: "string | null = null", replies: "comment[] = []", parent: "comment | null?" });
    const parser = check.parser({ first: check.withDefault("comment", { votes: 1 }) });
    const verdicts = [];
    for (const [openapi, target] of [["3.0.3", "openapi-3.0"], ["3.1.0", "draft-2020-12"]]) {
      for (const refs of ["#/components/schemas/", undefined]) {
        const { $defs = {}, $schema, ...schema } = parser.toJSONSchema({ target, refs });
        const post = { requestBody: { content: { "application/json": { schema } } }, responses: { 200: { description: "Done" } } };
        const document = { openapi, info: { title: "Comments", version: "1" }, paths: { "/": { post } }, components: { schemas: refs ? $defs : {} } };
        verdicts.push(await validate(document, { resolve: { external: false } }).then(({ valid }) => valid, () => false));
      }
    }
    return verdicts;`;
  expect(resultOf(script)).toEqual([true, false, true, false]);
});
