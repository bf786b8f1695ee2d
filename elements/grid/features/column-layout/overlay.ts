import { createElement } from '../../../../src/base/attributes.js';
import { mark, RENDERED } from '../../../../src/binding/scope.js';
import type { Cell } from '../../view/cell.js';
import { OVERLAY_SLOT } from '../../view/overlay-slot.js';

/**
 * Adds a popover for a header to the grid. There it inherits the tokens, and a modal dialog around the grid does not
 * make it inert. It stands outside the rows, whose role allows no such child.
 */
export function addOverlay<Item>(host: Element, header: Cell<Item>, attributes: Record<string, unknown>): HTMLElement {
  const overlay = createElement('div', { slot: OVERLAY_SLOT, popover: 'manual', ...attributes });
  // A heading may come from a user's file, and must not be searched for bindings.
  mark(overlay, RENDERED, header);
  return host.appendChild(overlay);
}
