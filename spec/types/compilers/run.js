// Compiles the type tests as a consumer would: outside the project, in both module systems, with each compiler.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { whyFailed } from "../../support/why-failed.js";

const here = fileURLToPath(new URL(".", import.meta.url));
const tests = join(here, "..");
const root = join(tests, "../..");
const COMPILERS = {
  5.9: join(here, "node_modules/typescript-5"),
  6: join(root, "node_modules/typescript"),
  7: join(here, "node_modules/typescript-7"),
};

/** The oldest compiler that reads the declarations. It is given only the tests of ordinary use. */
const OLDEST = join(here, "node_modules/typescript-oldest");

/** What the library of generic helpers may cost. Half of the instantiations go on checking our own declarations. */
const BUDGET = { instantiations: 500_000, bytes: 32_000 };

/** Only so that a compiler that hangs ends. A busy machine must not reach it. */
const TIME_LIMIT = 600_000;

function report(title, failure, figures = "") {
  console.log(`${title}${figures}: ${failure ? `FAILED, as ${failure}` : "passed"}`);
  if (failure) process.exitCode = 1;
}

/** What the compiler prints, and why it failed if it did. */
function compile(compiler, project, ...flags) {
  const args = [join(compiler, "bin/tsc"), "--project", project, "--declaration", "--skipLibCheck", "false", ...flags];
  const result = spawnSync(process.execPath, args, { encoding: "utf8", timeout: TIME_LIMIT });
  return { printed: result.stdout, failure: result.status !== 0 && whyFailed(result) };
}

/** Makes a project of these files of the tests. */
function project(name, ...files) {
  const folder = join(app, name);
  rmSync(folder, { recursive: true, force: true });
  for (const file of ["tsconfig.json", ...files]) cpSync(join(tests, file), join(folder, basename(file)));
  return folder;
}

function testLibrary(title, compiler) {
  const [library, user] = [project("library", "library/schemas.ts"), project("user", "library/app.ts", "equal.ts")];
  const emit = ["--noEmit", "false", "--emitDeclarationOnly", "--outDir", user, "--extendedDiagnostics"];
  const { printed, failure } = compile(compiler, library, ...emit);
  if (failure) return report(`${title}, a library`, failure);
  const instantiations = Number(/Instantiations: +(\d+)/.exec(printed)[1]);
  const bytes = statSync(join(user, "schemas.d.ts")).size;
  const isWithin = instantiations <= BUDGET.instantiations && bytes <= BUDGET.bytes;
  const overBudget = `the budget is ${BUDGET.instantiations} instantiations and ${BUDGET.bytes} bytes`;
  report(
    `${title}, a library`,
    !isWithin && overBudget,
    ` (${instantiations} instantiations, ${bytes} bytes of declarations)`,
  );
  report(`${title}, its user`, compile(compiler, user).failure);
}

/** Each file is compiled alone, since one reference to checkwell/global serves a whole project. */
function testGlobal(title, compiler) {
  for (const file of readdirSync(join(tests, "global"))) {
    const flags = ["--allowJs"];
    report(`${title}, global/${file}`, compile(compiler, project("global", `global/${file}`), ...flags).failure);
  }
}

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
      const title = `TypeScript ${version}, ${type}`;
      report(title, compile(folder, app).failure);
      testLibrary(title, folder);
      if (type === "module") testGlobal(title, folder);
    }
    const ordinary = project("oldest", "equal.ts", "entries.ts", "narrowing.ts", "declared.ts");
    report(`TypeScript 5.4, ${type}`, compile(OLDEST, ordinary).failure);
  }
} finally {
  rmSync(app, { recursive: true });
}
