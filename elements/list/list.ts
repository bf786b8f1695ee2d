import type { PropertyDeclarations } from 'lit';
import type { ItemSource } from '../../src/collection/source.js';
import { createElement } from '../../src/base/attributes.js';
import type { Attributes } from '../../src/items/hooks.js';
import { Items } from '../../src/items/items.js';
import type { Accessor } from '../../src/items/model/accessor.js';
import { ItemsElement } from '../../src/items/items-element.js';
import type { Row } from '../../src/items/rows/row.js';
import type { Heading } from '../../src/items/rows/rows.js';
import { effect } from '../../src/store/effects.js';
import { Derived } from '../../src/store/derived.js';
import { Reordering } from '../shared/reordering.js';
import type { GroupHeadings, Pattern } from './group-headings.js';
import { grouping } from './grouping.part.js';
import { listRowStyles } from './list.styles.js';
import { holdsControls } from './row-controls.js';
import { rowKeys } from './row-keys.part.js';

/**
 * A list of items to choose from, of any length.
 *
 * @tag bw-list
 * @fires {CustomEvent<ItemReorderDetail<Item>>} item-reorder - The user is moving an item. Cancel it to leave the array as it is.
 * @slot group - A `<template>` for the groups' headings. Its context has `key`, `count` and `items`.
 * @cssprop [--bw-item-width=10em] - The least width of an item where `layout="wrap"`.
 */
export class BwList<Item = unknown> extends ItemsElement<Item> {
  /** @internal */
  static override properties: PropertyDeclarations = {
    layout: {},
    groupBy: { attribute: 'group-by' },
    reorderable: { type: Boolean },
    followEnd: { type: Boolean, attribute: 'follow-end' },
    interactiveRows: { type: Boolean, attribute: 'interactive-rows' },
  };

  /** Which way the items run. `wrap` fills lines with equal columns. */
  declare layout: 'vertical' | 'horizontal' | 'wrap';
  /** Gathers the items under sticky headings: a path, or a function. */
  declare groupBy: Accessor<Item> | undefined;
  /** Lets the user move items, by dragging or with Alt and an arrow key. */
  declare reorderable: boolean;
  /** Starts at the end, and stays there as items are added unless the user has scrolled away. */
  declare followEnd: boolean;
  /** Says that rows hold controls, where the list cannot tell from a template. */
  declare interactiveRows: boolean;

  #items: Items<Item> = new Items(this, {
    pageStyles: [listRowStyles],
    // Rows that were made while the code for headings was on its way are made again.
    rowShape: () => (this.#hasGroups.value && !grouping.get() ? 'ungrouped' : this.#pattern.value),
    isLoading: () => (this.#groupsItself && !grouping.get()) || this.#items.defaults.isLoading(),
    orientation: () => (this.layout === 'horizontal' || this.layout === 'wrap' ? this.layout : 'vertical'),
    followsEnd: () => this.followEnd,
    project: (source) => this.#project(source),
    startWithRows: () => [this.#reordering.start(), effect(() => this.#stickHeadings()), effect(() => this.#rowKeys())],
    describeContainer: () => this.#describeContainer(),
    describeRow: (row) => this.#describeRow(row),
    fillRow: (row) => this.#fillRow(row),
    headingBefore: (index, isFirstRendered) => this.#headingBefore(index, isFirstRendered),
    handleKey: (event, row) => this.#handleKey(event, row),
  });
  #reordering: Reordering<Item> = new Reordering(this.#items, () => this.reorderable);
  #headings: GroupHeadings<Item> | undefined;
  #hasGroups = new Derived((): boolean => !!this.#items.data.groups);
  #pattern = new Derived((): Pattern => {
    if (this.interactiveRows) return 'grid';
    if (this.selection === 'none') return 'list';
    // An option may hold no controls, and a cell may.
    return this.#rowTemplates().some((template) => template && holdsControls(template)) ? 'grid' : 'listbox';
  });

  constructor() {
    super();
    this.layout = 'vertical';
    this.reorderable = false;
    this.followEnd = false;
    this.interactiveRows = false;
  }

  /** Whether `groupBy` applies. A paged source cannot be grouped here, since most of its items are elsewhere. */
  get #groupsItself(): boolean {
    return !!this.groupBy && !this.#items.data.source?.remote;
  }

  #project(source: ItemSource<Item>): ItemSource<Item> {
    if (!this.#groupsItself) return source;
    const code = grouping.get();
    if (code) return code.groupedSource(source, this.#items.data.collection, this.groupBy!);
    // Until the code has come, the items are hidden, so that they are never seen in the wrong order.
    return { items: () => [], unfiltered: () => source.unfiltered?.() ?? source.items() };
  }

  /** Returns the stop function, if there are headings. */
  #stickHeadings(): (() => void) | undefined {
    return this.#hasGroups.value ? grouping.get()?.startSticking(this.#items) : undefined;
  }

  #headingBefore(index: number, isFirstRendered: boolean): Heading | undefined {
    const code = this.#hasGroups.value && grouping.get();
    if (!code) return;
    this.#headings ??= new code.GroupHeadings(this.#items, () => this.#pattern.value);
    return this.#headings.before(index, isFirstRendered);
  }

  /** The templates that rows may be made from. */
  #rowTemplates(): (Element | undefined)[] {
    const { templates } = this.#items;
    if (this.renderItem) return [];
    return this.itemTemplate ? [templates.lookUp(this.itemTemplate)] : templates.inSlot();
  }

  #describeContainer(): Attributes {
    const pattern = this.#pattern.value;
    const shared = this.#items.defaults.describeContainer();
    return {
      ...shared,
      role: pattern,
      'aria-orientation': pattern === 'listbox' ? shared['aria-orientation'] : null,
      'aria-required': pattern === 'listbox' ? shared['aria-required'] : null,
      'aria-rowcount': pattern === 'grid' ? this.#items.data.shown.length : null,
      'data-layout': this.#items.orientation,
      'data-reorderable': this.reorderable ? '' : null,
    };
  }

  #describeRow(row: Row<Item>): Attributes {
    const shared = this.#items.defaults.describeRow(row);
    if (this.#pattern.value === 'listbox') return shared;
    if (this.#pattern.value === 'list') return { ...shared, role: 'listitem' };
    return { ...shared, role: 'row', 'aria-posinset': null, 'aria-setsize': null, 'aria-rowindex': row.index + 1 };
  }

  #fillRow(row: Row<Item>): void {
    if (this.#pattern.value !== 'grid') return this.#items.defaults.fillRow(row);
    const cell = row.element.appendChild(createElement('div', { role: 'gridcell' }));
    // The cell has no box, so that the page lays out a row's content in the same way in every pattern.
    cell.style.display = 'contents';
    this.#items.fill(cell, row);
  }

  /** The keys for rows that hold controls, if they do. Asking fetches the code. */
  #rowKeys(): ReturnType<typeof rowKeys.get> {
    return this.#pattern.value === 'grid' ? rowKeys.get() : undefined;
  }

  #handleKey(event: KeyboardEvent, row: Row<Item>): boolean {
    if (this.#reordering.handleKey(event, row)) return true;
    const code = this.#rowKeys();
    return code ? code.handleGridKey(this.#items, event, row) : this.#items.defaults.handleKey(event, row);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-list': BwList;
  }
}
