// Words an issue for the person at a form, from its code, params and reason. No path, type name or RegExp shows.
import type { Issue, Params } from "../report/issue";
import type { BuiltinName } from "../types/names";
import type { Noun, Phrases } from "./phrases";

/** What a person calls the values of a built-in name. The other names are not for forms, and get a general message. */
const NOUNS: Partial<Record<BuiltinName, Noun>> = {
  string: "text",
  number: "number",
  finite: "number",
  numeric: "number",
  integer: "integer",
  safeInteger: "integer",
  bigint: "integer",
  float: "fraction",
  positive: "positive",
  negative: "negative",
  date: "date",
  isoDate: "date",
  isoDateTime: "dateTime",
  localDateTime: "dateTime",
  localTime: "time",
  email: "email",
  url: "url",
  uri: "uri",
  uuid: "id",
  ipv4: "ip",
  ipv6: "ip",
};

const fillIn = (phrase: string, ...parts: unknown[]): string => phrase.replace(/{(\d)}/g, (_, i) => String(parts[i]));

const hasBounds = ({ min, max }: Params): boolean => min !== undefined || max !== undefined;
const isBlankValue = (value: unknown): boolean => value === null || value === "";

/** The kind of value, as `received` names it, that these params ask for. Undefined if several kinds could do. */
function kindWantedBy(demand: Params): string | undefined {
  const { name = "", pattern } = demand;
  if (name === "bigint" || name === "date" || name === "boolean") return name;
  const noun = Object.hasOwn(NOUNS, name) && name !== "numeric" && NOUNS[name as BuiltinName];
  if (noun ? NUMBER_NOUNS.includes(noun) : !name && hasBounds(demand)) return "number";
  return noun || pattern !== undefined ? "string" : undefined;
}

const NUMBER_NOUNS: Noun[] = ["number", "integer", "fraction", "positive", "negative"];

