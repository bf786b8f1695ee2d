import { reportOnce } from '../../base/report-once.js';
import { marked, RENDERED } from '../../binding/scope.js';
import { Site } from '../../binding/site.js';
import { createElement } from '../../base/attributes.js';
import type { RemoteItems } from '../../collection/source.js';
import { untracked } from '../../store/graph.js';
import { raw } from '../../store/observer.js';
import { reconcile } from '../../template/reconcile.js';
import type { Cursor } from '../model/cursor.js';
import type { ItemData, ItemProperties } from '../model/item-data.js';
import { Row } from './row.js';
import type { Templates } from './templates.js';

/** Something that stands between rows, such as a group's header. */
export interface Heading {
  /** Must differ from every item's key, and stay the same from one call to the next. */
  key: unknown;
  create(): Row;
  /** Told of the rows that follow it. */
  update(heading: Row, rows: Row[]): void;
}

export interface RowsHost<Item> {
  readonly element: ItemProperties<Item>;
  readonly data: ItemData<Item>;
  readonly cursor: Cursor<Item>;
  readonly templates: Templates;
  readonly focusTarget: HTMLElement | null | undefined;
  readonly hooks: {
    fillRow(row: Row<Item>): void;
    decorateRow(row: Row<Item>): void;
    looksSelected(key: unknown, index: number): boolean;
    headingBefore(index: number, isFirstRendered: boolean): Heading | undefined;
  };
}

/** The rows' container in the element's light DOM, and the rows that are in it now. */
export class Rows<Item> {
  readonly container = createElement('div', { 'data-bw-rows': '', slot: 'rows' });
  /** Keys of rows that stay in the page when they are out of view, as one that is being dragged must. */
  readonly pinned = new Set<unknown>();
  /** Two elements that take the window's paddings in the container's place, since nothing sticks within a padding. */
  spacers: HTMLElement[] | undefined;
  /** The rows of the range that was last shown, in order. */
  inFlow: Row<Item>[] = [];
  #host: RowsHost<Item>;
  #site = new Site('');
  #anchor = this.container.appendChild(new Comment());
  #rendered: Row[] = [];
  #remote: RemoteItems | undefined;
  #byIndex = new Map<number, Row<Item>>();

  constructor(host: RowsHost<Item>) {
    this.#host = host;
  }

  /** Every item's row, parked ones included. */
  get all(): Iterable<Row<Item>> {
    return this.#byIndex.values();
  }

  at(index: number): Row<Item> | undefined {
    return this.#byIndex.get(index);
  }

  /** The row that a node is in. Those of an element inside a row do not count. */
  around(node: EventTarget | null): Row<Item> | undefined {
    let child = node as Node | null;
    while (child && child.parentNode !== this.container) child = child.parentNode;
    const row = child && marked<Row<Item>>(child, RENDERED);
    return row && this.#byIndex.get(row.index) === row ? row : undefined;
  }

  /** Puts the container in the element, in place of any that a snapshot or a morph has left there. */
  attach(): void {
    const { element } = this.#host;
    for (const other of element.querySelectorAll(':scope > [data-bw-rows]')) {
      if (other !== this.container) other.remove();
    }
    if (this.container.parentNode !== element) element.append(this.container);
  }

  /** Whether somebody else has taken the container, or its content, for their own. */
  get isTampered(): boolean {
    return this.#anchor.parentNode !== this.container || !this.container.hasAttribute('data-bw-rows');
  }

