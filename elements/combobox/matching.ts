import type { ItemSource } from '../../src/collection/source.js';
import { Derived } from '../../src/store/derived.js';
import { raw } from '../../src/store/observer.js';
import { TextIndex } from '../../src/values/text-index.js';
import type { Language } from '../../src/values/text-language.js';
import { TextSearch } from '../../src/values/text-search.js';

/** What the functions read is tracked. */
export interface MatchingOptions<Item> {
  labelReader(): (item: Item) => string;
  query(): string;
  language(): Language;
}

/** The items whose labels hold a text, in the order of `TextIndex`. A paged source is filtered by its server. */
export function matching<Item>(source: ItemSource<Item>, options: MatchingOptions<Item>): ItemSource<Item> {
  if (source.remote) return source;
  // It is made once for each search, and let go of when the text is empty again.
  const index = new Derived(() => {
    const labelOf = options.labelReader();
    const labels = source.items().map((item) => labelOf(raw(item)));
    return new TextIndex(labels, options.language());
  });

  function items(): readonly Item[] {
    const all = source.items();
    const text = options.query();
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
