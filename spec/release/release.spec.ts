// Holds the build to what each release promised.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { node, root } from "../support/processes";
import { CORRECTIONS as compared } from "../compare/corrections";
import corrections from "./corrections";

const read = (file) => readFileSync(join(root, file), "utf8");

describe.each(Object.keys(corrections))("%s", (version) => {
  const fixture = require(`./${version}.json`);

  test("every pattern gives the same verdicts, copies, codes and paths, apart from the corrections", () => {
    const { rows, values, parseRows = [], parseValues = [] } = fixture;
    const modes = parseRows.flatMap(([, outcomes]) => Object.keys(outcomes));
    expect(JSON.parse(node("spec/release/replay.js", version))).toEqual({
      compared: rows.length * values.length + modes.length * parseValues.length,
      differences: [],
      unused: [],
    });
  });

  test("every correction is listed in the docs", () => {
    const heading = `From ${version.replace(/\.0$/, "")}\n`;
    // Whoever upgrades from this version reads its section and the later ones above it.
    const sections = read("docs/upgrading.md").split("\n## ");
    const section = sections
      .slice(0, sections.findIndex((text) => text.startsWith(heading)) + 1)
      .join()
      .replace(/\s+/g, " ");
    const all = [...corrections[version], ...compared];
    expect(all.map(({ listed }) => listed).filter((words) => !section.includes(words))).toEqual([]);
  });

  test("every file of code, export, member and name is still there", () => {
    const build = require("../../dist/index.cjs");
    expect({
      files: readdirSync(join(root, "dist")),
      exports: read("dist/index.d.mts").match(/\w+/g),
      members: Object.keys(build),
      names: build.create().init().types(),
    }).toEqual({
      files: expect.arrayContaining(fixture.files.filter((file) => !/(?<!\.min\.js)\.map$/.test(file))),
      exports: expect.arrayContaining(fixture.exports),
      members: expect.arrayContaining(fixture.members),
      names: expect.arrayContaining(fixture.names),
    });
  });
});
