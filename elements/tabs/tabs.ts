import { html, type CSSResult, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import type { Binding } from '../../src/binding/binding.js';
import { translate } from '../../src/store/settings.js';
import { createElement, setAttributes } from '../../src/base/attributes.js';
import { idOf } from '../../src/base/label.js';
import { currentIndex, followCurrent } from '../../src/items/model/current.js';
import { ItemsElement } from '../../src/items/items-element.js';
import { distanceOf } from '../../src/items/input/keyboard.js';
import { Reorder } from '../../src/items/input/reorder.js';
import type { Row, RowInfo } from '../../src/items/rows/row.js';
import { kindOf } from '../../src/store/observer.js';
import { Panels } from './panels.js';
import { followStaticPanels } from './static-panels.js';
import { tabsRowStyles, tabsStyles } from './tabs.styles.js';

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
    hasStaticPanels: { state: true },
  };

  /** Lets the user close tabs, with their button, Delete or the middle mouse button. */
  declare closable: boolean;
  /** Lets the user move tabs, by dragging or with Alt and an arrow key. */
  declare reorderable: boolean;
  /** With `manual`, the arrow keys only move the focus, and Enter or Space selects. */
  declare activation: 'auto' | 'manual';
  /** Gives a panel's content, as `renderItem` gives a tab's. */
  declare renderPanel: ((item: Item, row: RowInfo) => unknown) | undefined;
  /** @internal */
  declare hasStaticPanels: boolean | undefined;

  #reorder = new Reorder(this, () => this.reorderable && !this.inactive);
  #panels = new Panels<Item>(this, (panel, binding) =>
    this.renderPanel ? this.renderPanel(this.data.present(panel.stored!), panel) : this.templates.choose(binding),
  );

  constructor() {
    super();
    this.closable = this.reorderable = false;
    this.activation = 'auto';
    this.addEventListener('auxclick', ({ button, target }) => button === 1 && this.#close(this.rows.around(target)));
    this.addEventListener('focusout', ({ target, relatedTarget }) => {
      // Tab comes back to the selected tab.
      if (this.rows.around(target) && !this.rows.around(relatedTarget) && this.activation === 'manual') {
        this.cursor.moveTo(currentIndex(this));
      }
    });
  }

  /** @internal */
  override get orientation(): 'horizontal' {
    return 'horizontal';
  }

  /** @internal */
  override get rowShape(): unknown {
    return this.closable;
  }

  /** @internal */
  override get pageStyles(): CSSResult[] {
    return [...super.pageStyles, tabsRowStyles];
  }

  /** @internal */
  override startWithRows(): (() => void)[] {
    return [...followStaticPanels(this as unknown as BwTabs<HTMLElement>), this.#panels.start(), followCurrent(this)];
  }

  /** @internal */
  override looksSelected(_key: unknown, index: number): boolean {
    return index === currentIndex(this);
  }

  /** @internal */
  override describeContainer(): Record<string, unknown> {
    return { role: 'tablist' };
  }

  /** @internal */
  override describeRow(row: Row<Item>): Record<string, unknown> {
    const panel = this.hasStaticPanels ? (row.item as HTMLElement) : this.#panels.elementFor(row.key);
    if (panel) setAttributes(panel, { 'aria-labelledby': idOf(row.element) });
    return {
      ...super.describeRow(row),
      role: 'tab',
      'aria-selected': row.selected,
      'aria-controls': panel && idOf(panel),
      'aria-keyshortcuts': this.closable ? 'Delete' : null,
    };
  }

  /** @internal */
  override fillRow(row: Row<Item>): void {
    const content = row.element.appendChild(createElement('div'));
    this.templates.fill(content, row, (binding) => this.contentOf(row, binding));
    if (!this.closable) return;
    // A tab may hold no button. The keyboard has Delete.
    const close = row.element.appendChild(createElement('span', { 'data-bw-close': '', 'aria-hidden': true }));
    row.effect(() => (close.title = translate('close', 'Close')));
    close.addEventListener('mousedown', (event) => event.preventDefault());
  }

  /** @internal */
  override contentOf(row: Row<Item>, binding: Binding): unknown {
    if (!row.loaded || this.renderItem || this.itemTemplate) return super.contentOf(row, binding);
    return this.templates.choose(binding, 'tab') ?? this.data.labelOf(row.item);
  }

  /** @internal */
  override handleClick(event: MouseEvent, row: Row<Item>, isTouch: boolean): void {
    if ((event.target as Element).hasAttribute('data-bw-close')) this.#close(row);
    else super.handleClick(event, row, isTouch);
  }

  /** @internal */
  override handleKey(event: KeyboardEvent, row: Row<Item>): boolean {
    if (this.isFromControl(event, row)) return false;
    if (this.reorderable && this.#reorder.handleKey(event, row)) return true;
    const { cursor, selected } = this;
    const distance = !event.altKey && distanceOf(this, event);
    if (event.key === 'Delete' && this.closable) this.#close(row);
    else if (distance) {
      const next = cursor.step(distance);
      const index = next === row.index && Math.abs(distance) === 1 ? cursor.step(-distance * Infinity) : next;
      // A tab that only stood in for the selection would follow the cursor.
      selected.choose(this.activation === 'manual' ? currentIndex(this) : index);
      this.focusIndex(index);
    } else {
      if (event.key === 'Enter') selected.choose(row.index);
      return super.handleKey(event, row);
    }
    return true;
  }

  protected override render(): unknown {
    return html`<div part="bar">${super.render()}</div><slot></slot>`;
  }

  #close(row: Row<Item> | undefined): void {
    const { data, cursor } = this;
    if (!this.closable || !row?.loaded || !data.isEnabledAt(row.index)) return;
    const { index, key } = row;
    const item = data.present(row.stored!);
    const wasCurrent = index === currentIndex(this);
    if (wasCurrent) cursor.moveTo(index);
    // The listener may remove it itself.
    if (this.emit('item-close', { item, index }, true) && data.shown.indexOf(key) >= 0) {
      data.editable?.splice(data.shown.indexOf(key), 1);
      if (kindOf(data.collection) === 'Set') (data.collection as Set<Item>).delete(item);
    }
    if (wasCurrent && data.shown.indexOf(key) < 0) this.selected.choose(cursor.step(0));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-tabs': BwTabs;
  }
}
