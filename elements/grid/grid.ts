import type { ElementProperties } from '../../src/base/two-way.js';
import { planClasses } from '../../src/binding/appearance.js';
import { ValueSite } from '../../src/binding/site.js';
import type { Paged } from '../../src/collection/paged.js';
import type { ItemSource, SortOrder } from '../../src/collection/source.js';
import { Items } from '../../src/items/items.js';
import { toReader, type Accessor } from '../../src/items/model/accessor.js';
import { ItemsElement } from '../../src/items/items-element.js';
import { isFromControl } from '../../src/items/input/keyboard.js';
import type { Row } from '../../src/items/rows/row.js';
import { startSticking } from '../../src/items/window/sticking.js';
import { effect } from '../../src/store/effects.js';
import { CellCursor } from './cell-cursor.js';
import { cellAround, fillItemRow } from './cells.js';
import { Columns } from './columns.js';
import { Editor } from './editor.js';
import { CellErrors } from './errors.js';
import { hearCells } from './events.js';
import { hearForm, showCollectionError } from './form.js';
import { gridRowStyles } from './grid.styles.js';
import { Head } from './head.js';
import { KeptRow } from './kept-row.js';
import { NewRow } from './new-row.js';
import { Sorting } from './sorting.js';
import { layOut } from './widths.js';

/**
 * A table of any length, to sort, select from and edit.
 *
 * @tag bw-grid
 * @fires {CustomEvent<{ sort: SortOrder[] }>} sort-change - The user has changed the order.
 * @fires {CustomEvent<ItemEditDetail<Item>>} item-edit - The user is committing a cell. Cancel it to leave the item as it is.
 * @fires {CustomEvent<ItemAddDetail<Item>>} item-add - The user is committing the new-item row. Cancel it to add nothing and keep what they typed.
 * @slot - The `<bw-column>` elements. With none, the columns come from the data.
 * @cssprop [--bw-column-width=8em] - The least width of a column that has no fixed one.
 */
export class BwGrid<Item = unknown> extends ItemsElement<Item> {
  /** @internal */
  static override properties: ElementProperties = {
    sort: { twoWay: 'sort-change' },
    rowClass: { attribute: 'row-class' },
    newItem: { type: Boolean, attribute: 'new-item' },
    createItem: { attribute: false },
  };

  /** The order of the rows, as `[{ path, direction }]`. It also takes a path and, in the attribute, JSON. */
  declare sort: readonly SortOrder[] | string | null | undefined;
  /** A row's classes: a path, or a function, that gives what `bw-class` takes. */
  declare rowClass: Accessor<Item> | undefined;
  /** Shows a row under the header in which the user can type a new item. */
  declare newItem: boolean;
  /** Makes the item that the new-item row's values are assigned to. The default is an empty object. */
  declare createItem: (() => Item) | undefined;

  /** @internal */
  readonly base: Items<Item> = new Items(this, {
    pageStyles: [gridRowStyles],
    rowShape: () => !this.rowClass,
    focusTarget: () => this.cells.cell?.first,
    project: (source) => this.keptRow.project(this.sorting.project(source)),
    startWithRows: () => this.#startWithRows(),
    describeContainer: () => this.#describeContainer(),
    describeRow: (row) => this.#describeRow(row),
    decorateRow: (row) => this.#decorateRow(row),
    fillRow: (row) => this.#fillRow(row),
    isFromControl: (event) => this.#isFromControl(event),
    // The head has keys too, so they are all heard cell by cell.
    handleKey: () => false,
  });
  /** @internal */
  readonly columns: Columns<Item> = new Columns(this);
  /** @internal */
  readonly head: Head<Item> = new Head(this);
  /** @internal */
  readonly sorting: Sorting<Item> = new Sorting(this);
  /** @internal */
  readonly cells: CellCursor<Item> = new CellCursor(this);
  /** @internal */
  readonly editor: Editor<Item> = new Editor(this);
  /** @internal */
  readonly newRow: NewRow<Item> = new NewRow(this);
  /** @internal */
  readonly keptRow: KeptRow<Item> = new KeptRow(this);
  /** @internal */
  readonly errors = new CellErrors();
  #bindClasses = planClasses(new ValueSite('', ({ context }) => toReader(this.rowClass)(context.item as Item)));

  constructor() {
    super();
    this.sort = [];
    this.newItem = false;
  }

  #startWithRows(): (() => void)[] {
    const listening = new AbortController();
    hearCells(this, listening.signal);
    hearForm(this, listening.signal);
    return [
      () => listening.abort(),
      this.sorting.start(),
      effect(() => layOut(this)),
      this.head.start(),
      this.newRow.start(),
      () => this.keptRow.release(),
      showCollectionError(this),
      startSticking(this.base),
    ];
  }

  #describeContainer(): Record<string, unknown> {
    const { length, remote } = this.base.data.shown;
    const columns = this.columns.all;
    const isOpenEnded = remote && (this.items as Paged<Item>).total === undefined;
    return {
      ...this.base.defaults.describeContainer(),
      role: 'grid',
      'aria-required': null,
      'aria-rowcount': isOpenEnded ? -1 : length + this.head.rows.length,
      'aria-colcount': columns.length,
      'aria-readonly': !columns.some((column) => column.editable) || null,
    };
  }

  #describeRow(row: Row<Item>): Record<string, unknown> {
    const { 'aria-selected': selected, 'aria-disabled': disabled } = this.base.defaults.describeRow(row);
    const index = row.index + this.head.rows.length + 1;
    return { role: 'row', 'aria-rowindex': index, 'aria-selected': selected, 'aria-disabled': disabled };
  }

  #decorateRow(row: Row<Item>): void {
    this.base.defaults.decorateRow(row);
    if (row.active) this.cells.offer(row);
  }

  #fillRow(row: Row<Item>): void {
    fillItemRow(this, row);
    if (this.rowClass && row.loaded) this.#bindClasses(row.element, row);
  }

  #isFromControl(event: Event): boolean {
    const cell = cellAround(this, event.target);
    return !!cell && (cell.column.selects || isFromControl(event, cell.first));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-grid': BwGrid;
  }
}
