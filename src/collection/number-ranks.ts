import { countUp } from './rough-order.js';

/** A pass of the radix sort takes this many bits. More would not fit the processor's nearest cache. */
const BITS = 11;
const MASK = (1 << BITS) - 1;

/** The upper and lower halves of each float, changed so that they order as whole numbers do. */
function sortableHalves(values: Float64Array): [low: Uint32Array, high: Uint32Array] {
  const [low, high] = [new Uint32Array(values.length), new Uint32Array(values.length)];
  const bits = new DataView(new ArrayBuffer(8));
  for (let at = 0; at < values.length; at++) {
    // Adding zero turns -0 into 0.
    bits.setFloat64(0, values[at] + 0);
    // The bits of a negative number grow as it falls.
    const flip = values[at] < 0 ? -1 : 0;
    high[at] = bits.getUint32(0) ^ (flip | 0x80000000);
    low[at] = bits.getUint32(4) ^ flip;
  }
  return [low, high];
}

/** Orders `from` into `to` by some bits of each index's word. Does nothing, and gives false, where all are alike. */
function distribute(from: Uint32Array, to: Uint32Array, words: Uint32Array, shift: number): boolean {
  const next = new Uint32Array(MASK + 2);
  for (let at = 0; at < words.length; at++) next[((words[at] >>> shift) & MASK) + 1]++;
  if (next.includes(words.length)) return false;
  for (let digit = 0; digit < MASK; digit++) next[digit + 1] += next[digit];
  for (let at = 0; at < from.length; at++) to[next[(words[from[at]] >>> shift) & MASK]++] = from[at];
  return true;
}

/** For each number, how many are below it. It takes linear time. There must be no NaN. */
export function numberRanks(values: Float64Array): Uint32Array {
  let order = countUp(values.length);
  let spare: Uint32Array = new Uint32Array(values.length);
  for (const words of sortableHalves(values)) {
    for (let shift = 0; shift < 32; shift += BITS) {
      if (distribute(order, spare, words, shift)) [order, spare] = [spare, order];
    }
  }
  const ranks = new Uint32Array(values.length);
  for (let at = 1; at < order.length; at++) {
    ranks[order[at]] = values[order[at]] === values[order[at - 1]] ? ranks[order[at - 1]] : at;
  }
  return ranks;
}
