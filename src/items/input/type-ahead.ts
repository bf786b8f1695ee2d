import { localeOf } from '../../binding/locale.js';
import { languageOf } from '../../values/text-language.js';
import { CASELESS, DIFFERENT, LITERAL, TextSearch, type Form } from '../../values/text-search.js';
import type { Cursor } from '../model/cursor.js';
import type { ItemData, ItemProperties } from '../model/item-data.js';
import type { Rows } from '../rows/rows.js';

export interface TypeAheadHost<Item> {
  readonly element: ItemProperties<Item>;
  readonly data: ItemData<Item>;
  readonly cursor: Cursor<Item>;
  readonly rows: Rows<Item>;
}

/** A pause this long starts a new search. */
const PAUSE = 1000;

/** Finds the item whose label starts with what is being typed. */
export class TypeAhead<Item> {
  #host: TypeAheadHost<Item>;
  #typed = '';
  #lastTime = 0;

  constructor(host: TypeAheadHost<Item>) {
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
    const language = languageOf(localeOf(this.#host.element));
    this.#typed += character;
    // One letter, pressed again and again, steps through the items that start with it.
    const steps = !language.caseless(this.#typed).replaceAll(language.caseless(character), '');
    const search = new TextSearch(steps ? character : this.#typed, language);
    const { index } = this.#host.cursor;
    const first = search.isEmpty ? -1 : this.#next(steps ? index + 1 : index, (label) => search.starts(label));
    if (first < 0) return first;
    const found = this.#startingAsTyped(first, [steps ? undefined : search.caseless, search.preferred]);
    if (steps && this.#typed !== character) return found;
    const nearer = this.#nearerWholeLabel(found, search);
    // A single letter has to move on.
    return steps && nearer === index ? found : nearer;
  }

  /** Folding only widens the search: an item that starts in one of these forms goes before the first match. */
  #startingAsTyped(first: number, forms: (Form | undefined)[]): number {
    for (const form of forms) {
      const index = form ? this.#next(first, (label) => form.spell(label).startsWith(form.text)) : -1;
      if (index >= 0) return index;
    }
    return first;
  }

  /** Where the text is a whole label, one that is nearer to what was typed goes first, as `US` does before `us`. */
  #nearerWholeLabel(found: number, search: TextSearch): number {
    const distance = search.distanceTo(this.#textAt(found));
    if (distance === DIFFERENT) return found;
    for (const wanted of [LITERAL, CASELESS].filter((nearer) => nearer < distance)) {
      const index = this.#next(found, (label) => search.distanceTo(label) === wanted);
      if (index >= 0) return index;
    }
    return found;
  }

  /** The first enabled item from this index on, and round again, whose label passes a test. -1 if there is none. */
  #next(from: number, test: (label: string) => boolean): number {
    const { data } = this.#host;
    const { shown } = data;
    for (let offset = 0; offset < shown.length; offset++) {
      const index = (from + offset) % shown.length;
      if (shown.has(index) && test(this.#textAt(index).trimStart()) && data.isEnabledAt(index)) return index;
    }
    return -1;
  }

  /** An item with no label goes by the text of its row. */
  #textAt(index: number): string {
    const { data, rows, element } = this.#host;
    const label = data.labelOf(data.shown.items[index]);
    return label || (!element.itemLabel && rows.at(index)?.element.textContent) || '';
  }
}
