import { createElement, setAttributes } from '../../../src/base/attributes.js';
import { Row } from '../../../src/items/rows/row.js';
import { effect } from '../../../src/store/effects.js';
import { untracked } from '../../../src/store/graph.js';
import type { GridContext } from '../feature.js';
import type { LineKind } from '../model/lines.js';
import { CellRow, type RowRenderer } from './cell-row.js';

/** The `$index` of a row that is none of the items'. */
const NO_INDEX = -1;

const MARKERS: Partial<Record<LineKind, string>> = {
  header: 'data-bw-header',
  draft: 'data-bw-new',
  totals: 'data-bw-totals',
};

type Surroundings<Item> = Pick<GridContext<Item>, 'items' | 'columns' | 'lines'>;

/** The rows that stick to one edge: the header and the new-item row at the top, or the totals at the bottom. */
export class Band<Item> {
  rows: readonly CellRow<Item>[] = [];
  #place: 'head' | 'foot';
  #grid: Surroundings<Item>;
  #renderer: RowRenderer<Item>;
  #offerTabStop: (row: CellRow<Item>) => void;

  constructor(
    place: 'head' | 'foot',
    grid: Surroundings<Item>,
    renderer: RowRenderer<Item>,
    offerTabStop: (row: CellRow<Item>) => void,
  ) {
    this.#place = place;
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
    const isHead = this.#place === 'head';
    // Nothing sticks within a padding. With paddings, the head would vanish whenever scrolling outruns the rows.
    items.rows.spacers ??= [container.firstChild, null].map((next) =>
      container.insertBefore(createElement('div'), next),
    );
    return effect(() => {
      const own = lines[this.#place];
      if (!own.length) return;
      // Header templates are rendered again in another scope.
      void items.templates.place;
      const group = createElement('div', { role: 'rowgroup', [isHead ? 'data-bw-sticky' : 'data-bw-sticky-end']: '' });
      this.rows = untracked(() => own.map(({ kind }, position) => this.#create(group, kind, position)));
      container.insertBefore(group, isHead ? container.firstChild : null);
      return () => {
        for (const row of this.rows) row.scope.dispose();
        this.rows = [];
        group.remove();
      };
    });
  }

  #create(group: Element, kind: LineKind, position: number): CellRow<Item> {
    const { items, columns, lines } = this.#grid;
    const element = group.appendChild(createElement('div', { role: 'row', [MARKERS[kind]!]: '' }));
    const item = (kind === 'draft' ? {} : undefined) as Item;
    const row = new CellRow(kind, new Row(element, item, NO_INDEX, items.templates.place), this.#renderer);
    row.scope.effect(() => {
      const above = this.#place === 'head' ? 0 : lines.positionOfItem(lines.itemCount);
      setAttributes(element, { 'aria-rowindex': above + position + 1 });
      element.hidden = !columns.all.length;
      this.#offerTabStop(row);
    });
    return row;
  }
}
