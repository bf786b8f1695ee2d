import { Signal } from '../store/graph.js';
import { raw } from '../store/observer.js';
import type { Sequence } from './sequence.js';

export interface SelectionSource<Item> {
  /** The items on show, which indexes count. */
  readonly shown: Sequence<Item>;
  /** All items that exist, those that are filtered out included. */
  readonly all: Sequence<Item>;
  /** False while there is no collection, or only part of one, so that a missing item may yet come. */
  readonly isComplete: boolean;
}

/** A selection as it was set from outside. */
export interface SelectionRequest {
  by: 'item' | 'key' | 'index';
  values: readonly unknown[];
}

/** A set of keys that follows a collection. It is brought up to date when read, and all reads are tracked. */
export class Selection<Item> {
  /** The key that a range starts from. */
  anchor: unknown;
  /** Set when the source has replaced or removed a selected item, until someone has told of it. */
  changedBySource = false;
  #source: SelectionSource<Item>;
  #changed = new Signal();
  #entries = new Map<unknown, Item | undefined>();
  /** Keys whose items have not been seen in the source. Their absence is no removal. */
  #waiting = new Set<unknown>();
  #request: SelectionRequest | undefined;
  #checkedAgainst: Sequence<Item> | undefined;

  constructor(source: SelectionSource<Item>) {
    this.#source = source;
  }

  /** The items by key, in the order of their selection. One that is known only by its key so far is undefined. */
  get entries(): ReadonlyMap<unknown, Item | undefined> {
    this.#changed.track();
    const { all } = this.#source;
    if (this.#request) this.#take(this.#request, all);
    else if (this.#entries.size && all !== this.#checkedAgainst) this.#check(this.#rekey(all), all);
    this.#checkedAgainst = all;
    return this.#entries;
  }

  /** Where the first selected item is shown, or -1. An index that waits for its item counts. */
  get index(): number {
    for (const [key, item] of this.entries) return this.#source.shown.indexOf(key, item);
    return (this.#request?.values[0] as number | undefined) ?? -1;
  }

  /**
   * The keys that `entries` is going to have. It leaves a request open, since the items that it is meant for may be set
   * later in the same batch.
   */
  get comingKeys(): unknown[] {
    if (!this.#request) return this.#entries.size ? [...this.entries.keys()] : [];
    const { by, values } = this.#request;
    if (by === 'key') return [...new Set(values.map(raw))];
    const { all, shown } = this.#source;
    if (by === 'item') return [...new Set(values.map((item) => all.keyOf(item as Item)))];
    return (values as number[]).filter((index) => shown.hasItem(index)).map((index) => shown.keyAt(index));
  }

  /** Whether a selected key is text that stands for itself, and is none of the source's items. */
  isCustom(key: unknown): boolean {
    return typeof key === 'string' && this.#waiting.has(key) && this.#entries.get(key) === key;
  }

  request(request: SelectionRequest): void {
    this.#request = request;
    this.changedBySource = false;
    this.#changed.trigger();
  }

  /** Selects the items at these indexes, with or without the present ones. Says whether that changed anything. */
  select(indexes: Iterable<number>, keep: boolean): boolean {
    const { shown } = this.#source;
    const before = this.entries;
    const entries = new Map(keep ? before : []);
    let isNew = false;
    for (const index of indexes) {
      const key = shown.keyAt(index);
      isNew ||= !before.has(key);
      entries.set(key, shown.items[index]);
    }
    if (!isNew && entries.size === before.size) return false;
    this.#replace(entries);
    return true;
  }

  deselect(keys: Iterable<unknown>): boolean {
    const entries = new Map(this.entries);
    for (const key of keys) entries.delete(key);
    if (entries.size === this.#entries.size) return false;
    this.#replace(entries);
    return true;
  }

  #replace(entries: Map<unknown, Item | undefined>): void {
    this.#entries = entries;
    this.#request = undefined;
    for (const key of this.#waiting) if (!entries.has(key)) this.#waiting.delete(key);
    this.#changed.trigger();
  }

  #take({ by, values }: SelectionRequest, all: Sequence<Item>): void {
    const before = this.#entries;
    const waited = this.#waiting;
    this.#entries = new Map();
    this.#waiting = new Set();
    if (by === 'index') {
      const { shown } = this.#source;
      if (!values.every((index) => shown.has(index as number))) return;
      for (const index of values) shown.remember(index as number);
      values = (values as number[]).filter((index) => shown.hasItem(index)).map((index) => shown.items[index]);
    }
    this.#request = undefined;
    for (const value of values) {
      const key = by === 'key' ? raw(value) : all.keyOf(value as Item);
      // What a two-way binding hands back needs no search.
      const isKnown = all === this.#checkedAgainst && before.has(key) && !waited.has(key);
      // Selecting by key keeps an item that the source cannot give again, such as one from an earlier search.
      const keepsItem = isKnown || (by === 'key' && (waited.has(key) || !!all.remote));
      const given = by === 'key' ? undefined : (value as Item);
      this.#entries.set(key, keepsItem ? before.get(key) : given);
      if (!isKnown) this.#waiting.add(key);
    }
    this.#check([...this.#waiting], all);
    if (!this.#entries.has(this.anchor)) [this.anchor] = this.#entries.keys();
  }

  /** An item stays selected when its key, or the way to read one, changes. Gives the keys. */
  #rekey(all: Sequence<Item>): unknown[] {
    const before = [...this.#entries.keys()];
    const items = [...this.#entries.values()];
    const keys = items.map((item, place) => (item === undefined ? before[place] : all.keyOf(item)));
    if (keys.every((key, place) => Object.is(key, before[place]))) return keys;
    this.changedBySource ||= before.some((key) => !this.#waiting.has(key));
    this.#entries = new Map(keys.map((key, place) => [key, items[place]]));
    this.#waiting = new Set(keys.filter((_, place) => this.#waiting.has(before[place])));
    [this.anchor] = keys;
    return keys;
  }

  /** Looks each key up in the source. Its item is renewed, dropped if it is gone, or else waited for. */
  #check(keys: unknown[], all: Sequence<Item>): void {
    for (let key of keys) {
      const wasWaiting = this.#waiting.delete(key);
      let index = all.indexOf(key, wasWaiting ? this.#entries.get(key) : undefined);
      // An attribute holds text, so `"7"` may stand for the key 7.
      if (index < 0 && wasWaiting && typeof key === 'string' && key === String(Number(key))) {
        index = all.indexOf(Number(key));
        if (index >= 0) {
          this.#entries.delete(key);
          key = Number(key);
        }
      }
      if (index >= 0) {
        this.changedBySource ||= !wasWaiting && raw(all.items[index]) !== raw(this.#entries.get(key));
        this.#entries.set(key, all.items[index]);
        continue;
      }
      const isGone = all.remote?.accountsFor?.(this.#entries.get(key)) ?? (!wasWaiting && this.#source.isComplete);
      if (isGone) this.changedBySource = this.#entries.delete(key);
      else this.#waiting.add(key);
    }
  }
}
