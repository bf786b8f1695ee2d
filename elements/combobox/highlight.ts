import type { Items } from '../../src/items/items.js';
import { observable } from '../../src/store/observable.js';
import { afterEffects } from '../../src/store/scheduler.js';
import type { Choices } from './choices.js';

type HighlightItems<Item> = Pick<Items<Item>, 'cursor' | 'window' | 'showsRows'>;

/** Which option Enter would pick: the one that the text leads to, or the one that the user has gone to. */
export class Highlight<Item> {
  #items: HighlightItems<Item>;
  #choices: Choices<Item>;
  #state = observable({ isOn: false });
  /** The index that the text led to, or -1 for none. Undefined once the user has moved the highlight. */
  #suggested: number | undefined;

  constructor(items: HighlightItems<Item>, choices: Choices<Item>) {
    this.#items = items;
    this.#choices = choices;
  }

  /** Whether the cursor's option is highlighted. The cursor itself is always somewhere. Tracked. */
  get isOn(): boolean {
    return this.#state.isOn;
  }

  get isSuggested(): boolean {
    return this.#suggested !== undefined;
  }

  /** Goes where the user says. */
  moveTo(index: number): void {
    if (index < 0) return;
    const items = this.#items;
    this.#suggested = undefined;
    this.#state.isOn = true;
    items.cursor.moveTo(index);
    if (items.showsRows) items.window.reveal(index);
  }

  clear(): void {
    this.#suggested = undefined;
    this.#state.isOn = false;
  }

  /** Goes where a text leads. */
  suggest(text: string): void {
    const items = this.#items;
    const index = this.#choices.indexToHighlight(text);
    items.cursor.moveTo(Math.max(index, 0));
    if (index === this.#suggested) return;
    this.#suggested = index;
    this.#state.isOn = index >= 0;
    if (index <= 0) return;
    afterEffects(() => {
      if (items.showsRows) items.window.reveal(items.cursor.index);
    });
  }
}
