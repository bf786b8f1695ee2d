import { clamp } from '../../base/attributes.js';
import type { Axis, Stretch } from './axis.js';
import type { UpdateReason, WindowHost } from './host.js';
import { ScrollWatcher } from './scroll-watcher.js';
import type { VirtualWindow } from './virtual-window.js';
import { WindowPass } from './window-pass.js';

/** Rows may turn out far from their estimated size, so filling the view can take several passes. */
const MAX_PASSES = 8;
/** A view that ends within this many pixels of the last row is at the end. */
const END_TOLERANCE = 4;

/** How far to scroll so that a row lies at `block`, given how far it is from lying at the view's start and end. */
function distanceTo(block: ScrollLogicalPosition, toStart: number, toEnd: number): number {
  if (block === 'start') return toStart;
  if (block === 'end') return toEnd;
  if (block === 'center') return (toStart + toEnd) / 2;
  return toStart < 0 ? toStart : clamp(toEnd, 0, toStart);
}

/** The half of a `VirtualWindow` that measures rows. It runs passes until the view is filled, or an item is in it. */
export class MeasuredWindow<Item> {
  #host: WindowHost<Item>;
  #window: VirtualWindow<Item>;
  #watcher: ScrollWatcher;
  #pass: WindowPass<Item>;

  constructor(host: WindowHost<Item>, window: VirtualWindow<Item>) {
    this.#host = host;
    this.#window = window;
    this.#watcher = new ScrollWatcher(host, window.steering, (reason) => window.update(reason));
    this.#pass = new WindowPass(host, window, this.#watcher);
  }

  /** Whether the rows of the last pass still do for the present items and view. */
  get coversView(): boolean {
    return this.#pass.isCurrent;
  }

  hear(viewport: HTMLElement): void {
    this.#watcher.hear(viewport);
  }

  /** Forgets where the rows lie and takes the paddings away, for a list that is empty or short again. */
  clear(): void {
    this.#pass.clear();
  }

  leave(): void {
    this.#watcher.stop();
    this.#pass.forgetScroller();
  }

  stop(): void {
    this.#watcher.stop();
    this.#pass.reset();
  }

  update(reason: UpdateReason): void {
    const { viewport, rows, data, followsEnd } = this.#host;
    const { isVirtual } = this.#window;
    const { layout } = this.#pass;
    const count = data.shown.length;
    this.#watcher.observe(viewport!, rows.container);
    const isFirst = !layout.placed.length;
    // The list gets its estimated length at once, since only an overflow tells which box scrolls it.
    if (isFirst && isVirtual) this.#pass.pad(0, layout.extentOf(count));
    if (!rows.container.getClientRects().length) return this.#window.showUnmeasured();

    if (isFirst && isVirtual && rows.inFlow.length) this.#adoptRows();
    const staysAtEnd = followsEnd && (isFirst || this.#wasAtEnd());
    this.#fill(reason);
    if (staysAtEnd && reason !== 'scroll') this.#window.reveal(count - 1, 'end');
  }

  reveal(index: number, block: ScrollLogicalPosition): void {
    const { rows, viewport } = this.#host;
    this.#watcher.observe(viewport!, rows.container);
    this.#watcher.glide.stop();
    this.#window.memory.restore(viewport!);
    this.#fill('scroll');
    for (let tries = 0; tries < MAX_PASSES; tries++) {
      const { placed } = this.#pass.layout;
      const row = placed[index - placed[0].index];
      if (row) {
        const hasMoved = this.#scrollTo(row, block);
        const hasRendered = this.#fill('scroll');
        if (!hasMoved && !hasRendered) return;
      } else {
        if (block === 'nearest') block = index < placed[0].index ? 'start' : 'end';
        this.#pass.run('settle', index);
      }
    }
  }

  bookmark(): (() => void) | undefined {
    const host = this.#host;
    const window = this.#window;
    const position = window.memory.along(host.orientation === 'horizontal');
    const first = position && this.#pass.layout.placed.find((row) => row.end > position);
    if (!first) return;
    return () => {
      const index = host.data.shown.indexOf(first.key);
      window.reveal(index, 'start');
      const row = this.#pass.layout.placed.find((other) => other.index === index);
      if (!row) return;
      const axis = window.axis();
      axis.scrollBy(row.start + position - first.start - axis.view.start);
      window.update('scroll');
    };
  }

  /** Says whether the view has moved. */
  #scrollTo(row: Stretch, block: ScrollLogicalPosition): boolean {
    const axis = this.#window.axis();
    const { start, end } = axis.view;
    const covered = { start: this.#sizeOf('[data-bw-sticky]', axis), end: this.#sizeOf('[data-bw-sticky-end]', axis) };
    const distance = distanceTo(block, row.start - start - covered.start, row.end - end + covered.end);
    if (Math.abs(distance) >= 0.5) axis.scrollBy(distance < 0 ? Math.floor(distance) : Math.ceil(distance));
    return Math.abs(axis.view.start - start) >= 1;
  }

  /** How much of the view a sticky heading or footer covers. */
  #sizeOf(selector: string, axis: Axis): number {
    const sticky = this.#host.rows.container.querySelector(`:scope > ${selector}`);
    if (!sticky) return 0;
    const [{ start, end }] = axis.measure([sticky]);
    return end - start;
  }

  /** Runs passes until one finds nothing to do. Says whether any had something to do. */
  #fill(reason: UpdateReason): boolean {
    let passes = 0;
    while (passes < MAX_PASSES && this.#pass.run(passes === 0 ? reason : 'scroll')) passes++;
    this.#window.memory.note(this.#host.viewport!);
    return passes > 0;
  }

  /** Starts from the rows of a list that was short, and that the page has scrolled without its hearing of it. */
  #adoptRows(): void {
    const axis = this.#window.axis();
    if (axis.view.start < 1) return;
    const { inFlow } = this.#host.rows;
    const places = axis.measure(inFlow.map((row) => row.element));
    this.#pass.layout.placed = inFlow.map(({ key, index }, offset) => ({ key, index, ...places[offset] }));
    this.#window.keepsPlace = true;
  }

  /** Goes by the sizes of the last pass, since the rows may have grown and the view shrunk. */
  #wasAtEnd(): boolean {
    const { start, end } = this.#window.axis().view;
    const { viewSize, extent } = this.#pass;
    return start + Math.max(end - start, viewSize) >= extent - END_TOLERANCE;
  }
}
