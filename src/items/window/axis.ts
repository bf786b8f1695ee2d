import { isRightToLeft } from '../../base/attributes.js';

/** A stretch along the axis, in pixels from the start of the rows' container. */
export interface Stretch {
  start: number;
  end: number;
}

const flatParent = (element: Element): Element | null =>
  element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host ?? null;

/** How much a transform or a zoom around an element enlarges it on the screen. */
export function scaleOf(element: HTMLElement, horizontal: boolean): number {
  const { width, height } = element.getBoundingClientRect();
  const [drawn, laidOut] = horizontal ? [width, element.offsetWidth] : [height, element.offsetHeight];
  return Math.abs(drawn - laidOut) > 1 && drawn && laidOut ? drawn / laidOut : 1;
}

/** Measures and scrolls along one direction, so that nothing else need know whether that is down, right or left. */
export class Axis {
  readonly scroller: Element;
  #container: HTMLElement;
  #horizontal: boolean;
  /** -1 where the rows run from right to left, and else 1. */
  #sign: number;
  #scale: number;
  /** It differs from the rows' scale where a transform lies between the scroller and the rows. */
  #scrollerScale: number;

  constructor(viewport: HTMLElement, container: HTMLElement, horizontal: boolean) {
    this.#container = container;
    this.#horizontal = horizontal;
    this.#sign = horizontal && isRightToLeft(viewport) ? -1 : 1;
    this.scroller = this.#findScroller(viewport);
    // The scale is taken along the rows, since a short side is rounded too coarsely for a length of millions of pixels.
    this.#scale = scaleOf(container, horizontal);
    const outer = this.isPage || this.#scale === 1 ? 1 : scaleOf(this.scroller as HTMLElement, horizontal);
    this.#scrollerScale = Math.abs(outer / this.#scale - 1) < 0.01 ? this.#scale : outer;
  }

  get isPage(): boolean {
    return this.scroller === this.#container.ownerDocument.scrollingElement;
  }

  /** The container's whole length. */
  get extent(): number {
    return this.measure([this.#container])[0].end;
  }

  /** How far the scroller is scrolled, in its own pixels. */
  get position(): number {
    return this.#horizontal ? this.scroller.scrollLeft * this.#sign : this.scroller.scrollTop;
  }

  /** The greatest `position`. */
  get lastPosition(): number {
    const { scroller } = this;
    if (this.#horizontal) return scroller.scrollWidth - scroller.clientWidth;
    return scroller.scrollHeight - scroller.clientHeight;
  }

  /** What the scroller shows. It may reach past either end of the container. */
  get view(): Stretch {
    const { scroller } = this;
    const size = (this.#horizontal ? scroller.clientWidth : scroller.clientHeight) * this.#scrollerScale;
    const corner = this.isPage ? new DOMRect() : scroller.getBoundingClientRect();
    const border = this.#horizontal ? scroller.clientLeft : scroller.clientTop;
    const inset = this.isPage ? 0 : border * this.#scrollerScale;
    const low = (this.#horizontal ? corner.left : corner.top) + inset;
    const edge = this.#sign > 0 ? low : -(low + size);
    const start = (edge - this.#edges(this.#container)[0]) / this.#scale;
    return { start, end: start + size / this.#scale };
  }

  measure(elements: Element[]): Stretch[] {
    const [origin] = this.#edges(this.#container);
    return elements.map((element) => {
      const [start, end] = this.#edges(element);
      return { start: (start - origin) / this.#scale, end: (end - origin) / this.#scale };
    });
  }

  scrollBy(distance: number): void {
    distance *= (this.#sign * this.#scale) / this.#scrollerScale;
    this.scroller.scrollBy({ [this.#horizontal ? 'left' : 'top']: distance, behavior: 'instant' });
  }

  scrollToEnd(): void {
    const position = (this.lastPosition + 1) * this.#sign;
    this.scroller.scrollTo({ [this.#horizontal ? 'left' : 'top']: position, behavior: 'instant' });
  }

  #edges(element: Element): [start: number, end: number] {
    const { top, bottom, left, right } = element.getBoundingClientRect();
    if (!this.#horizontal) return [top, bottom];
    return this.#sign > 0 ? [left, right] : [-right, -left];
  }

  /** The viewport if its size is bounded, else the nearest ancestor that scrolls, else the page. */
  #findScroller(viewport: Element): Element {
    const { body, documentElement, scrollingElement } = viewport.ownerDocument;
    const overflow = (element: Element): string =>
      getComputedStyle(element)[this.#horizontal ? 'overflowX' : 'overflowY'];
    for (let box: Element | null = viewport; box && box !== documentElement; box = flatParent(box)) {
      const excess = this.#horizontal ? box.scrollWidth - box.clientWidth : box.scrollHeight - box.clientHeight;
      // The body's overflow is the page's, unless the root has its own.
      if (box === body && overflow(documentElement) === 'visible') break;
      if (excess > 1 && /auto|scroll/.test(overflow(box))) return box;
      // What is fixed, or in the top layer, does not move with what is around it.
      if (getComputedStyle(box).position === 'fixed') return viewport;
    }
    return scrollingElement ?? documentElement;
  }
}
