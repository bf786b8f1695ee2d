import { html, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { emit } from '../../src/base/emit.js';
import { runKeyMap, type KeyMap } from '../../src/base/key-map.js';
import type { Binding } from '../../src/binding/binding.js';
import type { Attributes } from '../../src/items/hooks.js';
import { Items } from '../../src/items/items.js';
import { translate } from '../../src/store/settings.js';
import { createElement, setAttributes } from '../../src/base/attributes.js';
import { idOf } from '../../src/base/label.js';
import { ItemsElement } from '../../src/items/items-element.js';
import { distanceOf, MOVE_KEYS } from '../../src/items/input/keyboard.js';
import type { Row, RowInfo } from '../../src/items/rows/row.js';
import { kindOf } from '../../src/store/observer.js';
import { currentIndex, followCurrent } from '../shared/current-item.js';
import { Reordering } from '../shared/reordering.js';
import { Panels } from './panels.js';
import { StaticPanels } from './static-panels.js';
import { tabsRowStyles, tabsStyles } from './tabs.styles.js';

const MIDDLE_BUTTON = 1;

/**
 * A tab for each item, and the panel of the selected one. A panel is made when first shown, and keeps its state.
 *
 * @tag bw-tabs
 * @fires {CustomEvent<ItemDetail<Item>>} item-close - The user is closing a tab. Cancel it to keep the item.
 * @fires {CustomEvent<ItemReorderDetail<Item>>} item-reorder - The user is moving a tab. Cancel it to keep the order.
 * @slot - A `<template>` for the panels' content, or static panels, each with its label in `data-tab`.
 * @slot tab - A `<template>` for the tabs.
 * @slot header - Stands before the tabs, in their bar.
 * @slot footer - Stands after the tabs, in their bar.
 * @csspart bar - Holds the header, the tabs and the footer.
 */
export class BwTabs<Item = unknown> extends ItemsElement<Item> {
  /** @internal */
  static override styles: CSSResultGroup = [ItemsElement.styles, tabsStyles];

  /** @internal */
  static override properties: PropertyDeclarations = {
    closable: { type: Boolean },
    reorderable: { type: Boolean },
    activation: {},
    renderPanel: { attribute: false },
  };

  /** Lets the user close tabs, with their button, Delete or the middle mouse button. */
  declare closable: boolean;
  /** Lets the user move tabs, by dragging or with Alt and an arrow key. */
  declare reorderable: boolean;
  /** With `manual`, the arrow keys only move the focus, and Enter or Space selects. */
  declare activation: 'auto' | 'manual';
  /** Gives a panel's content, as `renderItem` gives a tab's. */
  declare renderPanel: ((item: Item, row: RowInfo) => unknown) | undefined;

  #items: Items<Item> = new Items(this, {
    pageStyles: [tabsRowStyles],
    orientation: () => 'horizontal',
    rowShape: () => this.closable,
    startWithRows: () => [
      ...this.#staticPanels.start(),
      this.#panels.start(),
      followCurrent(this.#items),
      this.#reordering.start(),
    ],
    looksSelected: (_key, index) => index === currentIndex(this.#items),
    describeContainer: () => ({ role: 'tablist' }),
    describeRow: (row) => this.#describeRow(row),
    fillRow: (row) => this.#fillRow(row),
    contentOf: (row, binding) => this.#contentOf(row, binding),
    handleClick: (event, row, isTouch) => this.#handleClick(event, row, isTouch),
    handleKey: (event, row) => this.#handleKey(event, row),
  });
  #reordering: Reordering<Item> = new Reordering(this.#items, () => this.reorderable);
  #staticPanels: StaticPanels = new StaticPanels(this.#items as unknown as Items<HTMLElement>);
  #panels: Panels<Item> = new Panels(this.#items, {
    index: () => (this.#staticPanels.areInUse ? -1 : currentIndex(this.#items)),
    content: (panel, binding) =>
      this.renderPanel
        ? this.renderPanel(this.#items.data.present(panel.stored!), panel)
        : this.#items.templates.choose(binding),
  });
  #keys: KeyMap<Row<Item>> = [
    { key: 'Any-Delete', when: () => this.closable, run: (row) => this.#close(row) },
    { key: MOVE_KEYS, run: (row, event) => this.#moveByKey(row, event) },
    {
      key: 'Any-Enter',
      run: (row) => {
        this.#items.selected.choose(row.index);
        // The key goes on to the listbox's keys, which activate the item.
        return false;
      },
    },
  ];

  constructor() {
    super();
    this.closable = false;
    this.reorderable = false;
    this.activation = 'auto';
    this.addEventListener('auxclick', ({ button, target }) => {
      if (button === MIDDLE_BUTTON) this.#close(this.#items.rows.around(target));
    });
    this.addEventListener('focusout', ({ target, relatedTarget }) => {
      const { rows, cursor } = this.#items;
      const leavesTabs = rows.around(target) && !rows.around(relatedTarget);
      // The Tab key should come back to the selected tab.
      if (leavesTabs && this.activation === 'manual') cursor.moveTo(currentIndex(this.#items));
    });
  }

  #describeRow(row: Row<Item>): Attributes {
    const panel = this.#staticPanels.areInUse ? (row.item as HTMLElement) : this.#panels.elementFor(row.key);
    if (panel) setAttributes(panel, { 'aria-labelledby': idOf(row.element) });
    return {
      ...this.#items.defaults.describeRow(row),
      role: 'tab',
      'aria-selected': row.selected,
      'aria-controls': panel && idOf(panel),
      'aria-keyshortcuts': this.closable ? 'Delete' : null,
    };
  }

  #fillRow(row: Row<Item>): void {
    const content = row.element.appendChild(createElement('div'));
    this.#items.fill(content, row);
    if (!this.closable) return;
    // A tab may hold no button. The keyboard has Delete.
    const close = row.element.appendChild(createElement('span', { 'data-bw-close': '', 'aria-hidden': true }));
    row.effect(() => {
      close.title = translate('close', 'Close');
    });
    close.addEventListener('mousedown', (event) => event.preventDefault());
  }

  #contentOf(row: Row<Item>, binding: Binding): unknown {
    if (!row.loaded || this.renderItem || this.itemTemplate) return this.#items.defaults.contentOf(row, binding);
    return this.#items.templates.choose(binding, 'tab') ?? this.#items.data.labelOf(row.item);
  }

  #handleClick(event: MouseEvent, row: Row<Item>, isTouch: boolean): void {
    if ((event.target as Element).hasAttribute('data-bw-close')) this.#close(row);
    else this.#items.defaults.handleClick(event, row, isTouch);
  }

  #handleKey(event: KeyboardEvent, row: Row<Item>): boolean {
    const { hooks, defaults } = this.#items;
    if (hooks.isFromControl(event, row)) return false;
    return (
      this.#reordering.handleKey(event, row) || runKeyMap(this.#keys, event, row) || defaults.handleKey(event, row)
    );
  }

  /** Goes to another tab, round the ends for a single step. Says whether the key runs along the tabs. */
  #moveByKey(row: Row<Item>, event: KeyboardEvent): boolean {
    const items = this.#items;
    const distance = distanceOf(items, event);
    if (!distance) return false;
    const next = items.cursor.step(distance);
    const wrapsAround = next === row.index && Math.abs(distance) === 1;
    const index = wrapsAround ? items.cursor.step(-distance * Infinity) : next;
    // With manual activation the current tab is selected now, since one that only stood in would follow the cursor.
    items.selected.choose(this.activation === 'manual' ? currentIndex(items) : index);
    items.focusIndex(index);
    return true;
  }

  protected override render(): unknown {
    return html`<div part="bar">${super.render()}</div><slot></slot>`;
  }

  #close(row: Row<Item> | undefined): void {
    const { data, cursor } = this.#items;
    if (!this.closable || !row?.loaded || !data.isEnabledAt(row.index)) return;
    const { index, key } = row;
    const item = data.present(row.stored!);
    const wasCurrent = index === currentIndex(this.#items);
    if (wasCurrent) cursor.moveTo(index);
    // The listener may remove it itself.
    if (emit(this, 'item-close', { item, index }, true) && data.shown.indexOf(key) >= 0) {
      data.editable?.splice(data.shown.indexOf(key), 1);
      if (kindOf(data.collection) === 'Set') (data.collection as Set<Item>).delete(item);
    }
    if (wasCurrent && data.shown.indexOf(key) < 0) this.#items.selected.choose(cursor.step(0));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-tabs': BwTabs;
  }
}
