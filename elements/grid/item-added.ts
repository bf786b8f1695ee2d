import { sharedKey } from '../../src/store/shared.js';

/** Shared, since the tag may have been defined by another copy of the kit than the wrapper's. */
export const ITEM_ADDED = /* @__PURE__ */ sharedKey('itemAdded');

/** For a wrapper that cancels every `item-add`: says that the page has stored the item, so that the draft can go. */
export function noteItemAdded(grid: Element): void {
  const tell = Reflect.get(grid, ITEM_ADDED) as (() => void) | undefined;
  if (tell) tell();
  // The grid of the first release has no such hook.
  else (grid as { newRow?: { discard(): void } }).newRow?.discard();
}
