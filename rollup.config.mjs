// The build has four steps, and rollup runs them in this order: compile, modules, scripts, declarations.
import { readFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import json from "@rollup/plugin-json";
import terser from "@rollup/plugin-terser";
import typescript from "@rollup/plugin-typescript";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";

const read = (file) => readFileSync(file, "utf8");
const banner = `/*! checkwell ${JSON.parse(read("package.json")).version} | MIT */`;

const COMPILED = "node_modules/.cache/checkwell";
for (const folder of ["dist", COMPILED]) rmSync(folder, { recursive: true, force: true });

// ---- 1. Compile lib/ once for each target, a file of JavaScript for each one of TypeScript. `tsc` checks the types.

const MODULE_TARGET = "ES2022";
/** The optimizer of RequireJS reads no later syntax. */
const SCRIPT_TARGET = "ES2017";

/** Where each entry is in lib/. */
const SOURCES = {
  index: "index",
  modular: "modular",
  lite: "lite/index",
  messages: "messages/index",
  global: "global",
  noConflict: "no-conflict",
};

const compile = [MODULE_TARGET, SCRIPT_TARGET].map((target) => ({
  input: Object.values(SOURCES).map((file) => `lib/${file}.ts`),
  treeshake: false,
  plugins: [json(), typescript({ compilerOptions: { target, noCheck: true, isolatedModules: false } })],
  output: { dir: `${COMPILED}/${target}`, preserveModules: true, preserveModulesRoot: "lib", sourcemap: true },
}));

/** Bundles from that output. `texts` has a line or two for each file to write, as in `export * from "lite"`. */
function fromCompiled(target, texts) {
  const plugin = {
    name: "from compiled",
    resolveId(id) {
      if (Object.hasOwn(SOURCES, id)) return resolve(COMPILED, target, `${SOURCES[id]}.js`);
      return id.startsWith("\0") ? id : null;
    },
    load(id) {
      if (id.startsWith("\0")) return texts[id.slice(1)];
      // Every script has these two files, which would otherwise be in each of their source maps.
      return { code: read(id), map: /(global|no-conflict)\.js$/.test(id) ? { mappings: "" } : read(`${id}.map`) };
    },
  };
  return { input: Object.fromEntries(Object.keys(texts).map((name) => [name, `\0${name}`])), plugins: [plugin] };
}

/** Adds the files that `write` makes from an entry's exports, so that no list of names is kept by hand. */
const alsoWrite = (write) => ({
  name: "also write",
  generateBundle(_options, bundle) {
    for (const { name, exports, code } of Object.values(bundle).filter((file) => file.isEntry)) {
      const names = exports.filter((exported) => exported !== "default");
      for (const [fileName, lines] of Object.entries(write(names, name, code))) {
        this.emitFile({ type: "asset", fileName, source: `${lines.join("\n")}\n` });
      }
    }
  },
});

// ---- 2. Modules, for `import` and `require`

/** The values that each entry exports. Step 4 needs them. */
const valuesOf = {};

/**
 * In Node, `import` gets a wrapper over the CommonJS file, so that it shares one registry with `require`. Node scans
 * an imported CommonJS file for its exports, which takes twice as long as loading it, so a one-line file stands between.
 */
function nodeWrapper(names, entry) {
  valuesOf[entry] = names;
  return {
    [`${entry}.node.cjs`]: [`exports.shared = require("./${entry}.cjs");`],
    [`${entry}.node.mjs`]: [
      `import { shared } from "./${entry}.node.cjs";`,
      `export const { ${names.join(", ")} } = shared;`,
      names.includes("check") ? `export default check;` : "",
    ],
  };
}

// No bundler drops parts of CommonJS, so there the modular entry is a hidden member of the whole one.
const MODULAR = 'Symbol.for("checkwell.modular")';
const WITH_MODULAR = `import check from "index"; import * as modular from "modular";
  export default Object.defineProperty(check, ${MODULAR}, { value: modular });`;

function modularWrappers(names, entry) {
  if (entry !== "modular") return {};
  return {
    ...nodeWrapper(names, entry),
    "modular.cjs": [
      `const modular = require("./index.cjs")[${MODULAR}];`,
      `Object.defineProperty(exports, "__esModule", { value: true });`,
      ...[...names, "default"].map((name) => `exports.${name} = modular.${name};`),
    ],
  };
}

/** What the entries of one bundle have in common goes in `core`, so that they share one registry. */
const bundle = (extension, texts, write) => ({
  ...fromCompiled(MODULE_TARGET, texts),
  output: {
    dir: "dist",
    format: extension === "mjs" ? "es" : "cjs",
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `core.${extension}`,
    minifyInternalExports: false,
    banner,
    plugins: write && [alsoWrite(write)],
  },
});

const everything = (name) => `export * from "${name}"; export { default } from "${name}";`;

/** Lite's `check` lacks its builders so that a bundler can drop them. Where it is the only export, it gets them. */
const WITH_EXPORTS = "Object.assign(entry.check, entry)";

const modules = [
  bundle("mjs", { full: everything("index"), modular: everything("modular") }, modularWrappers),
  // Each `index` needs no other file, since programs copy and embed them.
  bundle("mjs", { index: everything("index") }, nodeWrapper),
  bundle("cjs", { index: WITH_MODULAR }),
  bundle("mjs", { lite: everything("lite") }, nodeWrapper),
  bundle("cjs", { lite: `import * as entry from "lite"; export default ${WITH_EXPORTS};` }),
  bundle("mjs", { messages: 'export * from "messages";' }, nodeWrapper),
  bundle("cjs", { messages: 'export * from "messages";' }),
];

// ---- 3. Scripts, for a script tag or RequireJS

const minified = (compress) => ({
  plugins: [
    terser({
      module: false,
      ecma: 2017,
      compress: { passes: 2, inline: 1, sequences: false, ...compress },
      keep_classnames: /Error$/,
      // A page that is not served as UTF-8 would garble anything else.
      format: { ascii_only: true },
    }),
  ],
  sourcemap: true,
});

/** For each script: its entry, and the arguments of `expose`, which know the entry's exports as `entry`. */
const SCRIPTS = {
  "checkwell.js": ["index", "entry.check, bindGlobal"],
  "checkwell.lite.min.js": ["lite", `${WITH_EXPORTS}, bindGlobal`],
  "checkwell.messages.min.js": ["messages", "entry, (all) => (globalThis.checkMessages = all)"],
};

const scripts = Object.entries(SCRIPTS).flatMap(([file, [name, exposed]]) => {
  const isMinified = file.endsWith(".min.js");
  const script = `import * as entry from "${name}"; import { expose } from "global"; import { bindGlobal } from "noConflict"; expose(${exposed});`;
  const output = { dir: "dist", entryFileNames: file, format: "iife", indent: false, banner };
  // The source map of a file that is made from the script points to the script, and so needs no copy of the source.
  const derived = (ending, compress) => ({
    file: `dist/${file.replace(/(\.min)?\.js$/, ending)}`,
    ...minified(compress),
    sourcemapExcludeSources: true,
  });
  // With both module loaders defined away, `expose` always binds the global.
  const globalOnly = derived(".global.min.js", { global_defs: { define: undefined, module: undefined } });
  return [
    { ...fromCompiled(SCRIPT_TARGET, { script }), output: { ...output, ...(isMinified && minified()) } },
    { input: `dist/${file}`, treeshake: false, output: isMinified ? globalOnly : [derived(".min.js"), globalOnly] },
  ];
});

// ---- 4. Declarations. Every entry, in both module systems, re-exports those of api.d.cts, so that all share one `Types`.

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
    `    export { ${[...names, ...methods].join(", ")}, shared as default };`,
    `}`,
    `export = shared;`,
  ];
}

