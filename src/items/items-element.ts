import type { CSSResult, CSSResultGroup, PropertyDeclarations, PropertyValues } from 'lit';
import type { Binding } from '../binding/binding.js';
import { COMMAND_EVENT } from '../binding/command.js';
import { TWO_WAY } from '../binding/element-controls.js';
import { parseJsonAttribute } from '../binding/json-attribute.js';
import { translate } from '../store/settings.js';
import type { Paged } from '../collection/paged.js';
import type { ItemSource } from '../collection/source.js';
import { setAttributes } from '../base/attributes.js';
import { BwFormElement, type FormValue } from '../base/form-element.js';
import { baseStyles } from '../base/styles.js';
import { untracked } from '../store/graph.js';
import { kindOf } from '../store/observer.js';
import type { Accessor } from './model/accessor.js';
import { Cursor } from './model/cursor.js';
import type { Listening } from './events.js';
import { restoreSelection, saveSelection, textOfKey, type SavedChoice } from './model/form-state.js';
import { ItemData } from './model/item-data.js';
import { ItemLoader } from './model/item-loader.js';
import { ItemSelection } from './model/item-selection.js';
import { itemsStyles, rowStyles } from './items.styles.js';
import { choiceOf, handleListKey, isFromControl } from './input/keyboard.js';
import { Lifecycle } from './lifecycle.js';
import { printRowStyles, printStyles } from './print.styles.js';
import type { Row, RowInfo } from './rows/row.js';
import { Rows, type Heading } from './rows/rows.js';
import { Shell } from './rows/shell.js';
import { renderEmptyState, renderFailure } from './rows/status.js';
import { Templates } from './rows/templates.js';
import { TypeAhead } from './input/type-ahead.js';
import { VirtualWindow } from './window/virtual-window.js';

