// Each realm (a `vm` context, an iframe) has its own copy of every native, and fake timers, zone.js and SES put
// stand-ins in their place. So identity says little about them.

/** Only a Proxy can make a chain this long, and then it may have no end. */
const MAX_PROTOTYPES = 10_000;

export const sourceOf = (fn: unknown): string => Function.prototype.toString.call(fn);

export const NATIVE_SOURCE = /\[native code]\s*}\s*$/;

const globalNamed = (name: string): { prototype?: unknown } | undefined =>
  (globalThis as Record<string, { prototype?: unknown } | undefined>)[name];

/**
 * Whether `candidate` is the constructor of this name: the global one, a twin of it, or the engine's own in any realm.
 */
export function isNative(candidate: unknown, name: string): boolean {
  if (typeof candidate !== "function") return false;
  const global = globalNamed(name);
  if (candidate === global) return true;
  return (
    candidate.name === name && (candidate.prototype === global?.prototype || NATIVE_SOURCE.test(sourceOf(candidate)))
  );
}

/** The constructor that a prototype belongs to. Where natives are frozen, it is behind a getter. */
export const constructorOf = (prototype: object): unknown =>
  Object.hasOwn(prototype, "constructor") ? prototype.constructor : undefined;

/** Whether this is the `Object.prototype` of any realm. */
export function isObjectPrototype(object: object): boolean {
  if (object === Object.prototype) return true;
  const owner = Object.getPrototypeOf(object) === null && constructorOf(object);
  return isNative(owner, "Object") && (owner as ObjectConstructor).prototype === object;
}

/** An object and its prototypes, nearest first. */
export function lineage(object: object | null): object[] {
  const chain: object[] = [];
  for (; object && chain.length < MAX_PROTOTYPES; object = Object.getPrototypeOf(object)) chain.push(object);
  return chain;
}

/** The link of an object's lineage that has the key as its own. */
export const ownerOf = (object: object, key: PropertyKey): object | undefined =>
  lineage(object).find((link) => Object.hasOwn(link, key));

/** The constructors that an object inherits from. */
export const ancestors = (object: object): unknown[] => lineage(object).slice(1).map(constructorOf);
