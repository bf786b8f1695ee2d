import { setAttributes } from '../../../src/base/attributes.js';
import type { Paged } from '../../../src/collection/paged.js';
import type { Attributes } from '../../../src/items/hooks.js';
import type { Row } from '../../../src/items/rows/row.js';
import { startSticking } from '../../../src/items/window/sticking.js';
import { Derived } from '../../../src/store/derived.js';
import { effect } from '../../../src/store/effects.js';
import { untracked } from '../../../src/store/graph.js';
import type { GridContext } from '../feature.js';
import type { Column } from '../model/column.js';
import { isInBody, kindOfShown, type Line } from '../model/lines.js';
import { Band } from './band.js';
import { fillHeaderCell, fillTemplateCell, paintStandIn, paintTextCells } from './cell-content.js';
import { CellRow, type RowRenderer } from './cell-row.js';
import type { Cell } from './cell.js';
import { ColumnWindow } from './column-window.js';
import { renderAcross, renderColumn, type CellDresser, type RenderedColumn } from './rendered-columns.js';
import { layOut } from './widths.js';

type Model<Item> = Pick<GridContext<Item>, 'host' | 'items' | 'columns' | 'lines' | 'cursor' | 'errors'>;

/** What the features add to the looks. Both are tracked. */
export interface Painting<Item> {
  dressers(): readonly CellDresser[];
  painters(): readonly ((row: CellRow<Item>) => void)[];
}

/** Renders the model as rows and cells, and finds the one for the other. */
export class GridView<Item> {
  readonly head: Band<Item>;
  readonly foot: Band<Item>;
  #window: ColumnWindow<Item>;
  #grid: Model<Item>;
  #painting: Painting<Item>;
  #itemRows = new WeakMap<Row<Item>, CellRow<Item>>();
  #tabStop: Cell<Item> | undefined;

  #lastColumns: readonly RenderedColumn[] = [];

