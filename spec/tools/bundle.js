// Bundles a module as a user's bundler would: from a folder outside the package, which is in its node_modules.
const { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { buildSync } = require("esbuild");

const root = join(__dirname, "../..");

/** The bundle for a browser, minified unless the options say otherwise. */
exports.bundle = (contents, options) => {
  const app = mkdtempSync(join(tmpdir(), "checkwell-bundle-"));
  try {
    mkdirSync(join(app, "node_modules"));
    for (const file of ["dist", "package.json"]) {
      cpSync(join(root, file), join(app, "node_modules/checkwell", file), { recursive: true });
    }
    for (const file of ["examples/form", "spec/tools"]) cpSync(join(root, file), join(app, file), { recursive: true });
    symlinkSync(join(root, "node_modules/zod"), join(app, "node_modules/zod"), "junction");
    const stdin = { contents, resolveDir: app };
    return buildSync({ stdin, bundle: true, minify: true, format: "iife", write: false, ...options }).outputFiles[0]
      .text;
  } finally {
    rmSync(app, { recursive: true });
  }
};
