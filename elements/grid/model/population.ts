import type { ItemSource } from '../../../src/collection/source.js';
import { Derived } from '../../../src/store/derived.js';

/** Up to this many items, looking at all of them again after each change costs nothing that one could feel. */
const FEW = 500;

function itemsOf(source: ItemSource | undefined): readonly unknown[] {
  const items = source?.unfiltered?.() ?? source?.items() ?? [];
  return source?.remote ? Array.from(source.remote.loadedIndexes(), (index) => items[index]) : items;
}

/** The items that columns and their types are taken from: filtered-out ones too, and of a paged source the loaded. */
export class Population {
  #source: () => ItemSource | undefined;
  #seen = { items: [] as readonly unknown[], length: 0, first: undefined as unknown, last: undefined as unknown };

  #generation = new Derived(() => {
    const { items } = this;
    const seen = this.#seen;
    const now = { items, length: items.length, first: items[0], last: items.at(-1) };
    const isReplaced = items !== seen.items || (now.first !== seen.first && now.last !== seen.last);
    if (isReplaced || now.length <= FEW || now.length > 2 * seen.length) {
      this.#seen = now;
    } else {
      seen.first = now.first;
      seen.last = now.last;
    }
    return this.#seen;
  });

  constructor(source: () => ItemSource | undefined) {
    this.#source = source;
  }

  /** Tracked, through every change. */
  get items(): readonly unknown[] {
    try {
      return itemsOf(this.#source());
    } catch {
      // The grid reports a source that throws when it reads the rows.
      return [];
    }
  }

  /** A new object when the items are others on the whole. A feed that adds or removes some leaves it alone. Tracked. */
  get generation(): { readonly items: readonly unknown[] } {
    return this.#generation.value;
  }
}
