import { sharedKey } from '../store/shared.js';

/** One step of a sort order. */
export interface SortOrder {
  path: string;
  direction?: 'ascending' | 'descending';
}

/** A run of neighbouring items with the same group key. */
export interface GroupRange {
  key: unknown;
  start: number;
  count: number;
}

/** What an element needs from a source whose items stay on a server. Every getter is tracked. */
export interface RemoteItems {
  /** True while any request is under way. */
  readonly loading: boolean;
  /** Why the latest failed page failed, or null. */
  readonly error: unknown;
  /** Whether the page that holds this index has failed. */
  failedAt(index: number): boolean;
  /**
   * Says which items `viewer` shows now, `end` excluded, in place of what it showed before. Missing pages load, and
   * requests that no viewer wants any more abort. An empty range still loads the first page while the length is unknown.
   */
  show(viewer: object, start: number, end: number): void;
  release(viewer: object): void;
  /** Replaces the given parts of the query, and starts over if that changed it. */
  query(query: { sort?: readonly SortOrder[]; filter?: unknown }): void;
  retry(): void;
  /** The indexes that are in the cache, in order. */
  loadedIndexes(): Iterable<number>;
}

/** How elements read items by position, whatever holds them. All reads are tracked, and give original objects. */
export interface ItemSource<Item = unknown> {
  /**
   * The items in order. It may be the same array as last time, changed in place, and must not be written to.
   * A remote source's array has its full length, with holes where nothing is loaded.
   */
  items(): readonly Item[];
  /** What a view projects, before its filter: an item that is missing here is gone, and not just hidden. */
  unfiltered?(): readonly Item[];
  /** The groups of a view with `groupBy`. */
  groups?(): readonly GroupRange[] | undefined;
  readonly remote?: RemoteItems;
}

/** The property under which a view or a paged source keeps its `ItemSource`. */
export const SOURCE = /* @__PURE__ */ sharedKey('source');
