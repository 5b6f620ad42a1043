// How long each library takes to load in Node, in a new process each time.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median } from "./helpers.js";

const ROUNDS = 21;
const here = fileURLToPath(new URL(".", import.meta.url));

/** A package can load itself by its name, so checkwell is loaded from the root. */
function milliseconds(name, call) {
  const program = `const require = (await import("node:module")).createRequire(import.meta.url);
    const start = performance.now();
    ${call}("${name}");
    console.log(performance.now() - start);`;
  const cwd = name.startsWith("checkwell") ? `${here}../..` : here;
  return Number(execFileSync(process.execPath, ["--input-type=module", "--eval", program], { cwd }));
}

const NAMES = ["checkwell", "checkwell/modular", "checkwell/lite", "checkwell/messages", "ow", "check-types", "zod"];

console.log("| milliseconds to load | `require` | `import` |\n| --- | --- | --- |");
for (const name of NAMES) {
  // ow is an ES module only.
  const calls = name === "ow" ? ["await import"] : ["require", "await import"];
  const rounds = Array.from({ length: ROUNDS }, () => calls.map((call) => milliseconds(name, call)));
  const cells = calls.map((_, i) => median(rounds.map((round) => round[i])).toFixed(1));
  console.log(`| \`${name}\` | ${cells[1] ? cells.join(" | ") : ` | ${cells[0]}`} |`);
}
