// What a feature of the grid gets, and what it gives. This is internal: no entry of the package exports it.
import type { CSSResult } from 'lit';
import type { KeyBinding } from '../../src/base/key-map.js';
import type { GridQuery, ItemSource, SortOrder } from '../../src/collection/source.js';
import type { ChildLoader } from '../../src/collection/tree/lazy-children.js';
import type { CellRange, ColumnState, GridFilter, GroupPath } from '../../src/items/grid-types.js';
import type { Attributes } from '../../src/items/hooks.js';
import type { ItemsElement } from '../../src/items/items-element.js';
import type { Items } from '../../src/items/items.js';
import type { Accessor } from '../../src/items/model/accessor.js';
import type { Row } from '../../src/items/rows/row.js';
import type { ColumnDefinition } from './model/column-definition.js';
import type { Column } from './model/column.js';
import type { Arranger, Columns } from './model/columns.js';
import type { CellCursor } from './model/cursor.js';
import type { Edits } from './model/edits.js';
import type { CellErrors } from './model/errors.js';
import type { Lines } from './model/lines.js';
import type { RuleApplier, Rules, Stage, Stages } from './model/stages.js';
import type { CellRow } from './view/cell-row.js';
import type { Cell } from './view/cell.js';
import type { GridView } from './view/grid-view.js';

/** The element, with the public properties that its inner parts read. */
export interface GridHost<Item> extends ItemsElement<Item> {
  sort: readonly SortOrder[] | string | null | undefined;
  rowClass: Accessor<Item> | undefined;
  newItem: boolean;
  createItem: (() => Item) | undefined;
  filters: readonly GridFilter[] | string | null | undefined;
  search: string | null | undefined;
  groupBy: readonly string[] | string | null | undefined;
  collapsedGroups: readonly GroupPath[] | string | null | undefined;
  itemChildren: string | ChildLoader<Item> | undefined;
  itemHasChildren: Accessor<Item> | undefined;
  expandedKeys: Iterable<unknown> | null | undefined;
  cellSelection: boolean;
  selectedRange: CellRange | string | null | undefined;
  movableColumns: boolean;
  columnMenu: boolean;
  columnLayout: readonly ColumnState[] | string | null | undefined;
}

export interface GridContext<Item> {
  readonly host: GridHost<Item>;
  /** What every element with items has: the data, the selection, the rows and the live region. */
  readonly items: Items<Item>;
  readonly columns: Columns;
  /** What the grid says while it has no rows. Tracked. */
  readonly emptyText: string | undefined;
  /** What a server is to narrow the items by, if anything. Tracked. */
  readonly query: GridQuery | undefined;
  readonly stages: Stages<Item>;
  readonly lines: Lines<Item>;
  readonly cursor: CellCursor<Item>;
  /** `edits.apply` is the only way to write. */
  readonly edits: Edits<Item>;
  readonly errors: CellErrors;
  readonly view: GridView<Item>;
  /** Opens whatever has folded an item away. */
  revealItem(item: Item): void;
  /** Shows a column again that the user has hidden. */
  revealColumn(definition: ColumnDefinition): void;
  /** Fetches and takes up every feature that is needed now, also while the grid has no rows. Rejects if one cannot be had. */
  loadFeatures(): Promise<void>;
}

/** What has the keyboard: the cell itself, a control of the page's in it, or its editor. */
export type KeyScope = 'cell' | 'control' | 'editor';

export interface CellKey<Item> extends KeyBinding<Cell<Item>> {
  /** The default is `cell`. */
  scope?: KeyScope;
}

export type PointerEventType = 'pointerdown' | 'click' | 'dblclick';

/** Where several features give the same thing, they take turns in the order of the list in `grid.ts`. */
export interface GridFeature<Item> {
  /** Its part of the one `view()` that the items go through. Tracked. */
  rules?(): Rules<Item> | undefined;
  /** Tracked. Gives undefined to leave the rules to that view. */
  applyRules?: RuleApplier<Item>;
  /** Takes the items after that view and the earlier stages, and gives those for the next. */
  stage?: Stage<Item>;
  /** The items that columns are taken from and read by, where those are more than the given ones. Tracked. */
  allItems?(): ItemSource<Item> | undefined;
  /** Opens what it has folded around this item. */
  revealItem?(item: Item): void;
  /** Shows this column again, if it has hidden it. */
  revealColumn?(definition: ColumnDefinition): void;
  /** What a server is to narrow the items by. Tracked. */
  query?(): GridQuery | undefined;
  /** What the grid says while it has no rows. Tracked. */
  emptyText?(): string | undefined;
  /** Sees a new row of the body before its cells are made. */
  prepareRow?(scope: Row<Item>): void;
  /** Columns of its own, which stand before all others. Tracked. */
  columns?(): ColumnDefinition[];
  /** Changes the columns' order, and which are hidden and frozen. Tracked. */
  arrange?: Arranger;
  /** Rules for the page's own tree, where the rows are. */
  styles?: CSSResult;
  /** Attributes for the element that has the grid's role. Tracked. */
  describeGrid?(): Attributes;
  /** Gives an element what all cells of a column have. New cells are cloned from one such, so it costs them nothing. */
  dressCell?(element: HTMLElement, column: Column): void;
  /** Brings a row of any kind up to date, inside the row's one effect. It runs for every row, so it has to be cheap. */
  paintRow?(row: CellRow<Item>): void;
  /** The first binding that handles a key wins. */
  keys?: readonly CellKey<Item>[];
  /** These hear what is not meant for a control of the page's, before the listeners that select and activate a row. */
  pointer?: { [Type in PointerEventType]?: (cell: Cell<Item>, event: HTMLElementEventMap[Type]) => void };
  /** Starts what lives for as long as the rows do. At their end, the signal aborts and the result is called. */
  start?(signal: AbortSignal): (() => void) | void;
}

/** Called once for each grid that needs the feature. */
export type Feature = <Item>(grid: GridContext<Item>) => GridFeature<Item>;
