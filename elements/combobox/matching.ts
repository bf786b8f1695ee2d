import type { ItemSource } from '../../src/collection/source.js';
import { Derived } from '../../src/base/derived.js';
import { raw } from '../../src/store/observer.js';
import { TextIndex } from '../../src/values/text-index.js';
import type { Language } from '../../src/values/text-language.js';
import { TextSearch } from '../../src/values/text-search.js';

/** The items whose labels hold a text, in the order of `TextIndex`. */
export function matching<Item>(
  source: ItemSource<Item>,
  labelReader: () => (item: Item) => string,
  typed: () => string,
  language: () => Language,
): ItemSource<Item> {
  // Made once for each search, and let go of when the text is empty again.
  const index = new Derived(() => {
    const labelOf = labelReader();
    const labels = source.items().map((item) => labelOf(raw(item)));
    return new TextIndex(labels, language());
  });

  function items(): readonly Item[] {
    const all = source.items();
    const text = typed();
    if (!text) return all;
    const search = new TextSearch(text, index.value.language);
    if (search.isEmpty) return all;
    const matches = index.value.find(search);
    const found = new Array<Item>(matches.length);
    for (let at = 0; at < matches.length; at++) found[at] = all[matches[at]];
    return found;
  }

  return { items, unfiltered: () => source.unfiltered?.() ?? source.items() };
}
