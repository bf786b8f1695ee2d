import { translate } from '../../src/store/settings.js';
import { setAttributes } from '../../src/element/attributes.js';
import { writePath } from '../../src/items/accessor.js';
import type { Row } from '../../src/items/row.js';
import { afterEffects } from '../../src/store/scheduler.js';
import { cellsOf, keepCells } from './cells.js';
import type { Column } from './columns.js';
import type { BwGrid } from './grid.js';

const isFilled = (row: Row, column: Column): boolean => (column.read(row.item) ?? '') !== '';

/** The row in which the user types a new item. Its own item is a draft, which the source never sees. */
export class NewRow<Item> {
  #grid: BwGrid<Item>;

  constructor(grid: BwGrid<Item>) {
    this.#grid = grid;
  }

  fill(row: Row): void {
    keepCells(
      this.#grid,
      row,
      () => {},
      (cells) => {
        const first = cells.find((cell) => cell.column.editable);
        for (const cell of cells) {
          const hasValue = isFilled(row, cell.column);
          const needsHint = cell === first && !hasValue;
          cell.showText(hasValue ? cell.column.textOf(row.item) : '');
          setAttributes(cell.first, { 'data-hint': needsHint ? translate('newItem', 'Add a row…') : null });
        }
        this.#grid.errors.show(cells);
      },
    );
  }

  /** Adds the item, if anything has been typed, and makes the row ready for the next. */
  commit(row: Row): void {
    const grid = this.#grid;
    const filled = grid.columns.all.filter((column) => column.editable && isFilled(row, column));
    if (!filled.length) return;
    const item = grid.createItem?.() ?? ({} as Item);
    for (const { path, read } of filled) writePath(item, path!, read(row.item), grid.data.all.items);
    if (!grid.emit('item-add', { item }, true)) return;
    grid.data.editable?.push(item);
    this.discard();
    cellsOf(row)
      .find((cell) => cell.column.editable)!
      .first.focus();
    grid.announcement = translate('itemAdded', 'Row added');
    afterEffects(() => grid.scrollToItem(item));
  }

  /** Says whether there was anything to discard. */
  discard(): boolean {
    const [, row] = this.#grid.head.rows;
    const hadValues = Object.keys(row.stored!).length > 0;
    row.setItem({}, row.index);
    return hadValues;
  }
}
