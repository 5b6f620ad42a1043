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

const SOURCES = {
  index: "lib/index.ts",
  modular: "lib/modular.ts",
  lite: "lib/lite/index.ts",
  messages: "lib/messages/index.ts",
};
const from = (file) => `from ${JSON.stringify(resolve(file))}`;

/** Compiles entry modules of a line or two, which take just what their bundles need. `tsc` checks the types. */
function entries(texts, compilerOptions) {
  return {
    input: Object.fromEntries(Object.keys(texts).map((name) => [name, `\0${name}`])),
    plugins: [
      {
        name: "entries",
        resolveId: (id) => (id.slice(1) in texts ? id : null),
        load: (id) => texts[id.slice(1)],
      },
      json(),
      typescript({ compilerOptions: { noCheck: true, ...compilerOptions } }),
    ],
  };
}

const everything = (name) => `export * ${from(SOURCES[name])}; export { default } ${from(SOURCES[name])};`;
const callable = (name) => `export { default } ${from(SOURCES[name])};`;

/** What the entries of one build have in common goes in `core`, so that they share one registry. */
const modules = (texts, format, extension, plugins) => ({
  ...entries(texts),
  output: {
    dir: "dist",
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `core.${extension}`,
    minifyInternalExports: false,
    ...{ format, banner, sourcemap: true, plugins },
  },
});

const minify = () => terser({ ecma: 2017, compress: { passes: 3 }, keep_classnames: /Error$/ });

/** The optimizer of RequireJS reads no later syntax than ES2017. */
function script(name, call, ...files) {
  const imports = `import * as entry ${from(SOURCES[name])}; import { bindGlobal, expose } ${from("lib/browser.ts")};`;
  const output = files.map((file) => ({
    dir: "dist",
    entryFileNames: file,
    ...{ format: "iife", banner, sourcemap: true, plugins: file.endsWith(".min.js") ? [minify()] : [] },
  }));
  return { ...entries({ script: `${imports} ${call};` }, { target: "ES2017" }), output };
}

/** Writes further files from each entry's exports and code, so that no list of names is kept by hand. */
function derive(write) {
  return {
    name: "derive",
    generateBundle(_options, bundle) {
      for (const { name, exports, code } of Object.values(bundle).filter((file) => file.isEntry)) {
        const names = exports.filter((own) => own !== "default");
        for (const [fileName, lines] of Object.entries(write(names, name, code))) {
          this.emitFile({ type: "asset", fileName, source: `${lines.join("\n")}\n` });
        }
      }
    },
  };
}

/** The values that each entry exports, once its module has been built. */
const valuesOf = {};

// Node imports a wrapper over the CommonJS file, so that `import` and `require` share one registry.
function nodeWrapper(names, entry) {
  valuesOf[entry] = names;
  return {
    [`${entry}.node.mjs`]: [
      `import shared from "./${entry}.cjs";`,
      `export const { ${names.join(", ")} } = shared;`,
      names.includes("check") ? `export default check;` : "",
    ],
  };
}
const nodeWrappers = derive(nodeWrapper);

// No bundler drops parts of CommonJS, so there the modular entry is a hidden member of the whole one.
const MODULAR = 'Symbol.for("checkwell.modular")';
const withModular = `import check ${from(SOURCES.index)}; import * as modular ${from(SOURCES.modular)};
  export default Object.defineProperty(check, ${MODULAR}, { value: modular });`;
const modularWrappers = derive((names, entry) => {
  if (entry !== "modular") return {};
  return {
    ...nodeWrapper(names, entry),
    "modular.cjs": [
      `const modular = require("./index.cjs")[${MODULAR}];`,
      `Object.defineProperty(exports, "__esModule", { value: true });`,
      ...[...names, "default"].map((name) => `exports.${name} = modular.${name};`),
    ],
  };
});

