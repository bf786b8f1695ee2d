import type { Sequence } from '../../../src/collection/sequence.js';

/** What stays the same object for as long as a collection does, whatever is sorted, filtered or added. */
export const identityOf = <Item>(items: Sequence<Item>): object => items.remote ?? items.items;

/** Whether `now` is a later state of `before` and not another collection, as fresh data or a changed copy is. */
export function continues<Item>(before: Sequence<Item>, now: Sequence<Item>): boolean {
  if (identityOf(before) === identityOf(now)) return true;
  if (before.remote || now.remote) return false;
  return before.items.some((item) => now.indexOf(now.keyOf(item)) >= 0);
}
