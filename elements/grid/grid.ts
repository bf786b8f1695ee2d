import { createElement } from '../../src/base/attributes.js';
import type { ElementProperties } from '../../src/base/two-way.js';
import { submitGuard } from '../../src/binding/submit-guard.part.js';
import type { SortOrder } from '../../src/collection/source.js';
import type { ChildLoader } from '../../src/collection/tree/lazy-children.js';
import { dateConverters } from '../../src/expression/date-converters.part.js';
import { numberReaders } from '../../src/expression/number-readers.part.js';
import type { CellRange, ColumnState, GridFileOptions, GridFilter, GroupPath } from '../../src/items/grid-types.js';
import { ItemsElement } from '../../src/items/items-element.js';
import type { Accessor } from '../../src/items/model/accessor.js';
import { setUpGrid } from './context.js';
import { editing } from './editing.part.js';
import type { FeatureEntry } from './feature-set.js';
import type { GridContext } from './feature.js';
import { cellHints } from './features/cell-hints.js';
import { clipboard } from './features/clipboard.js';
import { columnLayout } from './features/column-layout.part.js';
import { controls } from './features/controls.js';
import { fileExport } from './features/file-export.part.js';
import { filter } from './features/filter.part.js';
import { frozen } from './features/frozen.js';
import { group } from './features/group.part.js';
import { navigation } from './features/navigation.js';
import { outline } from './features/outline.part.js';
import { paging } from './features/paging.part.js';
import { range } from './features/range.part.js';
import { resize } from './features/resize.js';
import { rowClasses } from './features/row-classes.js';
import { rowKeys } from './features/row-keys.js';
import { selectionBoxes } from './features/selection-boxes.js';
import { sort } from './features/sort.js';
import { validation } from './features/validation.js';
import { rulesView } from './model/rules-view.part.js';
import { OVERLAY_SLOT } from './view/overlay-slot.js';

const isEditable = <Item>({ host, columns }: GridContext<Item>): boolean =>
  host.newItem || columns.declared.some((column) => column.editable);

const hasOutline = <Item>({ host, items }: GridContext<Item>): boolean =>
  !!host.itemChildren || items.templates.inSlot('detail').length > 0;

/** All that a grid does besides showing cells. Where two features want the same key, the earlier one gets it. */
const FEATURES: readonly FeatureEntry[] = [
  { part: paging, when: ({ items }) => items.data.source?.remote },
  {
    part: filter,
    // A search goes by the text of the cells, dates included.
    needs: [dateConverters],
    when: ({ host, columns }) =>
      host.filters?.length || host.search || columns.declared.some((column) => column.filterable),
    shapesRows: ({ host }) => host.filters?.length || host.search,
  },
  {
    part: group,
    when: ({ host, columns }) => host.groupBy?.length || columns.declared.some((column) => column.total),
    shapesRows: ({ host }) => host.groupBy?.length,
  },
  {
    part: outline,
    needs: [rulesView],
    when: hasOutline,
    shapesRows: hasOutline,
  },
  {
    part: columnLayout,
    when: ({ host }) => host.movableColumns || host.columnMenu || host.columnLayout !== undefined,
    holdsRows: ({ host }) => host.columnLayout?.length,
  },
  { part: range, needs: [numberReaders, dateConverters], when: ({ host }) => host.cellSelection },
  {
    part: editing,
    // An editor reads what was typed at once, and cannot wait for a converter's code then.
    needs: [numberReaders, dateConverters, submitGuard],
    when: isEditable,
    // What the user typed into a cell before that would be lost.
    holdsRows: isEditable,
  },
  { feature: selectionBoxes, when: ({ items }) => items.selected.isMultiple },
  { feature: sort },
  { feature: resize },
  { feature: navigation },
  { feature: controls },
  { feature: rowKeys },
  { feature: clipboard },
  { feature: validation },
  { feature: frozen },
  { feature: rowClasses, when: ({ host }) => host.rowClass },
  { feature: cellHints },
];

/**
 * A table of any size, to sort, filter, group, select from and edit.
 *
 * @tag bw-grid
 * @fires {CustomEvent<{ sort: SortOrder[] }>} sort-change - The user has changed the order.
 * @fires {CustomEvent<ItemEditDetail<Item>>} item-edit - The user is committing a cell. Cancel it to leave the item as it is.
 * @fires {CustomEvent<ItemAddDetail<Item>>} item-add - The user is committing the new-item row. Cancel it to add nothing and keep what they typed.
 * @fires {CustomEvent<{ filters: GridFilter[] }>} filters-change - The user has changed a filter.
 * @fires {CustomEvent<{ groupBy: string[] }>} group-by-change - The user has changed what the rows are grouped by.
 * @fires {CustomEvent<{ collapsedGroups: GroupPath[] }>} collapsed-groups-change - The user has folded or opened a group.
 * @fires {CustomEvent<{ expandedKeys: Iterable<unknown> }>} expanded-change - The user has opened or closed a row.
 * @fires {CustomEvent<{ selectedRange: CellRange | null }>} selected-range-change - The user has selected other cells.
 * @fires {CustomEvent<{ columnLayout: ColumnState[] }>} column-layout-change - The user has moved, resized, hidden or frozen a column.
 * @slot - The `<bw-column>` elements. With none, the columns come from the data.
 * @slot group - A `<template>` for the label of each group's row.
 * @slot detail - A `<template>` that a row opens to show. Its context is the item.
 * @csspart filter - A column's filter popup.
 * @cssprop [--bw-indent=1.25em] - How far each level of groups or tree rows is set in.
 * @cssprop [--bw-column-width=8em] - The least width of a column that has no fixed one.
 */
