import type { Axis } from './axis.js';
import type { Urge } from './virtual-window.js';

/** How long scrolling has to rest before the scrollbar is corrected. */
const REST = 200;

/** Tells a virtual window of scrolling and of changes in size. */
export class ScrollWatcher {
  #update: (urge: Urge) => void;
  #listening = new AbortController();
  #sizes = new ResizeObserver((entries) => this.#resized(entries));
  #observed = new Set<Element>();
  #boxes = new WeakMap<Element, string>();
  #axis: Axis | undefined;
  #extent = 0;
  #passes = 0;
  #restTimer: ReturnType<typeof setTimeout> | undefined;
  #frame = 0;

  constructor(update: (urge: Urge) => void) {
    this.#update = update;
  }

  hear(target: EventTarget): void {
    target.addEventListener('scroll', this.#scrolled, { passive: true, signal: this.#listening.signal });
  }

  observe(...elements: Element[]): void {
    for (const element of elements) {
      if (!this.#observed.has(element)) this.#sizes.observe(element);
      this.#observed.add(element);
    }
  }

  follow({ scroller, isPage }: Axis): void {
    const view = scroller.ownerDocument.defaultView!;
    this.hear(isPage ? view : scroller);
    if (isPage) view.addEventListener('resize', this.#scrolled, { signal: this.#listening.signal });
    else this.observe(scroller);
  }

  /** Notes the length that a pass has left, so that a change by the window itself is not taken for a row's growth. */
  expect(extent: number, axis: Axis): void {
    this.#extent = extent;
    this.#axis = axis;
    this.#passes++;
  }

  settleSoon(): void {
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(() => {
      this.#restTimer = undefined;
      this.#update('settle');
    }, REST);
  }

  stop(): void {
    this.#listening.abort();
    this.#listening = new AbortController();
    this.#sizes.disconnect();
    this.#observed.clear();
    this.#axis = undefined;
    this.#restTimer = void clearTimeout(this.#restTimer);
    cancelAnimationFrame(this.#frame);
  }

  #scrolled = (): void => {
    if (this.#restTimer) this.settleSoon();
    this.#update('scroll');
  };

  #resized(entries: ResizeObserverEntry[]): void {
    let isNews = !this.#axis || Math.abs(this.#axis.extent - this.#extent) >= 1;
    for (const { target, contentRect } of entries) {
      if (target.hasAttribute('data-bw-rows')) continue;
      const box = `${contentRect.width} ${contentRect.height}`;
      // The first report of a box is only its size, which the last pass knew.
      isNews ||= box !== (this.#boxes.get(target) ?? box);
      this.#boxes.set(target, box);
    }
    const passes = this.#passes;
    this.#update(isNews ? 'render' : 'scroll');
    if (passes === this.#passes) return;
    // Resizing what is observed from inside this callback would raise an error on the window. So it looks away for a frame.
    this.#sizes.disconnect();
    this.#frame = requestAnimationFrame(() => this.#observed.forEach((element) => this.#sizes.observe(element)));
  }
}
