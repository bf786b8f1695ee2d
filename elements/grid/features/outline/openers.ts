import type { Row } from '../../../../src/items/rows/row.js';
import { translate } from '../../../../src/store/settings.js';
import type { GridContext } from '../../feature.js';
import { DetailLines } from './detail-lines.js';
import { Details } from './details.js';
import { ExpandedKeys, keyReaderOf } from './expanded-keys.js';
import { TreeRows } from './tree-rows.js';

/** Opens and closes rows. One arrow and one key serve both a row's children and its detail. */
export class Openers<Item> {
  readonly tree: TreeRows<Item>;
  readonly details: Details<Item>;
  readonly detailLines: DetailLines<Item>;
  #grid: GridContext<Item>;
  #expanded: ExpandedKeys<Item>;

  constructor(grid: GridContext<Item>) {
    this.#grid = grid;
    this.#expanded = new ExpandedKeys(grid);
    this.tree = new TreeRows(grid, this.#expanded);
    this.details = new Details(grid);
    this.detailLines = new DetailLines({
      expandedKeys: () => this.#expanded.keys,
      keyReader: () => keyReaderOf(grid.items.data),
      hasDetail: (item) => this.details.has(item),
    });
  }

  /** Tracked. */
  get isOn(): boolean {
    return this.tree.isOn || this.details.isOn;
  }

  /** Undefined for a row that has nothing to open. Tracked. */
  isOpen(row: Row<Item>): boolean | undefined {
    const node = this.tree.nodeOf(row);
    if (node && this.tree.model.isBranch(node)) return this.tree.model.isOpen(node);
    return row.loaded && this.details.has(row.item) ? this.#expanded.keys.has(row.key) : undefined;
  }

  /** Why an open row's children could not be loaded. Tracked. */
  failureOf(row: Row<Item>): string | undefined {
    const node = this.tree.nodeOf(row);
    return node && this.tree.model.failureOf(node);
  }

  /** Asks again for a row's children, if they failed to load. */
  retry(row: Row<Item>): void {
    const node = this.tree.nodeOf(row);
    if (node) this.tree.model.retry(node);
  }

  /** It announces the change, since the focus is on a cell, and the state is the row's. */
  toggle(row: Row<Item>): void {
    const { items } = this.#grid;
    const values = { label: this.#labelOf(row) };
    if (this.isOpen(row)) {
      items.announce(translate('collapsed', '{label} collapsed', values));
      this.retry(row);
      this.tree.overrule([row.key], false);
      this.#expanded.delete(row.key);
    } else {
      items.announce(translate('expanded', '{label} expanded', values));
      this.#open([row.key]);
    }
  }

  openSiblings(row: Row<Item>): void {
    const { model } = this.tree;
    const parent = this.tree.nodeOf(row)?.parent;
    this.#open(model.shown.filter((node) => node.parent === parent && model.isBranch(node)).map(({ key }) => key));
  }

  openAncestors(item: Item): void {
    if (this.tree.isOn) this.#open(this.tree.keysHiding(item));
  }

  #open(keys: readonly unknown[]): void {
    this.tree.overrule(keys, true);
    this.#expanded.add(keys);
  }

  /** What the cell with the arrow says. */
  #labelOf({ item }: Row<Item>): string {
    const { columns, items } = this.#grid;
    const { first } = columns;
    return (first?.path && first.textOf(item)) || items.data.labelOf(item);
  }
}
