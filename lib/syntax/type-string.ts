import { quote } from "../report/wording";
import type { Bounds } from "../values/bounds";
import { detached } from "../values/cache";

export const MAX_NESTING = 100;

/** A definition may use others, each nested as deep as a pattern may be. This bounds the total, to fit on the stack. */
export const MAX_NESTING_THROUGH_NAMES = 400;

const MAX_LENGTH = 100_000;

// The script files are ES2017, which has no \p in a RegExp literal, so this one is made from a string.
const NAME = new RegExp("[\\p{L}_$][\\p{L}\\p{M}\\d_$]*(?:(?:\\s+|-)[\\p{L}\\p{M}\\d_$]+)*", "uy");
const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/iy;
const TEXT = /'[^']*'|"[^"]*"/y;
const LENGTH = /length\s*\(/iy;
const EXCLUDED_START = /<(?=\s*\.\.)/y;
const JSON_WORD = /(?:true|false|null)\b|\[\s*]/y;
const SPACE = /\s*/y;

const DEFAULTS =
  "Write a number, 'quoted text', true, false, null or []. For any other, use withDefault(pattern, value).";

/** The question marks that end an operand of "|". */
const FINAL_OPTIONAL = /\?[\s?]*(?=[|)=]|$)/y;

export function isName(text: string): boolean {
  NAME.lastIndex = 0;
  return NAME.exec(text)?.[0] === text;
}

/** The constructors for the pieces of a type string. The full entry makes rules, and lite makes functions. */
export interface Makers<T> {
  literal(value: unknown): T;
  range(bounds: Bounds): T;
  length(min: number, max: number): T;
  list(item: T): T;
  optional(operand: T): T;
  not(operand: T): T;
  all(operands: T[]): T;
  any(branches: T[]): T;
}

/** What the parser needs of whoever is reading the pattern. */
export interface Context<T> {
  /** `position` and `column` say where the name stands, for an error, and `nesting` how deep in the text. */
  resolve(name: string, position: string, column: number, nesting: number): T;
  withDefault(rule: T, fallback: unknown): T;
  fail(problem: string, advice?: string): never;
  /** What was probably meant by the character at `index`, which has no place there. */
  hint?(text: string, index: number): string | undefined;
}

