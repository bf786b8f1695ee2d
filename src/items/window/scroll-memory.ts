/** Keeps a box's scroll position, which the browser forgets before it tells that the box has been moved. */
export class ScrollMemory {
  #left = 0;
  #top = 0;
  #isLost = false;

  /** How far the box was last scrolled along a direction. */
  along(horizontal: boolean): number {
    return horizontal ? Math.abs(this.#left) : this.#top;
  }

  note(box: Element): void {
    if (this.#isLost || !box.getClientRects().length) return;
    this.#left = box.scrollLeft;
    this.#top = box.scrollTop;
  }

  /** Says that the box has left its place in the page. */
  lose(): void {
    this.#isLost = !!(this.#left || this.#top);
  }

  /** Scrolls a box that was moved to where it was. One that is hidden has to be offered again later. */
  restore(box: Element): void {
    if (!this.#isLost || !box.getClientRects().length) return;
    this.#isLost = false;
    box.scrollTo({ left: this.#left, top: this.#top, behavior: 'instant' });
  }
}
