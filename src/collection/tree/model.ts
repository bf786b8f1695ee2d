import { Derived } from '../../store/derived.js';
import { effect } from '../../store/effects.js';
import { untracked } from '../../store/graph.js';
import type { ItemSource } from '../source.js';
import { Hierarchy, type HierarchyOptions } from './hierarchy.js';
import { readKeys, type GivenKeys } from './keys.js';
import { hasDescendants, type TreeNode } from './outline.js';
import { PagedRoots } from './paged-roots.js';

/** What the functions read is tracked. */
export interface TreeOptions<Item> extends HierarchyOptions<Item> {
  /** Whether an item is worth asking for its children, where a function loads them. */
  mayHaveChildren(item: Item): boolean;
  /** The nodes after the owner's own filter and order, if it has any. */
  arranged?(): TreeNode<Item>[] | undefined;
  expandedKeys(): GivenKeys;
  /** The owner keeps the keys, and is to give these from now on. */
  setExpandedKeys(keys: Set<unknown>): void;
}

/**
 * Nested items that open and close, as a flat list of rows. Every read is tracked.
 *
 *     roots --> hierarchy.unfiltered --> hierarchy.nodes --> shown
 *               all that exist           pass their views    have no closed ancestor
 */
export class TreeModel<Item> {
  readonly hierarchy: Hierarchy<Item>;
  #options: TreeOptions<Item>;
  #pagedRoots = new PagedRoots({ shown: () => this.shown, unfiltered: () => this.hierarchy.unfiltered });
  #expanded = new Derived(() => readKeys(this.#options.expandedKeys()));
  #shown = new Derived((): TreeNode<Item>[] => {
    const { nodes, expanded } = this;
    const shown = [];
    let index = 0;
    while (index < nodes.length) {
      const node = nodes[index];
      shown.push(node);
      index = hasDescendants(node) && !expanded.has(node.key) ? node.end : index + 1;
    }
    return shown;
  });

  constructor(options: TreeOptions<Item>) {
    this.#options = options;
    this.hierarchy = new Hierarchy(options);
  }

  /** The nodes that would have a row if all were open. */
  get nodes(): TreeNode<Item>[] {
    return this.#options.arranged?.() ?? this.hierarchy.nodes;
  }

  /** The nodes that have no closed ancestor: one for each row. */
  get shown(): TreeNode<Item>[] {
    return this.#shown.value;
  }

  get expanded(): ReadonlySet<unknown> {
    return this.#expanded.value;
  }

  /** Whether a node has children, or may turn out to. */
  isBranch(node: TreeNode<Item>): boolean {
    const isLazy = typeof this.#options.children() === 'function';
    if (hasDescendants(node)) return true;
    if (!isLazy || node.item == null || this.hierarchy.lazy.hasLoaded(node)) return false;
    return this.#options.mayHaveChildren(node.item);
  }

  isOpen(node: TreeNode<Item>): boolean {
    return this.expanded.has(node.key) && this.isBranch(node);
  }

  /** Opens those of these nodes that are closed branches. */
  expand(nodes: TreeNode<Item>[]): void {
    const keys = new Set(this.expanded);
    for (const node of nodes) if (this.isBranch(node)) keys.add(node.key);
    if (keys.size > this.expanded.size) this.#options.setExpandedKeys(keys);
  }

  /** Closes a node. If its children had failed to load, they are asked for again when it next opens. */
  collapse(node: TreeNode<Item>): void {
    this.retry(node);
    const keys = new Set(this.expanded);
    if (keys.delete(node.key)) this.#options.setExpandedKeys(keys);
  }

  /** Why an open node's children could not be loaded. */
  failureOf(node: TreeNode<Item>): string | undefined {
    const error = this.hierarchy.lazy.get(node.key)?.error;
    return error && this.isOpen(node) ? error : undefined;
  }

  /** Asks again for an open node's children, if they failed to load. */
  retry(node: TreeNode<Item>): void {
    if (this.failureOf(node)) this.hierarchy.lazy.forget(node.key);
  }

  /** The rows' items, for the source that `roots` gives. */
  project({ remote }: ItemSource<Item>): ItemSource<Item> {
    return {
      items: () => this.shown.map((node) => node.stored),
      unfiltered: () => {
        const nodes = this.hierarchy.unfiltered;
        if (remote) this.#pagedRoots.noteRoots(nodes);
        return nodes.map((node) => node.stored);
      },
      remote: remote && this.#pagedRoots.countingNodes(remote),
    };
  }

  /** Starts following the children, and loading those of open nodes. Returns the stop functions. */
  start(): (() => void)[] {
    return [this.hierarchy.followWrites(), effect(() => this.#loadOpenNodes())];
  }

  #loadOpenNodes(): void {
    const { lazy } = this.hierarchy;
    const loader = this.#options.children();
    if (typeof loader !== 'function') return;
    const open = this.shown.filter((node) => this.isOpen(node));
    // A node that has its children is open without a look at its load, and has to load again once that is forgotten.
    lazy.track();
    untracked(() => {
      for (const node of open) lazy.loadOnce(node, loader);
    });
  }
}
