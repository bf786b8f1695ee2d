import type { ItemSource } from '../../src/collection/source.js';
import { fold } from '../../src/collection/fold.js';
import { Derived } from '../../src/element/derived.js';
import { raw } from '../../src/store/observer.js';

/** The items whose labels hold a text, whatever the case and accents. One whose whole label it is comes first. */
export function matching<Item>(
  source: ItemSource<Item>,
  labelReader: () => (item: Item) => string,
  typed: () => string,
): ItemSource<Item> {
  // Folded once for each search, and let go of when the text is empty again.
  const folded = new Derived(() => {
    const labelOf = labelReader();
    return source.items().map((item) => fold(labelOf(raw(item))));
  });
  let last: { labels: string[]; text: string; indexes: Uint32Array } | undefined;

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
    const count = (candidates ?? labels).length;
    // Made at their full size and cut down, which is far quicker than growing them.
    const indexes = new Uint32Array(count);
    const found = new Array<Item>(count);
    const exact: Item[] = [];
    let matches = 0;
    for (let at = 0; at < count; at++) {
      const index = candidates ? candidates[at] : at;
      const label = labels[index];
      if (!label?.includes(text)) continue;
      if (label.length === text.length) exact.push(all[index]);
      else found[matches - exact.length] = all[index];
      indexes[matches++] = index;
    }
    found.length = matches - exact.length;
    last = { labels, text, indexes: indexes.subarray(0, matches) };
    return exact.length ? exact.concat(found) : found;
  }

  return { items, unfiltered: () => source.unfiltered?.() ?? source.items() };
}
