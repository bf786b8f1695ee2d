import type { SortOrder } from '../collection/source.js';
import type { CellRange, ColumnState, GridFilter, GroupPath } from './grid-types.js';

export interface SelectionChangeDetail<Item> {
  selectedItem: Item | null;
  selectedItems: Item[];
  value: unknown;
}

export interface ItemDetail<Item> {
  item: Item;
  index: number;
}

export interface ItemReorderDetail<Item> {
  item: Item;
  from: number;
  /** The index that the item has afterwards. */
  to: number;
}

export interface ItemEditDetail<Item> {
  item: Item;
  /** The new values, by path. */
  changes: Record<string, unknown>;
}

export interface ItemAddDetail<Item> {
  item: Item;
}

/** The elements' own events, by name. They bubble, so an element may hear one that it does not fire itself. */
export interface BindwellEventMap<Item = unknown> {
  'selection-change': CustomEvent<SelectionChangeDetail<Item>>;
  'item-activate': CustomEvent<ItemDetail<Item>>;
  'item-reorder': CustomEvent<ItemReorderDetail<Item>>;
  'item-close': CustomEvent<ItemDetail<Item>>;
  'item-edit': CustomEvent<ItemEditDetail<Item>>;
  'item-add': CustomEvent<ItemAddDetail<Item>>;
  'sort-change': CustomEvent<{ sort: SortOrder[] }>;
  'filters-change': CustomEvent<{ filters: GridFilter[] }>;
  'group-by-change': CustomEvent<{ groupBy: string[] }>;
  'collapsed-groups-change': CustomEvent<{ collapsedGroups: GroupPath[] }>;
  'selected-range-change': CustomEvent<{ selectedRange: CellRange | null }>;
  'column-layout-change': CustomEvent<{ columnLayout: ColumnState[] }>;
  'width-change': CustomEvent<{ width: number }>;
  'expanded-change': CustomEvent<{ expandedKeys: Iterable<unknown> }>;
  'checked-change': CustomEvent<{ checkedKeys: Iterable<unknown> }>;
  'zoom-change': CustomEvent<{ zoom: number }>;
  /** `waitUntil` says that the items for this text are there once the promise resolves. Call it in the listener. */
  'filter-change': CustomEvent<{ text: string; waitUntil(reply: PromiseLike<unknown>): void }>;
  'open-changed': CustomEvent<null>;
}

/** `addEventListener` or `removeEventListener`, knowing our events too. */
export type Listening<Item, Method extends 'addEventListener' | 'removeEventListener'> = (<
  Type extends keyof BindwellEventMap,
>(
  type: Type,
  listener: (event: BindwellEventMap<Item>[Type]) => unknown,
  options?: Parameters<HTMLElement[Method]>[2],
) => void) &
  HTMLElement[Method];
