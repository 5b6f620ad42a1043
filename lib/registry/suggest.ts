import { BUILTINS } from "./builtins";
import { normalize, type Registry } from "./registry";

/** Edits of one character that turn `a` into `b`. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + +(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

/** What to do about a name that the registry lacks, which starts at this column of its type string. */
export function suggest(registry: Registry, unknown: string, column: number): string {
  const name = normalize(unknown);
  let nearest: string | undefined;
  let least = 3 + name.length / 4;
  for (const known of [...registry.names(), ...BUILTINS.keys()]) {
    const edits = Math.abs(known.length - name.length) < least ? distance(name, normalize(known)) : least;
    if (edits < least) [nearest, least] = [known, edits];
  }
  const [, firstWord, gap] = /^(\S*)(\s*)/.exec(unknown)!;
  if (gap && registry.find(firstWord) && least > 2) {
    return `Is a "|" or "&" missing before column ${column + firstWord.length + gap.length}?`;
  }
  if (!nearest) return "Register it with check.init() or check.define().";
  return registry.find(nearest) ? `Did you mean "${nearest}"?` : `Call check.init() to register "${nearest}".`;
}
