import type { Bucket } from './bucket.js';
import { isEmptyValue } from './is-empty.js';
import type { Entry, Reads } from './reads.js';
import type { Rules } from './rules.js';
import { SortStep } from './sort-step.js';
import { CustomTotal } from './total-custom.js';
import { candidateOf, Extreme } from './total-extreme.js';
import { addendOf, Sum } from './total-sum.js';
import type { Accumulator, Total, TotalRule } from './total.js';

class Count implements Accumulator {
  #count = 0;

  add(): void {
    this.#count++;
  }

  remove(): void {
    this.#count--;
  }

  result(): number {
    return this.#count;
  }
}

/** What a value adds to a total. Undefined where it is skipped. */
function termOf(value: unknown, total: Total, column: SortStep): unknown {
  if (total === 'sum' || total === 'mean') return addendOf(value, column);
  if (total === 'min' || total === 'max') return candidateOf(value, column);
  if (total === 'count') return isEmptyValue(value) ? undefined : true;
  return [value];
}

/** Keeps the totals of every group as entries come and go, at a cost that does not depend on how many others there are. */
export class RunningTotals {
  /** For each total, how its values are read and compared. */
  readonly columns: SortStep[];
  #rules: readonly TotalRule[];
  #isObserved: boolean;
  /** For each total, what the entry in each slot has added to it, so that just this can be taken away again. */
  #terms: unknown[][];
  #freeSlots: number[] = [];

  constructor({ totals, locale }: Rules, isObserved: boolean, items: () => readonly unknown[]) {
    this.#rules = totals;
    this.#isObserved = isObserved;
    this.#terms = totals.map(() => []);
    this.columns = totals.map(({ path, kind, shownAs, total }) => {
      const direction = total === 'max' ? 'descending' : 'ascending';
      return new SortStep({ path, kind, shownAs, direction }, locale, items);
    });
  }

  /** Counts the entry that is being read in its group, and in those around that. */
  add(entry: Entry, reads: Reads): void {
    const { columns } = this;
    if (!columns.length) return;
    entry.slot = this.#freeSlots.pop() ?? this.#terms[0].length;
    for (let index = 0; index < columns.length; index++) {
      const term = termOf(reads.path(columns[index].path), this.#rules[index].total, columns[index]);
      this.#terms[index][entry.slot] = term;
      if (term === undefined) continue;
      for (let bucket = entry.bucket; bucket; bucket = bucket.parent) bucket.accumulators?.[index].add(term);
    }
  }

  remove(entry: Entry): void {
    if (!this.columns.length) return;
    this.#freeSlots.push(entry.slot);
    this.#terms.forEach((terms, index) => {
      const term = terms[entry.slot];
      terms[entry.slot] = undefined;
      if (term === undefined) return;
      for (let bucket = entry.bucket; bucket; bucket = bucket.parent) bucket.accumulators?.[index].remove(term);
    });
  }

  valueIn(bucket: Bucket, name: string, follow: () => unknown): unknown {
    const index = this.#rules.findIndex((rule) => rule.name === name);
    return this.#accumulatorsOf(bucket)[index]?.result(follow);
  }

  /** A group is added up when its totals are first read, since most groups of a long grid are never seen. */
  #accumulatorsOf(bucket: Bucket): Accumulator[] {
    if (bucket.accumulators) return bucket.accumulators;
    bucket.accumulators = this.#createAccumulators(bucket);
    bucket.accumulators.forEach((accumulator, index) => {
      const terms = this.#termsIn(bucket, this.#terms[index]);
      for (let at = 0; at < terms.length; at++) if (terms[at] !== undefined) accumulator.add(terms[at]);
    });
    return bucket.accumulators;
  }

  #termsIn(bucket: Bucket, all: unknown[]): unknown[] {
    if (!bucket.parent) return all;
    const terms = [];
    for (const { entries } of bucket.leaves()) for (const { slot } of entries) terms.push(all[slot]);
    return terms;
  }

  #createAccumulators(bucket: Bucket): Accumulator[] {
    return this.#rules.map(({ total }, index) => {
      const terms = this.#terms[index];
      if (total === 'sum' || total === 'mean') return new Sum(total === 'mean');
      const extremeOf = (group: Bucket): Extreme => this.#accumulatorsOf(group)[index] as Extreme;
      if (total === 'min' || total === 'max') return new Extreme(bucket, extremeOf, terms, this.columns[index].order);
      return total === 'count' ? new Count() : new CustomTotal(bucket, terms, total, this.#isObserved);
    });
  }
}
