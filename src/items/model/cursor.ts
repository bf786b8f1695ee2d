import { clamp } from '../../base/attributes.js';
import { Derived } from '../../store/derived.js';
import { Signal } from '../../store/graph.js';
import type { ItemData } from './item-data.js';
import type { ItemSelection } from './item-selection.js';

export interface CursorHost<Item> {
  readonly data: ItemData<Item>;
  readonly selected: ItemSelection<Item>;
  readonly hasFocus: boolean;
}

/** The item that the keyboard is at. It is kept apart from the selection, and follows its item by key. */
export class Cursor<Item> {
  #host: CursorHost<Item>;
  #moved = new Signal();
  /** Undefined until the user has been somewhere. */
  #place: { key: unknown; index: number } | undefined;
  /** The index of the selected item that is shown first, or -1. The selection itself is in the order of choosing. */
  #topmostSelected = new Derived(() => {
    const { selected, data } = this.#host;
    if (!selected.isMultiple) return selected.index;
    const { shown } = data;
    let topmost = -1;
    for (const [key, item] of selected.entries) {
      const index = shown.indexOf(key, item);
      if (shown.has(index) && (topmost < 0 || index < topmost)) topmost = index;
      if (topmost === 0) break;
    }
    return topmost;
  });

  constructor(host: CursorHost<Item>) {
    this.#host = host;
  }

  /** -1 where there are no items. Tracked. */
  get index(): number {
    this.#moved.track();
    const { shown } = this.#host.data;
    const place = this.#place;
    if (!shown.length) return -1;
    if (!place) {
      const selected = this.#topmostSelected.value;
      return shown.has(selected) ? selected : Math.max(this.enabledFrom(0, 1), 0);
    }
    // Its own place is tried first, since several items may be equal.
    const isThere = shown.has(place.index) && shown.keyAt(place.index) === place.key;
    const index = isThere ? place.index : shown.indexOf(place.key);
    // When its item goes, it stays where that was.
    place.index = index < 0 ? Math.min(place.index, shown.length - 1) : index;
    place.key = shown.remember(place.index);
    return place.index;
  }

  moveTo(index: number): void {
    const key = this.#host.data.shown.remember(index);
    if (key === this.#place?.key && index === this.#place?.index) return;
    this.#place = { key, index };
    this.#moved.trigger();
  }

  /** Goes back to standing at the selection, unless the user is in the element. */
  followSelection(): void {
    if (!this.#place || this.#host.hasFocus) return;
    this.#place = undefined;
    this.#moved.trigger();
  }

  /** The first enabled index from this one on, in a direction, or -1. */
  enabledFrom(index: number, direction: 1 | -1): number {
    const { data } = this.#host;
    for (; index >= 0 && index < data.shown.length; index += direction) if (data.isEnabledAt(index)) return index;
    return -1;
  }

  /** The enabled index about `distance` away, stopping at the ends. */
  step(distance: number): number {
    const direction = distance < 0 ? -1 : 1;
    const target = clamp(this.index + distance, 0, this.#host.data.shown.length - 1);
    const beyond = this.enabledFrom(target, direction);
    return beyond < 0 ? this.enabledFrom(target, direction > 0 ? -1 : 1) : beyond;
  }
}
