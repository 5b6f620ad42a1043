import { readFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import terser from "@rollup/plugin-terser";
import typescript from "@rollup/plugin-typescript";
import { dts } from "rollup-plugin-dts";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const banner = `/*! checkwell ${version} | MIT */`;

rmSync("dist", { recursive: true, force: true });

/** Compiles a one-line entry module that takes from `file` just what its bundle needs. */
function entry(file, line) {
  return {
    input: "\0entry",
    plugins: [
      {
        name: "entry",
        resolveId: (id) => (id === "\0entry" ? id : null),
        load: (id) => (id === "\0entry" ? line(JSON.stringify(resolve(file))) : null),
      },
      typescript(),
    ],
  };
}

const output = (file, format, plugins = []) => ({ file: `dist/${file}`, format, banner, sourcemap: true, plugins });

const minify = () => terser({ ecma: 2022, compress: { passes: 3 }, keep_classnames: /Error$/ });

/** Writes further files from the names that a bundle exports, so that no list of them is kept by hand. */
function withExports(write) {
  return {
    name: "with-exports",
    generateBundle(_options, bundle) {
      const chunk = Object.values(bundle).find((file) => file.isEntry);
      const names = chunk.exports.filter((name) => name !== "default");
      for (const [fileName, source] of Object.entries(write(names))) this.emitFile({ type: "asset", fileName, source });
    },
  };
}

let valueNames;

// Node imports a wrapper over the CommonJS file, so that `import` and `require` share one registry.
const nodeWrapper = withExports((names) => {
  valueNames = names;
  return {
    "index.node.mjs": `import shared from "./index.cjs";\nexport const { ${names.join(", ")} } = shared;\nexport default shared;\n`,
  };
});

// Both module systems point at one set of declarations, so that they share one `Types`.
const declarationEntries = withExports((names) => {
  const types = names.filter((name) => !valueNames.includes(name));
  return {
    "index.d.mts": `export { ${names.join(", ")}, check as default } from "./api.cjs";\n`,
    "index.d.cts": [
      `import * as api from "./api.cjs";`,
      `import { ${types.join(", ")} } from "./api.cjs";`,
      `declare const check: api.Check & { readonly check: api.Check };`,
      `declare namespace check {`,
      `  type CheckError = api.CheckError;`,
      `  type PatternError = api.PatternError;`,
      `  export type { ${types.join(", ")}, CheckError, PatternError };`,
      `}`,
      `export = check;\n`,
    ].join("\n"),
  };
});

export default [
  { input: "lib/index.ts", plugins: [typescript()], output: output("index.mjs", "es", [nodeWrapper]) },
  { ...entry("lib/index.ts", (file) => `export { default } from ${file};`), output: output("index.cjs", "cjs") },
  {
    ...entry("lib/browser.ts", (file) => `import { expose } from ${file}; expose();`),
    output: [output("checkwell.js", "iife"), output("checkwell.min.js", "iife", [minify()])],
  },
  {
    ...entry("lib/browser.ts", (file) => `import { bindGlobal } from ${file}; bindGlobal();`),
    output: output("checkwell.global.min.js", "iife", [minify()]),
  },
  { input: "lib/index.ts", plugins: [dts(), declarationEntries], output: { file: "dist/api.d.cts", format: "es" } },
];
