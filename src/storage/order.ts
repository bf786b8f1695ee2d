import { longestRise } from '../collection/search.js';

/** A gap smaller than this is used up. */
const MIN_STEP = 1e-6;
/** Once records have to move to make room, enough of them move to leave gaps of this size. */
const ROOMY_STEP = 1e-3;

/** Rising positions for a list that keep as many of the old ones as can be, since each new one costs a write. */
export function renumber(old: (number | undefined)[]): number[] {
  const kept = longestRise(old);
  const positions: number[] = [];
  for (let start = 0; start < old.length;) {
    let end = start;
    const low = positions.at(-1);
    let step = 1;
    for (; end < old.length; end++) {
      if (!kept[end]) continue;
      step = low === undefined ? 1 : (old[end]! - low) / (end - start + 1);
      // Where halving has used up a gap, the next records move too, until there is plenty of room.
      if (end === start || step > (kept[end - 1] ? ROOMY_STEP : MIN_STEP)) break;
    }
    if (end === old.length) step = 1;
    const first = low === undefined ? (old[end] ?? end) - end : low + step;
    for (let index = start; index < end; index++) positions.push(first + step * (index - start));
    if (end < old.length) positions.push(old[end]!);
    start = end + 1;
  }
  return positions;
}
