import { Binding } from '../../binding/binding.js';
import { mark, RENDERED, Scope, type Frame } from '../../binding/scope.js';
import { Site } from '../../binding/site.js';
import { Context } from '../../expression/context.js';
import { Signal } from '../../store/graph.js';
import { observable } from '../../store/observable.js';

/** What `renderItem` is told of the row that it fills. It is the same object for as long as the row lives. */
export interface RowInfo {
  readonly key: unknown;
  /** Tracked, so `renderItem` is called again when it changes. */
  readonly selected: boolean;
  /** Aborts when the row is removed. */
  readonly signal: AbortSignal;
}

/** One wrapper element and the scope of what is in it. A row shows one item for all its life, and is never reused. */
export class Row<Item = unknown> extends Scope implements RowInfo {
  key: unknown;
  readonly element: HTMLElement;
  readonly first: HTMLElement;
  readonly last: HTMLElement;
  /** The item as its collection holds it. Not tracked. */
  stored: Item | undefined;
  /** False for a row that stands in for an item that is still loading. */
  loaded = true;
  #changed = new Signal();
  #selected = false;
  #active = false;
  #removal: AbortController | undefined;

  constructor(element: HTMLElement, item: Item, index: number, place: { context: Context | undefined; frame: Frame }) {
    super(new Context(observable(item), place.context, index), place.frame);
    this.element = element;
    this.first = element;
    this.last = element;
    this.stored = item;
    this.context.locals = this;
    mark(element, RENDERED, this);
  }

  /** The observable item. This and the getters below are tracked. */
  get item(): Item {
    return this.context.item as Item;
  }

  get index(): number {
    return this.context.index!;
  }

  get selected(): boolean {
    this.#changed.track();
    return this.#selected;
  }

  get $selected(): boolean {
    return this.selected;
  }

  /** Whether the cursor is here. */
  get active(): boolean {
    this.#changed.track();
    return this.#active;
  }

  get signal(): AbortSignal {
    this.#removal ??= new AbortController();
    return this.#removal.signal;
  }

  setItem(item: Item, index: number): void {
    if (item !== this.stored) {
      this.stored = item;
      this.context.item = observable(item);
    }
    this.context.index = index;
  }

  setState(selected: boolean, active: boolean): void {
    if (selected === this.#selected && active === this.#active) return;
    this.#selected = selected;
    this.#active = active;
    this.#changed.trigger();
  }

  /** Runs `work` now, and again when what it read changes, for as long as the row lives. */
  effect(work: () => void, site = new Site('')): void {
    new Binding(site, this.element, this, work).start();
  }

  override dispose(): void {
    super.dispose();
    this.#removal?.abort();
  }
}
