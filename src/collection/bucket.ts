import type { SortKey } from '../values/sort-key.js';
import type { Entry } from './reads.js';
import { lowerBound } from './search.js';
import type { Accumulator } from './total.js';

type Compare<T> = (a: T, b: T) => number;

/** For up to this many entries, the engine's own `indexOf` and `splice` beat a pass over all. */
const FEW = 8;

/** For each of some sorted entries, how many of the others belong before it. Each search narrows those after it. */
function placesAmong(others: readonly Entry[], sorted: readonly Entry[], compare: Compare<Entry>): number[] {
  const places = new Array<number>(sorted.length);
  function place(from: number, to: number, low: number, high: number): void {
    if (from === to) return;
    const middle = (from + to) >>> 1;
    const found = low + lowerBound(high - low, (at) => compare(others[low + at], sorted[middle]) < 0);
    places[middle] = found;
    place(from, middle, low, found);
    place(middle + 1, to, found, high);
  }
  place(0, sorted.length, 0, others.length);
  return places;
}

/** One group of a projection. It holds either inner groups or sorted entries. A view without groups has just one. */
export class Bucket {
  readonly parent: Bucket | undefined;
  readonly depth: number;
  /** What tells it from its siblings. */
  readonly id: unknown;
  /** Set where its items have equal copies of the key, since the copy that it was made for may change and leave. */
  readKey: ((item: unknown) => unknown) | undefined;
  /** What it is ordered by, where groups stand in the order of their keys. */
  readonly sortKey: SortKey;
  /** How many entries it has, those of its inner groups included. */
  count = 0;
  groups: Bucket[] | undefined;
  entries: Entry[] = [];
  /** The items of `entries`. */
  items: unknown[] = [];
  /** One for each of the view's totals. */
  accumulators: Accumulator[] | undefined;
  #groupsById: Map<unknown, Bucket> | undefined;
  #key: unknown;

  constructor(parent?: Bucket, id?: unknown, key?: unknown, sortKey: SortKey = null) {
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
    this.id = id;
    this.#key = key;
    this.sortKey = sortKey;
  }

  get key(): unknown {
    return this.readKey && this.head ? this.readKey(this.head.item) : this.#key;
  }

  /** Its first entry. */
  get head(): Entry | undefined {
    return this.groups ? this.groups[0]?.head : this.entries[0];
  }

  groupWith(id: unknown): Bucket | undefined {
    return this.#groupsById?.get(id);
  }

  /** The group that these ids lead to from here. */
  find(ids: readonly unknown[]): Bucket | undefined {
    return ids.reduce<Bucket | undefined>((bucket, id) => bucket?.groupWith(id), this);
  }

  addGroup(id: unknown, key: unknown, sortKey: SortKey): Bucket {
    const group = new Bucket(this, id, key, sortKey);
    this.#groupsById ??= new Map();
    this.#groupsById.set(id, group);
    this.groups ??= [];
    this.groups.push(group);
    return group;
  }

  /** Drops empty groups and orders the rest. Returns whether any changed places. */
  orderGroups(compare: Compare<Bucket>): boolean {
    for (const group of this.groups!) if (!group.count) this.#groupsById!.delete(group.id);
    const before = this.groups!.filter((group) => group.count);
    this.groups = before.slice().sort(compare);
    return this.groups.some((group, index) => group !== before[index]);
  }

  /** The innermost groups within it, in order, or else itself. */
  leaves(): Bucket[] {
    return this.groups?.flatMap((group) => group.leaves()) ?? [this];
  }

  /** A new array with its items and those of its inner groups, in order. */
  allItems(): unknown[] {
    const all = new Array<unknown>(this.count);
    let end = 0;
    for (const { items } of this.leaves()) for (let at = 0; at < items.length; at++) all[end++] = items[at];
    return all;
  }

  /** Lets go of its entries and inner groups, which are about to come again in another order. */
  clear(): void {
    this.count = 0;
    this.groups = undefined;
    this.#groupsById = undefined;
    this.entries = [];
    this.items = [];
    for (const accumulator of this.accumulators ?? []) accumulator.regrouped?.();
  }

  append(entry: Entry, item: unknown): void {
    this.entries.push(entry);
    this.items.push(item);
  }

  /** Takes these entries and their items, in the order of the given indexes. */
  fill(entries: Entry[], items: unknown[], order: Uint32Array): void {
    this.entries = entries.slice();
    this.items = items.slice();
    for (let at = 0; at < order.length; at++) {
      this.entries[at] = entries[order[at]];
      this.items[at] = items[order[at]];
    }
  }

  /** Takes some entries out, and merges sorted ones in. Returns whether the order is another than before. */
  merge(leaving: readonly Entry[], arriving: readonly Entry[], compare: Compare<Entry>): boolean {
    // All leave before any returns, because a comparator may not be asked about an entry that is out of place.
    const left = leaving.length > FEW ? this.#takeOutMany(leaving) : this.#takeOutFew(leaving);
    const places = placesAmong(this.entries, arriving, compare);
    if (arriving.length > FEW) this.#putInMany(arriving, places);
    else this.#putInFew(arriving, places);
    return leaving.length !== arriving.length || left.some(([entry, index]) => this.entries[index] !== entry);
  }

  /** Gives each entry with the index that it had. */
  #takeOutFew(leaving: readonly Entry[]): [Entry, number][] {
    const left = leaving.map((entry): [Entry, number] => [entry, this.entries.indexOf(entry)]);
    for (const [, index] of left.sort((a, b) => b[1] - a[1])) {
      this.entries.splice(index, 1);
      this.items.splice(index, 1);
    }
    return left;
  }

  #takeOutMany(leaving: readonly Entry[]): [Entry, number][] {
    const { entries, items } = this;
    const left: [Entry, number][] = [];
    for (const entry of leaving) entry.isLeaving = true;
    let kept = 0;
    for (let at = 0; at < entries.length; at++) {
      const entry = entries[at];
      if (entry.isLeaving) {
        entry.isLeaving = false;
        left.push([entry, at]);
      } else {
        entries[kept] = entry;
        items[kept++] = items[at];
      }
    }
    entries.length = kept;
    items.length = kept;
    return left;
  }

  #putInFew(arriving: readonly Entry[], places: readonly number[]): void {
    arriving.forEach((entry, at) => {
      this.entries.splice(places[at] + at, 0, entry);
      this.items.splice(places[at] + at, 0, entry.item);
    });
  }

  /** Works from the end, so that each entry moves once. */
  #putInMany(arriving: readonly Entry[], places: readonly number[]): void {
    const { entries, items } = this;
    let from = entries.length - 1;
    for (const entry of arriving) this.append(entry, entry.item);
    let to = entries.length - 1;
    for (let at = arriving.length - 1; at >= 0; at--) {
      for (const place = places[at]; from >= place; from--, to--) {
        entries[to] = entries[from];
        items[to] = items[from];
      }
      entries[to] = arriving[at];
      items[to--] = arriving[at].item;
    }
  }
}
