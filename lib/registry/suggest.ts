import { printable, quote } from "../report/wording";
import { nearest } from "../values/nearest";
import { normalize, type Registry } from "./registry";

/** What to do about a name that the registry lacks, which starts at this column of its type string. */
export function suggest<T>(registry: Registry<T>, unknown: string, column: number): string {
  const name = normalize(unknown);
  const passedOver = registry.passedOver.get(name);
  if (passedOver) return `init() takes only functions named isXxx, so name it ${printable(`is${passedOver}`)}.`;

  const near = nearest(name, [...registry.names(), ...registry.builtins.keys()]);
  if (near && !registry.find(near)) return `Call check.init() to register "${near}", and mind the order of imports.`;
  if (near) return `Did you mean "${near}"?`;

  const [, firstWord, gap] = /^(\S*)(\s*)/.exec(unknown)!;
  if (gap && registry.find(firstWord)) {
    return `Is a "|" or "&" missing before column ${column + firstWord.length + gap.length}?`;
  }
  const literal = quote(`'${unknown}'`);
  return `For that very text, add quotes: ${literal}. For a name, register it with check.init() or check.define().`;
}
