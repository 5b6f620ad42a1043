import { node } from "./processes";

/**
 * Runs a script on the build in a process of its own, and gives its result. It may call `load()` for checkwell, and
 * `passes(check, pattern, value)` for the verdict that the chain, `explain` and both kinds of guard agree on.
 */
export function resultOf(script, ...flags) {
  const program = `const load = () => require("checkwell").init();
    const { passes } = require("./spec/support/verdict.js");
    (async () => { ${script} })().then((result) => process.stdout.write(JSON.stringify(result)));`;
  return JSON.parse(node(...flags, "--eval", program));
}
