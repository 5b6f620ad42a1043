import { readFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import json from "@rollup/plugin-json";
import terser from "@rollup/plugin-terser";
import typescript from "@rollup/plugin-typescript";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const banner = `/*! checkwell ${version} | MIT */`;

rmSync("dist", { recursive: true, force: true });

/** Compiles a one-line entry module that takes from `file` just what its bundle needs. */
function entry(file, line, compilerOptions) {
  return {
    input: "\0entry",
    plugins: [
      {
        name: "entry",
        resolveId: (id) => (id === "\0entry" ? id : null),
        load: (id) => (id === "\0entry" ? line(JSON.stringify(resolve(file))) : null),
      },
      json(),
      typescript({ compilerOptions }),
    ],
  };
}

const output = (file, format, plugins = []) => ({ file: `dist/${file}`, format, banner, sourcemap: true, plugins });

/** The optimizer of RequireJS reads no later syntax. */
const SCRIPT = { target: "ES2017" };

const minify = () => terser({ ecma: 2017, compress: { passes: 3 }, keep_classnames: /Error$/ });

/** Writes further files from a bundle's exports and code, so that no list of names is kept by hand. */
function derive(write) {
  return {
    name: "derive",
    generateBundle(_options, bundle) {
      const { exports, code } = Object.values(bundle).find((file) => file.isEntry);
      const names = exports.filter((name) => name !== "default");
      for (const [fileName, lines] of Object.entries(write(names, code))) {
        this.emitFile({ type: "asset", fileName, source: `${lines.join("\n")}\n` });
      }
    },
  };
}

// Node imports a wrapper over the CommonJS file, so that `import` and `require` share one registry.
const nodeWrapper = derive((names) => ({
  "index.node.mjs": [
    `import shared from "./index.cjs";`,
    `export const { ${names.join(", ")} } = shared;`,
    `export default shared;`,
  ],
}));

// Both module systems re-export one set of declarations, so that they share one `Types`.
// For `require` that takes a namespace, which merges only with a function, so `Check` is restated member by member.
const declarationEntries = derive((names, code) => {
  const file = ts.createSourceFile("api.d.ts", code, ts.ScriptTarget.Latest, true);
  const { members } = file.statements.find((statement) => statement.name?.text === "Check");
  const docOf = (name) => members.find((member) => member.name?.text === name).jsDoc[0].getText();
  const methods = [...new Set(members.map((member) => member.name?.text))].filter(
    (name) => name && !names.includes(name),
  );
  return {
    "index.d.mts": [`export { ${names.join(", ")}, check as default } from "./api.cjs";`],
    "index.d.cts": [
      `import { ${names.join(", ")} } from "./api.cjs";`,
      docOf(undefined),
      `declare function shared<T>(value: T, nameOrOptions?: Parameters<Check>[1]): Chain<T>;`,
      `declare namespace shared {`,
      ...methods.map((name) => `    ${docOf(name)}\n    const ${name}: Check["${name}"];`),
      `    export { ${[...names, ...methods].join(", ")} };`,
      `}`,
      `export = shared;`,
    ],
  };
});

export default [
  { input: "lib/index.ts", plugins: [json(), typescript()], output: output("index.mjs", "es", [nodeWrapper]) },
  { ...entry("lib/index.ts", (file) => `export { default } from ${file};`), output: output("index.cjs", "cjs") },
  {
    ...entry("lib/browser.ts", (file) => `import { expose } from ${file}; expose();`, SCRIPT),
    output: [output("checkwell.js", "iife"), output("checkwell.min.js", "iife", [minify()])],
  },
  {
    ...entry("lib/browser.ts", (file) => `import { bindGlobal } from ${file}; bindGlobal();`, SCRIPT),
    output: output("checkwell.global.min.js", "iife", [minify()]),
  },
  { input: "lib/index.ts", plugins: [dts(), declarationEntries], output: { file: "dist/api.d.cts", format: "es" } },
];
