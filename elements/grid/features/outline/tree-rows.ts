import { Site } from '../../../../src/binding/site.js';
import type { ItemSource } from '../../../../src/collection/source.js';
import { TreeModel } from '../../../../src/collection/tree/model.js';
import { ancestorsOf, hasDescendants, type TreeNode } from '../../../../src/collection/tree/outline.js';
import { toReader } from '../../../../src/items/model/accessor.js';
import type { Row } from '../../../../src/items/rows/row.js';
import { Derived } from '../../../../src/store/derived.js';
import { report } from '../../../../src/store/diagnostics.js';
import { Signal } from '../../../../src/store/graph.js';
import { raw } from '../../../../src/store/observer.js';
import type { GridContext } from '../../feature.js';
import { ExtraLine } from '../../model/lines.js';
import type { Rules } from '../../model/stages.js';
import { readOrder } from '../../sort-order.js';
import { keyReaderOf, type ExpandedKeys } from './expanded-keys.js';
import { RuledTree } from './ruled-tree.js';

type Surroundings<Item> = Pick<GridContext<Item>, 'host' | 'items' | 'columns' | 'stages'>;

/**
 * The rows of a grid with `item-children`. All reads are tracked.
 *
 *     roots ──▶ hierarchy ──▶ RuledTree ──▶ model.shown
 *               all nodes     pass, sorted  have no closed ancestor
 */
export class TreeRows<Item> {
  readonly model: TreeModel<Item>;
  #grid: Surroundings<Item>;
  #expanded: ExpandedKeys<Item>;
  #site = new Site('');
  /** A filter opens the way to its matches and leaves `expandedKeys` alone. These are what the user has closed since. */
  #closed = { filters: [] as readonly unknown[], keys: new Set<unknown>() };
  #closedChanged = new Signal();

  #allItems = new Derived(() =>
    this.model.hierarchy.unfiltered.filter(({ item }) => item !== undefined).map(({ stored }) => stored),
  );
  /** A node that the rules let through has the position that they give it. */
  #nodesByItem = new Derived(
    () => new Map([...this.model.hierarchy.unfiltered, ...this.model.nodes].map((node) => [node.item, node])),
  );

  /** Later stages put in details, and keep a row that is being edited, so a line's index is not that of its node. */
  #nodesByLine = new Derived(() => {
    const { shown } = this.model;
    let next = 0;
    return Array.from(this.#grid.items.data.shown.items, (line) => {
      if (line instanceof ExtraLine) return undefined;
      return shown[next]?.item === raw(line) ? shown[next++] : this.#nodesByItem.value.get(raw(line));
    });
  });

  constructor(grid: Surroundings<Item>, expanded: ExpandedKeys<Item>) {
    const { host, items } = grid;
    this.#grid = grid;
    this.#expanded = expanded;
    this.model = new TreeModel({
      roots: () => (this.isOn ? items.data.source : undefined),
      keyReader: () => keyReaderOf(items.data),
      present: (item) => items.data.present(item),
      children: () => host.itemChildren || '',
      mayHaveChildren: (item) => !host.itemHasChildren || !!toReader(host.itemHasChildren)(item),
      arranged: () => this.#ruled?.nodes,
      expandedKeys: () => this.#openKeys(),
      setExpandedKeys: (keys) => expanded.add([...keys]),
      onRepeated: (item) => {
        const message = `"${items.data.labelOf(item)}" is inside itself, or in the tree twice. It is shown only once.`;
        this.#site.report({ code: 'cycle', message }, host);
      },
      onLoadError: (message, error) => {
        items.announce(message);
        report({ code: 'load', message, element: host, error });
      },
    });
  }

  get isOn(): boolean {
    return !!this.#grid.host.itemChildren;
  }

  /** Every node's item, for the columns to tell what they hold. */
  readonly allItems: ItemSource<Item> = { items: () => this.#allItems.value };

  applyRules(rules: readonly Rules<Item>[], locale: string | undefined): ItemSource<Item> | undefined {
    if (!this.isOn) return undefined;
    const { host, items, columns } = this.#grid;
    const remote = items.data.source?.remote;
    // A server sorts the roots that it pages. Their children are here, and follow the same order.
    const steps = remote && (remote.sort ?? readOrder(host));
    const sort = steps?.map((step) => ({ ...step, kind: columns.declaredKindAt(step.path) ?? null }));
    const options = { rules: remote ? [{ sort }] : rules, locale, keyOf: items.data.keyOf, keepsRootOrder: !!remote };
    return new RuledTree(this.model, options);
  }

  /** Leaves out the nodes under closed ones. */
  fold(input: ItemSource<Item>): ItemSource<Item> {
    const { source } = this.#grid.items.data;
    return this.#ruled && source ? this.model.project(source) : input;
  }

  /** Undefined for a line that is no node's. */
  nodeAt(index: number): TreeNode<Item> | undefined {
    return this.isOn ? this.#nodesByLine.value[index] : undefined;
  }

  nodeOf(row: Row<Item>): TreeNode<Item> | undefined {
    return this.nodeAt(row.index);
  }

  /** The index of a node's line. */
  lineOf(node: TreeNode<Item>): number {
    return this.#nodesByLine.value.indexOf(node);
  }

  /** Notes that the user has opened or closed these, which outweighs a filter's opening them. */
  overrule(keys: readonly unknown[], isOpen: boolean): void {
    const closed = this.#closedUnderFilter();
    if (!closed) return;
    for (const key of keys) {
      if (isOpen) closed.delete(key);
      else closed.add(key);
    }
    this.#closedChanged.trigger();
  }

  /** The keys of the closed nodes that hide an item. */
  keysHiding(item: Item): unknown[] {
    const { model } = this;
    const key = this.#grid.items.data.keyOf(raw(item));
    const node = model.nodes.find((other) => other.key === key);
    return (node ? ancestorsOf(node) : []).filter((above) => !model.isOpen(above)).map((above) => above.key);
  }

  get #ruled(): RuledTree<Item> | undefined {
    const { ruled } = this.#grid.stages;
    return ruled instanceof RuledTree ? (ruled as RuledTree<Item>) : undefined;
  }

  /** Undefined while there is no filter. Each new filter starts with none. */
  #closedUnderFilter(): Set<unknown> | undefined {
    this.#closedChanged.track();
    const filters = this.#ruled?.filters ?? [];
    const before = this.#closed.filters;
    const isSame = filters.length === before.length && filters.every((filter, place) => filter === before[place]);
    if (!isSame) this.#closed = { filters, keys: new Set() };
    return filters.length ? this.#closed.keys : undefined;
  }

  #openKeys(): Iterable<unknown> {
    const { keys } = this.#expanded;
    const closed = this.#closedUnderFilter();
    if (!closed) return [...keys];
    // Under a filter, every node that has descendants has a match among them.
    const aboveMatches = this.model.nodes.filter((node) => hasDescendants(node) && !closed.has(node.key));
    return [...keys, ...aboveMatches.map(({ key }) => key)];
  }
}
