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

const groupAt = (groups: readonly GroupRange[], index: number): GroupRange =>
  groups[lowerBound(groups.length, (at) => groups[at].start <= index) - 1];

/** The sticky headings of a grouped list. They lie flat among the rows, which keeps the window's arithmetic simple. */
export class GroupHeadings<Item> {
  #host: HeadingsHost<Item>;
  #pattern: () => Pattern;
  /** A key of its own for each heading that is rendered, since a group's key may also be an item's. */
  #keys = new Map<unknown, object>();

  constructor(host: HeadingsHost<Item>, pattern: () => Pattern) {
    this.#host = host;
    this.#pattern = pattern;
  }

  /** The first rendered row always has its heading, which is the one that sticks. */
  before(index: number, isFirstRendered: boolean): Heading | undefined {
    const { groups } = this.#host.data;
    const group = groups?.length ? groupAt(groups, index) : undefined;
    if (!group || (group.start !== index && !isFirstRendered)) return;
    if (!this.#keys.has(group.key)) this.#keys.set(group.key, {});
    return {
      key: this.#keys.get(group.key),
      create: () => this.#create(group),
      update: (heading, rows) => {
        Object.assign(heading.item as object, { start: group.start, count: group.count });
        if (this.#pattern() !== 'listbox') return;
        setAttributes(heading.element, { 'aria-owns': rows.map((row) => idOf(row.element)).join(' ') });
      },
    };
  }

  #create({ key, start, count }: GroupRange): Row {
    const { data, templates } = this.#host;
    const pattern = this.#pattern();
    const group = observable({
      key,
      start,
      count,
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
    const ownKey = this.#keys.get(key);
    heading.own({
      dispose: () => {
        if (this.#keys.get(key) === ownKey) this.#keys.delete(key);
      },
    });
    templates.fill(label, heading, (binding) => templates.choose(binding, 'group') ?? toText(key));
    return heading;
  }
}
