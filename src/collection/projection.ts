import { isRecord } from '../store/observable.js';
import { isObject, raw } from '../store/observer.js';
import { valueTypeOf } from '../store/value-types.js';
import { kindOfValue } from '../values/column.js';
import { sortKeyOf, type SortKey } from '../values/sort-key.js';
import { sortByRank } from './order.js';
import { Path } from './path.js';
import { Entry, Reads } from './reads.js';
import { countUp } from './rough-order.js';
import { lowerBound } from './search.js';
import { SortStep, type TypedSortOrder } from './sort-step.js';
import type { GroupRange } from './source.js';
import type { Splice } from './splices.js';

/** A view's options, checked. */
export interface Rules {
  filter?: (item: unknown) => unknown;
  comparator?: (a: unknown, b: unknown) => number;
  steps: TypedSortOrder[];
  groupBy?: string | ((item: unknown) => unknown);
  locale?: Intl.LocalesArgument;
}

/** The sorted entries of one group. A view without groups has one. */
type Bucket = Entry[] & { key?: unknown };

/** Equal dates belong to one group, and so do equal values of another library. */
export function groupId(key: unknown): unknown {
  const isValue =
    isObject(key) &&
    (kindOfValue(key) === 'date' || !!valueTypeOf(key) || (!isRecord(key) && kindOfValue(key) === 'number'));
  return isValue ? `\0${sortKeyOf(key)}` : key;
}

function arrange<T>(values: T[], order: Uint32Array, into: T[]): T[] {
  into.length = order.length;
  for (let at = 0; at < order.length; at++) into[at] = values[order[at]];
  return into;
}

/** A source's items, filtered, sorted and grouped by one set of rules, and kept so one entry at a time. */
export class Projection {
  /** In the order of the source. */
  readonly entries: Entry[];
  readonly reads: Reads;
  items: unknown[] = [];

  #rules: Rules;
  #steps: SortStep[];
  #groupPath: Path | undefined;
  /** Groups stand in the order of their first items. */
  #buckets: Bucket[] = [];
  #bucketsById = new Map<unknown, Bucket>();

  /** `unfiltered` gives the items whose values decide how a sorted column's text is read. */
  constructor(source: readonly unknown[], observed: boolean, rules: Rules, unfiltered: () => readonly unknown[]) {
    this.entries = [...source].map((item, index) => new Entry(observed ? raw(item) : item, index));
    this.reads = new Reads(this.entries, observed);
    this.#rules = rules;
    this.#steps = rules.steps.map((step) => new SortStep(step, rules.locale, unfiltered));
    if (typeof rules.groupBy === 'string') this.#groupPath = new Path(rules.groupBy);
  }

  build(): void {
    const passed = this.entries.filter((entry) => this.#evaluate(entry));
    const order = this.#sort(passed);
    if (this.#buckets.length === 1) {
      // Entries lie in memory in the order of the source, and visiting them in any other is slow.
      const items = passed.map((entry) => entry.item);
      this.items = arrange(items, order, items.slice());
      arrange(passed, order, this.#buckets[0]);
      return;
    }
    this.#buckets = [];
    for (const entry of arrange(passed, order, [])) {
      const bucket = entry.bucket!;
      if (!bucket.length) this.#buckets.push(bucket);
      bucket.push(entry);
    }
    this.#flatten();
  }

  /** Applies the source's splices, and looks again at the `dirty` entries. Returns whether the result changed. */
  update(splices: Splice[], dirty: Set<Entry>): boolean {
    for (const step of this.#steps) step.expectsNewValues = true;
    const heads = new Map(this.#buckets.map((bucket) => [bucket, bucket[0]]));
    // All leave before any returns, because a comparator may not be asked about an entry that is out of place.
    const places = [...dirty].map((entry) => [entry, entry.bucket, entry.bucket?.indexOf(entry)] as const);
    for (const entry of dirty) this.#hide(entry);
    let changed = false;
    const added: Entry[] = [];
    for (const splice of splices) changed = this.#splice(splice, added) || changed;
    for (const entry of [...dirty, ...added]) if (!entry.removed && this.#evaluate(entry)) this.#show(entry);
    changed ||= added.some((entry) => entry.bucket);
    changed ||= places.some(([entry, bucket, at]) => entry.bucket !== bucket || (bucket && bucket[at!] !== entry));
    const headChanged = (bucket: Bucket): boolean => heads.get(bucket) !== bucket[0] || dirty.has(bucket[0]);
    const groupsMoved = this.#buckets.some(headChanged) && this.#orderGroups();
    return changed || groupsMoved;
  }

  /** Whether an update has shown that a sorted column reads otherwise, after which it all has to be built again. */
  readsOtherwise(): boolean {
    return this.#steps.some((step) => step.readsOtherwise());
  }

  groups(): GroupRange[] | undefined {
    if (this.#rules.groupBy === undefined) return;
    let start = 0;
    return this.#buckets.map(({ key, length: count }) => {
      const range = { key, start, count };
      start += count;
      return range;
    });
  }

  /** Runs the rules on an entry, and gives it its keys and bucket if it passes the filter. */
  #evaluate(entry: Entry): boolean {
    const { reads } = this;
    const { filter, groupBy, comparator } = this.#rules;
    const steps = this.#steps;
    reads.entry = entry;
    reads.other = undefined;
    if (filter && !reads.call(filter)) return false;
    // Comparing an item with itself shows what the comparator reads of it.
    if (comparator) reads.call((item) => comparator(item, item));
    else if (steps.length === 1) entry.key = steps[0].keyOf(reads.path(steps[0].path));
    else if (steps.length) entry.key = steps.map((step) => step.keyOf(reads.path(step.path)));
    const path = this.#groupPath;
    const key = typeof groupBy === 'function' ? raw(reads.call(groupBy)) : path && reads.path(path);
    const id = groupId(key);
    entry.bucket = this.#bucketsById.get(id);
    if (!entry.bucket) {
      entry.bucket = Object.assign([], { key });
      this.#bucketsById.set(id, entry.bucket);
      this.#buckets.push(entry.bucket);
    }
    return true;
  }

  #keyOf(entry: Entry, step: number): SortKey {
    return Array.isArray(entry.key) ? entry.key[step] : entry.key;
  }

  #compare(a: Entry, b: Entry, first = this.#present(a), second = this.#present(b)): number {
    this.reads.entry = a;
    this.reads.other = b;
    let result = this.#rules.comparator?.(first, second);
    for (let step = 0; !result && step < this.#steps.length; step++) {
      result = this.#steps[step].order.compare(this.#keyOf(a, step), this.#keyOf(b, step));
    }
    return result || a.position - b.position;
  }

  #present(entry: Entry): unknown {
    return this.#rules.comparator ? this.reads.present(entry.item) : null;
  }

