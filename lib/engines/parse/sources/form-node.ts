// What a form sent under one name. It is divided into parts only as a rule asks, since only the pattern can tell
// whether `a.b` is a key or a path.
import type { Layout } from "../../../rules/protocol";
import type { Fields, Rule } from "../../../rules/rule";
import { lookUp } from "../../../values/cache";
import { equal } from "../../../values/equal";
import { isDictionary, isString } from "../../../values/kinds";
import { type Entries, isBlank, isEmptyFile, isSource, tagOf } from "../../../values/source";
import { Unreadable } from "../../../values/text";
import { MAX_KEYS } from "../../explain/hints";
import { asRepeated, LazyInput, type SentIndexes, viewOf, withPartsViewed } from "../core/lazy-input";
import { entriesIn, type Entry, entryOf, entryUnder, isListed, nests, takesText } from "./names";

const BOTH = new Unreadable("a name that is sent both plain and with nested names", "nested");
const NOT_A_LIST = new Unreadable("nested names other than [] or indexes of up to 15 digits", "nested");
const NOT_FIELDS = new Unreadable("a name with [], which makes a list", "nested");
const MIXED = new Unreadable("both [] and indexes, which leaves the order open", "nested");
const UNNUMBERED = new Unreadable(
  "names under [], which do not say what belongs together: number them, as in a[0][b]",
  "nested",
);

interface Options {
  /** The FormData or other object that the node stands for, if there is one. */
  raw?: unknown;
  /** For names that never nest: gives the spelling in which they are compared. */
  flat?: (name: string) => string;
  /** Whether `a[b]` stays one key of a record whose values could be text. */
  keepsNamesWhole?: boolean;
}

const NO_FIELDS: Fields = new Map();

const textKeysOf = (fields: Fields): string[] => [...fields.keys()].filter(isString);

const compoundKeys = new WeakMap<Fields, string[]>();

