import { sourceOf, type ItemSource } from '../../src/collection/source.js';
import { report, toFault } from '../../src/store/diagnostics.js';
import { Signal } from '../../src/store/graph.js';
import { hold } from '../../src/store/scheduler.js';
import type { TreeNode } from './outline.js';
import type { BwTree } from './tree.js';

export type ChildLoader<Item> = (item: Item) => Children<Item> | PromiseLike<Children<Item>>;
type Children<Item> = Iterable<Item> | null | undefined;

interface Load<Item> {
  /** The item that was asked about. A fresh object with the same key is asked about again. */
  item?: Item;
  /** Those of an earlier load stay until the next has ended. */
  children?: ItemSource<Item>;
  loading?: boolean;
  error?: string;
}

/** The children that a function gives, by their parent's key. */
export class LazyChildren<Item> {
  #tree: BwTree<Item>;
  #loads = new Map<unknown, Load<Item>>();
  #changed = new Signal();

  constructor(tree: BwTree<Item>) {
    this.#tree = tree;
  }

  /** Tracked. */
  get(key: unknown): Load<Item> | undefined {
    this.#changed.track();
    return this.#loads.get(key);
  }

  /** Makes one node, or all, load again when next open. */
  forget(key?: unknown): void {
    for (const [each, load] of this.#loads) if (key === undefined || key === each) load.item = undefined;
    this.#changed.trigger();
  }

  /** Loads a node's children, unless that has been tried. */
  need({ item, key }: TreeNode<Item>, loader: ChildLoader<Item>): void {
    const before = this.#loads.get(key);
    if (before?.item === item) return;
    const load = { item, children: before?.children, loading: true };
    this.#loads.set(key, load);
    this.#changed.trigger();
    hold(this.#run(load, loader));
  }

  async #run(load: Load<Item>, loader: ChildLoader<Item>): Promise<void> {
    const element = this.#tree;
    try {
      load.children = sourceOf(await loader(element.base.data.present(load.item!)));
    } catch (error) {
      const { message } = toFault(error);
      load.error = message;
      element.base.announce(message);
      report({ code: 'load', message, element, error });
    }
    load.loading = false;
    this.#changed.trigger();
  }
}
