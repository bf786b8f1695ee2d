import type { Row } from '../../src/items/rows/row.js';
import { Signal } from '../../src/store/graph.js';
import { cellsOf, type Cell } from './cells.js';
import type { BwColumn } from './column.js';
import type { BwGrid } from './grid.js';

/** The cell that the keyboard is at. The grid's cursor knows the item; this adds the column, and the head. */
export class CellCursor<Item> {
  #grid: BwGrid<Item>;
  #moved = new Signal();
  /** Negative in the head. Otherwise the grid's cursor says which row it is. */
  #line = 0;
  #column: BwColumn | undefined;
  #columnIndex = 0;
  #tabStop: Cell | undefined;

  constructor(grid: BwGrid<Item>) {
    this.#grid = grid;
  }

  /** It follows its column, and stays in place when that goes. Tracked, as is `cell`. */
  get columnIndex(): number {
    this.#moved.track();
    const { all } = this.#grid.columns;
    const index = all.findIndex((column) => column.element === this.#column);
    return index < 0 ? Math.min(this.#columnIndex, all.length - 1) : index;
  }

  get cell(): Cell | undefined {
    const { head } = this.#grid;
    const { rows, cursor } = this.#grid.base;
    const { columnIndex } = this;
    const row = this.#line < 0 || cursor.index < 0 ? (head.rows.at(this.#line) ?? head.rows[0]) : rows.at(cursor.index);
    return row && cellsOf(row)[columnIndex];
  }

  moveTo(line: number, columnIndex: number): void {
    this.#line = line;
    this.#column = this.#grid.columns.all[(this.#columnIndex = columnIndex)]?.element;
    this.#moved.trigger();
  }

  enter(cell: Cell): void {
    this.moveTo(cell.row.index, cell.siblings.indexOf(cell));
  }

  /** Gives the cell the focus, unless its editor has it, and brings it into view. */
  reveal(): void {
    const grid = this.#grid;
    if (this.#line >= 0) grid.base.window.reveal(grid.base.cursor.index);
    const { cell } = this;
    if (!grid.editor.isIn(cell)) cell?.focusTarget.focus({ preventScroll: true });
    cell?.first.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  }

  /** Puts the grid's one tab stop in this row, if that is where the keyboard is. Tracked. */
  offer(row: Row): void {
    const grid = this.#grid;
    const { columnIndex } = this;
    if (row.index < 0 ? this.cell?.row !== row : this.#line < 0) return;
    if (this.#tabStop) this.#tabStop.focusTarget.tabIndex = -1;
    this.#tabStop = cellsOf(row)[columnIndex];
    if (this.#tabStop && !grid.base.inactive) this.#tabStop.focusTarget.tabIndex = 0;
  }
}