/** Reads a type string, by recursive descent from the loosest operator to the tightest. */
export function readTypeString<T>(text: string, make: Makers<T>, context: Context<T>): T {
  if (text.length > MAX_LENGTH) context.fail(`A type string is longer than ${MAX_LENGTH} characters`);
  // The literals that are sliced from the text may be cached, and must not keep a longer string alive.
  text = detached(text);
  let index = 0;
  /** The open parentheses and negations. */
  let depth = 0;
  /** The greatest nesting within the current operand. A suffix such as "[]" adds a level around all of it. */
  let deepest = 0;

  const position = (at: number): string => ` at column ${at + 1} of ${quote(text)}`;
  const fail = (problem: string, at = index, advice?: string): never => context.fail(problem + position(at), advice);

  function unexpected(wanted: string): never {
    const [, optional] = /^\?\s*([\w$[\]]+)/.exec(text.slice(index, index + 80)) ?? [];
    return fail(
      `Expected ${wanted} but found ${text[index] ? quote(text[index]) : "the end"}`,
      index,
      optional ? `The ? comes last, as in "${optional}?".` : context.hint?.(text, index),
    );
  }

  function scan(token: RegExp): string | undefined {
    token.lastIndex = index;
    return token.exec(text)?.[0];
  }

  /** Consumes a token, if it is next, and the white space after it. */
  function take(token: RegExp | string): string | undefined {
    const found = typeof token === "string" ? text.startsWith(token, index) && token : scan(token);
    if (!found) return undefined;
    index += found.length;
    index += scan(SPACE)!.length;
    return found;
  }

  function nest(level: number): void {
    if (level > MAX_NESTING) fail(`A type string is nested more than ${MAX_NESTING} deep`);
    deepest = Math.max(deepest, level);
  }

  function nested(inner: () => T): T {
    nest(++depth);
    const rule = inner();
    depth--;
    return rule;
  }

  function closed(rule: T, bracket: string): T {
    return take(bracket) ? rule : unexpected(quote(bracket));
  }

  function union(): T {
    const rules = [intersection()];
    while (take("|")) rules.push(intersection());
    return rules[1] ? make.any(rules) : rules[0];
  }

  const negation = (later: boolean): T => (take("!") ? make.not(nested(() => negation(later))) : suffixed(later));

  function intersection(): T {
    const rules = [negation(false)];
    while (take("&")) rules.push(negation(true));
    if (!rules[1]) return rules[0];
    return take(FINAL_OPTIONAL) ? make.optional(make.all(rules)) : make.all(rules);
  }

  /**
   * Reads an atom and its suffixes. In an operand after "&", which is `later`, a final "?" is left for the whole
   * intersection.
   */
  function suffixed(later: boolean): T {
    const outside = deepest;
    deepest = depth;
    let rule = atom();
    while (!(later && scan(FINAL_OPTIONAL))) {
      if (take("?")) rule = make.optional(rule);
      else if (take("[")) rule = closed(make.list(rule), "]");
      else break;
      nest(deepest + 1);
    }
    nest(outside);
    return rule;
  }

  function number(): number | undefined {
    const digits = take(NUMBER);
    return digits ? +digits : undefined;
  }

  /** A number, as two equal bounds, or a range. */
  function bounds(wanted: string): Bounds {
    const start = index;
    const min = number();
    const minExcluded = min !== undefined && !!take(EXCLUDED_START);
    const isRange = take("..");
    const maxExcluded = !!isRange && !!take("<");
    const max = isRange ? number() : min;
    if (max === undefined && (min === undefined || maxExcluded)) unexpected(index > start ? "a number" : wanted);
    if (min! > max!) fail("A range ends below its start", start, "Write the smaller end first.");
    if (min === max && (minExcluded || maxExcluded)) fail("A range holds no number", start, 'Leave out the "<".');
    return { min, max, minExcluded, maxExcluded };
  }

  function length(start: number): T {
    const { min = -Infinity, max = Infinity, minExcluded, maxExcluded } = bounds("a length");
    if ([min, max].some((end) => Number.isFinite(end) && (end < 0 || end % 1))) {
      fail("A length must be a whole number, 0 or more,", start);
    }
    const [least, most] = [minExcluded ? min + 1 : min, maxExcluded ? max - 1 : max];
    if (most < Math.max(least, 0)) fail("A range holds no length", start, 'Leave out the "<".');
    return make.length(least, most);
  }

  function atom(): T {
    const start = index;
    if (take("(")) return closed(nested(union), ")");
    if (take(LENGTH)) return closed(length(start), ")");
    const name = take(NAME);
    // In "age:number", "Array<number>" or "min(1)" the mistake is the character, not the unknown name before it.
    if (name && scan(/[:<>(]/y)) unexpected("an operator");
    if (name) return context.resolve(name, name === text ? "" : position(start), start + 1, depth);
    const quoted = take(TEXT);
    if (quoted) return make.literal(quoted.slice(1, -1));
    const range = bounds("a type");
    return range.min === range.max ? make.literal(range.min!) : make.range(range);
  }

  function literal(): unknown {
    const word = take(JSON_WORD);
    if (word) return word.startsWith("[") ? [] : JSON.parse(word);
    return take(TEXT)?.slice(1, -1) ?? number() ?? fail("Expected a default", index, DEFAULTS);
  }

  take(SPACE);
  const checked = union();
  const hasDefault = take("=");
  const rule = hasDefault ? context.withDefault(checked, literal()) : checked;
  return index < text.length ? unexpected(hasDefault ? "the end, since a default comes last," : '"|" or "&"') : rule;
}
