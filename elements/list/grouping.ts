// All that only a grouped list needs.
import { sourceOf, type ItemSource } from '../../src/collection/source.js';
import { view } from '../../src/collection/view.js';
import type { Accessor } from '../../src/items/model/accessor.js';

export { startSticking } from '../../src/items/window/sticking.js';
export { GroupHeadings } from './group-headings.js';

/** The items of `source`, which reads `collection`, gathered in groups. */
export function groupedSource<Item>(
  source: ItemSource<Item>,
  collection: Iterable<Item> | undefined,
  groupBy: Accessor<Item>,
): ItemSource<Item> {
  const grouped = sourceOf<Item>(view(collection, { groupBy }));
  return {
    items: () => grouped.items(),
    groups: () => grouped.groups!(),
    unfiltered: () => source.unfiltered?.() ?? source.items(),
  };
}
