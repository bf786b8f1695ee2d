import { Signal } from '../../../../src/store/graph.js';
import { raw } from '../../../../src/store/observer.js';
import type { GridContext } from '../../feature.js';
import type { Column } from '../../model/column.js';
import type { Copy } from '../../model/last-copy.js';
import type { Sheet } from './area.js';

export interface CutCell {
  readonly item: unknown;
  readonly column: Column;
  readonly value: unknown;
}

const changed = new Signal();
let pending: Cut | undefined;

/** The page has one at most, as it has one clipboard. Tracked. */
export function pendingCut(): Cut | undefined {
  changed.track();
  return pending;
}

export function setCut(cut: Cut | undefined): void {
  if (cut === pending) return;
  pending = cut;
  changed.trigger();
}

/** Cells that wait to be moved by a paste. Emptying them sooner would move their rows in a sorted or filtered grid. */
export class Cut {
  readonly grid: GridContext<unknown>;
  readonly sheet: Sheet<unknown>;
  readonly copy: Copy;
  #values: Map<unknown, readonly unknown[]>;
  #columnIds: Set<string>;

  constructor(grid: GridContext<unknown>, sheet: Sheet<unknown>, copy: Copy, items: readonly unknown[]) {
    this.grid = grid;
    this.sheet = sheet;
    this.copy = copy;
    this.#values = new Map(items.map((item, line) => [raw(item), copy.values[line]]));
    this.#columnIds = new Set(copy.columns.map(({ id }) => id));
  }

  has(item: unknown, column: Column): boolean {
    return this.#columnIds.has(column.id) && this.#values.has(raw(item));
  }

  /** The cells to empty: those that can be changed, are still in the grid, and still hold what was cut. */
  cells(): CutCell[] {
    const { data } = this.grid.items;
    const isIn = (item: unknown): boolean =>
      [data.shown, data.all].some((rows) => raw(rows.items[rows.indexOf(data.keyOf(item), item)]) === item);
    return [...this.#values]
      .filter(([item]) => isIn(item) && !data.isDisabled(item))
      .flatMap(([item, values]) => this.copy.columns.map((column, place) => ({ item, column, value: values[place] })))
      .filter(({ item, column, value }) => column.editable && Object.is(raw(column.read(item)), value));
  }
}
