import type { PropertyDeclarations } from 'lit';
import { sourceOf, type ItemSource } from '../../src/collection/source.js';
import { view } from '../../src/collection/view.js';
import { createElement } from '../../src/base/attributes.js';
import { Items } from '../../src/items/items.js';
import type { Accessor } from '../../src/items/model/accessor.js';
import { ItemsElement } from '../../src/items/items-element.js';
import { Reorder } from '../../src/items/input/reorder.js';
import type { Row } from '../../src/items/rows/row.js';
import { startSticking } from '../../src/items/window/sticking.js';
import { effect } from '../../src/store/effects.js';
import { Derived } from '../../src/base/derived.js';
import { GroupHeadings, type Pattern } from './group-headings.js';
import { listRowStyles } from './list.styles.js';
import { handleGridKey, holdsControls } from './row-controls.js';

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
    rowShape: () => this.#pattern.value,
    orientation: () => (this.layout === 'horizontal' || this.layout === 'wrap' ? this.layout : 'vertical'),
    followsEnd: () => this.followEnd,
    project: (source) => this.#project(source),
    startWithRows: () => this.#startWithRows(),
    describeContainer: () => this.#describeContainer(),
    describeRow: (row) => this.#describeRow(row),
    fillRow: (row) => this.#fillRow(row),
    headingBefore: (index, isFirstRendered) => this.#headings.before(index, isFirstRendered),
    handleKey: (event, row) => this.#handleKey(event, row),
  });
  #headings: GroupHeadings<Item> = new GroupHeadings(this.#items, () => this.#pattern.value);
  #reorder = new Reorder(this.#items, () => this.reorderable && !this.#items.inactive);
  #pattern = new Derived((): Pattern => {
    if (this.interactiveRows) return 'grid';
    if (this.selection === 'none') return 'list';
    const { itemTemplate, renderItem } = this;
    const { templates } = this.#items;
    const candidates = renderItem ? [] : itemTemplate ? [templates.lookUp(itemTemplate)] : templates.inSlot();
    // An option may hold no controls, and a cell may.
    return candidates.some((template) => template && holdsControls(template)) ? 'grid' : 'listbox';
  });

  constructor() {
    super();
    this.layout = 'vertical';
    this.reorderable = this.followEnd = this.interactiveRows = false;
  }

  #project(source: ItemSource<Item>): ItemSource<Item> {
    const { groupBy } = this;
    if (!groupBy || source.remote) return source;
    const grouped = sourceOf<Item>(view(this.#items.data.collection, { groupBy }));
    return {
      items: () => grouped.items(),
      groups: () => grouped.groups!(),
      unfiltered: () => source.unfiltered?.() ?? source.items(),
    };
  }

  #startWithRows(): (() => void)[] {
    const hasGroups = new Derived(() => !!this.#items.data.groups);
    return [effect(() => (hasGroups.value ? startSticking(this.#items) : undefined))];
  }

  #describeContainer(): Record<string, unknown> {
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

  #describeRow(row: Row<Item>): Record<string, unknown> {
    const shared = this.#items.defaults.describeRow(row);
    if (this.#pattern.value === 'listbox') return shared;
    if (this.#pattern.value === 'list') return { ...shared, role: 'listitem' };
    return { ...shared, role: 'row', 'aria-posinset': null, 'aria-setsize': null, 'aria-rowindex': row.index + 1 };
  }

  #fillRow(row: Row<Item>): void {
    if (this.#pattern.value !== 'grid') return this.#items.defaults.fillRow(row);
    const cell = row.element.appendChild(createElement('div', { role: 'gridcell' }));
    // So that the page lays out a row's content in the same way, whichever the pattern.
    cell.style.display = 'contents';
    this.#items.fill(cell, row);
  }

  #handleKey(event: KeyboardEvent, row: Row<Item>): boolean {
    if (this.reorderable && this.#reorder.handleKey(event, row)) return true;
    return this.#pattern.value === 'grid'
      ? handleGridKey(this.#items, event, row)
      : this.#items.defaults.handleKey(event, row);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-list': BwList;
  }
}
