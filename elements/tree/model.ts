import { parseJsonAttribute } from '../../src/binding/json-attribute.js';
import { Site } from '../../src/binding/site.js';
import { Path } from '../../src/collection/path.js';
import { sourceOf, type ItemSource, type RemoteItems } from '../../src/collection/source.js';
import { Derived } from '../../src/base/derived.js';
import { toReader } from '../../src/items/model/accessor.js';
import { effect } from '../../src/store/effects.js';
import { Signal, untracked } from '../../src/store/graph.js';
import { observable } from '../../src/store/observable.js';
import { isObject, onWrite, raw } from '../../src/store/observer.js';
import { checkStates, toggleCheck } from './checks.js';
import { LazyChildren } from './lazy-children.js';
import { hasDescendants, outline, type TreeNode } from './outline.js';
import type { BwTree } from './tree.js';

/** A tree's data as flat lists. It reads the original items, so that only rendered ones get proxies. All is tracked. */
export class TreeModel<Item> {
  readonly lazy: LazyChildren<Item>;
  readonly expanded = new Derived(() => this.#keysIn('expanded-keys', this.#tree.expandedKeys));
  readonly checked = new Derived(() => this.#keysIn('checked-keys', this.#tree.checkedKeys));

  /** The nodes that no view hides. */
  readonly all = new Derived(() =>
    this.#outline(
      (source) => source.items(),
      (item) => {
        const message = `"${this.#tree.base.data.labelOf(item)}" is inside itself, or in the tree twice. It is shown only once.`;
        this.#site.report({ code: 'cycle', message }, this.#tree);
      },
    ),
  );

  /** All nodes that exist. Those that a view hides come after their siblings. */
  readonly whole = new Derived((): TreeNode<Item>[] => {
    const all = this.all.value;
    if (!this.#hasViews) return all;
    const { keyOf } = this.#tree.base.data;
    // Views may share out one collection among the branches. What another branch has is not hidden in this one.
    const placed = new Set(this.#unhiddenKeys.value);
    const withHidden = (source: ItemSource<Item>): readonly Item[] => {
      const items = [...source.items()];
      if (!source.unfiltered) return items;
      const keyFor = (item: Item): unknown => (item == null ? item : keyOf(raw(item)));
      for (const item of items) placed.add(keyFor(item));
      for (const item of source.unfiltered()) {
        const key = keyFor(item);
        if (!placed.has(key)) items.push(item);
        placed.add(key);
      }
      return items;
    };
    return this.#outline(withHidden);
  });

  /** The nodes that have no collapsed ancestor. */
  readonly shown = new Derived((): TreeNode<Item>[] => {
    const all = this.all.value;
    const expanded = this.expanded.value;
    const shown = [];
    for (let index = 0; index < all.length;) {
      const node = all[index];
      shown.push(node);
      index = hasDescendants(node) && !expanded.has(node.key) ? node.end : index + 1;
    }
    return shown;
  });

  #tree: BwTree<Item>;
  #site = new Site('');
  /** The collections of children that have been read. */
  #lists = new WeakSet<object>();
  #childrenPath: Path | undefined;
  #hasViews = false;
  #written = new Signal();
  #unhiddenKeys = new Derived(() => new Set(this.all.value.map((node) => node.key)));
  #wholeByKey = new Derived(() => new Map(this.whole.value.map((node) => [node.key, node])));
  #checkStates = new Derived(() => checkStates(this.whole.value, this.checked.value));
  /** The root that each item was last seen under, where the roots are paged. */
  #rootOf = new WeakMap<object, Item>();

  constructor(tree: BwTree<Item>) {
    this.#tree = tree;
    this.lazy = new LazyChildren(tree);
  }

  /** Whether a node has children, or may turn out to. */
  isBranch(node: TreeNode<Item>): boolean {
    const { itemChildren, itemHasChildren } = this.#tree;
    if (hasDescendants(node)) return true;
    if (typeof itemChildren !== 'function' || node.item == null) return false;
    const load = this.lazy.get(node.key);
    if (load?.children && load.item === node.item && !load.loading && !load.error) return false;
    return !itemHasChildren || !!toReader(itemHasChildren)(node.item);
  }

  isOpen(node: TreeNode<Item>): boolean {
    return this.expanded.value.has(node.key) && this.isBranch(node);
  }

  /** A branch is checked only if its hidden children are too. */
  checkStateOf(node: TreeNode<Item>): number {
    return this.#checkStates.value[this.#inWhole(node).index];
  }

  /** The checked keys after the user has toggled a node. */
  toggled(node: TreeNode<Item>): Set<unknown> {
    const isDisabled = (item: Item): boolean => this.#tree.base.data.isDisabled(item);
    const isHidden = ({ key }: TreeNode<Item>): boolean => this.#hasViews && !this.#unhiddenKeys.value.has(key);
    return toggleCheck(this.whole.value, this.checked.value, this.#inWhole(node), isDisabled, isHidden);
  }

  project({ remote }: ItemSource<Item>): ItemSource<Item> {
    return {
      items: () => this.shown.value.map((node) => node.stored),
      unfiltered: () => {
        const nodes = this.whole.value;
        if (remote) this.#noteRoots(nodes);
        return nodes.map((node) => node.stored);
      },
      remote: remote && this.#countingNodes(remote),
    };
  }

  /** Starts following the children, and loading those of open nodes. Returns the stop functions. */
  start(): (() => void)[] {
    // The data may have changed while nobody listened.
    this.#written.trigger();
    return [
      onWrite((write) => {
        const key = 'key' in write && write.key;
        const isOnPath = typeof key === 'string' && this.#childrenPath?.mayRead(key);
        if (isOnPath || this.#lists.has(write.target)) this.#written.trigger();
      }),
      effect(() => {
        const { itemChildren } = this.#tree;
        if (typeof itemChildren !== 'function') return;
        const open = this.shown.value.filter((node) => this.isOpen(node));
        // Tracks `forget`, for nodes that have their children.
        this.lazy.get(null);
        untracked(() => open.forEach((node) => this.lazy.need(node, itemChildren)));
      }),
    ];
  }

  #inWhole(node: TreeNode<Item>): TreeNode<Item> {
    return this.whole.value === this.all.value ? node : (this.#wholeByKey.value.get(node.key) ?? node);
  }

  #noteRoots(nodes: TreeNode<Item>[]): void {
    let root: Item | undefined;
    for (const { item, parent } of nodes) {
      if (!parent) root = item;
      else if (isObject(item)) this.#rootOf.set(item, root!);
    }
  }

  #outline(list: (source: ItemSource<Item>) => readonly Item[], repeated?: (item: Item) => void): TreeNode<Item>[] {
    const { itemChildren } = this.#tree;
    const { data } = this.#tree.base;
    const read = typeof itemChildren === 'function' ? undefined : toReader<Item>(itemChildren || 'children');
    this.#childrenPath = typeof itemChildren === 'function' ? undefined : new Path(itemChildren || 'children');
    const itemsOf = (source: ItemSource<Item> | undefined): readonly Item[] | undefined => {
      this.#hasViews ||= !!source?.unfiltered;
      return source && list(source);
    };
    const childrenOf = (item: Item, key: unknown): readonly Item[] | undefined => {
      if (!read) return itemsOf(this.lazy.get(key)?.children);
      const children = raw(read(item));
      if (!isObject(children)) return;
      this.#lists.add(children);
      return Array.isArray(children) ? children : itemsOf(sourceOf(children));
    };
    this.#written.track();
    return outline(itemsOf(data.source) ?? [], data.keyOf, childrenOf, repeated);
  }

  #keysIn(attribute: string, keys: unknown): Set<unknown> {
    if (typeof keys === 'string') keys = parseJsonAttribute(this.#tree, attribute, keys);
    return new Set(sourceOf(observable(keys)).items().map(raw));
  }

  /** A paged source counts roots, where the rows count nodes. */
  #countingNodes(remote: RemoteItems): RemoteItems {
    const rootAt = (index: number): number => {
      let node = this.shown.value[index];
      while (node?.parent) node = node.parent;
      return node?.position ?? -1;
    };
    return Object.assign(Object.create(remote) as RemoteItems, {
      failedAt: (index: number) => remote.failedAt(rootAt(index)),
      show: (viewer: object, start: number, end: number) => remote.show(viewer, rootAt(start), rootAt(end - 1) + 1),
      loadedIndexes: () => this.whole.value.keys(),
      accountsFor: (item: unknown) => remote.accountsFor(this.#rootOf.get(raw(item) as object) ?? item),
    });
  }
}
