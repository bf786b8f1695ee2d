import { lowerBound } from '../../src/collection/search.js';
import type { GroupRange } from '../../src/collection/source.js';
import { createElement, setAttributes } from '../../src/base/attributes.js';
import { idOf } from '../../src/base/label.js';
import type { Items } from '../../src/items/items.js';
import { Row } from '../../src/items/rows/row.js';
import type { Heading } from '../../src/items/rows/rows.js';
import { observable } from '../../src/store/observable.js';
import { toText } from '../../src/values/to-text.js';

/** The ARIA pattern that a list follows. */
export type Pattern = 'listbox' | 'list' | 'grid';

type HeadingsHost<Item> = Pick<Items<Item>, 'data' | 'templates'>;

/** The innermost group that holds an index. */
function groupAt(groups: readonly GroupRange[], index: number): GroupRange {
  const group = groups[lowerBound(groups.length, (at) => groups[at].start <= index) - 1];
  return group?.groups?.length ? groupAt(group.groups, index) : group;
}

/** A view from an older copy of the kit has groups with no `keys`. */
const keysOf = ({ key, keys }: GroupRange): readonly unknown[] => keys ?? [key];

const areSameKeys = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((key, level) => Object.is(key, b[level]));

/**
 * The sticky headings of a grouped list. They lie flat among the rows, which keeps the window's arithmetic simple. So of
 * nested groups each innermost has one, which names those around it too.
 */
export class GroupHeadings<Item> {
  #host: HeadingsHost<Item>;
  #pattern: () => Pattern;
  /** The keys of each rendered heading's group, under the last of them. That array is the heading's own key, since a group's may also be an item's. */
  #keys = new Map<unknown, Set<readonly unknown[]>>();

  constructor(host: HeadingsHost<Item>, pattern: () => Pattern) {
    this.#host = host;
    this.#pattern = pattern;
  }

  /** The first rendered row always has its heading, which is the one that sticks. */
  before(index: number, isFirstRendered: boolean): Heading | undefined {
    const { groups } = this.#host.data;
    const group = groups?.length ? groupAt(groups, index) : undefined;
    if (!group || (group.start !== index && !isFirstRendered)) return;
    const namesakes = this.#keys.get(group.key) ?? new Set();
    const keys = [...namesakes].find((known) => areSameKeys(known, keysOf(group))) ?? [...keysOf(group)];
    this.#keys.set(group.key, namesakes.add(keys));
    return {
      key: keys,
      create: () => this.#create(group, keys),
      update: (heading, rows) => {
        Object.assign(heading.item as object, { start: group.start, count: group.count, totals: group.totals });
        if (this.#pattern() !== 'listbox') return;
        setAttributes(heading.element, { 'aria-owns': rows.map((row) => idOf(row.element)).join(' ') });
      },
    };
  }

  #create({ key, start, count, totals }: GroupRange, keys: readonly unknown[]): Row {
    const { data, templates } = this.#host;
    const pattern = this.#pattern();
    const group = observable({
      key,
      keys: [...keys],
      start,
      count,
      totals,
      get items(): Item[] {
        return data.shown.items.slice(this.start, this.start + this.count);
      },
    });
    const role = { listbox: 'group', list: 'listitem', grid: 'row' }[pattern];
    const element = createElement('div', { 'data-bw-group': '', 'data-bw-sticky': '', role });
    const label = element.appendChild(createElement('div', { role: pattern === 'grid' ? 'rowheader' : null }));
    // A listbox may hold nothing but options, so the text only names the group.
    if (pattern === 'listbox') {
      setAttributes(element, { 'aria-labelledby': idOf(label) });
      label.setAttribute('aria-hidden', 'true');
    }
    const heading = new Row(element, group, 0, templates.place);
    heading.own({
      dispose: () => {
        const namesakes = this.#keys.get(key);
        if (namesakes?.delete(keys) && !namesakes.size) this.#keys.delete(key);
      },
    });
    templates.fill(label, heading, (binding) => templates.choose(binding, 'group') ?? keys.map(toText).join(' › '));
    return heading;
  }
}
