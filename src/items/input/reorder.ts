import { emit } from '../../base/emit.js';
import { translate } from '../../store/settings.js';
import { isRightToLeft } from '../../base/attributes.js';
import { move } from '../../store/observe-array.js';
import type { Items } from '../items.js';
import { distanceOf } from './keyboard.js';
import type { Row } from '../rows/row.js';

/** A mouse has to move this far to drag, and a finger may move this far while it holds. */
const SLACK = 6;
/** A finger has to hold this long, since moving at once means scrolling. */
const HOLD = 350;
/** Within this distance of the view's edge, a drag scrolls. */
const SCROLL_ZONE = 32;

/** Lets the user move items, by dragging or with Alt and an arrow key. */
export class Reorder<Item> {
  #host: Items<Item>;
  #isDragging = false;

  constructor(host: Items<Item>, isEnabled: () => boolean) {
    this.#host = host;
    host.element.addEventListener('pointerdown', (event) => {
      const row = isEnabled() && event.isPrimary && !event.button && host.rows.around(event.target);
      if (row && row.loaded && host.data.isEnabledAt(row.index) && !host.hooks.isFromControl(event, row))
        this.#press(event, row);
    });
  }

  /** Says whether the key was one for moving. */
  handleKey(event: KeyboardEvent, row: Row<Item>): boolean {
    const host = this.#host;
    const distance = event.altKey && !host.hooks.isFromControl(event, row) && distanceOf(host, event);
    if (!distance) return false;
    const to = Math.max(0, Math.min(row.index + distance, host.data.shown.length - 1));
    if (host.data.isEnabledAt(row.index)) this.#move(row.index, to);
    return true;
  }

  #move(from: number, to: number): void {
    const host = this.#host;
    const { shown, editable, source } = host.data;
    if (from === to || !shown.has(from)) return;
    const item = host.data.present(shown.items[from]);
    const isInSourceOrder = shown.items === source?.items();
    if (emit(host.element, 'item-reorder', { item, from, to }, true) && editable && isInSourceOrder)
      move(editable, from, to);
    // The listener may have done the move itself.
    const index = host.indexOfItem(item);
    if (index === from || index < 0) return;
    host.focusIndex(index);
    const values = { label: host.data.labelOf(item), position: index + 1, count: shown.length };
    host.announce(translate('moved', '{label}, {position} of {count}', values));
  }

  #press(press: PointerEvent, row: Row<Item>): void {
    const { rows } = this.#host;
    const { ownerDocument } = this.#host.element;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true, passive: false };
    const isTouch = press.pointerType === 'touch';
    let pointer = press;
    let drop: { row: Row<Item>; after: boolean } | undefined;
    let frame = 0;

    const follow = (): void => {
      frame = requestAnimationFrame(follow);
      this.#scrollNearEdge(pointer);
      aim();
    };
    const aim = (): void => {
      drop?.row.element.removeAttribute('data-bw-drop');
      drop = this.#dropAt(pointer);
      drop?.row.element.setAttribute('data-bw-drop', drop.after ? 'after' : 'before');
    };
    const begin = (): void => {
      this.#isDragging = true;
      rows.pinned.add(row.key);
      row.element.setAttribute('data-bw-dragging', '');
      follow();
    };
    const end = (commits: boolean): void => {
      listening.abort();
      clearTimeout(holding);
      cancelAnimationFrame(frame);
      if (!this.#isDragging) return;
      if (commits) aim();
      this.#isDragging = false;
      rows.pinned.delete(row.key);
      row.element.removeAttribute('data-bw-dragging');
      drop?.row.element.removeAttribute('data-bw-drop');
      swallowClick(ownerDocument);
      const gap = drop && drop.row.index + +drop.after;
      if (commits && gap !== undefined && !row.disposed) this.#move(row.index, gap > row.index ? gap - 1 : gap);
    };
    const holding = isTouch ? setTimeout(begin, HOLD) : undefined;
    const on = <Type extends keyof DocumentEventMap>(
      type: Type,
      listener: (event: DocumentEventMap[Type]) => unknown,
    ) => ownerDocument.addEventListener(type, listener, options);

    on('pointermove', (event) => {
      if (event.pointerId !== press.pointerId) return;
      pointer = event;
      if (this.#isDragging || Math.hypot(event.x - press.x, event.y - press.y) < SLACK) return;
      if (isTouch) end(false);
      else begin();
    });
    on('pointerup', () => end(true));
    on('pointercancel', () => end(false));
    on('keydown', (event) => {
      if (event.key !== 'Escape' || !this.#isDragging) return;
      event.preventDefault();
      end(false);
    });
    on('dragstart', (event) => event.preventDefault());
    for (const type of ['touchmove', 'contextmenu'] as const)
      on(type, (event) => this.#isDragging && event.preventDefault());
  }

  /** The row nearest to the pointer, and the side of it that the pointer is on. */
  #dropAt({ x, y }: PointerEvent): { row: Row<Item>; after: boolean } | undefined {
    const host = this.#host;
    let best;
    let least = Infinity;
    for (const row of host.rows.inFlow) {
      const { left, right, top, bottom } = row.element.getBoundingClientRect();
      const distance = Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
      if (distance >= least) continue;
      least = distance;
      const isPastMiddle = host.orientation === 'vertical' ? y > (top + bottom) / 2 : x > (left + right) / 2;
      best = { row, after: isPastMiddle !== (host.orientation !== 'vertical' && isRightToLeft(host.element)) };
    }
    return best;
  }

  #scrollNearEdge({ x, y }: PointerEvent): void {
    const { scroller, isPage } = this.#host.window.axis();
    const box = isPage
      ? new DOMRect(0, 0, scroller.clientWidth, scroller.clientHeight)
      : scroller.getBoundingClientRect();
    const speed = (at: number, low: number, high: number): number =>
      (Math.max(at - high + SCROLL_ZONE, 0) - Math.max(low + SCROLL_ZONE - at, 0)) / 3;
    const isHorizontal = this.#host.orientation === 'horizontal';
    const step = isHorizontal ? { left: speed(x, box.left, box.right) } : { top: speed(y, box.top, box.bottom) };
    scroller.scrollBy({ ...step, behavior: 'instant' });
  }
}

/** The release that ends a drag also makes a click, which is not meant as one. */
export function swallowClick(page: Document): void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  page.addEventListener('click', (event) => event.stopPropagation(), { ...options, once: true });
  for (const type of ['pointerdown', 'keydown']) page.addEventListener(type, () => listening.abort(), options);
  page.addEventListener('pointerup', () => setTimeout(() => listening.abort()), options);
  setTimeout(() => listening.abort(), 1000);
}
