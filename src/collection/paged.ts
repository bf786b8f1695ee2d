import { needFunction } from '../store/diagnostics.js';
import { effect } from '../store/effects.js';
import { Signal, untracked } from '../store/graph.js';
import { observable } from '../store/observable.js';
import { isMapOrSet, isObject, raw } from '../store/observer.js';
import { snapshot } from '../store/snapshot.js';
import { checkReply, type PageReply, type PageRequest } from './page-request.js';
import { Pages } from './pages.js';
import { toSortOrder } from './sort-order.js';
import { SOURCE, type GridQuery, type ItemSource, type SortOrder } from './source.js';

export interface PagedOptions<Filter = unknown> {
  /** How many items to ask for at a time. The default is 100. */
  pageSize?: number;
  /** How many pages to keep. The default is 50. Those on show are kept in any case. */
  cachePages?: number;
  sort?: string | SortOrder | readonly SortOrder[] | null;
  filter?: Filter;
}

type Loader<Item, Filter> = (request: PageRequest<Filter>) => PageReply<Item> | PromiseLike<PageReply<Item>>;
type Query<Filter> = Pick<PagedOptions<Filter>, 'sort' | 'filter'> & { grid?: GridQuery };
type RequestQuery<Filter> = Omit<PageRequest<Filter>, 'start' | 'count' | 'signal'>;

/** The parts of a query that decide which items there are. */
const NARROWING = ['filter', 'filters', 'search'] as const;

/** Whether two snapshots hold the same data. */
function isSameData(a: unknown, b: unknown): boolean {
  const spell = (_: string, value: unknown): unknown => {
    if (isMapOrSet(value)) return [...value];
    return typeof value === 'bigint' || value instanceof RegExp ? String(value) : value;
  };
  return isObject(a) && isObject(b) ? JSON.stringify(a, spell) === JSON.stringify(b, spell) : Object.is(a, b);
}

/** Items that stay on a server. Every read is tracked. */
export class Paged<Item, Filter = unknown> implements Iterable<Item> {
  #pages: Pages;
  #options: Query<Filter>;
  #assigned: Query<Filter> = {};
  #reassigned = new Signal();
  /** The query that the cached pages answer. */
  #query: RequestQuery<Filter> = { sort: [], filter: undefined };
  /** The query is followed only while there are viewers, so that nothing holds a source that is out of use. */
  #stopFollowing: (() => void) | undefined;