/**
 * What all elements with items share. The work is done by controllers; a subclass describes itself through the hooks
 * at the end.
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
  static override properties: PropertyDeclarations = {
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
    // The print styles go by the attribute.
    virtualize: {
      reflect: true,
      useDefault: true,
      converter: { toAttribute: (mode) => (mode === 'off' ? mode : null) },
    },
    selectedItem: { attribute: false, noAccessor: true },
    selectedItems: { attribute: false, noAccessor: true },
    selectedIndex: { attribute: 'selected-index', type: Number, noAccessor: true },
    value: { noAccessor: true },
    announcement: { state: true },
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
  /** Text for screen readers. @internal */
  declare announcement: string;
  /** @ignore */
  declare addEventListener: Listening<Item, 'addEventListener'>;
  /** @ignore */
  declare removeEventListener: Listening<Item, 'removeEventListener'>;

  /** @internal */
  readonly data: ItemData<Item> = new ItemData(this);
  /** @internal */
  readonly selected: ItemSelection<Item> = new ItemSelection(this);
  /** @internal */
  readonly cursor: Cursor<Item> = new Cursor(this);
  /** @internal */
  readonly typeAhead: TypeAhead<Item> = new TypeAhead(this);
  /** @internal */
  readonly loader: ItemLoader = new ItemLoader(this);
  /** @internal */
  readonly window: VirtualWindow<Item> = new VirtualWindow(this);
  /** @internal */
  readonly templates: Templates = new Templates(this, () => this.#lifecycle.childrenChanged());
  /** @internal */
  rows: Rows<Item> = new Rows(this);
  #lifecycle: Lifecycle<Item> = new Lifecycle(this);
  #shell = new Shell();

  constructor() {
    super();
    this.selection = 'single';
    this.virtualize = 'auto';
  }

  /** @internal */
  get [TWO_WAY](): Record<string, string | string[]> {
    const event = 'selection-change';
    return {
      selectedItem: event,
      selectedItems: event,
      value: event,
      selectedIndex: [event, 'selected-index-changed'],
    };
  }

  /** @internal */
  get [COMMAND_EVENT](): string {
    return 'item-activate';
  }

  /** The selected item, or the first of several. Two-way. */
  get selectedItem(): Item | null {
    return this.selected.first;
  }

  set selectedItem(item: Item | null | undefined) {
    this.selected.setOne('item', item);
  }

  /** The selected items, in the order of their selection. An observable array or Set may be changed in place. Two-way. */
  get selectedItems(): Item[] {
    return this.selected.likeGiven('item', this.selected.items);
  }

  set selectedItems(items: Iterable<Item> | null | undefined) {
    this.selected.setMany('item', items);
  }

  /** Where the first selected item is among those shown, or -1. Two-way. */
  get selectedIndex(): number {
    return this.selection === 'none' ? -1 : this.selected.index;
  }

  set selectedIndex(index: number | null | undefined) {
    // -1 is also what a selected item that is filtered out gives, and hearing that back must not drop it.
    if (index !== untracked(() => this.selected.index)) this.selected.setOne('index', index! >= 0 ? index : null);
  }

  /** The selected item's key, or an array of keys for `selection="multiple"`. A form submits it. Two-way. */
  get value(): unknown {
    const { keys, isMultiple } = this.selected;
    return isMultiple ? this.selected.likeGiven('key', keys) : (keys[0] ?? null);
  }

  set value(value: unknown) {
    if (typeof value === 'string' && value[0] === '[' && value === this.getAttribute('value')) {
      value = parseJsonAttribute(this, 'value', value);
    }
    if (/^(Array|Set)$/.test(kindOf(value))) this.selected.setMany('key', value as unknown[]);
    else this.selected.setOne('key', value);
  }

  /** Scrolls to the item at this index among those shown. */
  scrollToIndex(index: number, options: { block?: ScrollLogicalPosition } = {}): void {
    this.#lifecycle.scroll(() => this.window.reveal(Math.floor(index), options.block));
  }

  /** Scrolls to the item with this one's key. */
  scrollToItem(item: Item, options?: { block?: ScrollLogicalPosition }): void {
    this.scrollToIndex(this.indexOfItem(item), options);
  }

  /** An item's row, if it is rendered now. */
  elementFor(item: Item): HTMLElement | null {
    return this.rows.at(this.indexOfItem(item))?.element ?? null;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#lifecycle.connected();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#lifecycle.disconnected();
  }

  /** @internal */
  override formResetCallback(): void {
    super.formResetCallback();
    if (this.hasAttribute('selected-index')) this.selectedIndex = +this.getAttribute('selected-index')!;
    else this.value = this.getAttribute('value');
  }

  /** @internal */
  get viewport(): HTMLElement | null {
    return this.renderRoot.querySelector('[part~=viewport]');
  }

  /** @internal */
  indexOfItem(item: Item): number {
    const { shown } = this.data;
    return shown.indexOf(shown.keyOf(item), item);
  }

  /** Takes the cursor, the view and the focus to an item. @internal */
  focusIndex(index: number): void {
    this.cursor.moveTo(index);
    this.window.reveal(index);
    this.focusTarget?.focus({ preventScroll: true });
    // The element itself may be partly out of view.
    this.rows.at(index)?.element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  }

  /** @internal */
  activate(index: number): void {
    const { data } = this;
    if (!data.shown.has(index) || !data.isEnabledAt(index)) return;
    this.emit('item-activate', { item: data.present(data.shown.items[index]), index });
  }

  /** @internal */
  selectionChanged(): void {
    const { selectedItem, selectedItems, value } = this;
    this.syncForm();
    this.emit('selection-change', { selectedItem, selectedItems, value });
  }

  /** @internal */
  userChangedValue(): void {
    this.emitInput();
  }

  protected get formValue(): FormValue {
    // A model's empty string means no choice, unless an item has it for a key.
    const keys = this.selected.comingKeys.filter((key) => key !== '' || this.data.all.indexOf(key) >= 0);
    return keys.map((key) => textOfKey(this, key));
  }

  protected get formState(): SavedChoice[] {
    return saveSelection(this);
  }

  protected override get canRestore(): boolean {
    return this.data.isComplete || !!this.data.all.remote;
  }

  protected restoreState(choices: SavedChoice[]): boolean {
    return restoreSelection(this, choices);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#lifecycle.updated();
  }

  protected override render(): unknown {
    return [this.#shell.header, this.renderRows(), this.#shell.footer];
  }

  /** The scrolling box with the rows in it, and what is said about them. */
  protected renderRows(emptyText?: string): unknown {
    const viewport = this.#shell.viewportWith(renderEmptyState(this, emptyText));
    return [viewport, renderFailure(this), this.#shell.announcerOf(this.announcement)];
  }

  // Hooks. Those that are getters, and `project`, `describeContainer` and `decorateRow`, are tracked.

  /** Whether a row is shown as selected. It may depend on the selection and the cursor. @internal */
  looksSelected(key: unknown, _index: number): boolean {
    return this.selected.has(key);
  }

  /** Turns the given items into those that are shown, by sorting, filtering or flattening. @internal */
  project(source: ItemSource<Item>): ItemSource<Item> {
    return source;
  }

  /** Starts what lives for as long as the rows do, before the first is made. Returns the stop functions. @internal */
  startWithRows(): (() => void)[] {
    return [];
  }

  /** @internal */
  get orientation(): 'vertical' | 'horizontal' | 'wrap' {
    return 'vertical';
  }

  /** @internal */
  get virtualizes(): boolean {
    return this.virtualize !== 'off';
  }

  /** @internal */
  get followsEnd(): boolean {
    return false;
  }

  /** False while no row should exist, as in a closed popup. @internal */
  get showsRows(): boolean {
    return true;
  }

  /** When this changes, all rows are made anew. @internal */
  get rowShape(): unknown {
    return undefined;
  }

  /** Styles for the light DOM. @internal */
  get pageStyles(): CSSResult[] {
    return [rowStyles, printRowStyles];
  }

  /** @internal */
  get focusTarget(): HTMLElement | null | undefined {
    return this.rows.at(this.cursor.index)?.element;
  }

  /** The element that takes the host's label. @internal */
  get labelTarget(): Element {
    return this.rows.container;
  }

  /** The container's attributes. @internal */
  describeContainer(): Record<string, unknown> {
    return {
      role: 'listbox',
      'aria-multiselectable': this.selected.isMultiple || null,
      'aria-orientation': this.orientation === 'horizontal' ? 'horizontal' : null,
      'aria-required': this.required || null,
      'aria-busy': this.loader.state.loading || this.data.shown.remote?.loading || null,
    };
  }

  /** Keeps a row's attributes current. @internal */
  decorateRow(row: Row<Item>): void {
    setAttributes(row.element, this.describeRow(row));
  }

  /** @internal */
  describeRow(row: Row<Item>): Record<string, unknown> {
    return {
      role: 'option',
      tabindex: this.inactive ? null : row.active ? 0 : -1,
      'aria-selected': this.selection === 'none' ? null : row.selected,
      'aria-disabled': this.inactive || (row.loaded && this.data.isDisabled(row.item)) || null,
      'aria-posinset': row.index + 1,
      'aria-setsize': this.data.shown.length,
    };
  }

  /** Gives a new row its content. @internal */
  fillRow(row: Row<Item>): void {
    this.templates.fill(row.element, row, (binding) => this.contentOf(row, binding));
  }

  /** `renderItem`'s result, or a template, or the label. @internal */
  contentOf(row: Row<Item>, binding: Binding): unknown {
    const { renderItem, itemTemplate, templates, data } = this;
    if (!row.loaded) return data.shown.remote?.failedAt(row.index) ? '—' : translate('loading', 'Loading…');
    const { item } = row;
    // One that takes no index need not be called again when its row moves.
    if (renderItem) return renderItem(data.present(row.stored!), renderItem.length === 1 ? -1 : row.index, row);
    return itemTemplate ? templates.named(itemTemplate) : (templates.choose(binding) ?? data.labelOf(item));
  }

  /** @internal */
  headingBefore(_index: number, _isFirstRendered: boolean): Heading | undefined {
    return undefined;
  }

  /** @internal */
  isFromControl(event: Event, row: Row<Item>): boolean {
    return isFromControl(event, row.element);
  }

  /** Says whether the key was handled. @internal */
  handleKey(event: KeyboardEvent, row: Row<Item>): boolean {
    return !this.isFromControl(event, row) && handleListKey(this, event);
  }

  /** @internal */
  handleClick(event: MouseEvent, row: Row<Item>, isTouch: boolean): void {
    this.cursor.moveTo(row.index);
    this.focusTarget?.focus({ preventScroll: true });
    if (this.selection === 'none') this.activate(row.index);
    else this.selected.choose(row.index, choiceOf(event, isTouch));
  }
}
