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

/**
 * The closest of `names` to the lower-case `name`, if it takes at most one edit for every `perEdit` characters, and
 * three in all.
 */
export function nearest(name: string, names: string[], perEdit = 4): string | undefined {
  let best: string | undefined;
  let least = Infinity;
  for (const known of names) {
    const allowed = Math.min(Math.max(name.length, known.length) / perEdit, 3);
    const edits = Math.abs(known.length - name.length) <= allowed ? distance(name, known.toLowerCase()) : Infinity;
    if (edits <= allowed && edits < least) [best, least] = [known, edits];
  }
  return best;
}
