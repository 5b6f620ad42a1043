import type { Coder } from "../add-ons";
import { generateParse } from "./parser";
import { sieveOf } from "./sieve";
import { generateTest } from "./test";

const CODER: Coder = { test: generateTest, parse: generateParse, sieve: sieveOf };

/** In a browser even a caught attempt at generating code files a Content-Security-Policy report. */
const inBrowser = (): boolean =>
  ["document", "window", "importScripts", "WorkletGlobalScope"].some((name) => name in globalThis);

export const coderFor = (jit = !inBrowser()): Coder | undefined => (jit ? CODER : undefined);
