import { SizeObserver } from '../../base/size-observer.js';
import { scaleOf, type Axis } from './axis.js';
import { Glide } from './glide.js';
import type { UpdateReason } from './host.js';
import type { Steering } from './steering.js';

/** How many milliseconds scrolling has to rest before the scrollbar is corrected. */
const REST = 200;
/** Each try at the end renders other rows, which may move it. */
const TRIES_AT_END = 4;

interface Host {
  readonly element: HTMLElement;
  readonly viewport: HTMLElement | null;
}

/** Tells a virtual window of scrolling and of changes in size. */
export class ScrollWatcher {
  readonly glide: Glide;
  #steering: Steering;
  #update: (reason: UpdateReason) => void;
  #listening = new AbortController();
  #host: Host;
  #sizes: SizeObserver;
  #observed = new Set<Element>();
  #boxes = new WeakMap<Element, string>();
  #axis: Axis | undefined;
  #extent = 0;
  #passes = 0;
  #restTimer: ReturnType<typeof setTimeout> | undefined;
  #frame = 0;
  /** The viewport, while a margin makes up for its growth. */
  #heldViewport: HTMLElement | undefined;

  constructor(host: Host, steering: Steering, update: (reason: UpdateReason) => void) {
    this.#host = host;
    this.#sizes = new SizeObserver(host.element, (entries) => this.#resized(entries));
    this.#update = update;
    this.#steering = steering;
    this.glide = new Glide(steering, () => this.#reachEnd());
  }

  hear(target: EventTarget): void {
    target.addEventListener('scroll', this.#scrolled, { passive: true, signal: this.#listening.signal });
    this.#steering.hear(target);
  }

  observe(...elements: Element[]): void {
    for (const element of elements) {
      if (!this.#observed.has(element)) this.#sizes.observe(element);
      this.#observed.add(element);
    }
  }

  /** Hears the box or the page that scrolls the rows now. */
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

  /** Asks for a `settle` update once scrolling has come to rest. */
  settleSoon(): void {
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(() => {
      this.#restTimer = undefined;
      // On a busy page, the frames of a glide may lie further apart than the rest.
      if (this.glide.isUnderWay) return this.settleSoon();
      this.glide.forgetEnd();
      // A glide may have been given its aim, and not have moved yet.
      if (this.#axis) this.glide.noteEnd(this.#axis);
      this.#update('settle');
    }, REST);
  }

  stop(): void {
    this.#listening.abort();
    this.#listening = new AbortController();
    this.#sizes.disconnect();
    this.#observed.clear();
    this.glide.stop();
    this.#axis = undefined;
    clearTimeout(this.#restTimer);
    this.#restTimer = undefined;
    cancelAnimationFrame(this.#frame);
    this.#releaseHeight();
  }

  #reachEnd(): void {
    for (let tries = 0; tries < TRIES_AT_END; tries++) {
      const axis = this.#axis;
      if (!axis || axis.lastPosition - axis.position < 1) return;
      axis.scrollToEnd();
      this.#update('scroll');
    }
  }

  #scrolled = ({ type }: Event): void => {
    if (type === 'scroll' && this.#axis) this.glide.moved(this.#axis);
    if (this.#restTimer) this.settleSoon();
    this.#update('scroll');
  };

  #resized(entries: ResizeObserverEntry[]): void {
    let hasChanged = !this.#axis || Math.abs(this.#axis.extent - this.#extent) >= 1;
    for (const { target, contentRect } of entries) {
      if (target.hasAttribute('data-bw-rows')) continue;
      const box = `${contentRect.width} ${contentRect.height}`;
      // The first report of a box is only its size, which the last pass knew.
      hasChanged ||= box !== (this.#boxes.get(target) ?? box);
      this.#boxes.set(target, box);
    }
    const passes = this.#passes;
    const { height } = this.#host.element.getBoundingClientRect();
    this.#update(hasChanged ? 'render' : 'scroll');
    if (passes === this.#passes) return;
    // Resizing what is observed from inside this callback would raise an error on the window. So it looks away for a frame.
    this.#sizes.disconnect();
    this.#holdHeight(height);
    this.#frame = requestAnimationFrame(() => {
      this.#releaseHeight();
      for (const element of this.#observed) this.#sizes.observe(element);
    });
  }

  /** The page may observe the element, or a box around it. Those have to keep their size until the next frame. */
  #holdHeight(height: number): void {
    const host = this.#host;
    let margin = 0;
    // Firefox rounds great lengths, so the first margin may be a little off.
    for (let tries = 0; tries < 3; tries++) {
      const growth = (host.element.getBoundingClientRect().height - height) / scaleOf(host.element, false);
      if (!growth) return;
      margin -= growth;
      this.#heldViewport = host.viewport!;
      this.#heldViewport.style.marginBlockEnd = `${margin}px`;
    }
  }

  #releaseHeight(): void {
    this.#heldViewport?.style.removeProperty('margin-block-end');
    this.#heldViewport = undefined;
  }
}
