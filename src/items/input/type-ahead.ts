import { whenLoaded } from '../../base/when-loaded.js';
import type { LabelSearchHost } from './label-search.js';
import { labelSearch } from './label-search.part.js';

/** A pause of this many milliseconds starts a new search. */
const PAUSE = 1000;

export interface TypeAheadHost<Item> extends LabelSearchHost<Item> {
  readonly cursor: { readonly index: number };
  readonly hasFocus: boolean;
}

interface Keystroke {
  character: string;
  /** All that had been typed by then, this character included. */
  typed: string;
  go(index: number): void;
  from(): number;
}

/** Gathers what is being typed, and goes to the item whose label starts with it. */
export class TypeAhead<Item> {
  #host: TypeAheadHost<Item>;
  #typed = '';
  #lastTime = 0;
  /** The keys that have not been searched for yet, since the code for that is on its way. */
  #waiting: Keystroke[] = [];
  #awaitsCode = false;

  constructor(host: TypeAheadHost<Item>) {
    this.#host = host;
    // A user who comes by keyboard is likely to type next, so the code is sent for before their first key.
    host.element.addEventListener('focusin', ({ target }) => {
      if ((target as Element).matches(':focus-visible')) labelSearch.get();
    });
  }

  /** Whether a key is part of a search. Space is, once one has begun. */
  takes({ key, ctrlKey, altKey, metaKey, timeStamp }: KeyboardEvent): boolean {
    if (timeStamp - this.#lastTime > PAUSE) this.#typed = '';
    // AltGr, which types letters, reports both Ctrl and Alt.
    if ([...key].length > 1 || metaKey || ctrlKey !== altKey || (key === ' ' && !this.#typed)) return false;
    this.#lastTime = timeStamp;
    return true;
  }

  /** Ends the search, because the user has moved on in another way. */
  reset(): void {
    this.#typed = '';
    this.#waiting.length = 0;
  }

  /**
   * Adds a character. If an item matches, calls `go` with its index: now, or when the code has come. The search starts
   * at the index that `from` gives, and goes round.
   */
  type(character: string, go: (index: number) => void, from = () => this.#host.cursor.index): void {
    this.#typed += character;
    this.#waiting.push({ character, typed: this.#typed, go, from });
    if (labelSearch.get()) return this.#search();
    if (this.#awaitsCode) return;
    this.#awaitsCode = true;
    whenLoaded(labelSearch, () => {
      if (this.#host.hasFocus) this.#search();
      else this.reset();
    });
  }

  #search(): void {
    const search = new (labelSearch.get()!.LabelSearch)(this.#host);
    for (const { character, typed, go, from } of this.#waiting.splice(0)) {
      const index = search.find(typed, character, from());
      if (index >= 0) go(index);
    }
  }
}
