import { toFault } from '../../src/store/diagnostics.js';
import { Signal } from '../../src/store/graph.js';

/** How long a page that has made no promise may take to answer a key, in milliseconds. */
const PATIENCE = 5000;
/** How long to wait after items that lack the text, since they may be the answer to an earlier key. */
const PATIENCE_AFTER_ITEMS = 2000;

export interface PageRepliesOptions {
  /** Something that is another object after each change of the items. */
  itemsVersion(): unknown;
  /** Fires `filter-change`. */
  tellPage(detail: { text: string; waitUntil(reply: PromiseLike<unknown>): void }): void;
}

/** What the page has passed to `waitUntil` for one text. */
interface Promised {
  pending: number;
  failure?: string;
}

/**
 * Follows a page that answers `filter-change` by replacing the items. With `waitUntil` the page says when it is done.
 * Without, the combobox can only go by whether the page listens, and by whether it has answered before.
 */
export class PageReplies {
  /** Whether anything has listened for `filter-change` on the element. */
  hasListener = false;
  #options: PageRepliesOptions;
  #changed = new Signal();
  #promised: Promised | undefined;
  #hasAnswered = false;
  #versionAtKey: unknown;
  #versionLastSeen: unknown;
  #deadline = 0;

  constructor(options: PageRepliesOptions) {
    this.#options = options;
  }

  /** Tracked. */
  get promised(): Promised | undefined {
    this.#changed.track();
    return this.#promised;
  }

  /** Whether other items may come. */
  get isPossible(): boolean {
    return (this.hasListener || this.#hasAnswered) && this.timeLeft > 0;
  }

  /** Whether a page that is known to answer has yet to answer the last key. */
  get isLikely(): boolean {
    return this.hasListener && this.#hasAnswered && !this.hasNewItems && this.timeLeft > 0;
  }

  get hasNewItems(): boolean {
    return this.#options.itemsVersion() !== this.#versionAtKey;
  }

  get timeLeft(): number {
    return this.#deadline - performance.now();
  }

  /** Tells the page of the text. */
  ask(text: string): void {
    this.#versionAtKey = this.#options.itemsVersion();
    this.#versionLastSeen = this.#versionAtKey;
    this.#deadline = performance.now() + PATIENCE;
    this.#promised = undefined;
    const promised: Promised = { pending: 0 };
    const waitUntil = (reply: PromiseLike<unknown>): void => {
      this.#follow(promised, reply);
    };
    this.#options.tellPage({ text, waitUntil });
    if (promised.pending) this.#promised = promised;
    this.#changed.trigger();
  }

  /** To be called whenever the items may have changed while there is typed text. */
  noteItems(): void {
    const version = this.#options.itemsVersion();
    if (version === this.#versionLastSeen) return;
    this.#versionLastSeen = version;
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