  /**
   * Renders the items from `start` up to `end`, and parks the cursor's row and the pinned ones if they are outside.
   * With `wants`, only those of the range that it says yes to.
   */
  show(start: number, end: number, wants?: (index: number) => boolean): void {
    const host = this.#host;
    const { shown } = host.data;
    const cursor = host.cursor.index;
    const entries = this.#listEntries(start, end, wants);
    const keys = entries.map((entry) => (typeof entry === 'number' ? shown.keyAt(entry) : entry.key));
    if (new Set(keys).size < keys.length) this.#reportSharedKey(entries, keys);

    const hadFocus = this.container.matches(':focus-within');
    this.#rendered = reconcile(this.#rendered, keys, this.#anchor, {
      create: (place) => {
        const entry = entries[place];
        const row = typeof entry === 'number' ? this.#create(entry, keys[place], entry === cursor) : entry.create();
        return [row, row.element];
      },
      update(row, place) {
        const entry = entries[place];
        if (typeof entry === 'number') row.setItem(shown.items[entry], entry);
      },
    });
    this.#index(entries, start, end);
    this.refreshStates();
    this.#follow(shown.remote);
    shown.remote?.show(this, start, end);
    // The focused row's item has gone, or has just been loaded.
    if (hadFocus && !this.container.matches(':focus-within')) host.focusTarget?.focus({ preventScroll: true });
  }

  /** Sets the space that stands in for the items before and after the rendered ones, in pixels. */
  pad(before: number, after: number, isHorizontal: boolean): void {
    const { style } = this.container;
    const space = before || after ? `${before}px ${after}px` : '';
    style.paddingInline = isHorizontal ? space : '';
    style.paddingBlock = isHorizontal || this.spacers ? '' : space;
    style.overflowAnchor = space ? 'none' : '';
    if (!this.spacers) return;
    this.spacers[0].style.blockSize = `${before}px`;
    this.spacers[1].style.blockSize = `${after}px`;
  }

  /** Brings each row's `selected` and `active` up to date. */
  refreshStates(): void {
    const host = this.#host;
    const active = host.cursor.index;
    for (const [index, row] of this.#byIndex) row.setState(host.hooks.looksSelected(row.key, index), index === active);
  }

  clear(): void {
    for (const row of this.#rendered) {
      row.dispose();
      if (!this.isTampered) row.element.remove();
    }
    this.#rendered = [];
    this.inFlow = [];
    this.#byIndex.clear();
    this.#follow(undefined);
  }

  /** A paged source that is no longer shown must not go on loading for these rows. */
  #follow(remote: RemoteItems | undefined): void {
    // A grid's stages wrap one source anew, and each wrapper inherits its `release`.
    if (remote?.release !== this.#remote?.release) this.#remote?.release(this);
    this.#remote = remote;
  }

  /** What is to be in the container, in order: the indexes of items, and headings. */
  #listEntries(start: number, end: number, wants?: (index: number) => boolean): (number | Heading)[] {
    const host = this.#host;
    const { shown } = host.data;
    const cursor = host.cursor.index;
    const parked = [...new Set([cursor, ...Array.from(this.pinned, (key) => shown.indexOf(key))])]
      .filter((index) => index >= 0 && (index < start || index >= end))
      .sort((a, b) => a - b);
    const entries: (number | Heading)[] = parked.filter((index) => index < start);
    for (let index = start; index < end; index++) {
      if (wants && index !== cursor && !wants(index)) continue;
      const heading = host.hooks.headingBefore(index, index === start);
      if (heading) entries.push(heading);
      entries.push(index);
    }
    entries.push(...parked.filter((index) => index >= end));
    return entries;
  }

  /** Notes which row shows which index, parks those outside the range, and tells each heading of its rows. */
  #index(entries: (number | Heading)[], start: number, end: number): void {
    this.#byIndex.clear();
    const headings: { heading: Heading; row: Row; members: Row[] }[] = [];
    this.inFlow = [];
    for (let place = 0; place < entries.length; place++) {
      const entry = entries[place];
      const row = this.#rendered[place] as Row<Item>;
      if (typeof entry !== 'number') {
        headings.push({ heading: entry, row, members: [] });
        continue;
      }
      const isParked = entry < start || entry >= end;
      this.#byIndex.set(entry, row);
      row.element.toggleAttribute('data-bw-parked', isParked);
      if (isParked) continue;
      this.inFlow.push(row);
      headings.at(-1)?.members.push(row);
    }
    for (const { heading, row, members } of headings) heading.update(row, members);
  }

  #create(index: number, key: unknown, isActive: boolean): Row<Item> {
    const host = this.#host;
    const { shown } = host.data;
    const row = new Row(createElement('div', { 'data-bw-row': '' }), shown.items[index], index, host.templates.place);
    row.key = key;
    row.loaded = shown.has(index);
    row.setState(host.hooks.looksSelected(key, index), isActive);
    if (!row.loaded) row.element.setAttribute('data-bw-loading', '');
    try {
      host.hooks.fillRow(row);
    } catch (error) {
      // One row's failure must not leave the others half reconciled.
      reportOnce(host.element, error);
    }
    row.effect(() => {
      host.hooks.decorateRow(row);
      if (row.selected || row.active) this.#followKey(row);
    }, this.#site);
    return row;
  }

  /** A key may be edited, as a new record's is when it is saved. Only the rows that are in use pay for hearing that. */
  #followKey(row: Row<Item>): void {
    const { data, element } = this.#host;
    const key = row.loaded && typeof element.itemKey === 'string' ? raw(data.keyOf(row.item)) : row.key;
    if (Object.is(key, row.key)) return;
    row.key = key;
    data.keysChanged.trigger();
  }

  #reportSharedKey(entries: (number | Heading)[], keys: unknown[]): void {
    const { items, remote } = this.#host.data.shown;
    // Until all pages have reloaded, a record that has moved is in both its new page and its old one.
    if (remote && untracked(() => remote.loading || remote.error)) return;
    const holders = new Map<unknown, unknown>();
    keys.forEach((key, place) => {
      const item = raw(items[entries[place] as number]);
      if (holders.has(key) && holders.get(key) !== item) {
        const message = `Several items have the key ${String(key)}.`;
        this.#site.report({ code: 'duplicate-key', message }, this.#host.element);
      }
      holders.set(key, item);
    });
  }
}
