import type { ReactiveController, ReactiveElement } from 'lit';
import { SizeObserver } from './size-observer.js';

/** Updates a Lit element when certain elements change size, until it leaves the page. */
export class ResizeUpdates implements ReactiveController {
  #host: ReactiveElement;
  #sizes: SizeObserver;

  constructor(host: ReactiveElement) {
    this.#host = host;
    // The update waits a frame, because browsers report an error if anything is resized from inside the observer.
    this.#sizes = new SizeObserver(host, () => requestAnimationFrame(() => host.requestUpdate()));
    host.addController(this);
  }

  /** Replaces the elements that are observed. Call it in `updated`. */
  observe(elements: Element[]): void {
    if (this.#host.isConnected) this.#sizes.observeOnly(elements);
  }

  hostDisconnected(): void {
    this.#sizes.disconnect();
  }
}
