import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root, node, run } from "../support/processes";

const checkOrder = (...args) => run(process.execPath, ["examples/node/index.js", ...args]);

test("the Node example passes its own order", () => {
  expect(checkOrder()).toMatchObject({ status: 0, stdout: expect.stringContaining("order.json is a valid order") });
});

test("the Node example prints each issue of a bad order", () => {
  const { status, stdout } = checkOrder("examples/node/bad-order.json");
  expect([status, stdout.match(/^- order\./gm).length]).toEqual([1, 7]);
  expect(stdout).toContain("- order.lines[0].count must be between 1 and 999\n");
});

test.each(["no-such-file.json", "README.md"])("the Node example says that it cannot read %s", (file) => {
  expect(checkOrder(file)).toMatchObject({ status: 2, stderr: expect.stringContaining(`Cannot read ${file} as JSON`) });
});

test.each([
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-16", (text) => Buffer.from(text, "utf16le")],
  ["big-endian UTF-16", (text) => Buffer.from(text, "utf16le").swap16()],
])("the Node example reads %s with a byte-order mark", (_encoding, encode) => {
  const folder = mkdtempSync(join(tmpdir(), "checkwell-order-"));
  const statuses = ["order.json", "bad-order.json"].map((name) => {
    writeFileSync(join(folder, name), encode(`\ufeff${readFileSync(join(root, "examples/node", name))}`));
    return checkOrder(join(folder, name)).status;
  });
  rmSync(folder, { recursive: true });
  expect(statuses).toEqual([0, 1]);
});

test("the RequireJS example runs in Node", () => {
  expect(node("examples/requirejs/node.js")).toBe(
    "has a username: true\nrequest.auth.password must be a string (got number)",
  );
});

test.each(["checkwell", "checkwell.min"])(
  "r.js builds the RequireJS example with %s, and the result is minified and runs alone",
  (file) => {
    node("node_modules/requirejs/bin/r.js", "-o", "examples/requirejs/build.js", `paths.checkwell=../../dist/${file}`);
    const program =
      'const r = require("requirejs"); r.config({ baseUrl: "examples/requirejs/dist" }); r(["app"], console.log)';
    expect(node("--eval", program)).toBe(node("examples/requirejs/node.js"));
    const [built, minified] = ["examples/requirejs/dist/app.js", "dist/checkwell.min.js"].map(
      (own) => statSync(join(root, own)).size,
    );
    expect(built).toBeLessThan(minified * 1.02);
  },
);

test("r.js builds a module that uses the lite file, and the result runs alone", () => {
  const folder = mkdtempSync(join(tmpdir(), "checkwell-rjs-"));
  writeFileSync(join(folder, "app.js"), 'define(["lite"], (check) => check.init()([1]).is("integer[]"));');
  const paths = `paths.lite=${join(root, "dist/checkwell.lite.min")}`;
  node(
    "node_modules/requirejs/bin/r.js",
    "-o",
    `baseUrl=${folder}`,
    "name=app",
    paths,
    "optimize=none",
    `out=${folder}/out/app.js`,
  );
  const program = `const r = require("requirejs"); r.config({ baseUrl: ${JSON.stringify(`${folder}/out`)} }); r(["app"], console.log)`;
  const printed = node("--eval", program);
  rmSync(folder, { recursive: true });
  expect(printed).toBe("true");
});

test("the Hono example parses two requests and refuses two", () => {
  expect(node("examples/hono/index.mjs").split("\n")).toEqual([
    '201 {"welcome":"new@example.com"}',
    expect.stringContaining('400 {"errors":{"email":["email must be an email address"],"password":'),
    '200 {"page":1,"active":true,"tag":["staff"]}',
    expect.stringContaining('400 {"errors":{"page":'),
  ]);
});

test("the TypeScript example compiles and runs", () => {
  node("node_modules/typescript/bin/tsc", "--project", "examples/typescript");
  expect(node("examples/typescript/dist/index.js").split("\n")).toEqual([
    "the slug READ-ME",
    "2 folders under docs",
    "input.folders[0].folders is missing (expected an array)",
  ]);
});

test("the library example compiles, narrows through its own instance, and throws its own class", () => {
  node("node_modules/typescript/bin/tsc", "--project", "examples/library");
  expect(node("examples/library/dist").split("\n")).toEqual([
    expect.stringMatching(/^[\da-f]{8}$/),
    "ArgumentError: key must be a Buffer (got string)",
    "ArgumentError: options.digit is not allowed. Did you mean digits?",
    "ArgumentError: options must be an object with fields (got function, which has none of them)",
    "ArgumentError: message must be a string or a Buffer (got number)",
  ]);
});
