import type { CellPosition, CellRange } from '../../../../src/items/grid-types.js';
import type { GridContext } from '../../feature.js';
import type { Column } from '../../model/column.js';
import type { CellAddress } from '../../model/lines.js';

/** A range by its edges, which are included. */
export interface Area {
  readonly top: number;
  readonly bottom: number;
  readonly start: number;
  readonly end: number;
}

export const areaOf = ({ from, to }: CellRange): Area => ({
  top: Math.min(from.row, to.row),
  bottom: Math.max(from.row, to.row),
  start: Math.min(from.column, to.column),
  end: Math.max(from.column, to.column),
});

export const rangeOf = ({ top, bottom, start, end }: Area): CellRange => ({
  from: { row: top, column: start },
  to: { row: bottom, column: end },
});

export const contains = (area: Area, { row, column }: CellPosition): boolean =>
  row >= area.top && row <= area.bottom && column >= area.start && column <= area.end;

export const isOneCell = (area: Area): boolean => area.top === area.bottom && area.start === area.end;

/** Translates between positions, which count only the columns of data, and the grid's lines and columns. Tracked. */
export class Sheet<Item> {
  #grid: GridContext<Item>;

  constructor(grid: GridContext<Item>) {
    this.#grid = grid;
  }

  /** How many columns of controls, such as the checkboxes, stand before the first position. */
  get offset(): number {
    return Math.max(
      0,
      this.#grid.columns.all.findIndex((column) => column.content !== 'control'),
    );
  }

  get columns(): readonly Column[] {
    return this.#grid.columns.all.slice(this.offset);
  }

  /** The position of the last cell. */
  get last(): CellPosition {
    return { row: this.#grid.lines.itemCount - 1, column: this.#grid.columns.all.length - this.offset - 1 };
  }

  columnsIn({ start, end }: Area): readonly Column[] {
    return this.columns.slice(start, end + 1);
  }

  /** Whether a row is an item's, loaded or not, and no group's or detail's. */
  isItemRow(row: number): boolean {
    const { shown } = this.#grid.items.data;
    return row >= 0 && row < shown.length && (shown.hasItem(row) || !shown.has(row));
  }

  /** The items' rows from one row to another, up or down, or the first `limit` of them. */
  itemRows(first: number, last: number, limit = Infinity): number[] {
    const rows = [];
    const step = last < first ? -1 : 1;
    for (let row = first; row !== last + step && rows.length < limit; row += step) {
      if (this.isItemRow(row)) rows.push(row);
    }
    return rows;
  }

  /** Undefined for a cell that cannot be in a range. */
  positionOf(address: CellAddress): CellPosition | undefined {
    const { lines, columns } = this.#grid;
    const row = address.kind === 'detail' ? -1 : lines.itemIndexOf(address);
    const column = (columns.withId(address.columnId)?.index ?? -1) - this.offset;
    return row < 0 || column < 0 ? undefined : { row, column };
  }

  addressOf({ row, column }: CellPosition): CellAddress {
    return { ...this.#grid.lines.itemAt(row), columnId: this.columns[column].id };
  }

  get cursor(): CellPosition | undefined {
    const { line, column } = this.#grid.cursor;
    return column && this.positionOf({ ...line, columnId: column.id });
  }

  /** Brings a cell into view, and leaves the focus where it is. */
  reveal(address: CellAddress): HTMLElement | undefined {
    const { items, lines, view } = this.#grid;
    const index = lines.itemIndexOf(address);
    if (index >= 0) items.window.reveal(index);
    const element = view.cellOf(view.rowOf(address), address.columnId)?.element;
    element?.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    return element;
  }
}