export class BwGrid<Item = unknown> extends ItemsElement<Item> {
  /** @internal */
  static override properties: ElementProperties = {
    sort: { twoWay: 'sort-change' },
    rowClass: { attribute: 'row-class' },
    newItem: { type: Boolean, attribute: 'new-item' },
    createItem: { attribute: false },
    filters: { twoWay: 'filters-change' },
    search: {},
    groupBy: { attribute: 'group-by', twoWay: 'group-by-change' },
    collapsedGroups: { attribute: 'collapsed-groups', twoWay: 'collapsed-groups-change' },
    itemChildren: { attribute: 'item-children' },
    itemHasChildren: { attribute: 'item-has-children' },
    expandedKeys: { attribute: 'expanded-keys', twoWay: 'expanded-change' },
    cellSelection: { type: Boolean, attribute: 'cell-selection' },
    selectedRange: { attribute: 'selected-range', twoWay: 'selected-range-change' },
    movableColumns: { type: Boolean, attribute: 'movable-columns' },
    columnMenu: { type: Boolean, attribute: 'column-menu' },
    columnLayout: { attribute: 'column-layout', twoWay: 'column-layout-change' },
  };

  /** The order of the rows, as `[{ path, direction }]`. It also takes a path and, in the attribute, JSON. */
  declare sort: readonly SortOrder[] | string | null | undefined;
  /** A row's classes: a path, or a function, that gives what `bw-class` takes. */
  declare rowClass: Accessor<Item> | undefined;
  /** Shows a row under the header in which the user can type a new item. */
  declare newItem: boolean;
  /** Makes the item that the new-item row's values are assigned to. The default is an empty object. */
  declare createItem: (() => Item) | undefined;
  /** What the rows have to meet, as `[{ path, op, value }]`. The attribute takes JSON. */
  declare filters: readonly GridFilter[] | string | null | undefined;
  /** Text that a row has to show in one of its columns. */
  declare search: string | null | undefined;
  /** The paths to group the rows by, outermost first. The attribute parts them with spaces, or takes JSON. */
  declare groupBy: readonly string[] | string | null | undefined;
  /** The folded groups, each as its keys from the outermost on. The attribute takes JSON. */
  declare collapsedGroups: readonly GroupPath[] | string | null | undefined;
  /** Makes the rows a tree: the path to an item's children, or a function that loads them when the item first opens. */
  declare itemChildren: string | ChildLoader<Item> | undefined;
  /** Whether an item has children to load: a path, or a function. By default any item may. */
  declare itemHasChildren: Accessor<Item> | undefined;
  /** The keys of the rows that show their children or their detail, as an array or Set. The attribute takes JSON. */
  declare expandedKeys: Iterable<unknown> | null | undefined;
  /** Lets the user select a rectangle of cells, to copy, clear, fill and paste. */
  declare cellSelection: boolean;
  /** The selected cells, as `{ from: { row, column }, to: { row, column } }`. The attribute takes JSON. */
  declare selectedRange: CellRange | string | null | undefined;
  /** Lets the user put the columns in another order. */
  declare movableColumns: boolean;
  /** Gives each header a menu to sort, hide, freeze, group and fit its column. */
  declare columnMenu: boolean;
  /** The columns' order, widths, and which are hidden and frozen, as `[{ id, width, hidden, frozen }]`. The attribute takes JSON. */
  declare columnLayout: readonly ColumnState[] | string | null | undefined;

  #grid: GridContext<Item>;
  #overlays = createElement('slot', { name: OVERLAY_SLOT });

  constructor() {
    super();
    this.#grid = setUpGrid(this, FEATURES);
    this.sort = [];
    this.newItem = false;
    this.filters = [];
    this.collapsedGroups = [];
    this.expandedKeys = [];
    this.cellSelection = false;
    this.selectedRange = null;
    this.movableColumns = false;
    this.columnMenu = false;
  }

  /** The rows and columns as shown, as a file for a spreadsheet. It takes in folded rows, and every page of a paged source. */
  async toFile(options: GridFileOptions = {}): Promise<File> {
    return (await fileExport.load()).toFile(this.#grid, options);
  }

  /** Opens the groups or branches around an item, and scrolls to it. */
  override scrollToItem(item: Item, options?: { block?: ScrollLogicalPosition }): void {
    this.#grid.revealItem(item);
    super.scrollToItem(item, options);
  }

  protected override render(): unknown {
    const { items, emptyText } = this.#grid;
    return [items.renderFrame(items.renderRows(emptyText)), this.#overlays];
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-grid': BwGrid;
  }
}
