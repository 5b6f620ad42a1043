// The names of a form, such as `lines[0].count`.
import { containsCallback } from "../../../rules/analysis";
import { hasKind } from "../../../rules/by-kind";
import { childrenOf, type Fields, type Rule, withOperands } from "../../../rules/rule";
import { Standard } from "../../../rules/standard";
import { lookUp } from "../../../values/cache";
import { isString } from "../../../values/kinds";

/** A value with its name, divided after the first key. */
export interface Entry {
  readonly key: string;
  /** The rest of the name, which starts with its "." or "[". */
  readonly tail: string;
  /** Whether the name starts with "[]". */
  readonly isAppended: boolean;
  readonly value: unknown;
  /** The entry for the whole name, if this one is for the rest of it. */
  readonly whole: Entry | undefined;
}

/** The entry for a name that starts with a key. */
export function entryOf(name: string, value: unknown, whole?: Entry): Entry {
  let end = 0;
  while (end < name.length && name[end] !== "." && name[end] !== "[") end++;
  return { key: name.slice(0, end), tail: name.slice(end), isAppended: false, value, whole };
}

/** The entry for the tail of another's name. A bracket that is not closed, as in `[a` or `[a]b`, is part of a key. */
export function entryUnder(tail: string, value: unknown, whole?: Entry): Entry {
  if (tail[0] === ".") return entryOf(tail.slice(1), value, whole);
  const end = tail.indexOf("]") + 1;
  const isClosed = end && ".[".includes(tail.charAt(end));
  return {
    key: isClosed ? tail.slice(1, end - 1) : tail,
    tail: isClosed ? tail.slice(end) : "",
    isAppended: end === 2,
    value,
    whole,
  };
}

/** Counts the parts of names, such as the three of `a.b[c]`. Each counts once, however often it is read. */
export class NamePartCount {
  private count = 0;
  /** For each whole name, the length of the tail from which on its parts have been counted. */
  private readonly counted = new Map<Entry, number>();

  /** Counts all the parts of the entry's name, so that a costly form is refused before the work. Gives the total. */
  add(entry: Entry): number {
    const { whole = entry } = entry;
    const countedFrom = this.counted.get(whole) ?? -1;
    if (entry.tail.length > countedFrom) this.counted.set(whole, entry.tail.length);
    for (let { tail } = entry; tail.length > countedFrom; tail = entryUnder(tail, undefined).tail) {
      this.count++;
      if (!tail) break;
    }
    return this.count;
  }
}

/** The keys of a framework's object, or the indexes of its array, as nested names. */
export const entriesIn = (object: object): Entry[] =>
  Object.keys(object).map((key) => entryOf(key, (object as Record<string, unknown>)[key]));

/** Whether the name starts with "[]" or an index. */
export const isListed = ({ key, isAppended }: Entry): boolean => (key ? /^\d+$/.test(key) : isAppended);

/** Whether a name starts with all of a key: `a.b[c]` does with "a" and "a.b", but `ab` does not with "a". */
export const startsWithKey = (name: string, key: string): boolean =>
  name.startsWith(key) && ".[".includes(name.charAt(key.length));

const compoundKeys = new WeakMap<Fields, string[]>();

/** The fields that are named like "a.b", the longest first. Each takes that name and all under it. */
export const compoundKeysOf = (fields: Fields): string[] =>
  lookUp(compoundKeys, fields, () =>
    [...fields.keys()]
      .filter((key): key is string => isString(key) && /[.[]/.test(key))
      .sort((a, b) => b.length - a.length),
  );

/** Whether a rule names no parts, yet takes only objects, as `"object"` does. */
const takesOnlyObjects = (rule: Rule): boolean =>
  rule.operands
    ? !rule.negates && rule.operands.some(takesOnlyObjects)
    : rule.isPassThrough && !containsCallback(rule) && rule.test({}) && !rule.test("a") && !rule.test("");

/** Whether a rule has parts that the rest of a name could lead to. */
export const nests = (rule: Rule, tail: string): boolean =>
  rule.wants().includes("object") ||
  (rule.wants().includes("array") && isListed(entryUnder(tail, undefined))) ||
  takesOnlyObjects(rule);

/** Whether a name such as `.new.sku` goes on to a field of a list's rows, past a key that should have been an index. */
export function skipsToRowField(rule: Rule, tail: string): boolean {
  const rest = entryUnder(tail, undefined).tail;
  const rows = withOperands(rule).flatMap((operand) => (hasKind(operand, "list") ? operand.parts() : []));
  return (
    !!rest &&
    rows.some(
      (row) =>
        row &&
        withOperands(row).some(
          (operand) => operand instanceof Standard || operand.fields()?.has(entryUnder(rest, undefined).key),
        ),
    )
  );
}

/**
 * Whether another library's schema may be given the value. Such a schema does not say whether it wants text, a list or
 * an object.
 */
export const hasForeignSchema = (rule: Rule): boolean =>
  containsCallback(rule) && withOperands(rule).some((operand) => operand instanceof Standard);

/** Whether text could pass a rule, even as a list of one. */
export function takesText(rule: Rule, seen = new Set<Rule>()): boolean {
  if (seen.has(rule)) return true;
  const operands = rule.isPassThrough ? undefined : rule.operands;
  const inside = hasKind(rule, "list") ? childrenOf(rule) : operands;
  if (!inside) return !rule.wants().includes("object");
  seen.add(rule);
  return inside[rule.needsOne ? "some" : "every"]((inner) => takesText(inner, seen));
}
