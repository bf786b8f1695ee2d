import { isObject, raw } from '../../store/observer.js';
import type { RemoteItems } from '../source.js';
import { ancestorsOf, type TreeNode } from './outline.js';

export interface PagedNodes<Item> {
  shown(): TreeNode<Item>[];
  unfiltered(): TreeNode<Item>[];
}

/** Translates for a paged source of roots, which counts roots where the rows count nodes. */
export class PagedRoots<Item> {
  #nodes: PagedNodes<Item>;
  /** The root that each item was last seen under. */
  #rootOf = new WeakMap<object, Item>();

  constructor(nodes: PagedNodes<Item>) {
    this.#nodes = nodes;
  }

  /** Notes each item's root, so that the source can still be asked about an item once that has gone. */
  noteRoots(nodes: TreeNode<Item>[]): void {
    let root: Item | undefined;
    for (const { item, parent } of nodes) {
      if (!parent) root = item;
      else if (isObject(item)) this.#rootOf.set(item, root!);
    }
  }

  /** The same source, taking the indexes of nodes. */
  countingNodes(remote: RemoteItems): RemoteItems {
    return Object.assign(Object.create(remote) as RemoteItems, {
      failedAt: (index: number) => remote.failedAt(this.#rootIndexAt(index)),
      show: (viewer: object, start: number, end: number) =>
        remote.show(viewer, this.#rootIndexAt(start), this.#rootIndexAt(end - 1) + 1),
      loadedIndexes: () => this.#nodes.unfiltered().keys(),
      accountsFor: (item: unknown) => !!remote.accountsFor?.(this.#rootOf.get(raw(item) as object) ?? item),
    });
  }

  #rootIndexAt(index: number): number {
    const node = this.#nodes.shown()[index];
    if (!node) return -1;
    const root = ancestorsOf(node).at(-1) ?? node;
    return root.position;
  }
}
