import { fold } from '../collection/fold.js';
import type { ItemsElement } from './items-element.js';

/** A pause this long starts a new search. */
const PAUSE = 1000;

/** Finds the item whose label starts with what is being typed. */
export class TypeAhead<Item> {
  #host: ItemsElement<Item>;
  #typed = '';
  #lastTime = 0;

  constructor(host: ItemsElement<Item>) {
    this.#host = host;
  }

  /** Whether a key is part of a search. Space is, once one has begun. */
  takes({ key, ctrlKey, altKey, metaKey, timeStamp }: KeyboardEvent): boolean {
    if (timeStamp - this.#lastTime > PAUSE) this.#typed = '';
    // AltGr, which types letters, reports both Ctrl and Alt.
    if ([...key].length > 1 || metaKey || ctrlKey !== altKey || (key === ' ' && !this.#typed)) return false;
    this.#lastTime = timeStamp;
    return true;
  }

  reset(): void {
    this.#typed = '';
  }

  /** Adds a character, and gives the index of the next match, or -1. */
  find(character: string): number {
    const { data, cursor } = this.#host;
    const { shown } = data;
    const letter = fold(character);
    this.#typed += letter;
    // One letter, pressed again and again, steps through the items that start with it.
    const steps = !this.#typed.replaceAll(letter, '');
    const prefix = steps ? letter : this.#typed;
    const from = cursor.index + +steps;
    for (let offset = 0; offset < shown.length; offset++) {
      const index = (from + offset) % shown.length;
      if (shown.has(index) && fold(this.#textAt(index).trimStart()).startsWith(prefix) && data.isEnabledAt(index)) {
        return index;
      }
    }
    return -1;
  }

  /** An item with no label goes by the text of its row. */
  #textAt(index: number): string {
    const { data, rows, itemLabel } = this.#host;
    const label = data.labelOf(data.shown.items[index]);
    return label || (!itemLabel && rows.at(index)?.element.textContent) || '';
  }
}
