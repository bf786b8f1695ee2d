import { emit } from '../../src/base/emit.js';
import { toFault } from '../../src/store/diagnostics.js';
import { Signal } from '../../src/store/graph.js';
import type { BwCombobox } from './combobox.js';

/** How long a page that has made no promise may take to answer a key, in milliseconds. */
const PATIENCE = 5000;
/** How long to wait after items that lack the text, since they may be the answer to an earlier key. */
const PATIENCE_AFTER_ITEMS = 2000;

/** What the page has passed to `waitUntil` for one text. */
interface Promised {
  pending: number;
  failure?: string;
}

/**
 * Follows a page that answers `filter-change` by replacing the items. With `waitUntil` the page says when it is done.
 * Without, the combobox can only go by whether the page listens, and by whether it has answered before.
 */
export class PageReplies<Item> {
  /** Whether anything has listened for `filter-change` on the element. */
  isHeard = false;
  #box: BwCombobox<Item>;
  #changed = new Signal();
  #promised: Promised | undefined;
  #hasAnswered = false;
  /** The state of the items at the last key, and when it was last looked at. */
  #itemsAtKey: unknown;
  #itemsSeen: unknown;
  #deadline = 0;

  constructor(box: BwCombobox<Item>) {
    this.#box = box;
  }

  /** Tracked. */
  get promised(): Promised | undefined {
    this.#changed.track();
    return this.#promised;
  }

  /** Whether other items may come. */
  get isPossible(): boolean {
    return (this.isHeard || this.#hasAnswered) && this.timeLeft > 0;
  }

  /** Whether a page that is known to answer has yet to answer the last key. */
  get isLikely(): boolean {
    return this.isHeard && this.#hasAnswered && !this.hasNewItems && this.timeLeft > 0;
  }

  get hasNewItems(): boolean {
    return this.#box.base.data.all !== this.#itemsAtKey;
  }

  get timeLeft(): number {
    return this.#deadline - performance.now();
  }

  /** Tells the page of the text. */
  ask(text: string): void {
    this.#itemsAtKey = this.#itemsSeen = this.#box.base.data.all;
    this.#deadline = performance.now() + PATIENCE;
    this.#promised = undefined;
    const promised: Promised = { pending: 0 };
    const waitUntil = (reply: PromiseLike<unknown>): void => void this.#follow(promised, reply);
    emit(this.#box, 'filter-change', { text, waitUntil });
    if (promised.pending) this.#promised = promised;
    this.#changed.trigger();
  }

  /** To be called whenever the items may have changed while there is typed text. */
  noteItems(): void {
    const { all } = this.#box.base.data;
    if (all === this.#itemsSeen) return;
    this.#itemsSeen = all;
    this.#hasAnswered = true;
    this.#deadline = performance.now() + PATIENCE_AFTER_ITEMS;
  }

  async #follow(promised: Promised, reply: PromiseLike<unknown>): Promise<void> {
    promised.pending++;
    try {
      await reply;
    } catch (error) {
      promised.failure = toFault(error).message;
    }
    promised.pending--;
    this.#changed.trigger();
  }
}
