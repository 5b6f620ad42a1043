// The library's own instance, so that its names and its error class touch nobody else's.
import checkwell from "checkwell";
import { ArgumentError } from "./errors.js";

const instance = checkwell.create({ error: ArgumentError }).init().define("algorithm", "'sha256' | 'sha512'");

// TypeScript lets `check.assert` narrow only if `check` has a type annotation.
export const check: typeof instance = instance;
