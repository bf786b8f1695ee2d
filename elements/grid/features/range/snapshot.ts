import type { Sequence } from '../../../../src/collection/sequence.js';
import type { CellPosition, CellRange } from '../../../../src/items/grid-types.js';
import type { Column } from '../../model/column.js';
import { areaOf } from './area.js';

/** Which items and columns a range had in it, so that it can be found again after they have moved. */
export class Snapshot<Item> {
  #range: CellRange;
  /** By row. It lacks the rows of groups and details, and those that have not been loaded. */
  #items = new Map<number, Item>();
  #columnIds: string[];

  constructor(range: CellRange, shown: Sequence<Item>, columns: readonly Column[]) {
    const { start, end } = areaOf(range);
    this.#range = range;
    this.#columnIds = columns.slice(start, end + 1).map(({ id }) => id);
    this.noteLoaded(shown);
  }

  /** Takes in the items that have arrived since. */
  noteLoaded(shown: Sequence<Item>): void {
    const { top, bottom } = areaOf(this.#range);
    const note = (row: number): void => {
      if (row >= top && row <= bottom && shown.hasItem(row)) this.#items.set(row, shown.items[row]);
    };
    if (shown.remote) for (const row of shown.remote.loadedIndexes()) note(row);
    else for (let row = top; row <= bottom; row++) note(row);
  }

  /** Where the same cells are now. Undefined unless they still make a rectangle, in the same order. */
  findAll(shown: Sequence<Item>, columns: readonly Column[]): CellRange | undefined {
    const down = this.#rowShift(shown);
    const across = this.#columnShift(columns);
    if (down === undefined || across === undefined) return undefined;
    const moved = ({ row, column }: CellPosition): CellPosition => ({ row: row + down, column: column + across });
    return { from: moved(this.#range.from), to: moved(this.#range.to) };
  }

  /** Whether the cell at this position was in the range. */
  had({ row, column }: CellPosition, shown: Sequence<Item>, columns: readonly Column[]): boolean {
    if (!shown.hasItem(row) || !this.#columnIds.includes(columns[column].id)) return false;
    for (const item of this.#items.values()) if (isAt(shown, row, item)) return true;
    return false;
  }

  #columnShift(columns: readonly Column[]): number | undefined {
    const start = columns.findIndex(({ id }) => id === this.#columnIds[0]);
    const isIntact = this.#columnIds.every((id, place) => columns[start + place]?.id === id);
    return isIntact ? start - areaOf(this.#range).start : undefined;
  }

  #rowShift(shown: Sequence<Item>): number | undefined {
    if (this.#fits(shown, 0)) return 0;
    const [first] = this.#items;
    if (!first) return undefined;
    const [row, item] = first;
    const now = shown.indexOf(shown.keyOf(item), item);
    return now >= 0 && this.#fits(shown, now - row) ? now - row : undefined;
  }

  #fits(shown: Sequence<Item>, shift: number): boolean {
    const { top, bottom } = areaOf(this.#range);
    if (top + shift < 0 || bottom + shift >= shown.length) return false;
    // A page may be dropped and loaded again. Until it is back, nothing can be written to its rows.
    if (shown.remote) {
      return [...this.#items].every(([row, item]) => !shown.has(row + shift) || isAt(shown, row + shift, item));
    }
    for (let row = top; row <= bottom; row++) {
      const isSame = this.#items.has(row)
        ? isAt(shown, row + shift, this.#items.get(row)!)
        : !shown.hasItem(row + shift);
      if (!isSame) return false;
    }
    return true;
  }
}

/** Whether a row has this item, or a fresh copy of it. */
const isAt = <Item>(shown: Sequence<Item>, row: number, item: Item): boolean =>
  shown.items[row] === item || (shown.hasItem(row) && shown.keyAt(row) === shown.keyOf(item));
