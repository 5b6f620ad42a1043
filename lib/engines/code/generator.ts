import type { CodeGenerator } from "../add-ons";
import { generateParse } from "./parser";
import { finderOf } from "./finder";
import { Program } from "./program";
import { generateTest, generateTestUnlessEdited } from "./test";

const GENERATOR: CodeGenerator = {
  isAllowed: () => new Program().load("true"),
  test: generateTest,
  testUnlessEdited: generateTestUnlessEdited,
  parse: generateParse,
  finder: finderOf,
};

/** In a browser even a caught attempt at generating code files a Content-Security-Policy report. */
const inBrowser = (): boolean =>
  ["document", "window", "importScripts", "WorkletGlobalScope"].some((name) => name in globalThis);

export const generatorFor = (jit = !inBrowser()): CodeGenerator | undefined => (jit ? GENERATOR : undefined);
