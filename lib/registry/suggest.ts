import { printable, quote } from "../report/wording";
import { normalize, type Registry } from "./registry";

/** The edits that turn `a` into `b`: a character added, dropped or changed, or two neighbours swapped. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 0; i < a.length; i++) {
    const [row, next] = [rows[i], [i + 1]];
    for (let j = 0; j < b.length; j++) {
      const swapped = a[i] === b[j - 1] && a[i - 1] === b[j] ? rows[i - 1][j - 1] + 1 : Infinity;
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + +(a[i] !== b[j]), swapped));
    }
    rows.push(next);
  }
  return rows[a.length][b.length];
}

/** The known name that is fewest edits away, if that is at most one for every four characters. */
function nearest(name: string, names: string[]): string | undefined {
  let best: string | undefined;
  let least = Infinity;
  for (const known of names) {
    const allowed = Math.min(Math.max(name.length, known.length) / 4, 3);
    const edits = Math.abs(known.length - name.length) <= allowed ? distance(name, normalize(known)) : Infinity;
    if (edits <= allowed && edits < least) [best, least] = [known, edits];
  }
  return best;
}

/** What to do about a name that the registry lacks, which starts at this column of its type string. */
export function suggest<T>(registry: Registry<T>, unknown: string, column: number): string {
  const name = normalize(unknown);
  const passedOver = registry.passedOver.get(name);
  if (passedOver) return `init() takes only functions named isXxx, so name it ${printable(`is${passedOver}`)}.`;

  const near = nearest(name, [...registry.names(), ...registry.builtins.keys()]);
  if (near) return registry.find(near) ? `Did you mean "${near}"?` : `Call check.init() to register "${near}".`;

  const [, firstWord, gap] = /^(\S*)(\s*)/.exec(unknown)!;
  if (gap && registry.find(firstWord)) {
    return `Is a "|" or "&" missing before column ${column + firstWord.length + gap.length}?`;
  }
  const literal = quote(`'${unknown}'`);
  return `For that very text, add quotes: ${literal}. For a name, register it with check.init() or check.define().`;
}
