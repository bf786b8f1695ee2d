import type { ItemSource } from '../source.js';

/** The nodes of a tree as a flat source, each before its descendants. All reads are tracked. */
export interface NestedSource<Item> extends ItemSource<Item> {
  /** An item's parent, that one's parent and so on, whether or not a filter passes them. */
  ancestorsOf(item: Item): Item[];
  /** Whether the children of an open node are on their way. */
  isLoadingChildren(): boolean;
  /** Why the children of an open node are missing, if any are. */
  failure(): string | undefined;
  /** What `items` would give for these roots, such as those of the pages that are not in the cache. */
  under(roots: readonly Item[]): readonly Item[];
}

export const isNested = <Item>(source: ItemSource<Item> | undefined): source is NestedSource<Item> =>
  !!source && 'under' in source;
