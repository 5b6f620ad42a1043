import { spawnSync } from "node:child_process";
import { join } from "node:path";

export const root = join(__dirname, "../..");

export function run(command, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd: root, encoding: "utf8", ...options });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** What a command prints. Throws if it fails. */
export function output(command, args, options?) {
  const { status, stdout, stderr } = run(command, args, options);
  if (status !== 0) throw new Error(`${command} failed with ${status}:\n${stdout}${stderr}`);
  return stdout.trim();
}

export const node = (...args) => output(process.execPath, args);
