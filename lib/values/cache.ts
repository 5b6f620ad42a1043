const MAX_ENTRIES = 1000;
export const MAX_TEXT_LENGTH = 2000;

/**
 * The same text, with no tie to a longer one. A slice of a request's body keeps the whole body alive. V8 cuts that tie,
 * for everything that holds the slice, once it has served as a property's key.
 */
export const detached = (text: string): string =>
  text.length > MAX_TEXT_LENGTH ? text : Object.keys({ __proto__: null, [text]: 0 })[0];

/**
 * Adds to a cache and returns the value. The oldest entry is dropped when it is full, and a long text is not stored, so
 * memory is bounded.
 */
export function remember<T>(cache: Map<string, T>, key: string, meaning: T): T {
  if (key.length <= MAX_TEXT_LENGTH) {
    if (cache.size >= MAX_ENTRIES) cache.delete(cache.keys().next().value!);
    cache.set(detached(key), meaning);
  }
  return meaning;
}

/** What a map holds for a key, made on first use. */
export function lookUp<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}

/** Adds to a list that is made on first use. Pushing to an empty array would reserve room for many more. */
export const appendTo = <T>(list: T[] | undefined, item: T): T[] => (list ? (list.push(item), list) : [item]);

/** A map with two keys. Most first keys have one partner, and get no Map of their own, which is four times the size. */
export class PairMap<V> {
  private readonly firsts = new Map<unknown, [b: unknown, value: V, others?: Map<unknown, V>]>();

  get(a: unknown, b: unknown): V | undefined {
    const first = this.firsts.get(a);
    return first && (first[0] === b ? first[1] : first[2]?.get(b));
  }

  set(a: unknown, b: unknown, value: V): V {
    const first = this.firsts.get(a);
    if (!first) this.firsts.set(a, [b, value]);
    else if (first[0] === b) first[1] = value;
    else (first[2] ??= new Map()).set(b, value);
    return value;
  }
}
