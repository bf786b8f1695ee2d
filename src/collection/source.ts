import { Computed } from '../store/graph.js';
import { contentsOf } from '../store/observable.js';
import { isMapOrSet, isObject, kindOf, observerOf, raw } from '../store/observer.js';
import { sharedKey } from '../store/shared.js';

/** One step of a sort order. */
export interface SortOrder {
  path: string;
  direction?: 'ascending' | 'descending';
}

/** A view's totals by name. Reading one is tracked, and gives what it is now. */
export type Totals = Readonly<Record<string, unknown>>;

/** A run of neighbouring items with the same group key. */
export interface GroupRange {
  readonly key: unknown;
  /** What tells it from its siblings, for as long as it has items. */
  readonly id: unknown;
  /** Its key after those of the groups around it. */
  readonly keys: readonly unknown[];
  readonly start: number;
  readonly count: number;
  /** The groups of the next level. The innermost have none. */
  readonly groups: readonly GroupRange[];
  readonly totals: Totals;
}

/** What a grid narrows the items by, beside the page's own filter. */
export interface GridQuery {
  /** The grid's filters, as plain JSON. An item has to meet them all. */
  filters: { path: string; op: 'contains' | 'equals' | 'between' | 'in' | 'empty'; value?: unknown }[];
  /** The text that the grid searches for, trimmed. */
  search: string;
}

/**
 * What an element needs from a source whose items stay on a server. Every getter is tracked. A source from an older
 * copy of the package lacks the optional members.
 */
export interface RemoteItems {
  /** True while any request is under way. */
  readonly loading: boolean;
  /** Whether the first page has arrived for the present query, even if it is empty. */
  readonly hasReplied: boolean;
  /** Why the latest failed page failed, or null. */
  readonly error: unknown;
  /** The order that the server is asked for. Empty when there is none. */
  readonly sort?: readonly Required<SortOrder>[];
  /** What the items are being filtered by. */
  readonly filter: unknown;
  /** How many items the server has said that there are, if it has. */
  readonly total: number | undefined;
  /** Whether the page that holds this index has failed. */
  failedAt(index: number): boolean;
  /**
   * Says which items `viewer` shows now, `end` excluded, in place of what it showed before. Missing pages load, and
   * requests that no viewer wants any more abort. While the length is unknown, an empty range loads the first page.
   */
  show(viewer: object, start: number, end: number): void;
  release(viewer: object): void;
  /** Replaces the given parts of the query, and starts over if that changed it. */
  query(query: { sort?: readonly SortOrder[]; filter?: unknown; grid?: GridQuery }): void;
  retry(): void;
  /** Asks for the first items under another filter, and leaves the query and the cache as they are. */
  lookUp(filter: unknown, signal: AbortSignal): Promise<unknown[]>;
  /** Gives a function that asks for one page under the present query with these parts, and leaves the cache alone. */
  pageReader?(own: {
    sort?: Required<SortOrder>[];
    grid?: GridQuery;
  }): (start: number, signal: AbortSignal) => Promise<{ items: unknown[]; total?: number }>;
  /** Whether the cache is whole and this item came under the present filter. If its key is missing then, it is gone. */
  accountsFor?(item: unknown): boolean;
  /** The indexes that are in the cache, in order. */
  loadedIndexes(): Iterable<number>;
}

/**
 * How elements read items by position, whatever holds them. All reads are tracked, and make no proxies. An array
 * that was spread from an observable one already holds proxies, so compare items through `raw`.
 */
export interface ItemSource<Item = unknown> {
  /**
   * The items in order. It may be the same array as last time, changed in place, and must not be written to.
   * A remote source's array has its full length, with holes where nothing is loaded.
   */
  items(): readonly Item[];
  /** What a view projects, before its filter: an item that is missing here is gone, and not just hidden. */
  unfiltered?(): readonly Item[];
  /** The outermost groups of a view with `groupBy`. */
  groups?(): readonly GroupRange[] | undefined;
  /** A view's totals over all that its filter lets through. */
  totals?(): Totals;
  /** Whether users get these items as observables. If not, they get them just as `items()` has them. */
  observed?(): boolean;
  readonly remote?: RemoteItems;
}

/** The property under which a view or a paged source keeps its `ItemSource`. */
export const SOURCE = /* @__PURE__ */ sharedKey('source');

const NOTHING: readonly never[] = [];
const copies = /* @__PURE__ */ new WeakMap<object, Computed<unknown[]>>();

function listOf(iterable: Iterable<unknown>): readonly unknown[] {
  const original = raw(iterable);
  if (Array.isArray(original)) return contentsOf(original);
  const list = (): unknown[] => [...(isMapOrSet(original) ? contentsOf(original).values() : iterable)];
  // An iterator can be read only once, and an observed Set or Map says when its copy is out of date.
  if (!('next' in original || (isMapOrSet(original) && observerOf(original)))) return list();
  if (!copies.has(original)) copies.set(original, new Computed(list));
  return copies.get(original)!.value;
}

/** The items of an array, Set, Map (its values), other iterable, view or paged source. Null has none. */
export function sourceOf<Item = unknown>(value: unknown): ItemSource<Item> {
  if (value == null) return { items: () => NOTHING, observed: () => false };
  const original = raw(value);
  if (isObject(original) && original[SOURCE]) return original[SOURCE] as ItemSource<Item>;
  if (!isObject(original) || !(Symbol.iterator in original)) {
    throw new TypeError(`Items must be an array, Set, view or other iterable, but got: ${kindOf(value)}.`);
  }
  return { items: () => listOf(value as Iterable<Item>) as Item[], observed: () => original !== value };
}
