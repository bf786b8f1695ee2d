import { Announcer } from '../base/announcer.js';
import { emit } from '../base/emit.js';
import { FormControl } from '../base/form-control.js';
import { touchElement } from '../binding/element-signal.js';
import { defaultHooks } from './default-hooks.js';
import type { ItemsHooks } from './hooks.js';
import { hearRows } from './input/row-events.js';
import { TypeAhead } from './input/type-ahead.js';
import type { ItemsElement } from './items-element.js';
import { Lifecycle } from './lifecycle.js';
import { Cursor } from './model/cursor.js';
import { selectionAsFormValue, type SavedChoice } from './model/form-state.js';
import { ItemData } from './model/item-data.js';
import { ItemLoader } from './model/item-loader.js';
import type { ItemSelection } from './model/item-selection.js';
import type { Row } from './rows/row.js';
import { Rows } from './rows/rows.js';
import { Shell } from './rows/shell.js';
import { renderEmptyState, renderFailure } from './rows/status.js';
import { Templates } from './rows/templates.js';
import type { Orientation, VirtualWindow } from './window/virtual-window.js';

const itemsByElement = /* @__PURE__ */ new WeakMap<Element, unknown>();

/** The `Items` that an element's class has made for it. */
export const itemsOf = <Item>(element: ItemsElement<Item>): Items<Item> => itemsByElement.get(element) as Items<Item>;

/**
 * The inner part of an `ItemsElement`: its controllers, and the few acts that take several of them. Each element keeps
 * one in a private field, out of reach of the page and its bindings, and tailors it with hooks:
 *
 *     #items: Items<Item> = new Items(this, {
 *       describeContainer: () => ({ ...this.#items.defaults.describeContainer(), role: 'tree' }),
 *     });
 *
 * A controller declares an interface for what it needs, and this class fits them all.
 */
export class Items<Item> {
  readonly element: ItemsElement<Item>;
  readonly defaults: ItemsHooks<Item> = defaultHooks(this);
  /** The element's own hooks, and the defaults for the rest. */
  readonly hooks: ItemsHooks<Item>;
  readonly form: FormControl<SavedChoice[]>;
  readonly data: ItemData<Item>;
  readonly selected: ItemSelection<Item>;
  readonly cursor: Cursor<Item>;
  readonly typeAhead: TypeAhead<Item>;
  readonly loader: ItemLoader;
  readonly window: VirtualWindow<Item>;
  readonly templates: Templates;
  readonly lifecycle: Lifecycle<Item>;
  readonly announcer = new Announcer();
  #rows: Rows<Item>;
  #shell = new Shell();

  constructor(element: ItemsElement<Item>, hooks: Partial<ItemsHooks<Item>> = {}) {
    itemsByElement.set(element, this);
    this.element = element;
    this.hooks = { ...this.defaults, ...hooks };
    this.form = new FormControl(element, { ...selectionAsFormValue(this), focusTarget: () => this.focusTarget });
    this.data = new ItemData(element, (source) => this.hooks.project(source));
    this.selected = this.hooks.createSelection(this);
    this.cursor = new Cursor(this);
    this.typeAhead = new TypeAhead(this);
    this.loader = new ItemLoader(element);
    this.window = this.hooks.createWindow(this);
    this.lifecycle = new Lifecycle(this);
    this.templates = new Templates(element, () => this.lifecycle.childrenChanged());
    this.#rows = this.#createRows();
  }

  /** Another object after `replaceRows`. */
  get rows(): Rows<Item> {
    return this.#rows;
  }

  /** Disabled, by itself or by a fieldset. Tracked. */
  get inactive(): boolean {
    return this.form.inactive;
  }

  /** The box that scrolls. It exists from the first render on. */
  get viewport(): HTMLElement | null {
    return this.element.renderRoot.querySelector('[part~=viewport]');
  }

  get orientation(): Orientation {
    return this.hooks.orientation();
  }

  get showsRows(): boolean {
    return this.hooks.showsRows();
  }

  get followsEnd(): boolean {
    return this.hooks.followsEnd();
  }

  get virtualizes(): boolean {
    return this.element.virtualize !== 'off';
  }

  get focusTarget(): HTMLElement | null | undefined {
    return this.hooks.focusTarget();
  }

  get hasFocus(): boolean {
    return this.element.matches(':focus-within');
  }

  indexOfItem(item: Item): number {
    const { shown } = this.data;
    return shown.indexOf(shown.keyOf(item), item);
  }

  /** Takes the cursor, the view and the focus to an item. */
  focusIndex(index: number): void {
    this.cursor.moveTo(index);
    this.window.reveal(index);
    this.focusTarget?.focus({ preventScroll: true });
    // The element itself may be partly out of view.
    this.rows.at(index)?.element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  }

  activate(index: number): void {
    const { data } = this;
    if (!data.shown.hasItem(index) || !data.isEnabledAt(index)) return;
    emit(this.element, 'item-activate', { item: data.present(data.shown.items[index]), index });
  }

  /** Has screen readers say this, unless it is what they were told last. */
  announce(text: string): void {
    this.announcer.say(text);
  }

  /** Keeps `target`, which is a row's element or inside it, filled with the row's content. */
  fill(target: HTMLElement, row: Row<Item>): void {
    this.templates.fill(target, row, (binding) => this.hooks.contentOf(row, binding));
  }

  // What the selection tells of.

  selectionChanged(): void {
    this.hooks.selectionChanged();
  }

  userChangedValue(): void {
    this.form.emitInput();
  }

  selectionRequested(): void {
    this.cursor.followSelection();
    this.form.sync();
  }

  selectedIndexChanged(): void {
    this.element.dispatchEvent(new Event('selected-index-changed'));
  }

  selectionRefreshed(needsUpdate: boolean): void {
    touchElement(this.element);
    if (needsUpdate) this.element.requestUpdate();
  }

  // The shadow tree.

  /** `content` between the `header` and `footer` slots. */
  renderFrame(content: unknown): unknown {
    return [this.#shell.header, content, this.#shell.footer];
  }

  /** The scrolling box with the rows in it, and what is said about them. */
  renderRows(emptyText?: string): unknown {
    const viewport = this.#shell.viewportWith(renderEmptyState(this, emptyText));
    return [viewport, renderFailure(this), this.announcer.element];
  }

  /** Starts over with a new container, for when other code has taken the old one. */
  replaceRows(): void {
    this.#rows = this.#createRows();
  }

  #createRows(): Rows<Item> {
    const rows = new Rows<Item>(this);
    hearRows(this, rows.container);
    return rows;
  }
}
