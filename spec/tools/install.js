// Installs the package outside the checkout, from a tarball and from the last commit, and runs a check in each.
const assert = require("node:assert");
const { execFileSync } = require("node:child_process");
const { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { name, version } = require("../../package.json");

const root = join(__dirname, "../..");
const scratch = mkdtempSync(join(tmpdir(), "checkwell-install-"));
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8" }).trim();

/** The most that the installed package may take, in bytes. */
const MAX_SIZE = 4_050_000;

const sizeOf = (folder) =>
  readdirSync(folder, { recursive: true }).reduce((sum, file) => sum + statSync(join(folder, file)).size, 0);

const PROGRAM = `const check = require("checkwell").init();
  import("checkwell").then((module) => console.log(module.default === check, check([1]).is("integer[]")));`;

try {
  run(root, "npm", "pack", "--loglevel=error", "--pack-destination", scratch);
  const sources = { tarball: join(scratch, `${name}-${version}.tgz`), git: `git+${pathToFileURL(root)}` };
  for (const [kind, source] of Object.entries(sources)) {
    const app = join(scratch, kind);
    mkdirSync(app);
    writeFileSync(join(app, "package.json"), "{}");
    run(app, "npm", "install", source);
    assert.equal(run(app, process.execPath, "--eval", PROGRAM), "true true");
    const size = sizeOf(join(app, "node_modules", name));
    assert(size < MAX_SIZE, `Installed from ${kind}, it takes ${size} bytes, and the limit is ${MAX_SIZE}`);
    console.log(`Installed from ${kind}, it takes ${size} bytes and runs a check`);
  }
} finally {
  rmSync(scratch, { recursive: true });
}
