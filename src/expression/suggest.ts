/** Edits needed to turn one word into another, where swapping two neighbours is one edit. */
function distance(a: string, b: string): number {
  // `edits[i][j]` is the distance between the first i letters of one word and the first j of the other.
  const edits = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    edits[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const replacing = a[i - 1] === b[j - 1] ? 0 : 1;
      edits[i][j] = Math.min(edits[i - 1][j] + 1, edits[i][j - 1] + 1, edits[i - 1][j - 1] + replacing);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (isSwap) edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
    }
  }
  return edits[a.length][b.length];
}

/** The candidate that a name is most likely a slip for, if any. Of a dotted candidate, the last name is compared. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  let best;
  let limit = Math.floor(name.length / 3) + 1;
  for (const candidate of candidates) {
    const edits = distance(name.toLowerCase(), candidate.split('.').pop()!.toLowerCase());
    if (edits >= limit) continue;
    best = candidate;
    limit = edits;
  }
  return best;
}

/** A sentence that offers a name, to put after another. Empty where there is no name. */
export const didYouMean = (meant: string | undefined): string => (meant ? ` Did you mean \`${meant}\`?` : '');

export const suggest = (name: string, candidates: Iterable<string>): string => didYouMean(nearest(name, candidates));
