const MAX_ENTRIES = 1000;
export const MAX_TEXT_LENGTH = 2000;

/** Adds to a cache. The oldest entry goes, and long texts stay out, so memory is bounded. */
export function remember<K, T>(cache: Map<K, T>, key: K, meaning: T): T {
  if (typeof key !== "string" || key.length <= MAX_TEXT_LENGTH) {
    if (cache.size >= MAX_ENTRIES) cache.delete(cache.keys().next().value!);
    cache.set(key, meaning);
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
