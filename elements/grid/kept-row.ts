import type { ItemSource } from '../../src/collection/source.js';
import type { Row } from '../../src/items/rows/row.js';
import { Signal, untracked } from '../../src/store/graph.js';
import { raw } from '../../src/store/observer.js';
import { runtime } from '../../src/store/runtime.js';
import { afterEffects, hold } from '../../src/store/scheduler.js';
import type { BwGrid } from './grid.js';

/** The rows must not move between the two clicks of a double click. */
const DOUBLE_CLICK_TIME = 500;

interface Kept<Item> {
  row: Row;
  item: Item;
  index: number;
  /** Ends the listeners that wait for the user to leave the row. */
  listening: AbortController;
  /** Whether it is shown only because it is kept. */
  isExtra?: boolean;
  /** The items, filtered out or not, when it was last among them. */
  among: readonly Item[];
  /** The array that an edit has left it out of, as `items.filter(…)` in a getter does. */
  leftOutOf?: readonly Item[];
}

/** Keeps the row that is being edited in its place until the user leaves it, although a filter no longer passes it. */
export class KeptRow<Item> {
  #grid: BwGrid<Item>;
  #released = new Signal();
  #kept: Kept<Item> | undefined;
  #isJustWritten = false;

  constructor(grid: BwGrid<Item>) {
    this.#grid = grid;
  }

  project(source: ItemSource<Item>): ItemSource<Item> {
    if (source.remote) return source;
    return {
      items: () => this.#itemsOf(source),
      unfiltered: source.unfiltered?.bind(source),
      groups: source.groups?.bind(source),
      observed: source.observed?.bind(source),
    };
  }

  keep(row: Row): void {
    if (row === this.#kept?.row) return;
    this.release();
    if (row.index < 0) return;
    const listening = new AbortController();
    this.#kept = { row, item: row.stored as Item, index: row.index, among: this.#grid.base.data.all.items, listening };
    this.#awaitLeaving(this.#kept);
  }

  /** Says that what happens to the items in this batch follows from the user's edit. */
  noteWrite(): void {
    this.#isJustWritten = true;
    afterEffects(() => (this.#isJustWritten = false));
  }

  release(): void {
    const kept = this.#kept;
    this.#kept = undefined;
    kept?.listening.abort();
    if (kept?.isExtra) this.#released.trigger();
  }

  #itemsOf(source: ItemSource<Item>): readonly Item[] {
    this.#released.track();
    const items = source.items();
    const kept = this.#kept;
    if (!kept) return items;
    const all = source.unfiltered?.() ?? items;
    const current = all[this.#indexIn(all, kept.item)];
    if (current !== undefined) Object.assign(kept, { item: current, among: all });
    else if (this.#isJustWritten && all.length < kept.among.length) kept.leftOutOf = all;
    const index = current === undefined ? -1 : this.#indexIn(items, current);
    if (index >= 0) kept.index = index;
    kept.isExtra = index < 0 && (current !== undefined || kept.leftOutOf === all);
    return kept.isExtra ? [...items.slice(0, kept.index), kept.item, ...items.slice(kept.index)] : items;
  }

  /** A fresh copy of the item counts too. */
  #indexIn(items: readonly Item[], item: Item): number {
    const index = items.indexOf(item);
    if (index >= 0) return index;
    const { keyOf } = this.#grid.base.data;
    return untracked(() => {
      const key = keyOf(raw(item));
      return items.findIndex((other) => keyOf(raw(other)) === key);
    });
  }

  /** A row that went between a press and its release would move the target of the click. */
  #awaitLeaving(kept: Kept<Item>): void {
    const grid = this.#grid;
    const { element } = kept.row;
    const page = grid.ownerDocument;
    const options = { capture: true, signal: kept.listening.signal };
    let isPressed = false;
    const hasLeft = (): boolean => !element.contains((element.getRootNode() as Document).activeElement);
    const check = (): void => {
      if (this.#kept === kept && !isPressed && hasLeft() && !grid.editor.isInRow(kept.row)) this.release();
    };
    const checkAfter = (delay: number): void => hold(new Promise((resolve) => setTimeout(resolve, delay)).then(check));
    const lift = (event: Event): void => {
      isPressed = false;
      const isInRows = event.composedPath().includes(grid.base.rows.container);
      checkAfter(isInRows && kept.isExtra && hasLeft() ? DOUBLE_CLICK_TIME : 0);
    };
    const press = (): boolean => (isPressed = true);
    // A tap moves the focus only with the mouse events that follow it.
    for (const type of ['pointerdown', 'mousedown']) page.addEventListener(type, press, options);
    for (const type of ['pointerup', 'pointercancel', 'mouseup']) page.addEventListener(type, lift, options);
    element.addEventListener('focusout', () => runtime.moving || isPressed || checkAfter(0), options);
  }
}
