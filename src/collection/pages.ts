import { Signal } from '../store/graph.js';
import { raw } from '../store/observer.js';
import { afterEffects } from '../store/scheduler.js';
import { checkReply } from './page-request.js';
import { SeenItems } from './seen-items.js';

/** Browsers send no more at once to one server, and those that wait here can still be dropped for free. */
const MAX_REQUESTS = 6;

type Fetch = (start: number, count: number, signal: AbortSignal) => unknown;

interface Page {
  /** A stale page still shows its old items. */
  state: 'stale' | 'loading' | 'loaded' | 'failed';
  request?: AbortController;
  error?: unknown;
  /** Set while it reloads because the total changed. A total that never rests must not keep pages reloading. */
  catchingUp?: boolean;
}

/** The cache of a paged source. It loads the pages that viewers show, and forgets those shown longest ago. */
export class Pages {
  /** Has the full length, with holes. */
  items: unknown[] = [];
  /** What the server last said. */
  total: number | undefined;
  readonly itemsChanged = new Signal();
  readonly statusChanged = new Signal();
  readonly viewers = new Map<object, [start: number, end: number]>();

  #fetch: Fetch;
  #size: number;
  #capacity: number;
  /** By number, from the one shown longest ago. */
  #pages = new Map<number, Page>();
  /** Where an empty reply showed the items to end, whatever the total says. */
  #end = Infinity;
  /** How far the replies have reached. */
  #reach = 0;
  #requests = 0;
  /** The request that gave the total. An older one that answers later knows less. */
  #totalFrom = 0;
  #failures = new Set<Page>();
  /** What has arrived under the present filter. */
  #seen = new SeenItems();
  #planned = false;

  constructor(fetch: Fetch, size: number, capacity: number) {
    this.#fetch = fetch;
    this.#size = size;
    this.#capacity = capacity;
  }

