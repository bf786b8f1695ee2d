import { afterEffects } from '../../src/store/scheduler.js';
import { indexToHighlight } from './choice.js';
import type { BwCombobox } from './combobox.js';

/** Which option Enter would pick: the one that the text leads to, or the one that the user has gone to. */
export class Highlight<Item> {
  #box: BwCombobox<Item>;
  /** The index that the text led to, or -1 for none. Undefined once the user has moved the highlight. */
  #suggested: number | undefined;

  constructor(box: BwCombobox<Item>) {
    this.#box = box;
  }

  get isSuggested(): boolean {
    return this.#suggested !== undefined;
  }

  point(index: number): void {
    if (index < 0) return;
    const box = this.#box;
    this.#suggested = undefined;
    box.pointing = true;
    box.base.cursor.moveTo(index);
    if (box.base.showsRows) box.base.window.reveal(index);
  }

  clear(): void {
    this.#suggested = undefined;
    this.#box.pointing = false;
  }

  suggest(text: string): void {
    const box = this.#box;
    const index = indexToHighlight(box, text);
    box.base.cursor.moveTo(Math.max(index, 0));
    if (index === this.#suggested) return;
    this.#suggested = index;
    box.pointing = index >= 0;
    if (index > 0) afterEffects(() => box.base.showsRows && box.base.window.reveal(box.base.cursor.index));
  }

  /** Options may come after the text, so the highlight is placed again, unless the user has moved it. */
  followOptions(): void {
    const { typed } = this.#box;
    if (typed && this.isSuggested) this.suggest(typed.trim());
  }
}
