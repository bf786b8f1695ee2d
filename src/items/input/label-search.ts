import { localeOf } from '../../binding/locale.js';
import { languageOf } from '../../values/text-language.js';
import { CASELESS, DIFFERENT, LITERAL, TextSearch, type Form } from '../../values/text-search.js';
import type { ItemData, ItemProperties } from '../model/item-data.js';
import type { Rows } from '../rows/rows.js';

export interface LabelSearchHost<Item> {
  readonly element: ItemProperties<Item>;
  readonly data: ItemData<Item>;
  readonly rows: Rows<Item>;
}

/** Finds the item whose label starts with a text. */
export class LabelSearch<Item> {
  #host: LabelSearchHost<Item>;

  constructor(host: LabelSearchHost<Item>) {
    this.#host = host;
  }

  /** The index of the next match for `typed`, which ends in `character`, or -1. The user is at `index`. */
  find(typed: string, character: string, index: number): number {
    const language = languageOf(localeOf(this.#host.element));
    // One letter, pressed again and again, steps through the items that start with it.
    const isStepping = !language.caseless(typed).replaceAll(language.caseless(character), '');
    const search = new TextSearch(isStepping ? character : typed, language);
    const first = search.isEmpty ? -1 : this.#next(isStepping ? index + 1 : index, (label) => search.starts(label));
    if (first < 0) return first;
    const found = this.#startingAsTyped(first, [isStepping ? undefined : search.caseless, search.preferred]);
    if (isStepping && typed !== character) return found;
    const nearer = this.#nearerWholeLabel(found, search);
    // A single letter has to move on.
    return isStepping && nearer === index ? found : nearer;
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
