/** In a sorted list of this length, the first index that is not before what is sought. */
export function lowerBound(length: number, isBefore: (index: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Finds a longest run of rising values, not necessarily adjacent, and gives 1 at its indexes and 0 at all others.
 * Undefined values are passed over.
 */
export function longestRise(values: readonly (number | undefined)[]): Uint8Array {
  /** For each length of run, the index at which the run with the lowest last value ends. */
  const tails: number[] = [];
  /** For each index, the one before it in its run, or -1. */
  const previous = new Int32Array(values.length);
  let value = 0;
  const endsLower = (run: number): boolean => values[tails[run]]! < value;
  for (let index = 0; index < values.length; index++) {
    if (values[index] === undefined) continue;
    value = values[index]!;
    const run = lowerBound(tails.length, endsLower);
    previous[index] = run ? tails[run - 1] : -1;
    tails[run] = index;
  }
  const inRun = new Uint8Array(values.length);
  for (let index = tails.at(-1) ?? -1; index >= 0; index = previous[index]) inRun[index] = 1;
  return inRun;
}