  /** The indexes of these entries in the view's order. */
  #sort(entries: Entry[]): Uint32Array {
    let indexes = countUp(entries.length);
    if (this.#rules.comparator) {
      const items = entries.map((entry) => this.#present(entry));
      indexes.sort((a, b) => this.#compare(entries[a], entries[b], items[a], items[b]));
    }
    // The last step first, since each sort keeps the order of what it finds equal.
    for (let step = this.#steps.length - 1; step >= 0; step--) {
      indexes = sortByRank(indexes, this.#steps[step].order.ranks(entries.map((entry) => this.#keyOf(entry, step))));
    }
    return indexes;
  }

  #flatten(): void {
    const items: unknown[] = [];
    for (const bucket of this.#buckets) for (const entry of bucket) items.push(entry.item);
    this.items = items;
  }

  #startOf(bucket: Bucket): number {
    let start = 0;
    for (let index = 0; this.#buckets[index] !== bucket; index++) start += this.#buckets[index].length;
    return start;
  }

  #hide(entry: Entry): boolean {
    const { bucket } = entry;
    if (!bucket) return false;
    const index = bucket.indexOf(entry);
    bucket.splice(index, 1);
    this.items.splice(this.#startOf(bucket) + index, 1);
    entry.bucket = undefined;
    return true;
  }

  #show(entry: Entry): void {
    const bucket = entry.bucket!;
    const index = lowerBound(bucket.length, (at) => this.#compare(bucket[at], entry) < 0);
    bucket.splice(index, 0, entry);
    this.items.splice(this.#startOf(bucket) + index, 0, entry.item);
  }

  /** Returns whether it removed an entry that was shown. */
  #splice([index, count, items]: Splice, added: Entry[]): boolean {
    const { entries } = this;
    const low = entries[index - 1]?.position ?? (entries[index + count]?.position ?? 0) - items.length - 1;
    const high = entries[index + count]?.position ?? low + items.length + 1;
    const gap = (high - low) / (items.length + 1);
    const fresh = items.map((item, offset) => new Entry(this.reads.held(item), low + gap * (offset + 1)));
    let changed = false;
    for (const entry of entries.splice(index, count, ...fresh)) {
      changed = this.#hide(entry) || changed;
      entry.remove();
    }
    // The fractions are about to run out of precision.
    if (gap < 1e-7) for (let at = 0; at < entries.length; at++) entries[at].position = at;
    for (const entry of fresh) this.reads.added(entry);
    added.push(...fresh);
    return changed;
  }

  /** Drops empty groups and orders the rest. Returns whether any changed places. */
  #orderGroups(): boolean {
    for (const bucket of this.#buckets) if (!bucket.length) this.#bucketsById.delete(groupId(bucket.key));
    const before = this.#buckets.filter((bucket) => bucket.length);
    this.#buckets = before.slice().sort((a, b) => this.#compare(a[0], b[0]));
    const moved = this.#buckets.some((bucket, index) => bucket !== before[index]);
    if (moved) this.#flatten();
    return moved;
  }
}
