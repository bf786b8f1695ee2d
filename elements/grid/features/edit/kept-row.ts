import type { ItemSource } from '../../../../src/collection/source.js';
import { Signal, untracked } from '../../../../src/store/graph.js';
import { raw } from '../../../../src/store/observer.js';
import { runtime } from '../../../../src/store/runtime.js';
import { hold } from '../../../../src/store/scheduler.js';
import type { GridContext } from '../../feature.js';
import type { CellRow } from '../../view/cell-row.js';
import { RowPlace } from './row-place.js';

/** The rows must not move between the two clicks of a double click. */
const DOUBLE_CLICK_TIME = 500;

type Surroundings<Item> = Pick<GridContext<Item>, 'host' | 'items' | 'edits' | 'stages'>;

interface Kept<Item> {
  row: CellRow<Item>;
  item: Item;
  place: RowPlace<Item>;
  /** What the rows were grouped by when it had that place. */
  grouping: string;
  /** Ends the listeners that wait for the user to leave the row. */
  listening: AbortController;
  /** Whether it is shown only because it is kept. */
  isExtra?: boolean;
  /** The items, filtered out or not, when it was last among them. */
  among: readonly Item[];
  /** The array that an edit has left it out of, as `items.filter(…)` in a getter does. */
  leftOutOf?: readonly Item[];
}

/** Keeps the row that is being edited in its place until the user leaves it, although it is filtered out or folded away. */
export class KeptRow<Item> {
  #grid: Surroundings<Item>;
  #released = new Signal();
  #kept: Kept<Item> | undefined;

  constructor(grid: Surroundings<Item>) {
    this.#grid = grid;
  }

  /** The stage that puts the kept item back among the others. */
  stage(source: ItemSource<Item>): ItemSource<Item> {
    if (source.remote) return source;
    return {
      items: () => this.#itemsOf(source),
      unfiltered: source.unfiltered?.bind(source),
      groups: source.groups?.bind(source),
      observed: source.observed?.bind(source),
    };
  }

  keep(row: CellRow<Item>): void {
    if (row === this.#kept?.row) return;
    if (row.kind !== 'item') return this.release();
    const { stored, index } = row.scope;
    const { all, shown } = this.#grid.items.data;
    const position = this.#positionIn(shown.remote ? [] : shown.items, index);
    this.release();
    this.#kept = { row, item: stored as Item, ...position, among: all.items, listening: new AbortController() };
    this.#awaitLeaving(this.#kept);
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
    if (current !== undefined) {
      kept.item = current;
      kept.among = all;
    } else if (this.#grid.edits.hasJustWritten && all.length < kept.among.length) {
      kept.leftOutOf = all;
    }
    const index = current === undefined ? -1 : this.#indexIn(items, current);
    if (index >= 0) Object.assign(kept, this.#positionIn(items, index));
    kept.isExtra = index < 0 && (current !== undefined || kept.leftOutOf === all);
    if (!kept.isExtra) return items;
    if (kept.grouping !== String(this.#grid.host.groupBy)) kept.place.forgetOwners();
    return kept.place.restore(items, kept.item, this.#grid.stages.ruled);
  }

  #positionIn(lines: readonly Item[], index: number): Pick<Kept<Item>, 'place' | 'grouping'> {
    const { host, stages } = this.#grid;
    return untracked(() => ({ place: new RowPlace(lines, index, stages.ruled), grouping: String(host.groupBy) }));
  }

  /** Where an item, or a fresh copy of it, is among others. */
  #indexIn(items: readonly Item[], item: Item): number {
    const index = items.indexOf(item);
    if (index >= 0) return index;
    const { keyOf } = this.#grid.items.data;
    return untracked(() => {
      const key = keyOf(raw(item));
      return items.findIndex((other) => keyOf(raw(other)) === key);
    });
  }

  /** Releases the row once the focus has left it. One that went during a press would move the target of the click. */
  #awaitLeaving(kept: Kept<Item>): void {
    const { host, items } = this.#grid;
    const { element } = kept.row.scope;
    const page = host.ownerDocument;
    const options = { capture: true, signal: kept.listening.signal };
    let isPressed = false;
    const hasLeft = (): boolean => !element.contains((element.getRootNode() as Document).activeElement);
    const check = (): void => {
      const isBeingEdited = kept.row.cells.some((cell) => cell.editor);
      if (this.#kept === kept && !isPressed && hasLeft() && !isBeingEdited) this.release();
    };
    const checkAfter = (delay: number): void => hold(new Promise((resolve) => setTimeout(resolve, delay)).then(check));
    const press = (): void => {
      isPressed = true;
    };
    const lift = (event: Event): void => {
      isPressed = false;
      const isInRows = event.composedPath().includes(items.rows.container);
      checkAfter(isInRows && kept.isExtra && hasLeft() ? DOUBLE_CLICK_TIME : 0);
    };
    const leave = (): void => {
      if (!runtime.moving && !isPressed) checkAfter(0);
    };
    // A tap moves the focus only with the mouse events that follow it.
    for (const type of ['pointerdown', 'mousedown']) page.addEventListener(type, press, options);
    for (const type of ['pointerup', 'pointercancel', 'mouseup']) page.addEventListener(type, lift, options);
    element.addEventListener('focusout', leave, options);
  }
}
