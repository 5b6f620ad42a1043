// Each realm (a `vm` context, an iframe) has its own copy of every native, so identity says nothing about them.

/** Only a Proxy can make a chain this long, and then it may have no end. */
const MAX_PROTOTYPES = 10_000;

export const sourceOf = (fn: unknown): string => Function.prototype.toString.call(fn);

/** Whether `candidate` is `native`, or its copy in another realm. */
export const isNative = (candidate: unknown, native: { name: string }): boolean =>
  candidate === native ||
  (typeof candidate === "function" && candidate.name === native.name && sourceOf(candidate) === sourceOf(native));

/** The constructor that a prototype belongs to, found without running a getter. */
const constructorOf = (prototype: object): unknown => Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;

/** Whether this is the `Object.prototype` of any realm. */
export function isObjectPrototype(object: object): boolean {
  if (object === Object.prototype) return true;
  const owner = Object.getPrototypeOf(object) === null && constructorOf(object);
  return isNative(owner, Object) && (owner as ObjectConstructor).prototype === object;
}

/** An object and its prototypes, nearest first. */
export function lineage(object: object | null): object[] {
  const chain: object[] = [];
  for (; object && chain.length < MAX_PROTOTYPES; object = Object.getPrototypeOf(object)) chain.push(object);
  return chain;
}

/** The constructors that an object inherits from. */
export const ancestors = (object: object): unknown[] => lineage(object).slice(1).map(constructorOf);
