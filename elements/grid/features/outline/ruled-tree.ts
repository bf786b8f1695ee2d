import { SOURCE, type ItemSource, type Totals } from '../../../../src/collection/source.js';
import type { KeyOf } from '../../../../src/collection/sequence.js';
import { arrange } from '../../../../src/collection/tree/arrange.js';
import type { TreeModel } from '../../../../src/collection/tree/model.js';
import type { NestedSource } from '../../../../src/collection/tree/nested-source.js';
import { ancestorsOf, type TreeNode } from '../../../../src/collection/tree/outline.js';
import { Derived } from '../../../../src/store/derived.js';
import { raw } from '../../../../src/store/observer.js';
import { rulesView } from '../../model/rules-view.part.js';
import type { Rules } from '../../model/stages.js';

export interface RuledTreeOptions<Item> {
  rules: readonly Rules<Item>[];
  locale: string | undefined;
  keyOf: KeyOf<Item>;
  /** A server has put the roots in order, so only the levels below them are sorted here. */
  keepsRootOrder: boolean;
}

const itemsOf = <Item>(nodes: TreeNode<Item>[]): Item[] => nodes.map((node) => node.stored);

/**
 * A tree under the grid's rules, open or not. Flat views of all its nodes say which match and how they rank, so a
 * column's values are read in one way at every level, and an edit moves only its own item in those views.
 */
export class RuledTree<Item> implements NestedSource<Item> {
  /** The functions that an item has to pass. */
  readonly filters: readonly unknown[];
  #model: TreeModel<Item>;
  #options: RuledTreeOptions<Item>;
  #nodes: Derived<TreeNode<Item>[]>;
  #items = new Derived(() => itemsOf(this.nodes));
  #unfiltered = new Derived(() => itemsOf(this.#model.hierarchy.unfiltered));
  #nodesByItem = new Derived(() => new Map(this.#model.hierarchy.unfiltered.map((node) => [node.item, node])));
  #totalled: ItemSource<Item> | undefined;

  constructor(model: TreeModel<Item>, options: RuledTreeOptions<Item>) {
    const { rules } = options;
    this.#model = model;
    this.#options = options;
    this.filters = rules.flatMap(({ filter }) => filter ?? []);
    this.#nodes = new Derived(this.#arranging(() => model.hierarchy.nodes));
    const totalRules = rules.flatMap(({ totals }) => (totals?.length ? [{ totals }] : []));
    this.#totalled = this.#viewOf(() => this.items(), totalRules);
  }

  /** Those that match and their ancestors, in order. Tracked. */
  get nodes(): TreeNode<Item>[] {
    return this.#nodes.value;
  }

  items(): readonly Item[] {
    return this.#items.value;
  }

  unfiltered(): readonly Item[] {
    return this.#unfiltered.value;
  }

  observed(): boolean {
    return true;
  }

  totals(): Totals {
    return this.#totalled?.totals?.() ?? {};
  }

  ancestorsOf(item: Item): Item[] {
    const node = this.#nodesByItem.value.get(raw(item));
    return node ? itemsOf(ancestorsOf(node)) : [];
  }

  isLoadingChildren(): boolean {
    return this.#model.shown.some(({ key }) => this.#model.hierarchy.lazy.get(key)?.loading);
  }

  failure(): string | undefined {
    return this.#model.shown.map((node) => this.#model.failureOf(node)).find((failure) => failure);
  }

  under(roots: readonly Item[]): readonly Item[] {
    const nodes = this.#model.hierarchy.nodesUnder(roots);
    return itemsOf(this.#arranging(() => nodes)());
  }

  /** Gives a tracked function that applies the rules to some nodes. */
  #arranging(nodes: () => TreeNode<Item>[]): () => TreeNode<Item>[] {
    const { rules, keyOf, keepsRootOrder } = this.#options;
    const ruled = new Derived(() => itemsOf(keepsRootOrder ? nodes().filter(({ parent }) => parent) : nodes()));
    const filterRules = rules.flatMap(({ filter, conditions }) => (filter ? [{ filter, conditions }] : []));
    const sortRules = rules.flatMap(({ sort }) => (sort?.length ? [{ sort }] : []));
    const filtered = this.#viewOf(() => ruled.value, filterRules);
    // Ancestors that do not match need their places too, so the order is of all nodes.
    const sorted = this.#viewOf(() => ruled.value, sortRules);
    return () =>
      arrange(nodes(), keyOf, {
        matches: filtered && new Set(filtered.items().map(raw)),
        ranks: sorted && new Map(sorted.items().map((item, rank) => [raw(item), rank])),
      });
  }

  #viewOf(items: () => readonly Item[], rules: Rules<Item>[]): ItemSource<Item> | undefined {
    if (!rules.length) return undefined;
    const source: ItemSource<Item> = { items, unfiltered: () => this.unfiltered(), observed: () => true };
    const collection = { [SOURCE]: source, [Symbol.iterator]: () => items().values() };
    return rulesView.get()!.viewWith(collection, rules, this.#options.locale);
  }
}
