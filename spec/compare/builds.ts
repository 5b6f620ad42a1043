import { existsSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { output } from "../support/processes";

/** Builds a commit outside the checkout, with the tools that it pins. The folder is kept for the next run. */
function built(commit) {
  const hash = output("git", ["rev-parse", "--verify", `${commit}^{commit}`]);
  const folder = join(tmpdir(), `checkwell-${hash}`);
  if (existsSync(folder)) return folder;
  console.log(`Building ${commit} in ${folder}`);
  // It gets its name only once it is whole, so a run that is stopped leaves no half of a build.
  const draft = mkdtempSync(`${folder}-`);
  output("git", ["archive", "--output", join(draft, "source.tar"), hash]);
  output("tar", ["-xf", "source.tar"], { cwd: draft });
  // The script `prepare` builds.
  output("npm", ["ci"], { cwd: draft });
  rmSync(join(draft, "node_modules"), { recursive: true });
  if (existsSync(folder)) rmSync(draft, { recursive: true });
  else renameSync(draft, folder);
  return folder;
}

/** The entries of a built folder, or of a commit. */
export function load(folderOrCommit) {
  const isFolder = existsSync(folderOrCommit);
  const dist = resolve(isFolder ? folderOrCommit : built(folderOrCommit), "dist");
  if (!existsSync(join(dist, "index.cjs"))) throw new Error(`${folderOrCommit} is not built: it has no dist/index.cjs`);
  return { dist, full: require(join(dist, "index.cjs")), lite: require(join(dist, "lite.cjs")) };
}

/** The same build, with none of the state that its modules have gathered. */
export function reloaded({ dist }) {
  for (const file of Object.keys(require.cache)) if (file.startsWith(dist)) delete require.cache[file];
  return load(dirname(dist));
}
