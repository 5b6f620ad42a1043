// What a message can add about the likely cause. None of it shows the value, and each takes bounded time.
import { asInstance, asPath, NO_ARRAY, whyNoFields } from "../../report/received";
import { printable, printPath, quote } from "../../report/wording";
import { hasKind } from "../../rules/by-kind";
import { type Predicate, STRING } from "../../rules/predicate";
import { type Rule, withOperands } from "../../rules/rule";
import { containsCallback } from "../../rules/analysis";
import { lookUp, MAX_TEXT_LENGTH } from "../../values/cache";
import { hasFields, isArray, isDictionary, isObject, isString } from "../../values/kinds";
import { nearest } from "../../values/nearest";
import { follow } from "../../values/paths";
import { keysIfAllowed } from "../../values/properties";
import { isIsoDate } from "../../values/regexps";
import { Unreadable } from "../../values/text";

/** The most keys that a hint looks through, and the greatest length of each. */
export const MAX_KEYS = 100;

const simplified = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, "");

/** A likely reason why a field is missing, as the end of a message, or "". */
export function whyMissing(holder: unknown, key: PropertyKey, seen: Map<unknown, string[]>): string {
  if (!isString(key) || !hasFields(holder)) return "";
  if (/.\?$/.test(key))
    return `: for an optional field the ? goes on the pattern, as in { ${printable(key.slice(0, -1))}: "string?" }`;
  const keys = lookUp(seen, holder, () => (isDictionary(holder) && keysIfAllowed(holder)?.slice(0, MAX_KEYS)) || []);
  const found = keys.find(
    (sentKey) => sentKey !== key && sentKey.length <= MAX_KEYS && simplified(sentKey) === simplified(key),
  );
  return found
    ? `: there is a key ${quote(found)}, which is spelt otherwise`
    : asPath(holder, key) || whyNoFields(holder);
}

/** For a key that `exact` refuses, a sentence that names the field it may be a misspelling of, or "". */
export function suggestField(shape: Rule | undefined, holder: unknown, key: PropertyKey): string {
  if (!isString(key) || key.length > MAX_KEYS) return "";
  const lacking = [...(shape?.fields()?.keys() ?? [])].filter(
    (field) => isString(field) && follow(holder, [field]) === undefined,
  ) as string[];
  const near =
    lacking.find((field) => simplified(field) === simplified(key)) ??
    nearest(key.toLowerCase(), lacking.slice(0, MAX_KEYS), 2.5);
  return near ? `. Did you mean ${printPath([near])}?` : "";
}

/**
 * Why a value failed, if it would have passed but for its size, its case, its white space or a day that does not exist.
 */
export function nearMiss(rule: Rule, value: unknown): Unreadable | undefined {
  if (Number.isInteger(value) && (rule as Predicate).traits?.isInteger) return UNSAFE_INTEGER;
  if (!isString(value) || value.length > MAX_TEXT_LENGTH || containsCallback(rule)) return undefined;
  const trimmed = value.trim();
  if (trimmed && trimmed !== value && rule.test(trimmed)) return AROUND;
  const literals = rule.operands?.flatMap(valuesIn) ?? valuesIn(rule);
  if (literals.some((literal) => isString(literal) && literal.toLowerCase() === trimmed.toLowerCase())) return CASE;
  const isWrongDay = /^\d{4}-\d\d-\d\d/.test(value) && !isIsoDate(value.slice(0, 10));
  if (isWrongDay && rule.test(`2000-01-01${value.slice(10)}`)) return WRONG_DAY;
  return isFormat(rule) && /\s/.test(trimmed) && rule.test(trimmed.replace(/\s/g, "")) ? INSIDE : undefined;
}

const isFormat = (rule: Rule): boolean => (rule as Predicate).traits?.issue === "format";

const valuesIn = (rule: Rule): readonly unknown[] => (hasKind(rule, "literal") ? rule.values : []);

/** The cause is empty, since the message of a date format says already that the day must exist. */
const WRONG_DAY = new Unreadable("", "no_such_day");
const UNSAFE_INTEGER = new Unreadable("a number so large that it would lose digits", "too_large");
const AROUND = new Unreadable("text with white space around it", "white_space");
const INSIDE = new Unreadable("text with white space in it", "white_space");
const CASE = new Unreadable("text in another case", "case");

/** The end of the message for a rule in an intersection whose range cannot apply, as in "string & 1..5", or "". */
export function misplacedRange(rule: Rule, intersection: Rule | undefined): string {
  const operands = intersection?.operands ?? [];
  if (hasKind(rule, "range") && operands.includes(STRING)) return `: for its length, write length(${rule.describe()})`;
  const kind = operands.map((operand) => operand.wants().join()).find((wanted) => /^(bigint|date)$/.test(wanted));
  return kind && operands.some((operand) => hasKind(operand, "range"))
    ? `: a range takes only numbers, so for a ${kind} use between(min, max)`
    : "";
}

/** The end of the message for an instance that fails a format of the same name, as a URL does "url", or "". */
export function classForFormat(rule: Rule, value: unknown): string {
  const formats = isObject(value)
    ? withOperands(rule).filter((operand) => hasKind(operand, "predicate") && isFormat(operand))
    : [];
  return formats.length ? asInstance(value, formats.map((format) => format.describe()).join()) : "";
}

/** The end of the message for a date as text that fails "date", which wants a Date. */
export const asDateText = (rule: Rule, value: unknown): string =>
  isString(value) && /^\d{4}-\d\d-\d\d/.test(value) && rule.wants().includes("date")
    ? ": for a date as text, write isoDate or isoDateTime"
    : "";

/** The end of the message for an array that fails a shape or "record", whose words are just "an object". */
export const asNoArray = (rule: Rule, value: unknown): string =>
  isArray(value) &&
  withOperands(rule).some((own) => hasKind(own, "shape") || (!own.operands && own.describe() === "record"))
    ? NO_ARRAY
    : "";
