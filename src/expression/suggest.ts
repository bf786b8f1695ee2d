/** Edits needed to turn one word into another, where swapping two neighbours is one edit. */
function distance(a: string, b: string): number {
  const rows: number[][] = [];
  for (let i = 0; i <= a.length; i++) {
    const row: number[] = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = i ? Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + +(a[i - 1] !== b[j - 1])) : j;
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
  }
  return rows[a.length][b.length];
}

/** A sentence that offers the closest candidate, or nothing. Of a dotted candidate, the last name is compared. */
export function suggest(name: string, candidates: Iterable<string>): string {
  let best = '';
  let limit = Math.floor(name.length / 3) + 1;
  for (const candidate of candidates) {
    const edits = distance(name.toLowerCase(), candidate.split('.').pop()!.toLowerCase());
    if (edits >= limit) continue;
    best = ` Did you mean \`${candidate}\`?`;
    limit = edits;
  }
  return best;
}
