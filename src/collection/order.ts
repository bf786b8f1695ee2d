import type { SortKey } from '../values/sort-key.js';
import { numberRanks } from './number-ranks.js';
import { RoughOrder } from './rough-order.js';
import { ordersAsciiPlainly } from './sort-bytes.js';
import type { SortOrder } from './source.js';

const FEW_VALUES = 2000;

function byValue<T>(a: T, b: T): number {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

/** Orders the keys of one sort step: numbers, then text in locale order, and empty values last in both directions. */
export class KeyOrder {
  #collator: Intl.Collator;
  #collate: (a: string, b: string) => number;
  #sign: number;

  constructor(direction: SortOrder['direction'], locale: Intl.LocalesArgument) {
    this.#collator = new Intl.Collator(locale, { numeric: true });
    this.#collate = this.#collator.compare;
    this.#sign = direction === 'descending' ? -1 : 1;
  }

  compare(a: SortKey, b: SortKey): number {
    if (a === b) return 0;
    if (a === null || b === null) return a === null ? 1 : -1;
    if (typeof a === 'string') return this.#sign * (typeof b === 'string' ? this.#collate(a, b) : 1);
    return this.#sign * (typeof b === 'string' ? -1 : byValue(a, b));
  }

  /** Whole numbers below the count of keys that order as the keys do, so that a big sort needs no comparator. */
  ranks(keys: SortKey[]): Uint32Array {
    const ranks = new Uint32Array(keys.length);
    const ids = new Map<SortKey, number>();
    let count = 0;
    // Looking for repeats pays only in a column of few values.
    for (; count < keys.length && ids.size < FEW_VALUES; count++) {
      const id = ids.get(keys[count]);
      ranks[count] = id ?? ids.size;
      if (id === undefined) ids.set(keys[count], ids.size);
    }
    if (count < keys.length) return this.#rankEach(keys);
    const rankOf = this.#rankEach([...ids.keys()]);
    for (let at = 0; at < count; at++) ranks[at] = rankOf[ranks[at]];
    return ranks;
  }

  #rankEach(keys: SortKey[]): Uint32Array {
    return keys.every((key) => key === null || Number.isFinite(key)) ? this.#rankNumbers(keys) : this.#rankTexts(keys);
  }

  #rankNumbers(keys: SortKey[]): Uint32Array {
    const values = new Float64Array(keys.length);
    keys.forEach((key, index) => {
      values[index] = key === null ? Infinity : this.#sign * (key as number);
    });
    return numberRanks(values);
  }

  #rankTexts(keys: SortKey[]): Uint32Array {
    // Collating is slow. After a cheap sort that is nearly right, the true one needs about one comparison per key.
    const rough = new RoughOrder(keys.map(String));
    if (this.#sign < 0) rough.order.reverse();
    return this.#ranksIfSorted(keys, rough) ?? this.#ranksBySorting(keys, rough.order);
  }

  /** Undefined as soon as two neighbours prove to be the wrong way round. */
  #ranksIfSorted(keys: SortKey[], rough: RoughOrder): Uint32Array | undefined {
    const { order } = rough;
    const isSure = rough.isExact && keys.every((key) => typeof key === 'string') && ordersAsciiPlainly(this.#collator);
    const ranks = new Uint32Array(keys.length);
    for (let at = 1, rank = 0; at < order.length; at++) {
      const isInDoubt = !isSure || rough.areAlike(order[at - 1], order[at]);
      const result = isInDoubt ? this.compare(keys[order[at - 1]], keys[order[at]]) : -1;
      if (result > 0) return undefined;
      if (result < 0) rank = at;
      ranks[order[at]] = rank;
    }
    return ranks;
  }

  #ranksBySorting(keys: SortKey[], rough: Uint32Array): Uint32Array {
    const hasTied = new Uint8Array(keys.length);
    // An array's sort makes use of the order that is there; a typed array's does not.
    const sorted = Array.from(rough).sort((a, b) => {
      const result = this.compare(keys[a], keys[b]);
      if (result === 0) {
        hasTied[a] = 1;
        hasTied[b] = 1;
      }
      return result;
    });
    const ranks = new Uint32Array(keys.length);
    for (let at = 1; at < sorted.length; at++) {
      const before = sorted[at - 1];
      const id = sorted[at];
      // Any sort has compared all neighbours, so it has met every tie.
      ranks[id] = hasTied[before] && hasTied[id] && !this.compare(keys[before], keys[id]) ? ranks[before] : at;
    }
    return ranks;
  }
}

/** Sorts indexes by their ranks, stably: each goes to the next free place of its rank. */
export function sortByRank(indexes: Uint32Array, ranks: Uint32Array): Uint32Array {
  const next = new Uint32Array(ranks.length + 1);
  const result = new Uint32Array(ranks.length);
  for (let at = 0; at < ranks.length; at++) next[ranks[at] + 1]++;
  for (let at = 0; at < ranks.length; at++) next[at + 1] += next[at];
  for (let at = 0; at < ranks.length; at++) result[next[ranks[indexes[at]]]++] = indexes[at];
  return result;
}
