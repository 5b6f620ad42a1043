// Compiles the type tests as a consumer would: outside the project, in both module systems, with each compiler.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const here = fileURLToPath(new URL(".", import.meta.url));
const tests = join(here, "..");
const root = join(tests, "../..");
const COMPILERS = {
  5.9: join(here, "node_modules/typescript-5"),
  6: join(root, "node_modules/typescript"),
  7: join(here, "node_modules/typescript-7"),
};

const app = mkdtempSync(join(tmpdir(), "checkwell-consumer-"));
try {
  mkdirSync(join(app, "node_modules"));
  for (const file of ["dist", "package.json"]) {
    cpSync(join(root, file), join(app, "node_modules/checkwell", file), { recursive: true });
  }
  for (const name of ["expect-type", "zod", "valibot", "@standard-schema"]) {
    symlinkSync(join(root, "node_modules", name), join(app, "node_modules", name), "junction");
  }
  for (const file of readdirSync(tests).filter((name) => /\.(ts|json)$/.test(name))) {
    cpSync(join(tests, file), join(app, file));
  }

  for (const type of ["commonjs", "module"]) {
    writeFileSync(join(app, "package.json"), JSON.stringify({ type }));
    for (const [version, folder] of Object.entries(COMPILERS)) {
      const args = [join(folder, "bin/tsc"), "--project", app, "--declaration", "--skipLibCheck", "false"];
      const { status } = spawnSync(process.execPath, args, { stdio: "inherit", timeout: 120_000 });
      console.log(`TypeScript ${version}, ${type}: ${status === 0 ? "passed" : "FAILED"}`);
      if (status !== 0) process.exitCode = 1;
    }
  }
} finally {
  rmSync(app, { recursive: true });
}
