import { scopeAround } from '../../src/binding/scope.js';
import type { SelectionRequest } from '../../src/collection/selection.js';
import { ItemSelection, type SelectionHost } from '../../src/items/model/item-selection.js';
import { untracked } from '../../src/store/graph.js';
import { raw } from '../../src/store/observer.js';
import { afterEffects } from '../../src/store/scheduler.js';
import type { BwCombobox } from './combobox.js';

/** Drops typed text when the page sets another value or moves to another record, for which the text was not meant. */
export class ComboboxSelection<Item> extends ItemSelection<Item> {
  #box: BwCombobox<Item>;
  #expectsEcho = false;

  constructor(box: BwCombobox<Item>, host: SelectionHost<Item>) {
    super(host);
    this.#box = box;
  }

  /** A two-way binding hands back what the element has just told it. */
  expectEcho(): void {
    this.#expectsEcho = true;
    afterEffects(() => (this.#expectsEcho = false));
  }

  override request(request: SelectionRequest): void {
    untracked(() => {
      if (this.#box.typed !== undefined && this.#isNews(request)) this.#box.close();
    });
    super.request(request);
  }

  #isNews({ by, values }: SelectionRequest): boolean {
    if (this.#expectsEcho) return false;
    // Our bindings set an equal value only for another record. Frameworks may do so at every render.
    if (scopeAround(this.#box)) return true;
    const { shown } = this.#box.base.data;
    const keyOf = (value: unknown): unknown =>
      by === 'key' ? raw(value) : by === 'item' ? shown.keyOf(value as Item) : shown.keyAt(value as number);
    const { keys } = this;
    return values.length !== keys.length || values.some((value, place) => keyOf(value) !== keys[place]);
  }
}
