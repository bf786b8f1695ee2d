import { setAttributes } from '../../../../src/base/attributes.js';
import type { Row } from '../../../../src/items/rows/row.js';
import { effect } from '../../../../src/store/effects.js';
import { untracked } from '../../../../src/store/graph.js';
import type { CellRow } from '../../view/cell-row.js';
import type { Grouping } from './grouping.js';
import type { GroupLayout } from './layout.js';

/** Says of the rows inside a group how deep they lie, and which of its items they are. */
export class MemberRows<Item> {
  #grouping: Grouping<Item>;
  #layout: GroupLayout<Item>;
  /** For each row that has been described, how to stop keeping its position current. */
  #described = new WeakMap<CellRow<Item>, () => void>();

  constructor(grouping: Grouping<Item>, layout: GroupLayout<Item>) {
    this.#grouping = grouping;
    this.#layout = layout;
  }

  /** Tracked. */
  paint(row: CellRow<Item>): void {
    const depth = this.#grouping.paths.length;
    if (!depth) return this.#clear(row);
    const { element } = row.scope;
    setAttributes(element, { 'aria-level': depth + (row.kind === 'detail' ? 2 : 1), 'data-bw-grouped': '' });
    element.style.setProperty('--_depth', String(depth));
    if (this.#described.has(row)) return;
    // An effect of its own, so that a row which only moves does not paint its cells again.
    const stop = untracked(() => effect(() => (row.kind === 'item' ? this.#describePosition(row.scope) : undefined)));
    row.scope.own({ dispose: stop });
    this.#described.set(row, stop);
  }

  #describePosition({ element, index }: Row<Item>): void {
    const place = this.#grouping.isOn ? this.#layout.placeOf(index) : undefined;
    if (!place) return;
    const { position, count } = place;
    // A row that is kept for its editor may be one more than its group has.
    setAttributes(element, { 'aria-posinset': position, 'aria-setsize': Math.max(count, position) });
  }

  #clear(row: CellRow<Item>): void {
    const stop = this.#described.get(row);
    if (!stop) return;
    stop();
    this.#described.delete(row);
    const attributes = ['aria-level', 'aria-posinset', 'aria-setsize', 'data-bw-grouped'];
    for (const name of attributes) row.scope.element.removeAttribute(name);
  }
}