  get error(): unknown {
    return [...this.#failures].at(-1)?.error ?? null;
  }

  pageAt(index: number): Page | undefined {
    return this.#pages.get(Math.floor(index / this.#size));
  }

  /** Whether any page of these ranges has yet to load or fail. */
  pending(ranges: Iterable<[number, number]> = this.viewers.values()): boolean {
    return [...this.#wanted(ranges)].some((number) => !/loaded|failed/.test(this.#pages.get(number)?.state ?? ''));
  }

  failureIn(range: [number, number]): Page | undefined {
    return [...this.#wanted([range])].map((number) => this.#pages.get(number)).find((page) => page?.state === 'failed');
  }

  /** Whether every page is loaded and current, and this item has been in one since the filter last changed. */
  accountsFor(item: unknown): boolean {
    if (!this.#seen.has(raw(item)) || this.items.length > this.#pages.size * this.#size) return false;
    return [...this.#wanted([[0, Infinity]])].every((number) => this.#pages.get(number)?.state === 'loaded');
  }

  *loadedIndexes(): Iterable<number> {
    for (const number of [...this.#pages.keys()].sort((a, b) => a - b)) {
      const start = number * this.#size;
      for (let index = start; index < start + this.#size && index in this.items; index++) yield index;
    }
  }

  /** Forgets every item. A new order of the same items keeps the length, and with it the scroll position. */
  clear(keepLength: boolean): void {
    for (const page of this.#pages.values()) this.#expire(page);
    this.#pages.clear();
    if (!keepLength) {
      this.total = undefined;
      this.#seen = new SeenItems();
    }
    this.#end = Infinity;
    this.#reach = 0;
    this.items = Array(this.total ?? 0);
    this.itemsChanged.trigger();
    this.plan();
  }

  /** Loads the shown pages again, leaving their items in place meanwhile, and forgets the rest. */
  refresh(): void {
    this.#end = Infinity;
    const wanted = this.#wanted();
    for (const [number, page] of this.#pages) {
      if (wanted.has(number)) this.#expire(page);
      else this.#drop(number, page);
    }
    this.plan();
  }

  retry(): void {
    for (const page of this.#failures) this.#expire(page);
    this.plan();
  }

  retryIn(range: [number, number]): void {
    for (const number of this.#wanted([range])) {
      const page = this.#pages.get(number);
      if (page?.state === 'failed') this.#expire(page);
    }
  }

  /** Brings the requests in line with the viewers once the batch is done, so that several changes make one request. */
  plan(): void {
    this.statusChanged.trigger();
    if (this.#planned) return;
    this.#planned = true;
    afterEffects(() => {
      this.#planned = false;
      this.#request();
    });
  }

  #wanted(ranges: Iterable<[number, number]> = this.viewers.values()): Set<number> {
    const wanted = new Set<number>();
    const { length } = this.items;
    for (const [start, end] of ranges) {
      // Only a reply can say whether there is anything.
      if (!length) wanted.add(0);
      const last = Math.min(end, length) - 1;
      if (start > last) continue;
      for (let number = Math.floor(start / this.#size); number * this.#size <= last; number++) wanted.add(number);
    }
    return wanted;
  }

  #request(): void {
    const wanted = this.#wanted();
    let free = MAX_REQUESTS;
    for (const [number, page] of this.#pages) {
      if (!wanted.has(number) && (page.state === 'loading' || page.state === 'stale')) this.#drop(number, page);
      else if (page.state === 'loading') free--;
    }
    for (const number of wanted) {
      const page = this.#pages.get(number) ?? { state: 'stale' };
      this.#pages.delete(number);
      this.#pages.set(number, page);
      if (page.state !== 'stale' || free <= 0) continue;
      free--;
      void this.#load(number, page);
    }
    for (const [number, page] of this.#pages) {
      if (this.#pages.size > this.#capacity && !wanted.has(number)) this.#drop(number, page);
    }
  }

  #expire(page: Page): void {
    page.request?.abort();
    page.state = 'stale';
    page.catchingUp = false;
    if (this.#failures.delete(page)) this.statusChanged.trigger();
  }

  #drop(number: number, page: Page): void {
    this.#expire(page);
    this.#pages.delete(number);
    const start = number * this.#size;
    if (!(start in this.items)) return;
    for (let index = start; index < start + this.#size; index++) delete this.items[index];
    this.itemsChanged.trigger();
  }

  async #load(number: number, page: Page): Promise<void> {
    page.request = new AbortController();
    const { signal } = page.request;
    const start = number * this.#size;
    page.state = 'loading';
    try {
      let items: unknown[] = [];
      let reply, request;
      // A server may give fewer than it was asked for, so only the total or an empty reply ends the items.
      do {
        const count = this.#size - items.length;
        request = ++this.#requests;
        reply = checkReply(await this.#fetch(start + items.length, count, signal), count);
        if (signal.aborted) return;
        items = items.concat(reply.items);
      } while (reply.items.length && items.length < this.#size && start + items.length < (reply.total ?? Infinity));
      this.#accept(page, start, items, reply.total, request);
    } catch (error) {
      if (signal.aborted) return;
      page.state = 'failed';
      page.error = error ?? new Error('A page failed to load.');
      this.#failures.add(page);
    }
    page.request = undefined;
    this.plan();
  }

  #accept(page: Page, start: number, items: unknown[], total: number | undefined, request: number): void {
    const end = start + items.length;
    const isLatest = request > this.#totalFrom;
    if (total !== undefined && isLatest) {
      if (this.total !== undefined && total !== this.total) this.#shifted(page);
      this.total = total;
      this.#totalFrom = request;
    }
    // An older reply tells of the end only if it agrees on the total.
    const isCurrent = isLatest || total === undefined || total === this.total;
    if (items.length < this.#size && isCurrent) this.#end = Math.min(this.#end, end);
    if (items.length) this.#reach = Math.max(this.#reach, end);
    // With no total, one more row stands for the rest, and showing it loads the next page.
    const length = Math.min(this.#end, this.total ?? this.#reach + 1);
    this.items.length = length;
    for (let index = start; index < Math.min(end, length); index++) this.items[index] = raw(items[index - start]);
    // A source that is larger than the cache is never whole.
    if (length <= this.#capacity * this.#size) for (const item of items) this.#seen.add(raw(item));
    page.state = 'loaded';
    page.catchingUp = false;
    // A page that was the last has holes once the items have grown.
    for (const [number, other] of this.#pages) {
      const last = Math.min(length, (number + 1) * this.#size) - 1;
      if (other.state === 'loaded' && last >= number * this.#size && !(last in this.items)) other.state = 'stale';
    }
    this.itemsChanged.trigger();
  }

  /** Items came or went somewhere, so the other pages may be out of step with this one. */
  #shifted(cause: Page): void {
    const wanted = this.#wanted();
    this.#end = Infinity;
    for (const [number, page] of this.#pages) {
      if (page === cause) continue;
      if (!wanted.has(number)) this.#drop(number, page);
      else if (page.state === 'loaded' && !cause.catchingUp) Object.assign(page, { state: 'stale', catchingUp: true });
    }
  }
}
