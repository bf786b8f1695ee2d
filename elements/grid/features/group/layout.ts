import { ExtraRow } from '../../../../src/collection/extra-row.js';
import { lowerBound } from '../../../../src/collection/search.js';
import { Sequence } from '../../../../src/collection/sequence.js';
import type { GroupRange, ItemSource } from '../../../../src/collection/source.js';
import type { GroupPath } from '../../../../src/items/grid-types.js';
import type { ItemData } from '../../../../src/items/model/item-data.js';
import { Derived } from '../../../../src/store/derived.js';
import { ExtraLine } from '../../model/lines.js';
import { toGroupPath, type Folding } from './folding.js';

/** A group's line. What can change in it does so along with the shown items, so its readers have to track those. */
export class GroupLine extends ExtraLine {
  readonly parent: GroupLine | undefined;
  readonly path: GroupPath;
  range: GroupRange;
  /** What `range` counts in. */
  among: readonly unknown[] = [];
  isOpen = true;
  /** Its place among its siblings, from 1. */
  position = 0;
  siblingCount = 0;
  /** The lines of its inner groups, by the ids of their keys. */
  inner: LinesById | undefined;

  constructor(range: GroupRange, parent: GroupLine | undefined) {
    super('group');
    this.parent = parent;
    this.path = toGroupPath(range.keys);
    this.range = range;
  }

  /** From 0. */
  get level(): number {
    return this.path.length - 1;
  }
}

type LinesById = Map<unknown, GroupLine>;

/** The shown items with the groups' lines among them, and the indexes of those lines. */
interface Laid {
  shown: readonly unknown[];
  groupIndexes: readonly number[];
}

/** An item's place in its innermost group, for a row that is kept for its editor while the others are folded away. */
function placeWithin(
  { start, count, groups }: GroupRange,
  index: number,
): { position: number; count: number } | undefined {
  if (index < start || index >= start + count) return undefined;
  const inner = groups.findLast((group) => group.start <= index);
  return inner ? placeWithin(inner, index) : { position: index - start + 1, count };
}

/** Puts a line before each group, and leaves out what is folded away. */
export class GroupLayout<Item> {
  #data: ItemData<Item>;
  #folding: Folding<Item>;
  #outermost: LinesById | undefined;
  #latest: Laid | undefined;

  /** Where the lines that are no items have come to stand, after later stages have added theirs. */
  #indexes = new Derived(() => {
    const { items } = this.#data.shown;
    if (items === this.#latest?.shown) return { groups: this.#latest.groupIndexes, others: [] };
    const groups: number[] = [];
    const others: number[] = [];
    items.forEach((item, index) => {
      if (item instanceof ExtraRow) (item instanceof GroupLine ? groups : others).push(index);
    });
    return { groups, others };
  });

  constructor(data: ItemData<Item>, folding: Folding<Item>) {
    this.#data = data;
    this.#folding = folding;
  }

  stage(input: ItemSource<Item>): ItemSource<Item> {
    const shown = new Derived(() => {
      const groups = input.groups?.();
      // The rules may still be waiting for their code. Boxed, since the same array may have changed in place.
      if (!groups) return { shown: input.items() };
      this.#latest = this.#lay(groups, input.items());
      return this.#latest;
    });
    return {
      items: () => shown.value.shown as readonly Item[],
      unfiltered: () => input.unfiltered?.() ?? input.items(),
      observed: input.observed?.bind(input),
      totals: input.totals?.bind(input),
    };
  }

  /** The group of the item that is shown at an index, and its place among that group's items, from 1. Tracked. */
  placeOf(index: number): { group: GroupLine; position: number; count: number } | undefined {
    const { groups, others } = this.#indexes.value;
    const countBefore = (indexes: readonly number[], end: number): number =>
      lowerBound(indexes.length, (at) => indexes[at] < end);
    const start = groups[countBefore(groups, index) - 1];
    if (start === undefined) return undefined;
    const position = index - start - (countBefore(others, index) - countBefore(others, start));
    const { items } = this.#data.shown;
    const group = items[start] as GroupLine;
    const folded = group.isOpen ? undefined : placeWithin(group.range, group.among.indexOf(items[index]));
    return { group, position, count: group.range.count, ...folded };
  }

  /** The groups around an item of the grouped source, outermost first. */
  pathsAround(item: Item, source: ItemSource<Item>): GroupPath[] {
    const all = new Sequence(source.items(), this.#data.keyOf);
    const index = all.indexOf(all.keyOf(item), item);
    const paths: GroupPath[] = [];
    for (let groups = source.groups?.(); index >= 0 && groups?.length;) {
      const around = groups.findLast(({ start }) => start <= index)!;
      paths.push(toGroupPath(around.keys));
      groups = around.groups;
    }
    return paths;
  }

  #lay(outermost: readonly GroupRange[], items: readonly Item[]): Laid {
    const shown: unknown[] = [];
    const groupIndexes: number[] = [];
    const layLevel = (ranges: readonly GroupRange[], before: LinesById | undefined, parent?: GroupLine): LinesById => {
      const lines: LinesById = new Map();
      for (const range of ranges) {
        const { id } = range;
        // The same object keeps its row, and with that the focus.
        const line = before?.get(id) ?? new GroupLine(range, parent);
        lines.set(id, line);
        line.range = range;
        line.among = items;
        line.position = lines.size;
        line.siblingCount = ranges.length;
        line.isOpen = !this.#folding.isFolded(line.path);
        groupIndexes.push(shown.length);
        shown.push(line);
        line.inner = line.isOpen && range.groups.length ? layLevel(range.groups, line.inner, line) : undefined;
        if (!line.isOpen || line.inner) continue;
        for (let at = range.start, end = at + range.count; at < end; at++) shown.push(items[at]);
      }
      return lines;
    };
    this.#outermost = layLevel(outermost, this.#outermost);
    return { shown, groupIndexes };
  }
}
