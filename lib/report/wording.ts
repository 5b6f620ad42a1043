import type { Bounds } from "../values/bounds";
import { remember } from "../values/cache";
import { isObject, isRegExp, isString, typeOf } from "../values/kinds";
import type { Keys } from "../values/paths";

const MAX_PRINTED_LENGTH = 80;
const MAX_OPTIONS = 50;
const MAX_PATH_KEYS = 128;

/** Controls, line separators, invisible marks and lone surrogates: what could forge or garble a log line. */
const UNPRINTABLE = new RegExp("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "gu");

const escapeUnits = (text: string): string =>
  text.replace(/[^]/g, (unit) => "\\u" + unit.charCodeAt(0).toString(16).padStart(4, "0"));

/** Makes any text fit for one line of a log, with a backslash before whatever `special` matches. */
export function printable(text: string, special?: RegExp): string {
  if (text.length > MAX_PRINTED_LENGTH) text = text.slice(0, MAX_PRINTED_LENGTH) + "…";
  if (special) text = text.replace(special, "\\$&");
  return /^[ -~]*$/.test(text) ? text : text.replace(UNPRINTABLE, escapeUnits);
}

export const quote = (text: string): string => `"${printable(text)}"`;

const printedKeys = new Map<string, string>();

/** Prints a key so that the path parser reads it back. */
const printKey = (key: string): string =>
  printedKeys.get(key) ?? remember(printedKeys, key, printable(key, /[.\\]|\[(?=\d+])/g) || '\\""');

export function printPath(keys: Keys, name = ""): string {
  if (keys.length > MAX_PATH_KEYS) keys = [...keys.slice(0, 10), "…", ...keys.slice(-10)];
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    name += isString(key) ? (name && ".") + printKey(key) : `[${typeof key === "number" ? key : printLiteral(key)}]`;
  }
  return name;
}

/** Says where in a pattern a mistake is. */
export const atPath = (keys: Keys): string => (keys.length ? ` at ${printPath(keys)}` : "");

/** Prints a value from a pattern. Never call it on a checked value. */
export function printLiteral(value: unknown): string {
  if (isString(value)) return `'${printable(value, /['\\]/g)}'`;
  if (typeof value === "bigint") return `${value}n`;
  if (!isObject(value) || isRegExp(value)) return printable(String(value));
  return `the given ${typeOf(value)}`;
}

export const printBounds = ({ min, max, minExcluded, maxExcluded }: Bounds<unknown>): string =>
  `${min ?? ""}${minExcluded ? "<" : ""}..${maxExcluded ? "<" : ""}${max ?? ""}`;

/** An open end is infinite. */
export const printLength = (min: number, max: number): string =>
  `length(${min === max ? min : `${min}..${max}`.replace(/-?Infinity/g, "")})`;

/** "a, b or c". */
export function listOr(options: string[]): string {
  const distinct = [...new Set(options)];
  const last =
    distinct.length > MAX_OPTIONS ? `one of ${distinct.splice(MAX_OPTIONS - 1).length} more` : distinct.pop()!;
  return distinct.length ? `${distinct.join(", ")} or ${last}` : last;
}

/** The words for a user's name. It may be a noun or an adjective, so "must be an even" would not do. */
export const ofType = (name: string): string => `a value of type ${name}`;

/** "8 to 64 characters". */
export function wordCount(min: number, max: number, unit?: string): string {
  const count = (n: number): string => (unit ? `${n} ${unit}${n === 1 ? "" : "s"}` : `${n}`);
  if (min === max) return `exactly ${count(min)}`;
  if (max === Infinity) return `at least ${count(min)}`;
  return min > 0 ? `${min} to ${count(max)}` : `at most ${count(max)}`;
}
