import type { ItemSource, RemoteItems } from '../../../../src/collection/source.js';
import { Derived } from '../../../../src/store/derived.js';

/**
 * A paged source that goes on giving the items of its last query until those in view have arrived for the new one.
 * It relies on the source starting a new array for each query, and leaving the old one as it was.
 */
export class OldRows<Item> {
  readonly source: ItemSource<Item>;
  #input: ItemSource<Item>;
  #remote: RemoteItems;
  #shown: readonly Item[] = [];
  #inView = { start: 0, end: 0 };

  #state = new Derived(() => {
    const latest = this.#input.items();
    const areOld = latest !== this.#shown && this.#shown.some(() => true) && !this.#hasArrived(latest);
    if (!areOld) this.#shown = latest;
    return { items: this.#shown, areOld };
  });
  #areOld = new Derived(() => this.#state.value.areOld);

  constructor(input: ItemSource<Item>, remote: RemoteItems) {
    this.#input = input;
    this.#remote = remote;
    const overrides: Pick<RemoteItems, 'show' | 'loadedIndexes'> = {
      show: (viewer, start, end) => {
        this.#inView = { start, end };
        remote.show(viewer, start, end);
      },
      // The keys of an array with holes are the indexes that have an item.
      loadedIndexes: () => (this.areShown ? Object.keys(this.#shown).map(Number) : remote.loadedIndexes()),
    };
    this.source = { ...input, items: () => this.#state.value.items, remote: Object.setPrototypeOf(overrides, remote) };
  }

  /** Tracked. */
  get areShown(): boolean {
    return this.#areOld.value;
  }

  /** Whether they stand in for a result whose length is not known yet, as after a new filter. Tracked. */
  get awaitOtherItems(): boolean {
    return this.areShown && !this.#input.items().length;
  }

  #hasArrived(latest: readonly Item[]): boolean {
    const remote = this.#remote;
    if (remote.loading) return false;
    if (!latest.length) return !remote.error;
    const { start, end } = this.#inView;
    for (let index = start; index < end; index++) if (remote.failedAt(index)) return false;
    return true;
  }
}
