// Compiles generated lines against the types of two builds. A line that compiles with the first must with the second.
import { join } from "node:path";
import fc from "fast-check";
import ts from "typescript";
import { FUNCTIONS, PREAMBLE, TYPE_PARAMETERS } from "./type-lines";

/** The compiler keeps every type that it makes, so one program has only so many functions. */
const FUNCTIONS_PER_PROGRAM = 150;

const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2022.d.ts"],
  types: [],
};

export const ALL_LINES = FUNCTIONS.reduce((sum, { uses }) => sum + uses.length, 0);

// A use returns, so that a second check in it narrows nothing for the next.
const sourceOf = ({ type, start, end, uses }, i) =>
  [
    `export function f${i}<${TYPE_PARAMETERS}>(p: ${type}) { ${start}`,
    ...uses.map((use) => `if (maybe()) { ${use}; return; }`),
  ].join("\n") + `${end} }`;

/** The functions, each with the `codes` of its lines: that of the first error there, or undefined. */
function compiled(dist, functions) {
  const file = join(dist, "lines.mts");
  const head = `import check from "./index.mjs"; ${PREAMBLE.replace(/\n/g, "")}`;
  const text = [head, ...functions.map(sourceOf)].join("\n");
  const host = ts.createCompilerHost(OPTIONS);
  const { readFile } = host;
  host.readFile = (name) => (name === file ? text : readFile(name));
  const program = ts.createProgram([file], OPTIONS, host);
  const source = program.getSourceFile(file);
  const lineOf = ({ start }) => source.getLineAndCharacterOfPosition(start).line;
  const errors = program.getSemanticDiagnostics(source);
  const fatal = program.getSyntacticDiagnostics(source)[0] ?? errors.find((error) => !lineOf(error));
  if (fatal) throw new Error(`The lines are wrong: ${ts.flattenDiagnosticMessageText(fatal.messageText, "\n")}`);
  const byLine = new Map(errors.toReversed().map((error) => [lineOf(error), error.code]));
  let line = 0;
  return functions.map((own) => ({ ...own, codes: ["", ...own.uses].map(() => byLine.get(++line)) }));
}

/** Each line that compiles only with the first build, among about so many `lines`. */
export function* typeDifferences([release, other], { lines, seed }) {
  const length = Math.min(Math.ceil((FUNCTIONS.length * lines) / ALL_LINES), FUNCTIONS.length);
  const [chosen] = fc.sample(fc.shuffledSubarray(FUNCTIONS, { minLength: length, maxLength: length }), {
    seed,
    numRuns: 1,
  });
  while (chosen.length) {
    const valid = compiled(release.dist, chosen.splice(0, FUNCTIONS_PER_PROGRAM))
      .filter(({ codes }) => !codes[0])
      .map((own) => ({ ...own, uses: own.uses.filter((_, i) => !own.codes[i + 1]) }));
    const broken = compiled(other.dist, valid).filter(({ codes }) => codes.some(Boolean));
    // The compiler reports some errors only once for a type, so a line may have been hidden by one that is now left out.
    const again = broken.length ? compiled(release.dist, broken) : [];
    for (const [n, { type, start, end, uses, codes }] of broken.entries()) {
      for (const [i, use] of ["", ...uses].entries()) {
        const input = `p: ${type}; ${start} ${use} ${end}`.trim();
        if (codes[i] && !again[n].codes[i]) yield { input, before: "compiles", now: `TS${codes[i]}` };
      }
    }
  }
}
