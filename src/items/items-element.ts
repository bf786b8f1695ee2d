import type { CSSResultGroup, PropertyValues } from 'lit';
import { BwFormElement } from '../base/form-element.js';
import { baseStyles } from '../base/styles.js';
import type { ElementProperties } from '../base/two-way.js';
import { COMMAND_EVENT } from '../binding/command.js';
import { parseJsonAttribute } from '../binding/json-attribute.js';
import type { Paged } from '../collection/paged.js';
import { report } from '../store/diagnostics.js';
import { untracked } from '../store/graph.js';
import { kindOf } from '../store/observer.js';
import type { Listening } from './events.js';
import { itemsOf } from './items.js';
import { itemsStyles } from './items.styles.js';
import type { Accessor } from './model/accessor.js';
import { printStyles } from './print.styles.js';
import type { RowInfo } from './rows/row.js';

/**
 * The properties and methods that all elements with items share. A subclass makes the `Items` that does the work.
 *
 * @fires {CustomEvent<SelectionChangeDetail<Item>>} selection-change - The user has changed the selection, or the source has replaced or removed a selected item.
 * @fires {CustomEvent<ItemDetail<Item>>} item-activate - Enter or a double click. A single click where `selection="none"`.
 * @fires {Event} input - The user has changed the selection.
 * @fires {Event} change - The user has changed the selection.
 * @slot header - Stands above the items, and does not scroll.
 * @slot footer - Stands below the items, and does not scroll.
 * @slot empty - Shown when there are no items.
 * @slot loading - Shown until the first items arrive from `src` or a paged source.
 * @csspart viewport - The box that scrolls.
 * @csspart status - Holds the `empty` or `loading` slot.
 * @csspart error - Says why items could not be loaded.
 * @csspart retry - The button that loads them again.
 */
export abstract class ItemsElement<Item = unknown> extends BwFormElement {
  /** @internal */
  static override styles: CSSResultGroup = [baseStyles, itemsStyles, printStyles];

  /** @internal */
  static override properties: ElementProperties = {
    // Setting the same array again is how a page says that it has changed a plain one.
    items: { hasChanged: () => true },
    src: {},
    itemKey: { attribute: 'item-key' },
    itemLabel: { attribute: 'item-label' },
    itemDisabled: { attribute: 'item-disabled' },
    itemTemplate: { attribute: 'item-template' },
    renderItem: { attribute: false },
    selection: {},
    // The print styles go by the attribute.
    virtualize: {
      reflect: true,
      useDefault: true,
      converter: { toAttribute: (mode) => (mode === 'off' ? mode : null) },
    },
    selectedItem: { attribute: false, noAccessor: true, twoWay: 'selection-change' },
    selectedItems: { attribute: false, noAccessor: true, twoWay: 'selection-change' },
    selectedIndex: {
      attribute: 'selected-index',
      type: Number,
      noAccessor: true,
      twoWay: ['selection-change', 'selected-index-changed'],
    },
    value: { noAccessor: true, twoWay: 'selection-change' },
  };

  /** An array, Set, view or paged source. The attribute takes JSON. */
  declare items: Iterable<Item> | Paged<Item> | null | undefined;
  /** The address of a JSON, JSON Lines, CSV, TSV or text file to load the items from. */
  declare src: string | undefined;
  /** What identifies an item: a path, or a function. The default is the item itself. */
  declare itemKey: Accessor<Item> | undefined;
  /** An item's text: a path, or a function. The default is its `label`, `name`, `title` or `text`. */
  declare itemLabel: Accessor<Item> | undefined;
  /** Whether an item cannot be chosen: a path, or a function. */
  declare itemDisabled: Accessor<Item> | undefined;
  /** The id of a `<template>` to use in place of the child templates. */
  declare itemTemplate: string | undefined;
  /** Gives a row's content as a node, text or a Lit template, in place of any `<template>`. */
  declare renderItem: ((item: Item, index: number, row: RowInfo) => unknown) | undefined;
  /** How many items can be selected. */
  declare selection: 'single' | 'multiple' | 'none';
  /** `off` renders every row, however many there are. */
  declare virtualize: 'auto' | 'off';
  /** @ignore */
  declare addEventListener: Listening<Item, 'addEventListener'>;
  /** @ignore */
  declare removeEventListener: Listening<Item, 'removeEventListener'>;

