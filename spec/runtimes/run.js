// Puts the built package where an install would, and runs the smoke cases in each runtime.
import { spawnSync } from "node:child_process";
import { cpSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { whyFailed } from "../support/why-failed.js";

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
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1", PORT: "80", HOSTS: "a,b" };
  return spawnSync(program, args, { encoding: "utf8", env });
}

const printedBy = ({ stdout, stderr }) => `${stdout}${stderr}`;

// This one may read only the variables that env.js names.
const NARROW = [
  "run",
  "--no-lock",
  "--no-prompt",
  "--node-modules-dir=manual",
  "--allow-env=PORT,HOSTS,ABSENT",
  "env.js",
];

for (const [name, args] of [...Object.entries(RUNTIMES), ["deno", NARROW]]) {
  const result = execute(name, args);
  const held = result.status === 0 && printedBy(result).match(/\d+ cases held/);
  const [version] = printedBy(execute(name, ["--version"])).match(/\d[\d.-]+/) ?? [];
  console.log(`${name} ${version}: ${held ? held[0] : `FAILED to report its cases, as ${whyFailed(result)}`}`);
  if (!held) process.exitCode = 1;
}
