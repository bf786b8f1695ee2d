import type { ItemSource } from '../../src/collection/source.js';
import { Derived } from '../../src/base/derived.js';
import type { BwGrid } from './grid.js';

/** Up to this many items, looking at all of them again after each change costs nothing that one could feel. */
const FEW = 500;

function itemsOf(source: ItemSource | undefined): readonly unknown[] {
  const items = source?.unfiltered?.() ?? source?.items() ?? [];
  return source?.remote ? Array.from(source.remote.loadedIndexes(), (index) => items[index]) : items;
}

/** The items that columns and their types are taken from: filtered-out ones too, and of a paged source the loaded. */
export class Population<Item> {
  #grid: BwGrid<Item>;
  #seen = { items: [] as readonly unknown[], length: 0, first: undefined as unknown, last: undefined as unknown };

  /** A new object when the items are others on the whole. A feed that adds or removes some leaves it alone. */
  #generation = new Derived(() => {
    const { items } = this;
    const seen = this.#seen;
    const now = { items, length: items.length, first: items[0], last: items.at(-1) };
    const isReplaced = items !== seen.items || (now.first !== seen.first && now.last !== seen.last);
    if (isReplaced || now.length <= FEW || now.length > 2 * seen.length) return (this.#seen = now);
    return Object.assign(seen, { first: now.first, last: now.last });
  });

  constructor(grid: BwGrid<Item>) {
    this.#grid = grid;
  }

  /** Tracked, through every change. */
  get items(): readonly unknown[] {
    try {
      return itemsOf(this.#grid.base.data.source);
    } catch {
      // The grid reports a source that throws when it reads the rows.
      return [];
    }
  }

  /** Tracked, only through a change on the whole. */
  get generation(): { readonly items: readonly unknown[] } {
    return this.#generation.value;
  }
}
