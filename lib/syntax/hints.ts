// What was probably meant by a character that has no place in a type string. Most are the habits of other libraries.
import { printable } from "../report/wording";

const UNCLOSED = "Is a quote unclosed?";

const BY_CHARACTER: Record<string, string | undefined> = {
  ",": 'Write "a | b" for alternatives.',
  "[": 'Write "a[]" for an array.',
  ":": 'Give the name as in check(value, "name").',
  "{": 'Write a shape as an object, as in { a: "string" }, and not inside a string.',
  "=": 'A default comes once, after the whole type, as in "integer & 1..9 = 5".',
  "/": "Give a RegExp as it is, and not inside a string.",
  "'": UNCLOSED,
  '"': UNCLOSED,
};

const GENERIC = /(\w+)\s*<([^<>]*)>/;
const COMPARISON = /(\w+)\s*([<>])(=?)\s*(-?[\d.]+)/;

/** How to spell a generic such as `Array<T>` as a type string, by its name in lower case. */
const GENERICS = new Map<string, (first: string, last: string) => string>([
  ["array", (item) => (/[|&]/.test(item) ? `"(${item})[]"` : `"${item}[]"`)],
  ["record", (key, item) => `recordOf("${item}"${key === "string" ? "" : `, "${key}"`})`],
  ["map", (key, item) => `mapOf("${key}", "${item}")`],
  ["set", (item) => `setOf("${item}")`],
  ["promise", () => '"promise"'],
]);

function spellGeneric(text: string): string | undefined {
  const [, name = "", inside = ""] = GENERIC.exec(text) ?? [];
  const parts = inside.split(",").map((part) => part.trim());
  return GENERICS.get(name.toLowerCase().replace(/^readonly/, ""))?.(parts[0], parts[parts.length - 1]);
}

function spellComparison(text: string): string | undefined {
  const [, subject, sign, inclusive, bound] = COMPARISON.exec(text) ?? [];
  if (!subject || /^\d/.test(subject)) return undefined;
  const mark = inclusive ? "" : "<";
  const range = sign === ">" ? `${bound}${mark}..` : `..${mark}${bound}`;
  return /string|array|length/i.test(subject) ? `"length(${range})"` : `"${subject} & ${range}"`;
}

/** The spelling of a call such as "min(1)" as a type string. */
function spellCall(text: string, index: number): string | undefined {
  const [, name = "", bound] =
    /(min|max|gte?|lte?)(?:length)?\s*\(\s*(-?[\d.]+)/i.exec(text.slice(Math.max(0, index - 12), index + 40)) ?? [];
  const mark = name.length < 3 ? "<" : "";
  const range = /^(mi|g)/i.test(name) ? `${bound}${mark}..` : `..${mark}${bound}`;
  return bound && `Write "length(${range})" for a length, or "${range}" for a number.`;
}

export function hintFor(text: string, index: number): string | undefined {
  if (text[index] === "(") return spellCall(text, index);
  if (!/[<>]/.test(text[index])) return BY_CHARACTER[text[index]];
  const near = text.slice(Math.max(0, index - 40), index + 40);
  const spelling = spellGeneric(near) ?? (near.split(/[<>]/).length === 2 && spellComparison(near));
  return spelling
    ? `Write ${printable(spelling)}.`
    : 'Write a range as in "1..10", "0<..1" or "0..<1", and an array as in "a[]".';
}