/** A field that is named "a.b" takes that name and all under it. The longest comes first. */
const compoundKeysOf = (fields: Fields): string[] =>
  lookUp(compoundKeys, fields, () =>
    textKeysOf(fields)
      .filter((key) => /[.[]/.test(key))
      .sort((a, b) => b.length - a.length),
  );

export class FormNode extends LazyInput {
  /** The parts that were nested, so that each is one object however often it is asked for. */
  private children: Map<unknown, FormNode> | undefined = undefined;

  /** Each name is what follows the one that all these entries share. */
  constructor(
    readonly entries: Entry[],
    private readonly options: Options = {},
    private readonly edits?: Map<unknown, unknown>,
  ) {
    super();
  }

  with(edits: Map<unknown, unknown>): FormNode {
    return new FormNode(this.entries, { ...this.options, raw: undefined }, new Map([...(this.edits ?? []), ...edits]));
  }

  content(): unknown[] {
    return [this.entries, this.options, [...(this.edits ?? [])]];
  }

  protected makeView(indexes: SentIndexes): unknown {
    if (this.options.raw) return this.options.raw;
    // No rule says how far a name nests, so what is left of each is one key.
    const list = this.isList() && this.entries.every(({ tail }) => !tail) && this.asList([], indexes);
    if (!list || list instanceof Unreadable) return withPartsViewed({ ...this.flatView(indexes) }, indexes);
    list.forEach((element, i) => (list[i] = viewOf(element, indexes)));
    return list;
  }

  private flatView(indexes: SentIndexes): object {
    return this.asObject(NO_FIELDS, indexes, () => false);
  }

  override peek(indexes: SentIndexes): unknown {
    if (this.isList() && !isSource(this.options.raw)) return [];
    return Object.assign(
      this.asObject(NO_FIELDS, indexes, () => true),
      this.flatView(indexes),
    );
  }

  open(layout: Layout, indexes: SentIndexes): unknown {
    const { items, rest } = layout;
    if (items) return isSource(this.options.raw) ? this.options.raw : this.asList(items, indexes);
    if (this.entries.some(({ isAppended }) => isAppended)) return NOT_FIELDS;
    const divides = (tail: string): boolean =>
      !!rest && nests(rest, tail) && !(this.options.keepsNamesWhole && takesText(rest));
    return this.asObject(layout.fields() ?? NO_FIELDS, indexes, rest && divides);
  }

  private isList(): boolean {
    return !!this.entries.length && this.entries.every(isListed);
  }

  /** `divides` says whether a name that no field has is divided. Without it, a few are kept whole, for messages. */
  private asObject(fields: Fields, indexes: SentIndexes, divides?: (tail: string) => boolean): Record<string, unknown> {
    const { flat } = this.options;
    const spellings = flat && new Map(textKeysOf(fields).map((key) => [flat(key), key]));
    const compound = compoundKeysOf(fields);
    const groups = new Map<string, Group>();

    for (const entry of this.entries) {
      let { key, tail } = entry;
      const whole = flat ? flat(key + tail) : key + tail;
      if (flat) [key, tail] = [spellings!.get(whole) ?? whole, ""];
      else if (tail) {
        const prefix = compound.find((own) => whole.startsWith(own) && ".[".includes(whole.charAt(own.length)));
        if (prefix && prefix.length > key.length) [key, tail] = [prefix, whole.slice(prefix.length)];
        const field = fields.get(key);
        // With nowhere else to go, a bracket belongs to its field even if that has no parts, and so is reported.
        const isUnder = tail && (field ? nests(field, tail) || (!divides && tail[0] === "[") : divides?.(tail));
        if (!isUnder) [key, tail] = [whole, ""];
      }
      if (fields.has(key) || (divides ? !isEmptyFile(entry.value) : groups.size < MAX_KEYS))
        lookUp(groups, key, newGroup).add(tail, entry.value);
    }
    const object: Record<string, unknown> = Object.create(null);
    for (const [key, group] of groups) object[key] = this.partOf(key, group, indexes);
    for (const [key, part] of this.edits ?? []) object[key as string] = part;
    return object;
  }

  /** Indexes give the order, and in a tuple the position. */
  private asList(items: Rule[], sentIndexes: SentIndexes): unknown[] | Unreadable {
    const groups = new Map<number, Group>();
    const appended: unknown[] = [];
    for (const { key, tail, isAppended, value } of this.entries) {
      if (/^\d{1,15}$/.test(key)) lookUp(groups, +key, newGroup).add(tail, value);
      else if (key || !isAppended) return NOT_A_LIST;
      else if (tail) return UNNUMBERED;
      else for (const own of valuesOf([value])) appended.push(own);
    }
    if (appended.length && groups.size) return MIXED;
    const sent = [...groups.keys()].filter(
      (i) => i >= items.length && !isEmptyFile(groups.get(i)!.gathered(sentIndexes)),
    );
    const indexes = groups.size ? [...items.keys(), ...sent.sort((a, b) => a - b)] : [...appended.keys()];
    const elementAt = (i: number): unknown => {
      if (this.edits?.has(i)) return this.edits.get(i);
      return groups.has(i) ? this.partOf(i, groups.get(i)!, sentIndexes) : appended[i];
    };
    const elements = indexes.map(elementAt);
    if (indexes.some((index, i) => index !== i)) sentIndexes.set(elements, indexes);
    return elements;
  }

  private partOf(key: unknown, group: Group, indexes: SentIndexes): unknown {
    const part = group.gathered(indexes);
    if (!(part instanceof FormNode)) return part;
    const known = (this.children ??= new Map()).get(key);
    if (known?.entries.length === part.entries.length) return known;
    this.children.set(key, part);
    return part;
  }
}

/** The values of a name, of which a framework may have made an array. A file input left empty sends none. */
const valuesOf = (values: unknown[]): unknown[] => values.flat().filter((value) => !isEmptyFile(value));

/** What was sent under one key: values for the key itself, and names that go on. */
class Group {
  readonly plain: unknown[] = [];
  readonly nested: Entry[] = [];

  add(tail: string, value: unknown): void {
    if (tail) this.nested.push(entryUnder(tail, value));
    else this.plain.push(value);
  }

  /** The one value that stands for it all: itself, a list of several, or its nested names. */
  gathered(indexes: SentIndexes): unknown {
    const { plain, nested } = this;
    if (!nested.length && plain.length === 1) return plain[0];
    const values = valuesOf(plain);
    if (!nested.length) return values.length > 1 ? asRepeated(values, indexes) : (values[0] ?? plain.flat()[0]);
    if (!values.every((value) => isBlank(value) || isDictionary(value))) return BOTH;
    const entries = values.filter(isDictionary).flatMap(entriesIn).concat(nested);
    // One empty value is none, whether it was sent as `a` or as `a[]`.
    return entries.length === 1 && isEmptyAppended(entries[0]) ? "" : new FormNode(entries);
  }
}

const isEmptyAppended = ({ key, tail, isAppended, value }: Entry): boolean =>
  !!isAppended && !key && !tail && equal([value].flat(), [""]);

const newGroup = (): Group => new Group();

export const lowerCase = (name: string): string => name.toLowerCase();

/** The node for a FormData, URLSearchParams or Headers. */
export function nodeOfEntries(source: Entries): FormNode {
  const entries: Entry[] = [];
  for (const [name, value] of source.entries()) entries.push(entryOf(name, value));
  return new FormNode(entries, {
    raw: source,
    keepsNamesWhole: true,
    flat: tagOf(source) === "Headers" ? lowerCase : undefined,
  });
}
