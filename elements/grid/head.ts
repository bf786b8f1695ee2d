import { translate } from '../../src/store/settings.js';
import { createElement, setAttributes } from '../../src/base/attributes.js';
import { Row } from '../../src/items/rows/row.js';
import { effect } from '../../src/store/effects.js';
import { Signal, untracked } from '../../src/store/graph.js';
import { keepCells, type Cell } from './cells.js';
import type { BwGrid } from './grid.js';
import { resizeByPointer } from './widths.js';

/** The rows that stick to the top: the header, and the new-item row. Their indexes are negative, and end at -1. */
export class Head<Item> {
  #grid: BwGrid<Item>;
  #rows: Row[] = [];
  #changed = new Signal();

  constructor(grid: BwGrid<Item>) {
    this.#grid = grid;
  }

  /** Tracked. */
  get rows(): Row[] {
    this.#changed.track();
    return this.#rows;
  }

  /** Returns the stop function. */
  start(): () => void {
    const grid = this.#grid;
    const { container } = grid.base.rows;
    // Or the head would be gone for a moment whenever scrolling outruns the rows.
    grid.base.rows.spacers ??= [container.firstChild, null].map((next) =>
      container.insertBefore(createElement('div'), next),
    );
    return effect(() => {
      const count = grid.newItem ? 2 : 1;
      // Header templates are rendered again in another scope.
      void grid.base.templates.place;
      const group = createElement('div', { role: 'rowgroup', 'data-bw-sticky': '' });
      const rows = untracked(() => Array.from({ length: count }, (_, line) => this.#create(group, line, count)));
      container.prepend(group);
      this.#rows = rows;
      this.#changed.trigger();
      return () => {
        for (const row of rows) row.dispose();
        group.remove();
      };
    });
  }

  #create(group: Element, line: number, count: number): Row {
    const grid = this.#grid;
    const kind = line ? 'data-bw-new' : 'data-bw-header';
    const element = createElement('div', { role: 'row', 'aria-rowindex': line + 1, [kind]: '' });
    const row = new Row(group.appendChild(element), line ? {} : undefined, line - count, grid.base.templates.place);
    if (line) grid.newRow.fill(row);
    else
      keepCells(
        grid,
        row,
        (cell) => this.#fill(cell),
        (cells) => cells.forEach((cell) => this.#paint(cell)),
      );
    row.effect(() => {
      element.hidden = !grid.columns.all.length;
      grid.cells.offer(row);
    });
    return row;
  }

  #fill(cell: Cell): void {
    const { element, selects, place } = cell.column;
    const { templates } = element;
    cell.first.role = 'columnheader';
    if (selects) return cell.addCheckbox(translate('selectAll', 'Select all'));
    const [label, handle] = [createElement('span'), createElement('span', { 'data-bw-resizer': '' })];
    cell.first.append(label, handle);
    resizeByPointer(cell, handle);
    cell.context = place.context ?? cell.context;
    cell.frame = place.frame;
    templates.fill(label, cell, () => templates.inSlot('header')[0] ?? element.heading);
  }

  #paint({ first, column, checkbox }: Cell): void {
    const { sorting } = this.#grid;
    const { selected, data, inactive } = this.#grid.base;
    if (!checkbox) return setAttributes(first, sorting.describe(column));
    const { entries } = selected;
    const { shown } = data;
    const isSettled = (at: number): boolean => entries.has(shown.keyAt(at)) || !data.isEnabledAt(at);
    let index = 0;
    while (entries.size && index < shown.length && isSettled(index)) index++;
    const checked = index > 0 && index === shown.length;
    checkbox.show({ checked, indeterminate: !checked && entries.size > 0, disabled: inactive || !shown.length });
  }
}
