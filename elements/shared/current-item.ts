import type { Items } from '../../src/items/items.js';
import { effect } from '../../src/store/effects.js';
import { afterEffects } from '../../src/store/scheduler.js';

export type CurrentHost<Item> = Pick<Items<Item>, 'selected' | 'cursor' | 'data'>;
type FollowHost<Item> = CurrentHost<Item> &
  Pick<Items<Item>, 'element' | 'rows' | 'window' | 'viewport' | 'focusIndex'>;

/**
 * For an element that always has one item on show: the selected one or, failing that, the cursor's. The stand-in is not
 * selected, since that would be written to the model. Tracked.
 */
export function currentIndex<Item>({ selected, cursor, data }: CurrentHost<Item>): number {
  return !selected.isMultiple && data.shown.has(selected.index) ? selected.index : cursor.index;
}

/** Takes the cursor and the view to each new current item, whoever made it so. Returns the stop function. */
export function followCurrent<Item>(host: FollowHost<Item>): () => void {
  let lastKey: unknown;
  return effect(() => {
    const current = currentIndex(host);
    const key = host.data.shown.keyAt(current);
    if (current < 0 || key === lastKey) return;
    lastKey = key;
    // The item's row exists only after the other effects.
    afterEffects(() => {
      const index = host.element.isConnected ? currentIndex(host) : -1;
      if (index < 0) return;
      if (host.rows.container.matches(':focus-within')) return host.focusIndex(index);
      host.cursor.moveTo(index);
      // Where all items fit, it would be the page that scrolled.
      if (host.window.axis().scroller === host.viewport) host.window.reveal(index);
    });
  });
}
