import { scopeAround } from '../../src/binding/scope.js';
import type { SelectionRequest } from '../../src/collection/selection.js';
import type { Items } from '../../src/items/items.js';
import { ItemSelection } from '../../src/items/model/item-selection.js';
import { untracked } from '../../src/store/graph.js';
import { raw } from '../../src/store/observer.js';
import { afterEffects } from '../../src/store/scheduler.js';

export interface TypedText {
  exists(): boolean;
  drop(): void;
}

/** Drops typed text when the page sets another value or moves to another record, for which the text was not meant. */
export class ComboboxSelection<Item> extends ItemSelection<Item> {
  #items: Pick<Items<Item>, 'element' | 'data'>;
  #text: TypedText;
  #expectsEcho = false;

  constructor(items: Items<Item>, text: TypedText) {
    super(items);
    this.#items = items;
    this.#text = text;
  }

  /** A two-way binding hands back what the element has just told it. */
  expectEcho(): void {
    this.#expectsEcho = true;
    afterEffects(() => {
      this.#expectsEcho = false;
    });
  }

  override request(request: SelectionRequest): void {
    untracked(() => {
      if (this.#text.exists() && this.#isNews(request)) this.#text.drop();
    });
    super.request(request);
  }

  #isNews({ by, values }: SelectionRequest): boolean {
    if (this.#expectsEcho) return false;
    // Our bindings set an equal value only for another record. Frameworks may do so at every render.
    if (scopeAround(this.#items.element)) return true;
    const { keys } = this;
    return values.length !== keys.length || values.some((value, place) => this.#keyOf(by, value) !== keys[place]);
  }

  #keyOf(by: SelectionRequest['by'], value: unknown): unknown {
    const { shown } = this.#items.data;
    if (by === 'item') return shown.keyOf(value as Item);
    return by === 'index' ? shown.keyAt(value as number) : raw(value);
  }
}
