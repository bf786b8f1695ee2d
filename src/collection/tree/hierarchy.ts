import { Derived } from '../../store/derived.js';
import { Signal } from '../../store/graph.js';
import { isObject, onWrite, raw } from '../../store/observer.js';
import { Path } from '../path.js';
import type { KeyOf } from '../sequence.js';
import { sourceOf, type ItemSource } from '../source.js';
import { LazyChildren, type ChildLoader, type LazyChildrenOptions } from './lazy-children.js';
import { outline, type TreeNode } from './outline.js';

/** What the functions read is tracked. */
export interface HierarchyOptions<Item> extends LazyChildrenOptions<Item> {
  roots(): ItemSource<Item> | undefined;
  keyReader(): KeyOf<Item>;
  /** The path to an item's children, or a function that loads them. */
  children(): string | ChildLoader<Item>;
  /** Hears of a branch that is inside itself, or in the tree twice. It is listed only once. */
  onRepeated(item: Item): void;
}

type ListItems<Item> = (source: ItemSource<Item>) => readonly Item[];

/**
 * Nested items as flat lists of nodes, whether open or closed. It reads the original items, so that only those that
 * are rendered get proxies. Every read is tracked.
 */
export class Hierarchy<Item> {
  readonly lazy: LazyChildren<Item>;
  #options: HierarchyOptions<Item>;
  /** The collections of children that have been read. */
  #childLists = new WeakSet<object>();
  #childrenPath: Path | undefined;
  /** Set once a view has turned up among the collections. Until then, nothing can be filtered out. */
  #hasViews = false;
  #written = new Signal();

  #nodes = new Derived(() => this.#outline((source) => source.items(), this.#options.onRepeated));
  #keys = new Derived(() => new Set(this.nodes.map((node) => node.key)));
  #unfiltered = new Derived(() => {
    // First, since listing the nodes is what finds the views.
    const { nodes } = this;
    return this.#hasViews ? this.#outlineUnfiltered() : nodes;
  });
  #unfilteredByKey = new Derived(() => new Map(this.unfiltered.map((node) => [node.key, node])));

  constructor(options: HierarchyOptions<Item>) {
    this.#options = options;
    this.lazy = new LazyChildren(options);
  }

  /** The nodes that no view filters out. */
  get nodes(): TreeNode<Item>[] {
    return this.#nodes.value;
  }

  /** All nodes that exist. Those that a view filters out come after their siblings. */
  get unfiltered(): TreeNode<Item>[] {
    return this.#unfiltered.value;
  }

  /** The nodes that there would be under other roots. */
  nodesUnder(roots: readonly Item[]): TreeNode<Item>[] {
    return this.#outline((source) => source.items(), undefined, sourceOf(roots));
  }

  isFilteredOut({ key }: TreeNode<Item>): boolean {
    return this.#hasViews && !this.#keys.value.has(key);
  }

  /** The node of `unfiltered` that has the same item as this one of `nodes`. */
  inUnfiltered(node: TreeNode<Item>): TreeNode<Item> {
    if (this.unfiltered === this.nodes) return node;
    return this.#unfilteredByKey.value.get(node.key) ?? node;
  }

  /** Whether the page gave a node's item as an observable. Undefined where that goes by the node's parent. */
  isGivenObserved({ item, stored, parent }: TreeNode<Item>): boolean | undefined {
    if (stored !== item) return true;
    if (!parent) return this.#options.present(item) !== item;
    return this.#childrenPath ? undefined : !!this.lazy.get(parent.key)?.children?.observed?.();
  }

  /** Starts hearing writes to the children, which the original items cannot track. Returns the stop function. */
  followWrites(): () => void {
    // The data may have changed while nobody listened.
    this.#written.trigger();
    return onWrite((write) => {
      const isOnPath = 'key' in write && typeof write.key === 'string' && this.#childrenPath?.mayRead(write.key);
      if (isOnPath || this.#childLists.has(write.target)) this.#written.trigger();
    });
  }

  #outlineUnfiltered(): TreeNode<Item>[] {
    const readKey = this.#options.keyReader();
    const keyOf = (item: Item): unknown => (item == null ? item : readKey(raw(item)));
    // Views may share out one collection among the branches. What another branch has is not missing from this one.
    const placed = new Set(this.#keys.value);
    return this.#outline((source) => {
      const items = [...source.items()];
      if (!source.unfiltered) return items;
      for (const item of items) placed.add(keyOf(item));
      for (const item of source.unfiltered()) {
        const key = keyOf(item);
        if (!placed.has(key)) items.push(item);
        placed.add(key);
      }
      return items;
    });
  }

  #outline(list: ListItems<Item>, onRepeated?: (item: Item) => void, roots = this.#options.roots()): TreeNode<Item>[] {
    const options = this.#options;
    const children = options.children();
    const path = typeof children === 'function' ? undefined : new Path(children);
    const itemsOf = (source: ItemSource<Item> | undefined): readonly Item[] | undefined => {
      if (source?.unfiltered) this.#hasViews = true;
      return source && list(source);
    };
    const childrenOf = (item: Item, key: unknown): readonly Item[] | undefined => {
      if (!path) return itemsOf(this.lazy.get(key)?.children);
      const collection = raw(path.read(item));
      if (!isObject(collection)) return;
      this.#childLists.add(collection);
      return Array.isArray(collection) ? collection : itemsOf(sourceOf(collection));
    };
    this.#childrenPath = path;
    this.#written.track();
    return outline(itemsOf(roots) ?? [], options.keyReader(), childrenOf, onRepeated);
  }
}
