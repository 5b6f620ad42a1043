// Holds the build to what 0.1.0 promised.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { node, root } from "../support/processes";
import fixture from "./0.1.0.json";
import corrections from "./corrections";

const read = (file) => readFileSync(join(root, file), "utf8");

test("every stored pattern gives the same verdicts, codes and paths, apart from the corrections", () => {
  expect(JSON.parse(node("spec/release/replay.js", "0.1.0"))).toEqual({
    compared: fixture.rows.length * fixture.values.length,
    differences: [],
    unused: [],
  });
});

test("every correction is listed in the docs", () => {
  const section = read("docs/upgrading.md").split("# Upgrading from 0.1")[1];
  expect(corrections.map(({ listed }) => listed).filter((words) => !section.includes(words))).toEqual([]);
});

test("every file, export, member and name is still there", () => {
  const build = require("../../dist/index.cjs");
  expect({
    files: readdirSync(join(root, "dist")),
    exports: read("dist/index.d.mts").match(/\w+/g),
    members: Object.keys(build),
    names: build.create().init().types(),
  }).toEqual({
    files: expect.arrayContaining(fixture.files),
    exports: expect.arrayContaining(fixture.exports),
    members: expect.arrayContaining(fixture.members),
    names: expect.arrayContaining(fixture.names),
  });
});