/** The members of an interface, with those that it inherits from others in the file. */
function membersOf(file, name) {
  const { members = [], heritageClauses = [] } = file.statements.find((statement) => statement.name?.text === name);
  const bases = heritageClauses.flatMap(({ types }) => types.map(({ expression }) => expression.text));
  return [...members, ...bases.flatMap((base) => membersOf(file, base))];
}

/** For `require`, a callable entry takes a namespace. That merges only with a function, so it is restated by member. */
function restated(file, type, chain, specifiers) {
  const members = membersOf(file, type);
  const names = specifiers.map((specifier) => specifier.split(" ").pop());
  const docOf = (name) => members.find((member) => member.name?.text === name).jsDoc[0].getText();
  const methods = [...new Set(members.map(({ name }) => name?.text))].filter((name) => name && !names.includes(name));
  return [
    `import { ${specifiers.join(", ")} } from "./api.cjs";`,
    docOf(undefined),
    `declare function shared<T>(value: T, nameOrOptions?: Parameters<${type}>[1]): ${chain}<T>;`,
    `declare namespace shared {`,
    ...methods.map((name) => `    ${docOf(name)}\n    const ${name}: ${type}["${name}"];`),
    `    export { ${[...names, ...methods].join(", ")} };`,
    `}`,
    `export = shared;`,
  ];
}

// Every entry, in both module systems, re-exports one set of declarations, so that all share one `Types`.
const declarationEntries = derive((names, _entry, code) => {
  const file = ts.createSourceFile("api.d.ts", code, ts.ScriptTarget.Latest, true);
  // What the other entries export as `check` and as `Types`.
  const own = {
    index: {},
    modular: { check: "modularCheck", Types: "ModularTypes" },
    lite: { check: "liteCheck", Types: "LiteTypes" },
  };
  const taken = [...Object.values(valuesOf).flat(), ...Object.values(own).flatMap(Object.values)];
  const types = names.filter((name) => !taken.includes(name));
  const specifiers = (entry) =>
    [...types, ...valuesOf[entry]].map((name) => (own[entry][name] ? `${own[entry][name]} as ${name}` : name));
  const named = (entry) => [
    `export { ${specifiers(entry).join(", ")}, ${own[entry].check ?? "check"} as default } from "./api.cjs";`,
  ];
  const languages = [`export { ${valuesOf.messages.join(", ")} } from "./api.cjs";`];
  return {
    ...Object.fromEntries(Object.keys(own).map((entry) => [`${entry}.d.mts`, named(entry)])),
    "index.d.cts": restated(file, "Check", "Chain", specifiers("index")),
    "lite.d.cts": restated(file, "LiteCheck", "LiteChain", specifiers("lite")),
    "modular.d.cts": named("modular"),
    "messages.d.cts": languages,
    "messages.d.mts": languages,
  };
});

export default [
  modules({ full: everything("index"), modular: everything("modular") }, "es", "mjs", [modularWrappers]),
  // Each `index` needs no other file, since programs copy and embed them.
  modules({ index: everything("index") }, "es", "mjs", [nodeWrappers]),
  modules({ index: withModular }, "cjs", "cjs"),
  modules({ lite: everything("lite") }, "es", "mjs", [nodeWrappers]),
  modules({ lite: callable("lite") }, "cjs", "cjs"),
  modules({ messages: `export * ${from(SOURCES.messages)};` }, "es", "mjs", [nodeWrappers]),
  modules({ messages: `export * ${from(SOURCES.messages)};` }, "cjs", "cjs"),
  script("messages", "expose(entry, (all) => (globalThis.checkMessages = all))", "checkwell.messages.min.js"),
  script("index", "expose(entry.check, bindGlobal)", "checkwell.js", "checkwell.min.js"),
  script("index", "bindGlobal(entry.check)", "checkwell.global.min.js"),
  script("lite", "expose(entry.check, bindGlobal)", "checkwell.lite.min.js"),
  {
    input: "lib/declarations.ts",
    plugins: [dts(), declarationEntries],
    output: { file: "dist/api.d.cts", format: "es" },
  },
];
