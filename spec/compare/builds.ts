import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { output } from "../support/processes";

/** Builds a commit outside the checkout, with the tools that it pins. The folder is kept for the next run. */
function built(commit) {
  const hash = output("git", ["rev-parse", "--verify", `${commit}^{commit}`]);
  const folder = join(tmpdir(), `checkwell-${hash}`);
  const done = join(folder, "built");
  if (existsSync(done)) return folder;
  console.log(`Building ${commit} in ${folder}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  output("git", ["archive", "--output", join(folder, "source.tar"), hash]);
  execFileSync("tar", ["-xf", "source.tar"], { cwd: folder });
  // The script `prepare` builds.
  output("npm", ["ci"], { cwd: folder });
  writeFileSync(done, "");
  return folder;
}

/** The entries of a built folder, or of a commit. */
export function load(folderOrCommit) {
  const isFolder = existsSync(folderOrCommit);
  const dist = resolve(isFolder ? folderOrCommit : built(folderOrCommit), "dist");
  if (!existsSync(join(dist, "index.cjs"))) throw new Error(`${folderOrCommit} is not built: it has no dist/index.cjs`);
  return { full: require(join(dist, "index.cjs")), lite: require(join(dist, "lite.cjs")) };
}
