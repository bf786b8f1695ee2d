import { untracked } from '../store/graph.js';
import { raw } from '../store/observer.js';
import { ExtraRow } from './extra-row.js';
import type { RemoteItems } from './source.js';

export type KeyOf<Item> = (item: Item) => unknown;

/** Building a map costs about as much as this many scans. */
const SCANS_BEFORE_MAP = 20;
const MAX_HINTS = 5000;
/** With its index after it, the key of an item that has not arrived. */
const UNLOADED = '\0unloaded ';

/** One state of a collection, read by position or by key. It copies nothing, and finds keys without an index while it can. */
export class Sequence<Item = unknown> {
  readonly items: readonly Item[];
  readonly remote: RemoteItems | undefined;
  #keyOf: KeyOf<Item>;
  /** Where keys were last seen. Handed on from state to state, since most changes move little. */
  #hints: Map<unknown, number>;
  #found = new Map<unknown, number>();
  #scans = 0;
  #complete = false;

  constructor(items: readonly Item[], keyOf: KeyOf<Item>, remote?: RemoteItems, before?: Sequence<Item>) {
    this.items = items;
    this.remote = remote;
    this.#keyOf = keyOf;
    this.#hints = before && before.#hints.size < MAX_HINTS ? before.#hints : new Map();
  }

  get length(): number {
    return this.items.length;
  }

  /** False outside the collection, and where a remote page has not arrived. */
  has(index: number): boolean {
    return index >= 0 && index < this.length && !(this.remote && this.items[index] === undefined);
  }

  /** Like `has`, and false for a row that is no item's. */
  hasItem(index: number): boolean {
    return this.has(index) && !(this.items[index] instanceof ExtraRow);
  }

  keyOf(item: Item): unknown {
    return untracked(() => this.#keyOf(raw(item)));
  }

  keyAt(index: number): unknown {
    return untracked(() => this.#keyAt(index));
  }

  /** Like `keyAt`, for a key that is likely to be looked for again. */
  remember(index: number): unknown {
    const key = this.keyAt(index);
    if (this.#hints.size >= MAX_HINTS) this.#hints.clear();
    this.#hints.set(key, index);
    return key;
  }

  /** Where the item with this key is, or -1. `item` is a guess at that item, which the engine can search for far faster. */
  indexOf(key: unknown, item?: Item): number {
    let hint = this.#hints.get(key) ?? 0;
    if (this.#found.has(key)) return this.#found.get(key)!;
    if (hint < this.length && this.keyAt(hint) === key) return hint;
    if (typeof key === 'string' && key.startsWith(UNLOADED))
      return Math.min(Number(key.slice(UNLOADED.length)), this.length - 1);
    if (this.#complete) return -1;
    this.#scans++;
    if (this.remote || this.#scans > SCANS_BEFORE_MAP) untracked(() => this.#indexAll());
    else {
      const place = item === undefined ? -1 : this.items.indexOf(raw(item));
      if (place >= 0) hint = place;
      const scanned = untracked(() => this.#scan(key, hint));
      this.#found.set(key, scanned);
    }
    const index = this.#found.get(key) ?? -1;
    if (index >= 0) this.remember(index);
    return index;
  }

  #keyAt(index: number): unknown {
    return this.has(index) ? this.#keyOf(raw(this.items[index])) : UNLOADED + index;
  }

  /** Outward from where the key was. */
  #scan(key: unknown, from: number): number {
    for (let up = Math.min(from, this.length), down = up - 1; up < this.length || down >= 0; up++, down--) {
      if (up < this.length && this.#keyAt(up) === key) return up;
      if (down >= 0 && this.#keyAt(down) === key) return down;
    }
    return -1;
  }

  #indexAll(): void {
    this.#complete = true;
    if (this.remote) for (const index of this.remote.loadedIndexes()) this.#found.set(this.#keyAt(index), index);
    // Going backwards leaves the first of several items that share a key.
    else for (let index = this.length - 1; index >= 0; index--) this.#found.set(this.#keyAt(index), index);
  }
}
