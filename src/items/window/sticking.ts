import { SizeObserver } from '../../base/size-observer.js';

export interface StickingHost {
  readonly element: Element;
  readonly viewport: HTMLElement | null;
  readonly rows: { readonly container: HTMLElement };
  readonly window: { sticking: { check(): void } | undefined };
}

/**
 * Lets headings stick to the page. They stick to the nearest box that may scroll, even if it has nothing to scroll, so
 * the viewport stops being such a box for as long as all its content fits.
 */
export class Sticking {
  #host: StickingHost;
  #sizes: SizeObserver;
  #lastSizes = new Map<Element, string>();
  /** Content that outgrows a row changes no size, and would be cut off with no scrollbar. */
  #edits = new MutationObserver((records) => {
    const haveRowsChanged = records.some(({ target }) => target === this.#host.rows.container);
    if (haveRowsChanged) this.check();
    else this.#checkSoon();
  });
  #frame = 0;

  constructor(host: StickingHost) {
    this.#host = host;
    this.#sizes = new SizeObserver(host.element, (entries) => this.#resized(entries));
    this.#observe();
  }

  check(): void {
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = this.#host.viewport!;
    // One that is hidden has to keep its scroll position.
    if (clientWidth) this.#setFits(scrollWidth - clientWidth <= 1 && scrollHeight - clientHeight <= 1);
  }

  stop(): void {
    this.#sizes.disconnect();
    cancelAnimationFrame(this.#frame);
    this.#setFits(false);
  }

  #observe(): void {
    for (const box of [this.#host.viewport!, this.#host.rows.container]) this.#sizes.observe(box);
  }

  /** Safari may resize one box a layout after the other, and then raises an error. So the observer rests for a frame. */
  #resized(entries: ResizeObserverEntry[]): void {
    for (const { target, contentRect } of entries) {
      const size = `${contentRect.width} ${contentRect.height}`;
      if (size === this.#lastSizes.get(target)) continue;
      this.#lastSizes.set(target, size);
      this.#sizes.disconnect();
      this.#checkSoon();
    }
  }

  #setFits(fits: boolean): void {
    const { viewport, rows } = this.#host;
    if (fits === viewport!.classList.contains('fits')) return;
    viewport!.classList.toggle('fits', fits);
    if (fits) this.#edits.observe(rows.container, { subtree: true, childList: true, characterData: true });
    else this.#edits.disconnect();
  }

  /** A scrollbar changes sizes, which is an error inside their observer. */
  #checkSoon(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      this.check();
      this.#observe();
    });
  }
}

/** Returns the stop function. */
export function startSticking(host: StickingHost): () => void {
  const sticking = new Sticking(host);
  host.window.sticking = sticking;
  return () => {
    sticking.stop();
    host.window.sticking = undefined;
  };
}