  /** Prepares each column when it is first rendered. A new function when that has to be done again. */
  #render = new Derived(() => {
    const { columns, items } = this.#grid;
    const surroundings = {
      templates: items.templates,
      isAnyEditable: columns.editable.length > 0,
      isWindowed: this.#window.isActive,
      dressers: this.#painting.dressers(),
    };
    const rendered = columns.all.map((column) => new Derived(() => renderColumn(column, surroundings)));
    return ({ index }: Column) => rendered[index].value;
  });

  /** The same array for as long as the same columns are rendered, so that moving the cursor repaints no row. */
  #columns = new Derived(() => {
    const columns = this.#window.select().map(this.#render.value);
    const last = this.#lastColumns;
    const isSame = columns.length === last.length && columns.every((column, place) => column === last[place]);
    if (!isSame) this.#lastColumns = columns;
    return this.#lastColumns;
  });

  #across = new Derived(() => {
    const { all, first } = this.#grid.columns;
    return first ? [renderAcross(first, all.length)] : [];
  });

  #renderer: RowRenderer<Item> = {
    columns: (kind) => (kind === 'detail' ? this.#across : this.#columns).value,
    fill: (cell) => this.#fill(cell),
    paint: (row) => this.#paint(row),
    refocus: () => this.#grid.host.focus({ preventScroll: true }),
  };

  constructor(grid: Model<Item>, painting: Painting<Item>) {
    this.#grid = grid;
    this.#painting = painting;
    this.#window = new ColumnWindow(grid);
    this.head = new Band('head', grid, this.#renderer, (row) => this.#offerTabStop(row));
    this.foot = new Band('foot', grid, this.#renderer, (row) => this.#offerTabStop(row));
  }

  /** Undefined while it is not rendered. */
  get cursorCell(): Cell<Item> | undefined {
    const { line, column } = this.#grid.cursor;
    return this.cellOf(this.rowOf(line), column?.id);
  }

  /** A row's cell in a column, which is rendered now if it was out of view. */
  cellOf(row: CellRow<Item> | undefined, columnId: string | undefined): Cell<Item> | undefined {
    if (!row || columnId === undefined) return undefined;
    untracked(() => {
      if (row.cellIn(columnId) || !this.#window.isActive) return;
      this.#window.want(columnId);
      row.update();
    });
    return row.cellIn(columnId);
  }

  /** Undefined while it is not rendered. */
  rowOf(line: Line): CellRow<Item> | undefined {
    if (!isInBody(line.kind)) return this.head.rowOf(line.kind) ?? this.foot.rowOf(line.kind);
    const { items, lines } = this.#grid;
    const scope = items.rows.at(lines.itemIndexOf(line));
    return scope && this.#itemRows.get(scope);
  }

  /** The cell that a node is in. Those of a grid inside a cell do not count. */
  cellAround(target: EventTarget | null): Cell<Item> | undefined {
    const holdsTarget = ({ element }: { element: Element }): boolean => element.contains(target as Node);
    const scope = this.#grid.items.rows.around(target);
    const row = scope
      ? this.#itemRows.get(scope)
      : [...this.head.rows, ...this.foot.rows].find((row) => holdsTarget(row.scope));
    return row?.cells.find(holdsTarget);
  }

  /** Gives the cursor's cell the focus, unless its editor has it, and brings it into view. */
  revealCursor(): void {
    const { cursor, items } = this.#grid;
    if (isInBody(cursor.kind)) items.window.reveal(items.cursor.index);
    const cell = this.cursorCell;
    if (!cell) return;
    if (!cell.editor) cell.focusTarget.focus({ preventScroll: true });
    cell.element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  }

  /** Returns the stop functions. */
  start(): (() => void)[] {
    const { items, columns } = this.#grid;
    return [
      effect(() => layOut(items.rows.container, columns.all)),
      this.#window.start(),
      this.head.start(),
      this.foot.start(),
      startSticking(items),
    ];
  }

  /** Tracked. */
  describeContainer(): Attributes {
    const { host, items, columns, lines } = this.#grid;
    const isOpenEnded = items.data.shown.remote && (host.items as Paged<Item>).total === undefined;
    return {
      ...items.defaults.describeContainer(),
      role: 'grid',
      'aria-required': null,
      'aria-rowcount': isOpenEnded ? -1 : lines.count,
      'aria-colcount': columns.all.length,
      'aria-readonly': !columns.editable.length || null,
    };
  }

  fillRow(scope: Row<Item>): void {
    const kind = kindOfShown(scope.stored);
    // A page's rules and queries for `[data-bw-row]` mean the items.
    if (kind !== 'item') setAttributes(scope.element, { 'data-bw-row': null, [`data-bw-${kind}`]: '' });
    this.#itemRows.set(scope, new CellRow(kind, scope, this.#renderer));
  }

  /** Tracked. */
  decorateRow(scope: Row<Item>): void {
    const { items, lines } = this.#grid;
    const option = kindOfShown(scope.stored) === 'item' ? items.defaults.describeRow(scope) : {};
    setAttributes(scope.element, {
      role: 'row',
      'aria-rowindex': lines.positionOfItem(scope.index) + 1,
      'aria-selected': option['aria-selected'],
      'aria-disabled': option['aria-disabled'],
    });
    if (scope.active) this.#offerTabStop(this.#itemRows.get(scope)!);
  }

  #fill(cell: Cell<Item>): void {
    const { kind, scope } = cell.row;
    if (kind === 'header') fillHeaderCell(this.#grid, cell);
    else if (kind === 'item' && cell.column.content === 'template' && scope.loaded) fillTemplateCell(this.#grid, cell);
  }

  #paint(row: CellRow<Item>): void {
    if (!row.scope.loaded) return paintStandIn(this.#grid, row);
    if (row.kind === 'item') paintTextCells(row);
    for (const paintRow of this.#painting.painters()) paintRow(row);
  }

  /** Puts the grid's one tab stop in a row of the head or the foot, or in the active one, if the cursor is there. Tracked. */
  #offerTabStop(row: CellRow<Item>): void {
    const { cursor, items } = this.#grid;
    if (cursor.kind !== row.kind) return;
    // A row's cells change with the rendered columns.
    void this.#columns.value;
    if (this.#tabStop) this.#tabStop.focusTarget.tabIndex = -1;
    this.#tabStop = row.cellIn(cursor.column?.id);
    if (this.#tabStop && !items.inactive) this.#tabStop.focusTarget.tabIndex = 0;
  }
}
