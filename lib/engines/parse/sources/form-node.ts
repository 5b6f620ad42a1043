// What a form sent under one name. It is divided into parts only as a rule asks, since only the pattern can tell
// whether `a.b` is a key or a path.
import type { Layout } from "../../../rules/protocol";
import type { Fields, Rule } from "../../../rules/rule";
import { NO_OTHERS } from "../../../rules/shape";
import { appendTo, lookUp, MAX_TEXT_LENGTH, PairMap } from "../../../values/cache";
import { isArray, isDictionary, isListOfOne, isString } from "../../../values/kinds";
import { writeProperty } from "../../../values/properties";
import { sentEntries, type Entries, isBlank, isUnchosenFile, isSource, isHeaders } from "../../../values/form-data";
import { Unreadable } from "../../../values/text";
import { MAX_KEYS } from "../../explain/hints";
import type { Frame } from "../core/frame";
import { asRepeated, LazyInput, type SentIndexes, viewOf, withPartsViewed } from "../core/lazy-input";
import {
  compoundKeysOf,
  entriesIn,
  type Entry,
  entryOf,
  entryUnder,
  isListed,
  hasForeignSchema,
  nests,
  skipsToRowField,
  startsWithKey,
  takesText,
} from "./names";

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
  /**
   * The characters at which a record of texts does not divide a name. "." keeps the key `v1.2` whole, and "[" the key
   * `a[]`.
   */
  keptWhole?: string;
  /** Whether it is an object that a framework made of nested names. */
  isNested?: boolean;
}

/** Whether a name that no field has is divided into a key and the `tail` that follows the key. */
type Divides = (tail: string, value: unknown) => boolean;

const NO_OPTIONS: Options = {};
const NO_FIELDS: Fields = new Map();

export class FormNode extends LazyInput {
  /** Each entry's name is what remains after the node's own: under `a`, the entry for `a.b[c]` is named `b[c]`. */
  constructor(
    readonly entries: Entry[],
    private readonly options: Options = NO_OPTIONS,
    private readonly edits?: Map<unknown, unknown>,
    /**
     * All the form's nodes, by their parent's entries and their key. The same place must give the same node, since a
     * recursive name caches results by identity.
     */
    private readonly nodes = new PairMap<FormNode>(),
  ) {
    super();
  }

  with(edits: Map<unknown, unknown>): FormNode {
    const { options } = this;
    const all = this.edits ? new Map([...this.edits, ...edits]) : edits;
    return new FormNode(this.entries, options.raw ? { ...options, raw: undefined } : options, all, this.nodes);
  }

  content(): unknown[] {
    return [this.entries, this.options, [...(this.edits ?? [])]];
  }

  protected makeView(indexes: SentIndexes): unknown {
    if (this.options.raw) return this.options.raw;
    // With no rule to say how far the names nest, the rest of each name is one key.
    const list = this.isList() && this.entries.every(({ tail }) => !tail) && this.asList([], indexes);
    if (!isArray(list))
      return withPartsViewed(
        this.asObject(NO_FIELDS, indexes, () => false),
        indexes,
      );
    list.forEach((element, i) => (list[i] = viewOf(element, indexes)));
    return list;
  }

  override peek(indexes: SentIndexes, fields: Fields): unknown {
    if (this.isList() && !isSource(this.options.raw)) return [];
    if (this.options.flat) return this.asObject(fields, indexes, () => false);
    // A field may be named `a` or "a.b", so each short name is there both divided and whole.
    return {
      ...this.asObject(NO_FIELDS, indexes, () => true),
      ...this.asObject(NO_FIELDS, indexes, (tail) => tail.length > MAX_KEYS),
    };
  }

  open(layout: Layout, indexes: SentIndexes): unknown {
    const { items, rest } = layout;
    const { raw, keptWhole, isNested } = this.options;
    if (items) return isSource(raw) ? raw : this.asList(items, indexes);
    if (this.entries.some(({ isAppended }) => isAppended)) return NOT_FIELDS;
    const divides: Divides | undefined =
      rest &&
      ((tail, value) =>
        nests(rest, tail) && !(keptWhole?.includes(tail[0]) && takesText(rest)) && !(isNested && holdsObject(value)));
    return this.asObject(layout.fields() ?? NO_FIELDS, indexes, divides, rest === NO_OTHERS && !raw);
  }

  private isList(): boolean {
    return !!this.entries.length && this.entries.every(isListed);
  }

  /**
   * The object that the names spell for a rule with these fields. Without `divides`, other names are left out, except
   * for a few that a message may suggest. A name that is not divided is copied at each level of a deep form, so one
   * that will be ignored or refused is kept short.
   */
  private asObject(
    fields: Fields,
    indexes: SentIndexes,
    divides?: Divides,
    refusesOthers?: boolean,
  ): Record<string, unknown> {
    const { flat } = this.options;
    const spellings = flat && new Map([...fields.keys()].filter(isString).map((key) => [flat(key), key]));
    const groups = new Map<string, Group>();
    const compoundKeys = compoundKeysOf(fields);
    let plainKeys: Set<string> | undefined;

    /** Whether a name is divided after this key, so that its tail leads to a part of the key's value. */
    const isUnder = (key: string, tail: string, value: unknown): boolean => {
      const field = fields.get(key);
      if (!field) return !!divides?.(tail, value);
      if (nests(field, tail) || (!divides && isMistakenFor(field, tail, value))) return true;
      return hasForeignSchema(field) && !(plainKeys ??= this.plainKeys()).has(key);
    };

    for (const entry of this.entries) {
      let { key, tail } = entry;
      if (flat) {
        key = flat(key + tail);
        [key, tail] = [spellings!.get(key) ?? key, ""];
      } else if (tail) {
        const compound = compoundKeys.find((compoundKey) =>
          startsWithKey(key + tail.slice(0, compoundKey.length), compoundKey),
        );
        if (compound && compound.length > key.length)
          [key, tail] = [compound, tail.slice(compound.length - key.length)];
        if (tail && !isUnder(key, tail, entry.value)) {
          if (!divides && tail.length > MAX_KEYS) continue;
          key += refusesOthers ? tail.slice(0, MAX_TEXT_LENGTH) : tail;
          tail = "";
        }
      }
      if (fields.has(key) || (divides ? !isUnchosenFile(entry.value) : groups.size < MAX_KEYS))
        lookUp(groups, key, newGroup).add(tail, entry);
    }
    const object = {};
    groups.forEach((group, key) => writeProperty(object, key, this.partOf(key, group, indexes)));
    this.edits?.forEach((part, key) => writeProperty(object, key as string, part));
    return object;
  }