export function formatIssue(phrases: Phrases, { code, params = {}, reason, received }: Issue): string {
  const { locale, reasons } = phrases;

  function nounOf({ name = "" }: Params): string | undefined {
    if (!Object.hasOwn(NOUNS, name)) return undefined;
    return fillIn(
      phrases.nouns[NOUNS[name as BuiltinName]!],
      name === "isoDateTime" ? "2024-05-01T09:30:00Z" : "2024-05-01T09:30",
    );
  }

  /** Numbers are written as `parse` reads them: a German "5.000" would teach people to type what is read as 5. */
  function number({ min, max, minExcluded, maxExcluded }: Params): string {
    const { bounds, bothBounds } = phrases;
    const ends = [
      ...(min === undefined ? [] : [fillIn(minExcluded ? bounds.above : bounds.min, min)]),
      ...(max === undefined ? [] : [fillIn(maxExcluded ? bounds.below : bounds.max, max)]),
    ];
    if (ends[1] && !minExcluded && !maxExcluded) return fillIn(phrases.numberBetween, min, max);
    return fillIn(phrases.numberThatIs, ends[1] ? fillIn(bothBounds, ...ends) : ends[0]);
  }

  function date({ min, max }: Params): string {
    const ends = [min, max].filter((end) => end !== undefined).map((end) => new Date(end));
    const hasTime = ends.some((end) => +end % 86_400_000);
    const options = { dateStyle: "long", timeStyle: hasTime ? "long" : undefined, timeZone: "UTC" } as const;
    // Unlike `Intl.DateTimeFormat`, this exists in every engine.
    const texts = ends.map((end) => end.toLocaleString(locale, options));
    return fillIn(phrases.dates[ends[1] ? "between" : min === undefined ? "max" : "min"], ...texts);
  }

  function length({ min, max, unit }: Params): string {
    const words = unit === "items" ? phrases.items : phrases.characters;
    if (max === 0) return phrases.leaveEmpty;
    // With no unit, the value is of a kind that has no length.
    if (!unit || (!min && max === undefined)) return phrases.invalid;
    if (min === 1 && max === undefined && unit !== "items") return phrases.fill;
    const last = Number(max ?? min);
    const count = fillIn(words.unit[last === 1 ? 0 : 1], last);
    if (min === max) return fillIn(words.exactly, count);
    return min && max ? fillIn(words.between, min, count) : fillIn(max ? words.max : words.min, count);
  }

  /**
   * Whether only the value's JavaScript type is wrong, as with 5 for "bigint" or the text "2024-05-01" for "date".
   * Asking a person for a whole number or a date would then ask for what they gave.
   */
  function onlyTypeMayFail(demand: Params): boolean {
    const kinds = `${kindWantedBy(demand)} ${received}`;
    return kinds === "bigint number" || kinds === "number bigint" || (kinds === "date string" && !reason);
  }

  /** What to ask for, given what the pattern wanted. */
  function wanted(demand: Params): string | undefined {
    const { name, values, all, not } = demand;
    if (all)
      return unmetIn(all)
        .map(wanted)
        .filter(Boolean)
        .sort((a, b) => +(a === text) - +(b === text))[0];
    if (demand.alternatives) return either(demand.alternatives);
    // The value may be "" already, so "leave this empty" is said only if "" would pass.
    if (values?.every(isBlankValue))
      return received !== "string" || values.includes("") ? phrases.leaveEmpty : undefined;
    if (values) return `${values}` === "true" ? phrases.tick : phrases.choose;
    if (not) return /^(blank|empty)$/.test(not.name!) ? phrases.fill : undefined;
    if (onlyTypeMayFail(demand)) return undefined;
    if (hasBounds(demand) && reason !== "not_date")
      return name === "date" ? date(demand) : name === "length" || name === "array" ? length(demand) : number(demand);
    if (name === "boolean") return phrases.choose;
    if (name === "blank" || name === "empty") return phrases.leaveEmpty;
    if (name === "File" || name === "Blob") return phrases.chooseFile;
    if (demand.pattern !== undefined || name === "base64" || name === "json") return phrases.format;
    const noun = nounOf(demand);
    return noun && fillIn(phrases.enter, noun);
  }

  /**
   * The operands of an intersection that the value is sure to fail. The issue does not say which one failed, so this
   * goes by the value's kind.
   */
  function unmetIn(all: Params[]): Params[] {
    const open = all.filter(({ name, min, max }) => name !== received || (min ?? max) !== undefined);
    return code === "missing" || open.length === 1
      ? open
      : open.filter((demand) => (kindWantedBy(demand) ?? received) !== received);
  }

  /** What to ask for where several alternatives would do. Those for a blank field are not mentioned. */
  function either(alternatives: Params[]): string | undefined {
    const given = alternatives.filter(({ values, name }) => !values?.every(isBlankValue) && name !== "blank");
    const [nouns, sentences] = [given.map(nounOf), new Set(given.map(wanted))];
    if (sentences.size === 1) return [...sentences][0];
    if (!nouns.every(Boolean) || given.some((demand) => hasBounds(demand) || onlyTypeMayFail(demand))) return undefined;
    const others = [...new Set(nouns)];
    const last = others.pop();
    return fillIn(phrases.enter, others.length ? fillIn(phrases.or, others.join(phrases.listComma), last) : last);
  }

  const text = fillIn(phrases.enter, phrases.nouns.text);
  if (reason === "comma" && nounOf(params) === phrases.nouns.integer) return phrases.commaInInteger;
  if (reason && reason in reasons) return reasons[reason as keyof typeof reasons];
  switch (code) {
    case "missing":
      return (
        [phrases.tick, phrases.choose, phrases.chooseFile].find((phrase) => phrase === wanted(params)) ?? phrases.fill
      );
    case "excluded":
      return wanted(params) ?? phrases.excluded;
    case "order":
      return phrases.order;
    case "unknown_key":
    case "invalid_key":
      return phrases.unknownField;
    case "too_deep":
      if (!params.name) return phrases.tooDeep;
      return fillIn(params.name === "overlap" ? phrases.tooManyValues : phrases.tooManyNameParts, params.max);
    case "custom":
      return phrases.invalid;
    default:
      return wanted(params) ?? phrases.invalid;
  }
}