  constructor(load: Loader<Item, Filter>, options: PagedOptions<Filter>) {
    needFunction(load, 'paged');
    const { pageSize = 100, cachePages = 50 } = options;
    for (const [name, value] of Object.entries({ pageSize, cachePages })) {
      if (!Number.isInteger(value) || value < 1) throw new RangeError(`${name} must be 1 or more, not ${value}.`);
    }
    this.#options = options;
    const fetchPage = (start: number, count: number, signal: AbortSignal): unknown =>
      load({ start, count, signal, ...snapshot(this.#query) });
    const pages = new Pages(fetchPage, pageSize, cachePages);
    this.#pages = pages;
    const status = <T>(value: T): T => {
      pages.statusChanged.track();
      return value;
    };
    const sortOrder = (): Required<SortOrder>[] => toSortOrder(this.sort);
    const currentFilter = (): unknown => this.filter;
    const source: ItemSource = {
      items: () => this.#items(),
      observed: () => true,
      remote: {
        get loading() {
          return status(pages.pending());
        },
        get hasReplied() {
          return status(pages.pageAt(0)?.state === 'loaded');
        },
        get error() {
          return status(pages.error);
        },
        get sort() {
          return sortOrder();
        },
        get filter() {
          return currentFilter();
        },
        get total() {
          pages.itemsChanged.track();
          return pages.total;
        },
        failedAt: (index) => status(pages.pageAt(index)?.state === 'failed'),
        show: (viewer, start, end) => this.#show(viewer, start, end),
        release: (viewer) => this.#release(viewer),
        query: (query) => this.#assign(query as Query<Filter>),
        retry: () => pages.retry(),
        lookUp: async (filter, signal) => {
          const request = { start: 0, count: pageSize, signal, sort: sortOrder(), filter: filter as Filter };
          return checkReply(await load(request), pageSize).items;
        },
        pageReader: ({ sort, grid }) => {
          const query = { ...untracked(() => this.#currentQuery()), ...(sort && { sort }), ...grid };
          return async (start, signal) =>
            checkReply(await load({ start, count: pageSize, signal, ...snapshot(query) }), pageSize);
        },
        accountsFor: (item) => pages.accountsFor(item),
        loadedIndexes() {
          pages.itemsChanged.track();
          return pages.loadedIndexes();
        },
      },
    };
    Object.defineProperty(this, SOURCE, { value: source });
  }

  get [Symbol.toStringTag](): string {
    return 'Paged';
  }

  /** How many rows there are. While the total is unknown, those that have been reached and one more. */
  get length(): number {
    return this.#items().length;
  }

  /** What the server last gave as the total, if anything. */
  get total(): number | undefined {
    this.#pages.itemsChanged.track();
    return this.#pages.total;
  }

  get loading(): boolean {
    this.#pages.statusChanged.track();
    return this.#pages.pending();
  }

  /** Why the latest failed page failed, or null. */
  get error(): unknown {
    this.#pages.statusChanged.track();
    return this.#pages.error;
  }

  get sort(): Query<Filter>['sort'] {
    return this.#option('sort');
  }

  set sort(sort) {
    this.#assign({ sort });
  }

  get filter(): Filter | undefined {
    return this.#option('filter');
  }

  set filter(filter) {
    this.#assign({ filter });
  }

  /** The item at an index, if it is in the cache. */
  at(index: number): Item | undefined {
    return observable(this.#items().at(index));
  }

  /** The index of an item in the cache, or -1. */
  indexOf(item: Item): number {
    const items = this.#items();
    return [...this.#pages.loadedIndexes()].find((index) => items[index] === raw(item)) ?? -1;
  }

  /** The items in the cache, in order. */
  [Symbol.iterator](): Iterator<Item> {
    const items = this.#items();
    return Array.from(this.#pages.loadedIndexes(), (index) => observable(items[index])).values();
  }

  /**
   * Loads the items from `start` up to `end`, and gives those that exist. Rejects if one of their pages fails, and
   * asks again for those that have failed before.
   */
  async load(start: number, end: number): Promise<Item[]> {
    if (!Number.isInteger(start) || start < 0 || !(end >= start)) {
      throw new RangeError(`load needs a start and an end from 0 up, not ${start} and ${end}.`);
    }
    const pages = this.#pages;
    const viewer = {};
    // With no total, the way to an item leads through all before it.
    const range = (): [number, number] => [
      pages.total === undefined ? Math.max(0, Math.min(start, pages.items.length - 1)) : start,
      end,
    ];
    pages.retryIn(range());
    let stop!: () => void;
    await new Promise<void>((resolve) => {
      stop = effect(() => {
        pages.statusChanged.track();
        this.#show(viewer, ...range());
        if (!pages.pending([range()])) resolve();
      });
    });
    stop();
    const failure = pages.failureIn(range());
    const items = pages.items.slice(start, end) as Item[];
    this.#release(viewer);
    if (failure) throw failure.error;
    return items.map(observable);
  }

  /** Asks again for the pages that failed. */
  retry(): void {
    this.#pages.retry();
  }

  /** Loads the pages on show again, and forgets the rest. The old items stay until the new ones arrive. */
  refresh(): void {
    this.#pages.refresh();
  }

  #items(): Item[] {
    this.#pages.itemsChanged.track();
    return this.#pages.items as Item[];
  }

  #option<Name extends keyof Query<Filter>>(name: Name): Query<Filter>[Name] {
    this.#reassigned.track();
    return observable((name in this.#assigned ? this.#assigned : this.#options)[name]);
  }

  #assign(query: Query<Filter>): void {
    untracked(() => {
      toSortOrder(query.sort);
      const names = Object.keys(query) as (keyof Query<Filter>)[];
      if (names.every((name) => name in this.#assigned && raw(this.#assigned[name]) === raw(query[name]))) return;
      Object.assign(this.#assigned, query);
      this.#reassigned.trigger();
      this.#readQuery();
    });
  }

  #currentQuery(): RequestQuery<Filter> {
    return { sort: toSortOrder(this.sort), filter: snapshot(this.filter), ...snapshot(this.#option('grid')) };
  }

  #readQuery(): void {
    const before = this.#query;
    this.#query = this.#currentQuery();
    const isSameFilter = NARROWING.every((name) => isSameData(this.#query[name], before[name]));
    if (!isSameFilter || !isSameData(this.#query.sort, before.sort)) this.#pages.clear(isSameFilter);
  }

  #show(viewer: object, start: number, end: number): void {
    const range: [number, number] = [Math.max(start, 0), end];
    if (String(this.#pages.viewers.get(viewer)) === String(range)) return;
    this.#pages.viewers.set(viewer, range);
    this.#stopFollowing ??= effect(() => this.#readQuery());
    this.#pages.plan();
  }

  #release(viewer: object): void {
    if (!this.#pages.viewers.delete(viewer)) return;
    this.#pages.plan();
    if (this.#pages.viewers.size) return;
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
  }
}

/** Items that stay on a server, and load a page at a time as an element shows them. */
export const paged = <Item, Filter = unknown>(
  load: Loader<Item, Filter>,
  options: PagedOptions<Filter> = {},
): Paged<Item, Filter> => new Paged(load, options);
