import type { SortKey } from '../values/sort-key.js';
import type { Bucket } from './bucket.js';
import type { KeyOrder } from './order.js';
import type { SortStep } from './sort-step.js';
import type { Accumulator } from './total.js';

/** A value with the key that it is compared by. A number is its own key. */
export type Candidate = number | { key: SortKey; value: unknown };

const keyOf = (candidate: Candidate): SortKey => (typeof candidate === 'number' ? candidate : candidate.key);

/** Undefined for an empty value, and for text such as `n/a` in a column that is not text. */
export function candidateOf(value: unknown, column: SortStep): Candidate | undefined {
  const key = column.keyOf(value);
  if (key === null || (typeof key === 'string' && column.readingFor(value).kind !== 'text')) return undefined;
  return typeof value === 'number' ? value : { key, value };
}

/** The value of a group that comes first in an order: its least or its greatest. */
export class Extreme implements Accumulator<Candidate> {
  #bucket: Bucket;
  /** The same total of an inner group. */
  #extremeOf: (group: Bucket) => Extreme;
  /** The entries' candidates, by slot. */
  #terms: readonly unknown[];
  #order: KeyOrder;
  #best: Candidate | undefined;
  /** Whether the best has been taken away. No other is better, so one that is as good can take its place unsought. */
  #isGone = false;

  constructor(bucket: Bucket, extremeOf: (group: Bucket) => Extreme, terms: readonly unknown[], order: KeyOrder) {
    this.#bucket = bucket;
    this.#extremeOf = extremeOf;
    this.#terms = terms;
    this.#order = order;
  }

  add(candidate: Candidate): void {
    const lead = this.#best === undefined ? 1 : this.#order.compare(keyOf(this.#best), keyOf(candidate));
    if (lead < 0 || (lead === 0 && !this.#isGone)) return;
    this.#best = candidate;
    this.#isGone = false;
  }

  remove(candidate: Candidate): void {
    if (candidate === this.#best) this.#isGone = true;
  }

  result(): unknown {
    const best = this.#find();
    return typeof best === 'object' ? best.value : (best ?? null);
  }

  #find(): Candidate | undefined {
    if (!this.#isGone) return this.#best;
    this.#best = undefined;
    this.#isGone = false;
    const { groups, entries } = this.#bucket;
    const candidates = groups
      ? groups.map((group) => this.#extremeOf(group).#find())
      : entries.map((entry) => this.#terms[entry.slot] as Candidate | undefined);
    for (const candidate of candidates) if (candidate !== undefined) this.add(candidate);
    return this.#best;
  }
}
