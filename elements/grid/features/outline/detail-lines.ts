import { lowerBound } from '../../../../src/collection/search.js';
import type { KeyOf } from '../../../../src/collection/sequence.js';
import type { ItemSource, RemoteItems } from '../../../../src/collection/source.js';
import { Derived } from '../../../../src/store/derived.js';
import { untracked } from '../../../../src/store/graph.js';
import { raw } from '../../../../src/store/observer.js';
import { ExtraLine } from '../../model/lines.js';

/** The line under an open row. It stays the same object when a fresh copy replaces its item. */
export class DetailLine<Item> extends ExtraLine {
  item: Item;

  constructor(item: Item) {
    super('detail');
    this.item = item;
  }
}

/** Every function is tracked. */
export interface DetailLinesOptions<Item> {
  expandedKeys(): ReadonlySet<unknown>;
  keyReader(): KeyOf<Item>;
  hasDetail(item: Item): boolean;
}

interface Layout<Item> {
  lines: readonly Item[];
  /** Where the details are among the lines, in order. */
  detailIndexes: number[];
}

/** The stage that puts a line after each open item. */
export class DetailLines<Item> {
  #options: DetailLinesOptions<Item>;
  /** By their items' keys, which faulty data may give to several. */
  #lines = new Map<unknown, DetailLine<Item>[]>();

  constructor(options: DetailLinesOptions<Item>) {
    this.#options = options;
  }

  stage(input: ItemSource<Item>): ItemSource<Item> {
    const layout = new Derived(() => this.#layOut(input));
    const { remote } = input;
    const unfiltered = (): readonly Item[] => input.unfiltered?.() ?? input.items();
    return {
      items: () => layout.value.lines,
      // A paged source has one way to count, which is by lines from here on.
      unfiltered: remote && !input.unfiltered ? undefined : unfiltered,
      observed: input.observed?.bind(input),
      remote: remote && countingLines(remote, () => layout.value, !!input.unfiltered),
    };
  }

  #layOut(input: ItemSource<Item>): Layout<Item> {
    const items = input.items();
    const open = this.#findOpen(items).filter(({ index }) => this.#options.hasDetail(items[index]));
    const before = this.#lines;
    this.#lines = new Map();
    if (!open.length) return { lines: items, detailIndexes: [] };

    const lines = Array<unknown>(items.length + open.length);
    let added = 0;
    // This passes over the holes of a paged source, and so leaves them.
    items.forEach((item, index) => {
      lines[index + added] = item;
      if (open[added]?.index !== index) return;
      const { key } = open[added];
      const line = before.get(key)?.shift() ?? new DetailLine(item);
      line.item = item;
      this.#lines.set(key, [...(this.#lines.get(key) ?? []), line]);
      added++;
      lines[index + added] = line;
    });
    return { lines: lines as Item[], detailIndexes: open.map(({ index }, above) => index + above + 1) };
  }

  #findOpen(items: readonly Item[]): { index: number; key: unknown }[] {
    const keys = this.#options.expandedKeys();
    const keyOf = this.#options.keyReader();
    const open: { index: number; key: unknown }[] = [];
    if (!keys.size) return open;
    untracked(() =>
      items.forEach((item, index) => {
        if (item === undefined || item instanceof ExtraLine) return;
        const key = keyOf(raw(item));
        if (keys.has(key)) open.push({ index, key });
      }),
    );
    return open;
  }
}

/** The same paged source, taking the indexes of lines. A detail counts as its item. */
function countingLines<Item>(remote: RemoteItems, layout: () => Layout<Item>, hasUnfiltered: boolean): RemoteItems {
  function itemIndexAt(line: number): number {
    const { detailIndexes } = layout();
    return line - lowerBound(detailIndexes.length, (at) => detailIndexes[at] <= line);
  }

  function loadedIndexes(): Iterable<number> {
    const { lines, detailIndexes } = layout();
    if (!detailIndexes.length) return remote.loadedIndexes();
    // The unfiltered items are looked through by these indexes too, and have no details among them.
    const indexes = new Set(hasUnfiltered ? remote.loadedIndexes() : []);
    lines.forEach((_, index) => indexes.add(index));
    return indexes;
  }

  return Object.assign(Object.create(remote) as RemoteItems, {
    failedAt: (index: number) => remote.failedAt(itemIndexAt(index)),
    show: (viewer: object, start: number, end: number) =>
      remote.show(viewer, itemIndexAt(start), itemIndexAt(end - 1) + 1),
    loadedIndexes,
  });
}
