// Puts the built package where an install would, and runs the smoke cases in each runtime.
import { spawnSync } from "node:child_process";
import { cpSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));

rmSync("node_modules/checkwell", { recursive: true, force: true });
for (const file of ["dist", "package.json"])
  cpSync(`../../${file}`, `node_modules/checkwell/${file}`, { recursive: true });

const RUNTIMES = {
  node: ["main.js"],
  bun: ["--no-install", "main.js"],
  deno: ["run", "--no-lock", "--node-modules-dir=manual", "main.js"],
  workerd: ["test", "workerd.capnp"],
};

// Node's makers publish no npm package of it, so it is the one runtime that is not installed here.
const NODE = process.env.NODE_24_PATH || process.execPath;

function execute(name, args) {
  const program = name === "node" ? NODE : `node_modules/.bin/${name}`;
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: "utf8", env });
  return { status, output: error?.message ?? stdout + stderr };
}

for (const [name, args] of Object.entries(RUNTIMES)) {
  const { status, output } = execute(name, args);
  const held = status === 0 && output.match(/\d+ cases held/);
  const [version] = execute(name, ["--version"]).output.match(/\d[\d.-]+/) ?? [];
  console.log(`${name} ${version}: ${held ? held[0] : `FAILED\n${output}`}`);
  if (!held) process.exitCode = 1;
}
