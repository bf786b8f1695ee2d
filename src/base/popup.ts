import { clamp, isRightToLeft } from './attributes.js';

const GAP = 4;

/**
 * Shows a popover beside its anchor, on the side with room, and keeps it there. Returns the function that hides it.
 * The top layer is laid out against the viewport whatever clips or transforms the anchor, so this takes no library.
 * The popup's styles get `--_anchor-width` and `--_room`, the height that is free.
 */
export function showPopup(popup: HTMLElement, anchor: Element, align: 'start' | 'end' = 'start'): () => void {
  const { style } = popup;
  const view = popup.ownerDocument.defaultView!;
  let frame = 0;
  let last = '';
  const place = (): void => {
    // Nothing tells when an anchor moves, so it is checked in every frame.
    frame = view.requestAnimationFrame(place);
    const { top, bottom, left, right, width } = anchor.getBoundingClientRect();
    const { offsetLeft, offsetTop, width: viewWidth, height: viewHeight } = view.visualViewport!;
    const state = [top, bottom, left, width, offsetTop, viewWidth, viewHeight, popup.offsetHeight].join();
    if (state === last) return;
    last = state;
    const below = offsetTop + viewHeight - bottom - 2 * GAP;
    const above = top - offsetTop - 2 * GAP;
    style.setProperty('--_anchor-width', width + 'px');
    style.setProperty('--_room', Math.max(above, below) + 'px');
    const fromRight = isRightToLeft(anchor) === (align === 'start');
    const x = fromRight ? right - popup.offsetWidth : left;
    const y = popup.offsetHeight <= below || below >= above ? bottom + GAP : top - GAP - popup.offsetHeight;
    style.inset = `${y}px auto auto ${clamp(x, offsetLeft, offsetLeft + viewWidth - popup.offsetWidth)}px`;
  };
  style.position = 'fixed';
  style.margin = '0';
  popup.showPopover();
  place();
  return () => {
    view.cancelAnimationFrame(frame);
    if (popup.matches(':popover-open')) popup.hidePopover();
  };
}
