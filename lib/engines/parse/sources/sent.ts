// What a form sent under one name. It is divided into parts only as a rule asks, since only the pattern can tell
// whether `a.b` is a key or a path.
import type { Layout } from "../../../rules/protocol";
import type { Fields, Rule } from "../../../rules/rule";
import { lookUp } from "../../../values/cache";
import { equal } from "../../../values/equal";
import { isArray, isDictionary, isString } from "../../../values/kinds";
import { type Entries, isBlank, isEmptyFile, isSource, tagOf } from "../../../values/source";
import { Unreadable } from "../../../values/text";
import { MAX_KEYS } from "../../explain/hints";
import { Holder, unveiled, LazyInput } from "../veiled";
import { entriesIn, type Entry, entryOf, entryUnder, isListed, nests, takesText } from "./names";

/** The lists that stand for a repeated name, so that an issue can say so. */
export const repeated = new WeakSet<object>();

export const repeats = (values: unknown[]): unknown[] => (repeated.add(values), values);

/** For a list of a form and for its copy, the index that was sent for each element. */
export const sentIndexes = new WeakMap<object, number[]>();

/** The elements of a list in order, with the index that was sent for each. */
export class Indexed {
  constructor(
    readonly elements: unknown[],
    readonly indexes: number[],
  ) {}
}

const BOTH = new Unreadable("a name that is sent both plain and with nested names", "nested");
const NOT_A_LIST = new Unreadable("nested names other than [] or indexes of up to 15 digits", "nested");
const NOT_FIELDS = new Unreadable("a name with [], which makes a list", "nested");
const MIXED = new Unreadable("both [] and indexes, which leaves the order open", "nested");
const UNNUMBERED = new Unreadable(
  "names under [], which do not say what belongs together: number them, as in a[0][b]",
  "nested",
);

interface Style {
  /** What it stands for, if that exists as one object. */
  raw?: unknown;
  /** For names that never nest: gives the spelling in which they are compared. */
  flat?: (name: string) => string;
  /** Whether a name that no field has stays whole where a value could be sent under it. */
  isCautious?: boolean;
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
    private readonly style: Style = {},
    private readonly edits?: Map<unknown, unknown>,
  ) {
    super();
  }

  with(edits: Map<unknown, unknown>): FormNode {
    return new FormNode(this.entries, { ...this.style, raw: undefined }, new Map([...(this.edits ?? []), ...edits]));
  }

  content(): unknown[] {
    return [this.entries, this.style, [...(this.edits ?? [])]];
  }

  view(): unknown {
    if (this.style.raw) return this.style.raw;
    // Nothing here says how far a name nests, so what is left of each is one key.
    const list = this.isList() && this.entries.every(({ tail }) => !tail) && this.asList([]);
    if (!(list instanceof Indexed)) return new Holder({ ...this.flatView() }).view();
    const elements = list.elements.map(unveiled);
    sentIndexes.set(elements, list.indexes);
    return elements;
  }

  private flatView(): object {
    return this.asObject(NO_FIELDS, () => false);
  }

  override peek(): unknown {
    if (this.isList() && !isSource(this.style.raw)) return [];
    return Object.assign(
      this.asObject(NO_FIELDS, () => true),
      this.flatView(),
    );
  }

  open(layout: Layout): unknown {
    const { items, rest } = layout;
    if (items) return isSource(this.style.raw) ? this.style.raw : this.asList(items);
    if (this.entries.some(({ isAppended }) => isAppended)) return NOT_FIELDS;
    const divides = (tail: string): boolean =>
      !!rest && nests(rest, tail) && !(this.style.isCautious && takesText(rest));
    return this.asObject(layout.fields() ?? NO_FIELDS, rest && divides);
  }

  private isList(): boolean {
    return !!this.entries.length && this.entries.every(isListed);
  }

  /** `divides` says whether a name that no field has is divided. Without it, a few are kept whole, for messages. */
  private asObject(fields: Fields, divides?: (tail: string) => boolean): Record<string, unknown> {
    const { flat } = this.style;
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
    for (const [key, group] of groups) object[key] = this.partOf(key, group);
    for (const [key, part] of this.edits ?? []) object[key as string] = part;
    return object;
  }

  /** Indexes give the order, and in a tuple the position. */
  private asList(items: Rule[]): Indexed | Unreadable {
    const groups = new Map<number, Group>();
    const appended: unknown[] = [];
    for (const { key, tail, isAppended, value } of this.entries) {
      if (/^\d{1,15}$/.test(key)) lookUp(groups, +key, newGroup).add(tail, value);
      else if (key || !isAppended) return NOT_A_LIST;
      else if (tail) return UNNUMBERED;
      else for (const own of valuesOf([value])) appended.push(own);
    }
    if (appended.length && groups.size) return MIXED;
    const sent = [...groups.keys()].filter((i) => i >= items.length && !isEmptyFile(groups.get(i)!.gathered()));
    const indexes = groups.size ? [...items.keys(), ...sent.sort((a, b) => a - b)] : [...appended.keys()];
    const elementAt = (i: number): unknown => {
      if (this.edits?.has(i)) return this.edits.get(i);
      return groups.has(i) ? this.partOf(i, groups.get(i)!) : appended[i];
    };
    return new Indexed(indexes.map(elementAt), indexes);
  }

  private partOf(key: unknown, group: Group): unknown {
    const part = group.gathered();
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
  gathered(): unknown {
    const { plain, nested } = this;
    if (!nested.length && plain.length === 1 && !repeated.has(plain[0] as object)) return plain[0];
    const values = valuesOf(plain);
    if (!nested.length) return values.length > 1 ? repeats(values) : (values[0] ?? plain.flat()[0]);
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

/** A FormData, URLSearchParams or Headers. */
export function sentBy(source: Entries): FormNode {
  const entries: Entry[] = [];
  let previous: string | undefined;
  for (const [name, value] of source.entries()) {
    // A run of one name is one entry, as a framework would have it.
    const run = name === previous && entries[entries.length - 1].value;
    if (isArray(run)) run.push(value);
    else if (name === previous) entries.push(entryOf(name, repeats([entries.pop()!.value, value])));
    else entries.push(entryOf((previous = name), value));
  }
  return new FormNode(entries, {
    raw: source,
    isCautious: true,
    flat: tagOf(source) === "Headers" ? lowerCase : undefined,
  });
}
