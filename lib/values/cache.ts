const MAX_ENTRIES = 1000;
const MAX_TEXT_LENGTH = 2000;

/** Adds to a cache of what texts mean. The oldest entry goes, and long texts stay out, so memory is bounded. */
export function remember<T>(cache: Map<string, T>, text: string, meaning: T): T {
  if (text.length <= MAX_TEXT_LENGTH) {
    if (cache.size >= MAX_ENTRIES) cache.delete(cache.keys().next().value!);
    cache.set(text, meaning);
  }
  return meaning;
}

/** What a map holds for a key, made on first use. */
export function lookUp<K, V>(map: Map<K, V>, key: K, make: () => V): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}