/** What api.d.cts calls the exports that differ between the entries. */
const RENAMED = {
  index: {},
  modular: { check: "modularCheck", Types: "ModularTypes" },
  lite: { check: "liteCheck", assert: "liteAssert", Types: "LiteTypes" },
};

function declarationsOfEntries(names, _entry, code) {
  const file = ts.createSourceFile("api.d.ts", code, ts.ScriptTarget.Latest, true);
  const taken = [...Object.values(valuesOf).flat(), ...Object.values(RENAMED).flatMap(Object.values)];
  const types = names.filter((name) => !taken.includes(name));
  const specifiers = (entry) =>
    [...types, ...valuesOf[entry]].map((name) => (RENAMED[entry][name] ? `${RENAMED[entry][name]} as ${name}` : name));
  const named = (entry) => [
    `export { ${specifiers(entry).join(", ")}, ${RENAMED[entry].check ?? "check"} as default } from "./api.cjs";`,
  ];
  const languages = [`export { ${valuesOf.messages.join(", ")} } from "./api.cjs";`];
  return {
    ...Object.fromEntries(Object.keys(RENAMED).map((entry) => [`${entry}.d.mts`, named(entry)])),
    "index.d.cts": restated(file, "Check", "Chain", specifiers("index")),
    "lite.d.cts": restated(file, "LiteCheck", "LiteChain", specifiers("lite")),
    "modular.d.cts": named("modular"),
    "messages.d.cts": languages,
    "messages.d.mts": languages,
    "global.d.ts": [
      // With both entries loaded, a user's declarations can name the types in either module system.
      `import type { Check } from "./index.cjs";\nimport type {} from "./index.mjs" with { "resolution-mode": "import" };`,
      `declare global {`,
      `    /** Bound by checkwell's script tag. */\n    var check: { noConflict(): Check } & Check;`,
      `    /** Bound by the script tag of checkwell's messages. */\n    var checkMessages: typeof import("./messages.cjs");`,
      `}`,
    ],
  };
}

const declarations = {
  input: "lib/declarations.ts",
  plugins: [dts(), alsoWrite(declarationsOfEntries)],
  output: { file: "dist/api.d.cts", format: "es" },
};

export default [...compile, ...modules, ...scripts, declarations];