  constructor() {
    super();
    this.selection = 'single';
    this.virtualize = 'auto';
  }

  /** @internal */
  get [COMMAND_EVENT](): string {
    return 'item-activate';
  }

  /** The selected item, or the first of several. */
  get selectedItem(): Item | null {
    return itemsOf(this).selected.first;
  }

  set selectedItem(item: Item | null | undefined) {
    itemsOf(this).selected.setOne('item', item);
  }

  /** The selected items, in the order of their selection. An observable array or Set may be changed in place. */
  get selectedItems(): Item[] {
    const { selected } = itemsOf(this);
    return selected.asGivenCollection('item', selected.items);
  }

  set selectedItems(items: Iterable<Item> | null | undefined) {
    // Nothing is thrown, since Lit would never render an element that was given this value before it was defined.
    if (items != null && !(Symbol.iterator in Object(items))) {
      report({ code: 'not-iterable', message: 'selectedItems needs an array or a Set.', element: this });
    } else itemsOf(this).selected.setMany('item', items);
  }

  /** Where the first selected item is among those shown, or -1. */
  get selectedIndex(): number {
    return this.selection === 'none' ? -1 : itemsOf(this).selected.index;
  }

  set selectedIndex(index: number | null | undefined) {
    const { selected } = itemsOf(this);
    // -1 is also what a selected item that is filtered out gives, and hearing that back must not drop it.
    if (index === untracked(() => selected.index)) return;
    selected.setOne('index', index != null && index >= 0 ? index : null);
  }

  /** The selected item's key, or an array of keys for `selection="multiple"`. A form submits it. */
  get value(): unknown {
    const { selected } = itemsOf(this);
    const { keys } = selected;
    return selected.isMultiple ? selected.asGivenCollection('key', keys) : (keys[0] ?? null);
  }

  set value(value: unknown) {
    if (typeof value === 'string' && value[0] === '[' && value === this.getAttribute('value')) {
      value = parseJsonAttribute(this, 'value', value);
    }
    if (['Array', 'Set'].includes(kindOf(value))) itemsOf(this).selected.setMany('key', value as unknown[]);
    else itemsOf(this).selected.setOne('key', value);
  }

  /** Scrolls to the item at this index among those shown. */
  scrollToIndex(index: number, options: { block?: ScrollLogicalPosition } = {}): void {
    const { lifecycle, window } = itemsOf(this);
    lifecycle.scroll(() => window.reveal(Math.floor(index), options.block));
  }

  /** Scrolls to the item with this one's key. */
  scrollToItem(item: Item, options?: { block?: ScrollLogicalPosition }): void {
    this.scrollToIndex(itemsOf(this).indexOfItem(item), options);
  }

  /** An item's row, if it is rendered now. */
  elementFor(item: Item): HTMLElement | null {
    const items = itemsOf(this);
    return items.rows.at(items.indexOfItem(item))?.element ?? null;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    itemsOf(this).lifecycle.connected();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    itemsOf(this).lifecycle.disconnected();
  }

  /** @internal */
  override formResetCallback(): void {
    super.formResetCallback();
    if (this.hasAttribute('selected-index')) this.selectedIndex = Number(this.getAttribute('selected-index'));
    else this.value = this.getAttribute('value');
  }

  protected override render(): unknown {
    const items = itemsOf(this);
    return items.renderFrame(items.renderRows());
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    itemsOf(this).lifecycle.updated();
  }
}
