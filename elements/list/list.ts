import type { CSSResult, PropertyDeclarations } from 'lit';
import { sourceOf, type ItemSource } from '../../src/collection/source.js';
import { view } from '../../src/collection/view.js';
import { createElement } from '../../src/base/attributes.js';
import type { Accessor } from '../../src/items/model/accessor.js';
import { ItemsElement } from '../../src/items/items-element.js';
import { Reorder } from '../../src/items/input/reorder.js';
import type { Row } from '../../src/items/rows/row.js';
import type { Heading } from '../../src/items/rows/rows.js';
import { startSticking } from '../../src/items/window/sticking.js';
import { effect } from '../../src/store/effects.js';
import { Derived } from '../../src/base/derived.js';
import { GroupHeadings } from './group-headings.js';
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

  #headings = new GroupHeadings(this);
  #reorder = new Reorder(this, () => this.reorderable && !this.inactive);
  #pattern = new Derived(() => {
    if (this.interactiveRows) return 'grid';
    if (this.selection === 'none') return 'list';
    const { templates, itemTemplate, renderItem } = this;
    const candidates = renderItem ? [] : itemTemplate ? [templates.lookUp(itemTemplate)] : templates.inSlot();
    // An option may hold no controls, and a cell may.
    return candidates.some((template) => template && holdsControls(template)) ? 'grid' : 'listbox';
  });

  constructor() {
    super();
    this.layout = 'vertical';
    this.reorderable = this.followEnd = this.interactiveRows = false;
  }

  /** The ARIA pattern that it follows. @internal */
  get pattern(): 'listbox' | 'list' | 'grid' {
    return this.#pattern.value;
  }

  /** @internal */
  override get rowShape(): unknown {
    return this.pattern;
  }

  /** @internal */
  override get orientation(): BwList['layout'] {
    return this.layout === 'horizontal' || this.layout === 'wrap' ? this.layout : 'vertical';
  }

  /** @internal */
  override get followsEnd(): boolean {
    return this.followEnd;
  }

  /** @internal */
  override get pageStyles(): CSSResult[] {
    return [...super.pageStyles, listRowStyles];
  }

  /** @internal */
  override project(source: ItemSource<Item>): ItemSource<Item> {
    const { groupBy } = this;
    if (!groupBy || source.remote) return source;
    const grouped = sourceOf<Item>(view(this.data.collection, { groupBy }));
    return {
      items: () => grouped.items(),
      groups: () => grouped.groups!(),
      unfiltered: () => source.unfiltered?.() ?? source.items(),
    };
  }

  /** @internal */
  override startWithRows(): (() => void)[] {
    const hasGroups = new Derived(() => !!this.data.groups);
    return [effect(() => (hasGroups.value ? startSticking(this) : undefined))];
  }

  /** @internal */
  override describeContainer(): Record<string, unknown> {
    const { pattern } = this;
    const shared = super.describeContainer();
    return {
      ...shared,
      role: pattern,
      'aria-orientation': pattern === 'listbox' ? shared['aria-orientation'] : null,
      'aria-required': pattern === 'listbox' ? shared['aria-required'] : null,
      'aria-rowcount': pattern === 'grid' ? this.data.shown.length : null,
      'data-layout': this.orientation,
      'data-reorderable': this.reorderable ? '' : null,
    };
  }

  /** @internal */
  override describeRow(row: Row<Item>): Record<string, unknown> {
    const shared = super.describeRow(row);
    if (this.pattern === 'listbox') return shared;
    if (this.pattern === 'list') return { ...shared, role: 'listitem' };
    return { ...shared, role: 'row', 'aria-posinset': null, 'aria-setsize': null, 'aria-rowindex': row.index + 1 };
  }

  /** @internal */
  override fillRow(row: Row<Item>): void {
    if (this.pattern !== 'grid') return super.fillRow(row);
    const cell = row.element.appendChild(createElement('div', { role: 'gridcell' }));
    // So that the page lays out a row's content in the same way, whichever the pattern.
    cell.style.display = 'contents';
    this.templates.fill(cell, row, (binding) => this.contentOf(row, binding));
  }

  /** @internal */
  override headingBefore(index: number, isFirstRendered: boolean): Heading | undefined {
    return this.#headings.before(index, isFirstRendered);
  }

  /** @internal */
  override handleKey(event: KeyboardEvent, row: Row<Item>): boolean {
    if (this.reorderable && this.#reorder.handleKey(event, row)) return true;
    return this.pattern === 'grid' ? handleGridKey(this, event, row) : super.handleKey(event, row);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-list': BwList;
  }
}
