// Of many columns, rows have cells only for those near the view, and for a few that must not go:
//
//   | frozen |  ·  ·  · | cursor |  ·  · | near | in view | in view | near |  ·  ·  ·
//
// Every row keeps a track for every column, and each cell names its own, so nothing has to stand in for the others.
import { createElement } from '../../../src/base/attributes.js';
import { SizeObserver } from '../../../src/base/size-observer.js';
import { lowerBound } from '../../../src/collection/search.js';
import { Derived } from '../../../src/store/derived.js';
import { effect } from '../../../src/store/effects.js';
import { Signal, untracked } from '../../../src/store/graph.js';
import type { GridContext } from '../feature.js';
import type { Column } from '../model/column.js';

/** Up to this many columns are all rendered. */
const FEW = 40;
/** How many pixels' worth of columns are rendered on each side of the view. */
const OVERSCAN = 60;
/** The same, on the side toward which the view moves. */
const OVERSCAN_AHEAD = 400;
/** How many are rendered while nothing can be measured, as in a grid that is hidden. */
const UNMEASURED = 8;

type Surroundings<Item> = Pick<GridContext<Item>, 'host' | 'items' | 'columns' | 'cursor' | 'errors'>;

/** Says which columns are rendered. */
export class ColumnWindow<Item> {
  #grid: Surroundings<Item>;
  #changed = new Signal();
  /** The indexes from `start` up to, and not including, `end`. */
  #range = { start: 0, end: UNMEASURED };
  /** Where each column ends, in pixels from the start of a row. */
  #ends: number[] = [];
  #lastOffset = 0;
  #wantedId: string | undefined;

  #isActive = new Derived(() => this.#grid.items.virtualizes && this.#grid.columns.all.length > FEW);
  #cursorId = new Derived(() => this.#grid.cursor.column?.id);
  /** An editor whose text was refused stays open when the cursor leaves it. */
  #faultId = new Derived(() => this.#grid.errors.fault?.address.columnId);

  constructor(grid: Surroundings<Item>) {
    this.#grid = grid;
  }

  /** Whether only some columns are rendered. Tracked. */
  get isActive(): boolean {
    return this.#isActive.value;
  }

  /** Tracked. */
  select(): readonly Column[] {
    const { all } = this.#grid.columns;
    if (!this.isActive) return all;
    this.#changed.track();
    const { start, end } = this.#range;
    const kept = [this.#cursorId.value, this.#faultId.value, this.#wantedId];
    return all.filter(({ index, frozen, id }) => frozen || (index >= start && index < end) || kept.includes(id));
  }

  /** Has a column rendered wherever it is, until another is asked for. */
  want(columnId: string): void {
    this.#wantedId = columnId;
    this.#changed.trigger();
  }

  /** Returns the stop function. */
  start(): () => void {
    return effect(() => (this.isActive ? untracked(() => this.#follow()) : undefined));
  }

  #follow(): () => void {
    const { host, items, columns } = this.#grid;
    const viewport = items.viewport!;
    // The browser works out the tracks of this empty row, whatever units the widths have.
    const ruler = createElement('div', { 'data-bw-ruler': '', 'aria-hidden': true });
    items.rows.container.prepend(ruler);
    const measure = (): void => {
      const tracks = getComputedStyle(ruler).gridTemplateColumns.split(' ');
      this.#ends = [];
      if (ruler.offsetWidth) for (const track of tracks) this.#ends.push((this.#ends.at(-1) ?? 0) + parseFloat(track));
      this.#update(viewport);
    };
    // Cells that come and go change sizes, which is an error inside their observer.
    let frame = 0;
    const sizes = new SizeObserver(host, () => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(measure);
    });
    sizes.observeOnly([viewport, ruler]);
    const stopMeasuring = effect(() => {
      for (const column of columns.all) void column.width;
      untracked(measure);
    });
    const hearScroll = (): void => {
      if (Math.abs(viewport.scrollLeft) !== this.#lastOffset) this.#update(viewport);
    };
    viewport.addEventListener('scroll', hearScroll, { passive: true });
    return () => {
      viewport.removeEventListener('scroll', hearScroll);
      stopMeasuring();
      sizes.disconnect();
      cancelAnimationFrame(frame);
      ruler.remove();
    };
  }

  /** Leaves the range alone for as long as it covers the view. */
  #update({ scrollLeft, clientWidth }: HTMLElement): void {
    const ends = this.#ends;
    if (!ends.length) return;
    const offset = Math.abs(scrollLeft);
    const moved = offset - this.#lastOffset;
    this.#lastOffset = offset;
    const indexAt = (place: number): number => lowerBound(ends.length - 1, (index) => ends[index] <= place);
    if (indexAt(offset) >= this.#range.start && indexAt(offset + clientWidth) < this.#range.end) return;
    const isGliding = Math.abs(moved) < clientWidth;
    const before = isGliding && moved < 0 ? OVERSCAN_AHEAD : OVERSCAN;
    const after = isGliding && moved > 0 ? OVERSCAN_AHEAD : OVERSCAN;
    this.#range = { start: indexAt(offset - before), end: indexAt(offset + clientWidth + after) + 1 };
    this.#changed.trigger();
  }
}
