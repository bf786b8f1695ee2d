import { errorAt, fieldErrors } from '../../src/binding/validity.js';
import { fieldAt } from '../../src/items/model/accessor.js';
import type { Row } from '../../src/items/rows/row.js';
import { Signal } from '../../src/store/graph.js';
import { raw } from '../../src/store/observer.js';
import type { Cell } from './cells.js';
import type { BwGrid } from './grid.js';

function errorOf(item: unknown, path: string): string | undefined {
  // A record that lacks a key such as `Petal.Width` has its error under that whole key.
  const [owner, name] = fieldAt(item, path) ?? [item as object, path];
  return errorAt(raw(owner), name);
}

/** Takes the focus to the first editable cell that has an error, rendered or not. Says whether there is one. */
export function revealError<Item>(grid: BwGrid<Item>): boolean {
  if (!fieldErrors.size) return false;
  const columns = grid.columns.all;
  return grid.base.data.shown.items.some((item, index) => {
    const column = columns.findIndex(({ editable, path }) => editable && errorOf(item, path!));
    if (column < 0) return false;
    grid.base.cursor.moveTo(index);
    grid.cells.moveTo(index, column);
    grid.cells.reveal();
    return true;
  });
}

/** The errors that cells show: an editor's unreadable text, and those of `validate()` once touched or submitted. */
export class CellErrors {
  #changed = new Signal();
  /** The touched paths by the item's key, so that they outlast scrolling and fresh data. */
  #touched = new Map<unknown, Set<unknown>>();
  #submitted = false;
  #unreadable: [Cell, message: string] | undefined;

  /** Whether the form has been submitted since it was last reset. Tracked. */
  get isSubmitted(): boolean {
    this.#changed.track();
    return this.#submitted;
  }

  touch({ row, column }: Cell): void {
    this.#touched.set(row.key, new Set(this.#touched.get(row.key)).add(column.path));
    this.setUnreadable();
  }

  setUnreadable(fault?: [Cell, message: string]): void {
    this.#unreadable = fault;
    this.#changed.trigger();
  }

  clearUnreadable(row: Row): void {
    if (this.#unreadable?.[0].row === row) this.setUnreadable();
  }

  hearForm(type: string): void {
    this.#submitted = type !== 'reset';
    if (!this.#submitted) this.#touched.clear();
    this.#changed.trigger();
  }

  /** Brings the cells of one row up to date. Tracked. */
  show(cells: Cell[]): void {
    this.#changed.track();
    for (const cell of cells) {
      const {
        row,
        column: { path },
      } = cell;
      const isDue = path && (this.#submitted || this.#touched.get(row.key)?.has(path));
      if (cell === this.#unreadable?.[0]) cell.showError(this.#unreadable[1]);
      else cell.showError(isDue ? errorOf(row.item, path) : '');
    }
  }
}
