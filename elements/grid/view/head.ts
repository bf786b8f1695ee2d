import { createElement } from '../../../src/base/attributes.js';
import { Row } from '../../../src/items/rows/row.js';
import { effect } from '../../../src/store/effects.js';
import { untracked } from '../../../src/store/graph.js';
import type { GridContext } from '../feature.js';
import type { LineKind } from '../model/lines.js';
import { CellRow, type RowRenderer } from './cell-row.js';

/** The `$index` of a row that is none of the items'. */
const NO_INDEX = -1;

type Surroundings<Item> = Pick<GridContext<Item>, 'items' | 'columns' | 'lines'>;

/** The rows that stick to the top: the header, and the new-item row. */
export class Head<Item> {
  rows: readonly CellRow<Item>[] = [];
  #grid: Surroundings<Item>;
  #renderer: RowRenderer<Item>;
  #offerTabStop: (row: CellRow<Item>) => void;

  constructor(grid: Surroundings<Item>, renderer: RowRenderer<Item>, offerTabStop: (row: CellRow<Item>) => void) {
    this.#grid = grid;
    this.#renderer = renderer;
    this.#offerTabStop = offerTabStop;
  }

  rowOf(kind: LineKind): CellRow<Item> | undefined {
    return this.rows.find((row) => row.kind === kind);
  }

  /** Returns the stop function. */
  start(): () => void {
    const { items, lines } = this.#grid;
    const { container } = items.rows;
    // Nothing sticks within a padding. With paddings, the head would vanish whenever scrolling outruns the rows.
    items.rows.spacers ??= [container.firstChild, null].map((next) =>
      container.insertBefore(createElement('div'), next),
    );
    return effect(() => {
      const { head } = lines;
      // Header templates are rendered again in another scope.
      void items.templates.place;
      const group = createElement('div', { role: 'rowgroup', 'data-bw-sticky': '' });
      const rows = untracked(() => head.map(({ kind }, position) => this.#create(group, kind, position)));
      container.prepend(group);
      this.rows = rows;
      return () => {
        for (const row of rows) row.scope.dispose();
        group.remove();
      };
    });
  }

  #create(group: Element, kind: LineKind, position: number): CellRow<Item> {
    const { items, columns } = this.#grid;
    const isDraft = kind === 'draft';
    const marker = isDraft ? 'data-bw-new' : 'data-bw-header';
    const element = group.appendChild(
      createElement('div', { role: 'row', 'aria-rowindex': position + 1, [marker]: '' }),
    );
    const item = (isDraft ? {} : undefined) as Item;
    const row = new CellRow(kind, new Row(element, item, NO_INDEX, items.templates.place), this.#renderer);
    row.scope.effect(() => {
      element.hidden = !columns.all.length;
      this.#offerTabStop(row);
    });
    return row;
  }
}
