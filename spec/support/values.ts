import { runInNewContext } from "node:vm";

export const foreign = (source) => runInNewContext(`(${source})`);

export function argumentsOf(..._args) {
  return arguments;
}

const NATIVES = [Date, RegExp, Map, Set, WeakMap, WeakSet, Error, Promise, ArrayBuffer, Uint8Array, Array, String];

/** Objects that pose as a native kind without being of it. */
export const impostors = () =>
  NATIVES.flatMap((native) => [
    Object.create(native.prototype),
    { [Symbol.toStringTag]: native.name },
    { constructor: { name: native.name } },
    { constructor: native, size: 0, source: "", byteLength: 0, stack: "", getTime: () => 0, has: () => true },
  ]).concat({ [Symbol.toStringTag]: "Arguments", callee: 1, length: 0 });

export const oddValues = () => [
  ...[undefined, null, true, 0, -0, 1.5, NaN, Infinity, 1n, Symbol(), "", "\ud800", "a"],
  ...[{}, [], [, 1], Object.create(null), Object.create(Object.create(null)), Object.setPrototypeOf([], null)],
  ...[() => {}, async function* () {}, class extends null {}, Object.setPrototypeOf(() => {}, null), argumentsOf(1)],
  ...[new Date(NaN), /a/g, new Map(), new Set([1]), new WeakMap(), Promise.resolve(), new Error(), Object(1n)],
  ...[new DataView(new ArrayBuffer(1)), new Uint8Array(1), new Proxy({}, {}), new Proxy(new Map(), {})],
  ...NATIVES.map((native) => native.prototype),
  ...impostors(),
];
