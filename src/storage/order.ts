import { lowerBound } from '../collection/search.js';

/** The indexes of a longest run of rising numbers, not necessarily adjacent. */
function longestRise(numbers: (number | undefined)[]): Set<number> {
  const tails: number[] = [];
  const previous: number[] = [];
  numbers.forEach((number, index) => {
    if (number === undefined) return;
    const low = lowerBound(tails.length, (at) => numbers[tails[at]]! < number);
    previous[index] = tails[low - 1];
    tails[low] = index;
  });
  const rise = new Set<number>();
  for (let index = tails.at(-1); index !== undefined; index = previous[index]) rise.add(index);
  return rise;
}

/** Rising positions for a list that keep as many of the old ones as can be, since each new one costs a write. */
export function renumber(old: (number | undefined)[]): number[] {
  const kept = longestRise(old);
  const positions: number[] = [];
  for (let start = 0; start < old.length;) {
    let end = start;
    const low = positions.at(-1);
    let step = 1;
    for (; end < old.length; end++) {
      if (!kept.has(end)) continue;
      step = low === undefined ? 1 : (old[end]! - low) / (end - start + 1);
      // Where halving has used up a gap, the next records move too, until there is plenty of room.
      if (end === start || step > (kept.has(end - 1) ? 1e-3 : 1e-6)) break;
    }
    if (end === old.length) step = 1;
    const first = low === undefined ? (old[end] ?? end) - end : low + step;
    for (let index = start; index < end; index++) positions.push(first + step * (index - start));
    if (end < old.length) positions.push(old[end]!);
    start = end + 1;
  }
  return positions;
}
