import type { ItemSource } from '../../src/collection/source.js';
import { fold } from '../../src/items/type-ahead.js';
import { Derived } from '../../src/element/derived.js';
import { raw } from '../../src/store/observer.js';

/** The items whose labels hold a text, whatever the case and accents. One whose whole label it is comes first. */
export function matching<Item>(
  source: ItemSource<Item>,
  labelOf: (item: Item) => string,
  typed: () => string,
): ItemSource<Item> {
  // Folded once for each search, and let go of when the text is empty again.
  const folded = new Derived(() => source.items().map((item) => fold(labelOf(raw(item)))));
  let last: { labels: string[]; text: string; indexes: number[] } | undefined;

  function items(): readonly Item[] {
    const all = source.items();
    const text = fold(typed());
    if (!text) {
      last = undefined;
      return all;
    }
    const labels = folded.value;
    // More text can only match fewer.
    const candidates = last?.labels === labels && text.includes(last.text) ? last.indexes : undefined;
    const indexes = [];
    const exact: Item[] = [];
    const others: Item[] = [];
    for (let at = 0; at < (candidates ?? labels).length; at++) {
      const index = candidates ? candidates[at] : at;
      if (!labels[index]?.includes(text)) continue;
      indexes.push(index);
      (labels[index] === text ? exact : others).push(all[index]);
    }
    last = { labels, text, indexes };
    return exact.concat(others);
  }

  return { items, unfiltered: () => source.unfiltered?.() ?? source.items() };
}
