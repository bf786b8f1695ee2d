// What tree rows and details show and say of themselves.
import { setAttributes } from '../../../../src/base/attributes.js';
import type { Row } from '../../../../src/items/rows/row.js';
import { Derived } from '../../../../src/store/derived.js';
import { translate } from '../../../../src/store/settings.js';
import type { GridContext } from '../../feature.js';
import type { CellRow } from '../../view/cell-row.js';
import { paintTwisty } from '../../view/twisty.js';
import type { Openers } from './openers.js';

const NO_NODE = { 'aria-level': null, 'aria-posinset': null, 'aria-setsize': null, 'aria-busy': null };

export class OutlineRows<Item> {
  #grid: GridContext<Item>;
  #openers: Openers<Item>;
  /** The rows that have been painted as nodes, or as opening. They are wiped when the grid stops having such rows. */
  #nodeRows = new WeakSet<CellRow<Item>>();
  #openingRows = new WeakSet<CellRow<Item>>();
  #groupDepth = new Derived(() => {
    const { ruled } = this.#grid.stages;
    // The groups of the page's own view get no rows.
    if (ruled === this.#grid.items.data.source) return 0;
    let depth = 0;
    for (let groups = ruled?.groups?.(); groups?.length; groups = groups[0].groups) depth++;
    return depth;
  });

  constructor(grid: GridContext<Item>, openers: Openers<Item>) {
    this.#grid = grid;
    this.#openers = openers;
  }

  /** Gives a row the names that its templates see. */
  prepare(row: Row<Item>): void {
    Object.defineProperties(row, {
      $level: { get: () => this.#openers.tree.nodeOf(row)?.level ?? 0, configurable: true },
      $expanded: { get: () => !!this.#openers.isOpen(row), configurable: true },
    });
  }

  /** Tracked. */
  paint(row: CellRow<Item>): void {
    if (row.kind === 'detail') return this.#paintDetail(row);
    if (row.kind !== 'item') return;
    if (this.#openers.isOn) this.#openingRows.add(row);
    else if (!this.#openingRows.delete(row)) return;
    this.#describeNode(row);
    this.#paintArrow(row);
  }

  /** From 0. Groups set their items in too. Tracked. */
  #levelAt(index: number): number {
    return this.#openers.tree.nodeAt(index)?.level ?? this.#groupDepth.value;
  }

  #describeNode(row: CellRow<Item>): void {
    const { tree } = this.#openers;
    const { element } = row.scope;
    const node = tree.nodeOf(row.scope);
    if (!node) {
      if (this.#nodeRows.delete(row)) setAttributes(element, NO_NODE);
      return;
    }
    this.#nodeRows.add(row);
    setAttributes(element, {
      'aria-level': node.level + 1,
      'aria-posinset': node.position + 1,
      'aria-setsize': node.siblingCount,
      'aria-busy': tree.model.hierarchy.lazy.get(node.key)?.loading || null,
    });
  }

  #paintArrow(row: CellRow<Item>): void {
    const openers = this.#openers;
    const { scope } = row;
    const isOpen = openers.isOpen(scope);
    const failure = openers.failureOf(scope);
    setAttributes(scope.element, {
      'aria-expanded': isOpen,
      // Orca says whether a row is open only if the row can be selected or focused.
      tabindex: isOpen === undefined ? null : -1,
      'data-bw-failure': failure ? `${failure} · ${translate('retry', 'Retry')}` : null,
    });
    paintTwisty(row, this.#grid.columns, openers.isOn ? { level: this.#levelAt(scope.index), isOpen } : undefined);
  }

  #paintDetail({ scope, cells: [cell] }: CellRow<Item>): void {
    const { tree, details } = this.#openers;
    const { data, selected } = this.#grid.items;
    const level = this.#levelAt(scope.index - 1);
    setAttributes(scope.element, { 'aria-level': level + 2 });
    scope.element.style.setProperty('--_level', String(level));
    if (!cell) return;
    details.fill(cell, {
      $expanded: true,
      get $level() {
        return tree.nodeAt(scope.index - 1)?.level ?? 0;
      },
      get $selected() {
        return selected.has(data.shown.keyAt(scope.index - 1));
      },
    });
  }
}
