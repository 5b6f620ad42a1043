// A server on loopback that answers a posted form with what each framework's view of it parses to. It prints its port.
const { createServer } = require("node:http");
const check = require("checkwell").init();
const express = require("express");
const { Hono } = require("hono");
const multer = require("multer");
require("./pages/inputs.js");

const parser = check.parser(globalThis.patternOfInputs(check), { from: "form" });
const { tryParse } = parser;
const listen = (handler) =>
  new Promise((resolve) =>
    createServer(handler).listen(0, "127.0.0.1", function () {
      resolve(this.address().port);
    }),
  );

async function start() {
  const { sValidator } = await import("@hono/standard-validator");
  const hono = new Hono()
    .post("/formData", async (c) => c.json(tryParse(await c.req.raw.formData())))
    .post("/parseBody", async (c) => c.json(tryParse(await c.req.parseBody({ all: true }))))
    .post("/dotted", async (c) => c.json(tryParse(await c.req.parseBody({ all: true, dot: true }))))
    .post("/validator", sValidator("form", parser), (c) => c.json({ value: c.req.valid("form") }));

  const answer = ({ body, files = [] }, response) =>
    response.json(tryParse({ ...body, ...Object.fromEntries(files.map((file) => [file.fieldname, file])) }));
  const expressPort = await listen(
    express()
      .post("/qs", express.urlencoded({ extended: true }), answer)
      .post("/simple", express.urlencoded({ extended: false }), answer)
      .post("/multer", multer().any(), answer),
  );

  const port = await listen(async (request, response) => {
    if (request.method !== "POST") return response.writeHead(404).end();
    const chunks = [];
    for await (const chunk of request) chunks.push(chunk);
    const sent = {
      method: "POST",
      body: Buffer.concat(chunks),
      headers: { "content-type": request.headers["content-type"] },
    };
    const results = {};
    for (const way of ["formData", "parseBody", "dotted", "validator"])
      results[way] = await (await hono.request(`/${way}`, sent)).json();
    for (const way of sent.headers["content-type"].startsWith("multipart") ? ["multer"] : ["qs", "simple"]) {
      results[way] = await (await fetch(`http://127.0.0.1:${expressPort}/${way}`, sent)).json();
    }
    response.writeHead(200, { "content-type": "text/plain; charset=utf-8" }).end(JSON.stringify(results));
  });
  console.log(String(port));
}

start();
