import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { whyFailed } from "./why-failed";

export const root = join(__dirname, "../..");

export function run(command, args, options = {}) {
  const { error, ...result } = spawnSync(command, args, { cwd: root, encoding: "utf8", ...options });
  if (error) throw error;
  return result;
}

/** What a command prints. Throws if it fails, or if checkwell warns in it. */
export function output(command, args, options?) {
  const result = run(command, args, options);
  if (result.status !== 0) throw new Error(`${command} failed: ${whyFailed(result)}`);
  if (/^checkwell: /m.test(result.stderr)) throw new Error(`An unexpected warning: ${result.stderr}`);
  return result.stdout.trim();
}

export const node = (...args) => output(process.execPath, args);
