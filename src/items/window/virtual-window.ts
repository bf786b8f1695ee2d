import { clamp } from '../../base/attributes.js';
import { whenLoaded } from '../../base/when-loaded.js';
import { marked } from '../../binding/scope.js';
import { Axis } from './axis.js';
import type { UpdateReason, WindowHost } from './host.js';
import type { MeasuredWindow } from './measured-window.js';
import { measuredWindow } from './measured-window.part.js';
import { REVEAL_HOOK, type RevealHook } from './reveal-hook.js';
import { ScrollMemory } from './scroll-memory.js';
import { Steering } from './steering.js';

export type { Orientation, WindowHost } from './host.js';

/** Up to this many items are all rendered, which keeps them within reach of find-in-page. */
const RENDER_ALL = 200;
/** How many rows a long list has while it cannot be measured. */
const UNMEASURED_ROWS = 20;

/**
 * Decides which rows exist, and scrolls to them. A short list simply has all its rows. One that is long, follows its end
 * or has been scrolled is handed to a `MeasuredWindow`, whose code is loaded only then.
 */
export class VirtualWindow<Item> {
  /** Set while the element has headings. */
  sticking: { check(): void } | undefined;
  /** Whether even a short list is measured, to hold its view still when items change. It is, once it has been scrolled. */
  keepsPlace = false;
  memory = new ScrollMemory();
  readonly steering = new Steering();
  #host: WindowHost<Item>;
  #measured: MeasuredWindow<Item> | undefined;
  #stopWaiting: (() => void) | undefined;
  /** A scroll that has to wait for the measuring code. */
  #waitingReveal: (() => void) | undefined;

  constructor(host: WindowHost<Item>) {
    this.#host = host;
  }

  get isVirtual(): boolean {
    const { shown } = this.#host.data;
    return this.#host.virtualizes && (shown.length > RENDER_ALL || !!shown.remote);
  }

  /** How many items share a line. */
  get columns(): number {
    if (this.#host.orientation !== 'wrap') return 1;
    const { display, gridTemplateColumns } = getComputedStyle(this.#host.rows.container);
    return display === 'grid' ? gridTemplateColumns.split(' ').length : 1;
  }

  /** How many items Page Down passes. */
  get pageSize(): number {
    const axis = this.axis();
    const { start, end } = axis.view;
    const rows = axis.measure(this.#host.rows.inFlow.map((row) => row.element));
    const inView = rows.filter((row) => row.start >= start - 1 && row.end <= end + 1).length;
    const { columns } = this;
    return Math.max(inView - columns, columns);
  }

  axis(): Axis {
    const { viewport, rows, orientation } = this.#host;
    this.sticking?.check();
    return new Axis(viewport!, rows.container, orientation === 'horizontal');
  }

  update(reason: UpdateReason = 'render'): void {
    const { viewport, data, rows, followsEnd } = this.#host;
    const count = data.shown.length;
    if (!viewport) return rows.show(0, count);
    this.memory.restore(viewport);
    if (reason === 'scroll') {
      this.memory.note(viewport);
      if (this.#measured?.coversView) return;
      this.keepsPlace = true;
    }
    const needsMeasuring = count > 0 && (this.isVirtual || this.keepsPlace || followsEnd);
    if (needsMeasuring) this.#loadMeasured();
    this.#hear(viewport);
    if (!needsMeasuring) {
      this.#measured?.clear();
      rows.show(0, count);
    } else if (this.#measured) this.#measured.update(reason);
    // The first rows of a list that is going to start at its end would only flash by.
    else if (followsEnd && !rows.inFlow.length) rows.show(0, 0);
    else this.showUnmeasured();
  }

  /** Renders a long list's present rows again, or its first few. For when it is hidden, or waits for code. */
  showUnmeasured(): void {
    const { rows, data } = this.#host;
    const count = data.shown.length;
    if (!this.isVirtual) return rows.show(0, count);
    const start = clamp(rows.inFlow[0]?.index ?? 0, 0, count - 1);
    rows.show(start, Math.min(start + Math.max(rows.inFlow.length, UNMEASURED_ROWS), count));
  }

  /** Scrolls an item into view, and has its row in the page by the time that it returns. */
  reveal(index: number, block: ScrollLogicalPosition = 'nearest'): void {
    const hook = marked<RevealHook>(this.#host.element, REVEAL_HOOK);
    if (hook) hook(() => this.bringIntoView(index, block));
    else this.bringIntoView(index, block);
  }

  /** Gives a function that scrolls back to the row which was first in view, for when the rows have been made anew. */
  bookmark(): (() => void) | undefined {
    return this.#measured?.bookmark();
  }

  /** The element has come to another place, with its rows. */
  arrive(): void {
    const { viewport, showsRows } = this.#host;
    if (viewport && showsRows) this.memory.restore(viewport);
  }

  /** The element has left its place. What scrolled it there is no longer heard. */
  leave(): void {
    this.memory.lose();
    this.#stopHearing();
    this.#measured?.leave();
  }

  stop(): void {
    this.memory = new ScrollMemory();
    this.#stopHearing();
    this.#measured?.stop();
    this.#stopWaiting?.();
    this.#stopWaiting = undefined;
    this.#waitingReveal = undefined;
  }

  protected bringIntoView(index: number, block: ScrollLogicalPosition): void {
    const { rows, data, viewport } = this.#host;
    const canScroll = viewport && index >= 0 && index < data.shown.length && rows.container.getClientRects().length;
    if (!canScroll) return;
    const isPlain = !this.#measured && !this.isVirtual && !this.#host.followsEnd;
    if (isPlain) {
      // The items may have changed a moment ago, and the rows not yet.
      this.showUnmeasured();
      if (block === 'nearest' && this.#isAllInView()) return;
    }
    this.keepsPlace = true;
    this.#loadMeasured();
    this.#hear(viewport);
    if (this.#measured) this.#measured.reveal(index, block);
    else if (isPlain) rows.at(index)!.element.scrollIntoView({ block, inline: 'nearest', behavior: 'instant' });
    else {
      // The cursor's row exists from now on, and can take the focus.
      this.update();
      this.#waitingReveal = () => this.reveal(index, block);
    }
  }

  #isAllInView(): boolean {
    const { view, extent } = this.axis();
    return view.start < 0.5 && view.end > extent - 0.5;
  }

  #loadMeasured(): void {
    if (this.#measured) return;
    const code = measuredWindow.get();
    if (code) {
      this.#measured = new code.MeasuredWindow(this.#host, this);
      this.#host.viewport!.removeEventListener('scroll', this.#scrolledUnmeasured);
      return;
    }
    this.#stopWaiting ??= whenLoaded(measuredWindow, () => {
      this.update();
      this.#waitingReveal?.();
      this.#waitingReveal = undefined;
    });
  }

  #hear(viewport: HTMLElement): void {
    if (this.#measured) return this.#measured.hear(viewport);
    viewport.addEventListener('scroll', this.#scrolledUnmeasured, { passive: true });
    // The press on a scrollbar comes before the first scroll, and the measured window has to know of it.
    this.steering.hear(viewport);
  }

  #stopHearing(): void {
    this.steering.stop();
    this.#host.viewport?.removeEventListener('scroll', this.#scrolledUnmeasured);
  }

  #scrolledUnmeasured = (): void => this.update('scroll');
}