  private plainKeys(): Set<string> {
    return new Set(this.entries.filter(({ tail }) => !tail).map(({ key }) => key));
  }

  /** Indexes give the order, and in a tuple the position. */
  private asList(items: Rule[], sentIndexes: SentIndexes): unknown[] | Unreadable {
    const groups = new Map<number, Group>();
    const appended: unknown[] = [];
    for (const entry of this.entries) {
      const { key, tail, isAppended, value } = entry;
      if (/^\d{1,15}$/.test(key)) lookUp(groups, +key, newGroup).add(tail, entry);
      else if (key || !isAppended) return NOT_A_LIST;
      else if (tail) return UNNUMBERED;
      else for (const element of valuesOf([value])) appended.push(element);
    }
    if (appended.length && groups.size) return MIXED;
    const indexes = (groups.size ? items : appended).map((_, i) => i);
    groups.forEach(
      ({ plain, nested }, i) => i >= items.length && (nested || !plain!.every(isUnchosenFile)) && indexes.push(i),
    );
    const isAsSent = indexes.every((index, i) => index === i);
    if (!isAsSent) indexes.sort((a, b) => a - b);
    const elements = indexes.map((i) => {
      if (this.edits?.has(i)) return this.edits.get(i);
      return groups.has(i) ? this.partOf(i, groups.get(i)!, sentIndexes) : appended[i];
    });
    if (!isAsSent) sentIndexes.set(elements, indexes);
    return elements;
  }

  /** The one value that stands for all that was sent under a key: itself, a list of several, or its nested names. */
  private partOf(key: unknown, { plain, nested }: Group, indexes: SentIndexes): unknown {
    if (plain) {
      if (!nested && plain.length === 1) return plain[0];
      const values = valuesOf(plain);
      if (!nested) return values.length > 1 ? asRepeated(values, indexes) : (values[0] ?? plain.flat()[0]);
      if (!values.every((value) => isBlank(value) || isDictionary(value))) return BOTH;
      nested = values.filter(isDictionary).flatMap(entriesIn).concat(nested);
    }
    // A lone empty value means that nothing was sent, whether its name was `a` or `a[]`.
    if (nested!.length === 1 && isEmptyAppended(nested![0])) return "";
    const known = this.nodes.get(this.entries, key);
    if (known?.entries.length === nested!.length) return known;
    return this.nodes.set(this.entries, key, new FormNode(nested!, NO_OPTIONS, undefined, this.nodes));
  }
}

/**
 * Whether a nested name that the field cannot take was still meant for it, and must be reported: `q[x]` for a `q` that
 * is text, or `rows.new.sku` for a list.
 */
const isMistakenFor = (field: Rule, tail: string, value: unknown): boolean =>
  tail[0] === "[" || (!isBlank(value) && !isUnchosenFile(value) && skipsToRowField(field, tail));

/**
 * Whether a framework made an object under a key. It then divides names itself, so the key must not be divided again.
 */
const holdsObject = (value: unknown): boolean =>
  isArray(value) ? value.some((element) => isArray(element) || isDictionary(element)) : isDictionary(value);

/** The values of a name, of which a framework may have made an array. A file input left empty sends none. */
const valuesOf = (values: unknown[]): unknown[] =>
  (values.some(isArray) ? values.flat() : values).filter((value) => !isUnchosenFile(value));

/** What was sent under one key: values for the key itself, and names that go on. Most keys have just one of either. */
class Group {
  plain: unknown[] | undefined = undefined;
  nested: Entry[] | undefined = undefined;

  add(tail: string, entry: Entry): void {
    const { value, whole = entry } = entry;
    if (tail) this.nested = appendTo(this.nested, entryUnder(tail, value, whole));
    else this.plain = appendTo(this.plain, value);
  }
}

const newGroup = (): Group => new Group();

const isEmptyAppended = ({ key, tail, isAppended, value }: Entry): boolean =>
  isAppended && !key && !tail && (isListOfOne(value) ? value[0] : value) === "";

export const lowerCase = (name: string): string => name.toLowerCase();

/** The node for a FormData, URLSearchParams or Headers. */
export function nodeOfEntries(source: Entries, { mode, state }: Frame): FormNode {
  const entries: Entry[] = [];
  let previous: string | undefined;
  for (const [name, value] of sentEntries(source)) {
    // Texts that follow each other under one name become one entry with an array, which saves memory on a long list.
    const isRun = name === previous && isString(value);
    const last = isRun && entries[entries.length - 1].value;
    if (isArray(last)) last.push(value);
    else entries.push(entryOf(name, isRun ? asRepeated([entries.pop()!.value, value], state.sentIndexes) : value));
    previous = isString(value) ? name : undefined;
  }
  return new FormNode(entries, {
    raw: source,
    keptWhole: mode.source === "form" ? "." : ".[",
    flat: isHeaders(source) ? lowerCase : undefined,
  });
}
