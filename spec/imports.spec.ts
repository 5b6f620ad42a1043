// The linter refuses cycles of values only, and lets those of types through.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, "utf8"))
    .importedFiles.map(({ fileName }) => resolve(dirname(file), fileName))
    .map((path) => (existsSync(`${path}.ts`) ? `${path}.ts` : `${path}/index.ts`))
    .filter((path) => existsSync(path));

test.each([
  ["lib/engines", []],
  ["lib/rules", ["protocol.ts", "rule.ts"]],
])("in %s, the files that lead back to themselves, even by importing types, are %j", (folder, expected) => {
  const files = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => resolve(folder, name));
  const cyclic = files.filter((file) => {
    const reached = new Set(importsOf(file));
    for (const own of reached) importsOf(own).forEach((next) => reached.add(next));
    return reached.has(file);
  });
  expect(files.flatMap(importsOf).length).toBeGreaterThan(files.length);
  expect(cyclic.map((file) => relative(folder, file))).toEqual(expected);
});
