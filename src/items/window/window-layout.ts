import type { Sequence } from '../../collection/sequence.js';
import { clamp } from '../../base/attributes.js';
import type { Stretch } from './axis.js';

/** Where a rendered row lies. */
export interface Placed extends Stretch {
  key?: unknown;
  index: number;
}

/** Every engine scrolls this far, also when zoomed. A longer list has its scrollbar scaled to it. */
const MAX_EXTENT = 8_000_000;
/** This near to either end the scale is one to one, so that scrolling never runs out of room before it runs out of rows. */
const TRUE_TO_SCALE = 4000;
/** How many of the first visible rows are looked for after a change of items, since each search may take long. */
const ANCHOR_CANDIDATES = 8;

/**
 * The arithmetic of a virtual window. It knows where the rendered rows lie and estimates all others from one average,
 * so it keeps nothing per item.
 */
export class WindowLayout {
  placed: Placed[] = [];
  /** Pixels per item, on average. Items that share a line share its height. */
  itemSize = 36;
  #measured = false;

  extentOf(count: number): number {
    return Math.min(count * this.itemSize, MAX_EXTENT);
  }

  /** Takes in a measured average. One near the present average counts only at rest, so that the scrollbar holds still. */
  learn(size: number, isAtRest: boolean): void {
    size = Math.max(size, 1);
    if (!this.#measured || size > 2 * this.itemSize || size < this.itemSize / 2) this.itemSize = size;
    else if (isAtRest) this.itemSize += (size - this.itemSize) / 4;
    this.#measured = true;
  }

  /** Lets the next measured average replace the present one. */
  forgetItemSize(): void {
    this.#measured = false;
  }

  covers({ start, end }: Stretch, count: number): boolean {
    const first = this.placed[0];
    const last = this.placed.at(-1)!;
    return !!first && (first.start <= start || first.index === 0) && (last.end >= end || last.index >= count - 1);
  }

  /** Whether a view is close enough to the rendered rows to be reached from them. If not, the user has jumped. */
  isNear({ start, end }: Stretch): boolean {
    const reach = end - start;
    return this.placed.length > 0 && end >= this.placed[0].start - reach && start <= this.placed.at(-1)!.end + reach;
  }

  indexAt(position: number): number {
    const first = this.placed[0];
    const last = this.placed.at(-1)!;
    if (position < first.start) return first.index - Math.ceil((first.start - position) / this.itemSize);
    const within = this.placed.find((row) => row.end > position);
    return within?.index ?? last.index + 1 + Math.floor((position - last.end) / this.itemSize);
  }

  startOf(index: number): number {
    const first = this.placed[0];
    const last = this.placed.at(-1)!;
    if (index < first.index) return first.start - (first.index - index) * this.itemSize;
    return this.placed[index - first.index]?.start ?? last.end + (index - last.index - 1) * this.itemSize;
  }

  /** Starts afresh from one row. */
  placeAt(index: number, start: number): Placed {
    this.placed = [{ index, start, end: start + this.itemSize }];
    return this.placed[0];
  }

  /** Starts afresh from the row that the scrollbar's position stands for. */
  jump(view: Stretch, extent: number, count: number): Placed {
    const size = view.end - view.start;
    const position = clamp(view.start / (extent - size) || 0, 0, 1) * Math.max(count - size / this.itemSize, 0);
    // The margin keeps a rounding error from picking the row before.
    const index = Math.min(Math.floor(position + 1e-3), count - 1);
    return this.placeAt(index, view.start - (position - index) * this.itemSize);
  }

  /** The row that has to stay where it is. After a change of items, the indexes are brought in line with it. */
  anchor(view: Stretch, changed: Sequence | undefined): Placed {
    const from = this.placed.findIndex((row) => row.end > view.start);
    const visible = this.placed.slice(from);
    if (!changed) return visible[0];
    let [anchor] = visible;
    let index = Math.min(anchor.index, changed.length - 1);
    for (const [offset, row] of visible.slice(0, ANCHOR_CANDIDATES).entries()) {
      // Its own place is tried first, since several items may be equal, as lines of a log are.
      const isThere = changed.has(row.index) && changed.keyAt(row.index) === row.key;
      const found = isThere ? row.index : changed.indexOf(row.key);
      const next = visible[offset + 1];
      // A row that has lost its neighbour was sorted elsewhere, and the view should not go with it.
      if (found !== row.index && (found < 0 || (next && changed.keyAt(found + 1) !== next.key))) continue;
      anchor = row;
      index = found;
      break;
    }
    const shift = index - anchor.index;
    for (const row of this.placed) row.index += shift;
    return anchor;
  }

  /** The space that belongs before the row at `index`, when the view starts `lead` pixels after that row. */
  spaceBefore(index: number, lead: number, viewSize: number, count: number): number {
    const real = index * this.itemSize;
    const whole = count * this.itemSize;
    if (whole <= MAX_EXTENT || !index) return real;
    const scaled = ((real + lead) * (MAX_EXTENT - viewSize)) / (whole - viewSize) - lead;
    return Math.max(scaled, Math.min(real, TRUE_TO_SCALE));
  }

  /** The space that belongs after the rendered rows, which end at `position` with `remaining` items to come. */
  spaceAfter(position: number, remaining: number, count: number): number {
    if (remaining === 0) return 0;
    return Math.max(this.extentOf(count) - position, Math.min(remaining * this.itemSize, TRUE_TO_SCALE));
  }
}
