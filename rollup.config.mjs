// TypeScript compiles the source once for each target. Every file of code is then bundled from that output, and the
// declarations come last.
import { readFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import json from "@rollup/plugin-json";
import terser from "@rollup/plugin-terser";
import typescript from "@rollup/plugin-typescript";
import { transformSync } from "esbuild";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";
import { INTERNAL_MEMBER } from "./spec/package/internal-members.js";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const banner = `/*! checkwell ${version} | MIT */`;

const COMPILED = "node_modules/.cache/checkwell";
const MODULE_TARGET = "ES2022";
/** The optimizer of RequireJS reads no later syntax. */
const SCRIPT_TARGET = "ES2017";

/** Where each entry is in lib/. */
const SOURCES = {
  index: "index",
  modular: "modular",
  lite: "lite/index",
  messages: "messages/index",
  browser: "browser",
};

for (const folder of ["dist", COMPILED]) rmSync(folder, { recursive: true, force: true });

// ---- 1. Compile

/** Writes a file of JavaScript for each one of TypeScript, without checking types: `tsc` does that. */
const compile = (target) => ({
  input: Object.values(SOURCES).map((file) => `lib/${file}.ts`),
  treeshake: false,
  plugins: [json(), typescript({ compilerOptions: { target, noCheck: true, isolatedModules: false } })],
  output: { dir: `${COMPILED}/${target}`, preserveModules: true, preserveModulesRoot: "lib", sourcemap: true },
});

// ---- 2. Bundle

/** The input of a bundle: for each file, a line or two that takes what it needs, as in `export * from "lite"`. */
function entries(target, texts) {
  const read = (file) => readFileSync(file, "utf8");
  const plugin = {
    name: "entries",
    resolveId(id) {
      if (Object.hasOwn(SOURCES, id)) return resolve(COMPILED, target, `${SOURCES[id]}.js`);
      return id.startsWith("\0") ? id : null;
    },
    load(id) {
      if (id.startsWith("\0")) return texts[id.slice(1)];
      // Every script has browser.ts, which would otherwise be in each of their maps.
      return { code: read(id), map: id.endsWith("browser.js") ? { mappings: "" } : read(`${id}.map`) };
    },
  };
  return { input: Object.fromEntries(Object.keys(texts).map((name) => [name, `\0${name}`])), plugins: [plugin] };
}

const everything = (name) => `export * from "${name}"; export { default } from "${name}";`;

/** What the entries of one bundle have in common goes in `core`, so that they share one registry. */
const modules = (extension, texts, plugins) => ({
  ...entries(MODULE_TARGET, texts),
  output: {
    dir: "dist",
    format: extension === "mjs" ? "es" : "cjs",
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `core.${extension}`,
    minifyInternalExports: false,
    banner,
    plugins,
  },
});

const minified = (compress) => ({
  plugins: [
    terser({
      module: false,
      ecma: 2017,
      compress: { passes: 2, inline: 1, sequences: false, ...compress },
      mangle: { properties: { regex: INTERNAL_MEMBER, builtins: true } },
      keep_classnames: /Error$/,
    }),
  ],
  sourcemap: true,
});

/** A user's minifier cannot know which members are internal, so the files that bundlers take come with short names. */
function shortenMembers() {
  let mangleCache = {};
  return {
    name: "shorten members",
    renderChunk(code) {
      const result = transformSync(code, { mangleProps: INTERNAL_MEMBER, mangleCache, charset: "utf8" });
      ({ mangleCache } = result);
      return result.code;
    },
  };
}

/** A file for a script tag or RequireJS. `call` hands over the `entry`. */
const script = (file, name, call, output) => ({
  ...entries(SCRIPT_TARGET, {
    script: `import * as entry from "${name}"; import { bindGlobal, expose } from "browser"; ${call};`,
  }),
  output: { dir: "dist", entryFileNames: file, format: "iife", indent: false, banner, ...output },
});

/** The map of a file that is minified from checkwell.js points to that, so it needs no copy of the source. */
const minifiedWhole = (file, compress) => ({
  file: `dist/${file}`,
  ...minified(compress),
  sourcemapExcludeSources: true,
});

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

// ---- 3. Declarations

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
  // What the other entries export as `check`, `assert` and `Types`.
  const own = {
    index: {},
    modular: { check: "modularCheck", Types: "ModularTypes" },
    lite: { check: "liteCheck", assert: "liteAssert", Types: "LiteTypes" },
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
  compile(MODULE_TARGET),
  compile(SCRIPT_TARGET),

  modules("mjs", { full: everything("index"), modular: everything("modular") }, [
    derive(modularWrappers),
    shortenMembers(),
  ]),
  // Each `index` needs no other file, since programs copy and embed them.
  modules("mjs", { index: everything("index") }, [derive(nodeWrapper)]),
  modules("cjs", { index: WITH_MODULAR }),
  modules("mjs", { lite: everything("lite") }, [derive(nodeWrapper)]),
  modules("cjs", { lite: 'export { default } from "lite";' }),
  modules("mjs", { messages: 'export * from "messages";' }, [derive(nodeWrapper), shortenMembers()]),
  modules("cjs", { messages: 'export * from "messages";' }),

  script(
    "checkwell.messages.min.js",
    "messages",
    "expose(entry, (all) => (globalThis.checkMessages = all))",
    minified(),
  ),
  script("checkwell.lite.min.js", "lite", "expose(entry.check, bindGlobal)", minified()),
  script("checkwell.js", "index", "expose(entry.check, bindGlobal)"),
  {
    input: "dist/checkwell.js",
    treeshake: false,
    output: [
      minifiedWhole("checkwell.min.js"),
      // With both module loaders defined away, `expose` always binds the global.
      minifiedWhole("checkwell.global.min.js", { global_defs: { define: undefined, module: undefined } }),
    ],
  },

  {
    input: "lib/declarations.ts",
    plugins: [dts(), declarationEntries],
    output: { file: "dist/api.d.cts", format: "es" },
  },
];
