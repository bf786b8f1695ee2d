import { toFault } from '../../store/diagnostics.js';
import { Signal } from '../../store/graph.js';
import { hold } from '../../store/scheduler.js';
import { sourceOf, type ItemSource } from '../source.js';
import type { TreeNode } from './outline.js';

export type ChildLoader<Item> = (item: Item) => Children<Item> | PromiseLike<Children<Item>>;
type Children<Item> = Iterable<Item> | null | undefined;

export interface LazyChildrenOptions<Item> {
  /** An item in the form that the page gave it: observable or plain. */
  present(item: Item): Item;
  onLoadError(message: string, error: unknown): void;
}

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
  #options: LazyChildrenOptions<Item>;
  #loads = new Map<unknown, Load<Item>>();
  #changed = new Signal();

  constructor(options: LazyChildrenOptions<Item>) {
    this.#options = options;
  }

  /** Makes the tracked caller run again when a load starts, ends or is forgotten. */
  track(): void {
    this.#changed.track();
  }

  /** Tracked. */
  get(key: unknown): Load<Item> | undefined {
    this.track();
    return this.#loads.get(key);
  }

  /** Whether the function has answered for this very item. Tracked. */
  hasLoaded({ item, key }: TreeNode<Item>): boolean {
    const load = this.get(key);
    return !!load?.children && load.item === item && !load.loading && !load.error;
  }

  /** Makes one node, or all, load again when next open. */
  forget(key?: unknown): void {
    for (const [loadedKey, load] of this.#loads) {
      if (key === undefined || key === loadedKey) load.item = undefined;
    }
    this.#changed.trigger();
  }

  /** Loads a node's children, unless that has been tried. */
  loadOnce({ item, key }: TreeNode<Item>, loader: ChildLoader<Item>): void {
    const before = this.#loads.get(key);
    if (before?.item === item) return;
    const load = { item, children: before?.children, loading: true };
    this.#loads.set(key, load);
    this.#changed.trigger();
    hold(this.#run(load, loader));
  }

  async #run(load: Load<Item>, loader: ChildLoader<Item>): Promise<void> {
    try {
      load.children = sourceOf(await loader(this.#options.present(load.item!)));
    } catch (error) {
      load.error = toFault(error).message;
      this.#options.onLoadError(load.error, error);
    }
    load.loading = false;
    this.#changed.trigger();
  }
}
