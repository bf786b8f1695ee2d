import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { emit } from '../../src/base/emit.js';
import type { ElementProperties } from '../../src/base/two-way.js';
import { localeOf } from '../../src/binding/locale.js';
import type { Attributes } from '../../src/items/hooks.js';
import { ItemsElement } from '../../src/items/items-element.js';
import { Items } from '../../src/items/items.js';
import type { Row } from '../../src/items/rows/row.js';
import { afterEffects } from '../../src/store/scheduler.js';
import { translate } from '../../src/store/settings.js';
import { languageOf } from '../../src/values/text-language.js';
import { comboboxRowStyles, comboboxStyles } from './combobox.styles.js';
import { Field } from './field.js';
import { highlightStyles } from './highlight.styles.js';
import { matching } from './matching.js';
import { Picker } from './picker.js';
import { Popup } from './popup.js';
import { ComboboxSelection } from './selection.js';

/**
 * A text field with a popup of options, which it filters as the user types.
 *
 * @tag bw-combobox
 * @fires {CustomEvent} open-changed - It has opened or closed its popup.
 * @fires {CustomEvent<{ text: string, waitUntil: (reply: PromiseLike<unknown>) => void }>} filter-change - The user has changed the `text`. Pass `waitUntil` the promise of your search.
 * @fires {CustomEvent<ItemDetail<Item>>} item-activate - The user has picked an option, with Enter or a click.
 * @csspart field - The box around the chips, the input and the arrow.
 * @csspart chip - One selected item, where `selection="multiple"`.
 * @csspart remove - A chip's button.
 * @csspart toggle - The arrow.
 * @csspart popup - Holds the header, the options and the footer.
 * @cssprop [--bw-popup-height=20em] - The popup's greatest height.
 */
export class BwCombobox<Item = unknown> extends ItemsElement<Item> {
  /** @internal */
  static override styles: CSSResultGroup = [ItemsElement.styles, comboboxStyles];

  /** @internal */
  static override properties: ElementProperties = {
    open: { type: Boolean, twoWay: 'open-changed' },
    placeholder: {},
    allowCustom: { type: Boolean, attribute: 'allow-custom' },
    readonlyInput: { type: Boolean, attribute: 'readonly-input' },
  };

  /** Whether the popup is open. */
  declare open: boolean;
  /** Shown while nothing is selected or typed. */
  declare placeholder: string | undefined;
  /** Takes text that is no option's label, as both the item and its key. */
  declare allowCustom: boolean;
  /** Makes it a plain picker, in which typing goes to an option and does not filter. */
  declare readonlyInput: boolean;

  #items: Items<Item> = new Items(this, {
    pageStyles: [comboboxRowStyles, highlightStyles],
    createSelection: (items) =>
      new ComboboxSelection(items, {
        exists: () => this.#picker.edit.typed !== undefined,
        drop: () => this.#picker.close(),
      }),
    project: (source) =>
      matching(source, {
        labelReader: () => this.#items.data.labelReader,
        query: () => this.#picker.edit.query,
        language: () => languageOf(localeOf(this)),
      }),
    showsRows: () => this.#popup.isShown,
    describeRow: (row) => this.#describeOption(row),
    focusTarget: () => this.#field.focusTarget,
    handleKey: (event) => this.#field.handleKey(event),
    handleClick: (_event, row) => {
      this.focus();
      this.#items.cursor.moveTo(row.index);
      this.#picker.pick(row.index, { activates: true });
    },
    selectionChanged: () => {
      (this.#items.selected as ComboboxSelection<Item>).expectEcho();
      this.#items.defaults.selectionChanged();
    },
  });
  #picker: Picker<Item> = new Picker({
    items: this.#items,
    allowsCustom: () => this.allowCustom,
    language: () => languageOf(localeOf(this)),
    isOpen: () => !!this.open,
    setOpen: (open) => {
      this.open = open;
      emit(this, 'open-changed');
    },
    tellPage: (detail) => emit(this, 'filter-change', detail),
  });
  #field: Field<Item> = new Field(this, this.#items, this.#picker);
  #popup: Popup = new Popup(this, () => this.#picker.leave());

  constructor() {
    super();
    this.open = false;
    this.allowCustom = false;
    this.readonlyInput = false;
  }

  /**
   * Typed text waits for new items only if the page listens for `filter-change`, and the platform has no way to ask
   * whether an event has listeners.
   * @internal
   */
  // @ts-expect-error The base class declares this method as a property, only to give it the types of our events.
  override addEventListener(type: string, listener: unknown, options?: boolean | AddEventListenerOptions): void {
    if (type === 'filter-change') this.#picker.pageReplies.hasListener = true;
    HTMLElement.prototype.addEventListener.call(this, type, listener as EventListener, options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#popup.hide();
    // One that is only being moved is back by then, and keeps its text.
    afterEffects(() => {
      if (!this.isConnected) this.#picker.edit.drop();
    });
  }

  /** @internal */
  override formResetCallback(): void {
    super.formResetCallback();
    this.#picker.close();
    // The reset has emptied the input, which has to show the selection again.
    this.requestUpdate();
  }

  protected override render(): unknown {
    return html`${this.#field.render()}
      <div part="popup" popover="manual">
        <slot name="header"></slot>${this.#items.renderRows(translate('noMatches', 'No matches'))}${this.#renderFailure()}
        <slot name="footer"></slot>
      </div>
      <div class="unseen" role="status">${this.#status}</div>`;
  }

  protected override updated(changed: PropertyValues): void {
    const picker = this.#picker;
    const { inactive } = this.#items;
    this.#field.attachInput();
    super.updated(changed);
    this.#field.labelInput();
    if (picker.edit.typed !== undefined) picker.pageReplies.noteItems();
    if (inactive || !this.open) {
      if (inactive || !picker.edit.isUnsettled) picker.close();
      this.#popup.hide();
    } else if (this.isConnected) {
      if (!this.#popup.isShown) this.#showPopup();
      picker.followOptions();
    }
  }

  /** What screen readers are told. */
  get #status(): string {
    const { selected, data } = this.#items;
    const { typed, failure } = this.#picker.edit;
    if (failure !== undefined && !this.open) return failure;
    if (typed) return translate('matches', 'Matches: {count}', { count: data.shown.length });
    return selected.isMultiple ? this.#field.summary : '';
  }

  /** A paged source and `src` show their own failures, with a button to try again. */
  #renderFailure(): unknown {
    const { data, loader } = this.#items;
    const { edit } = this.#picker;
    const { error, loading } = data.shown.remote ?? loader.state;
    if (!edit.failure || error || loading || !edit.needsReply) return nothing;
    return html`<div part="error"><span role="alert">${edit.failure}</span></div>`;
  }

  #describeOption(row: Row<Item>): Attributes {
    const isHighlighted = row.active && this.#picker.highlight.isOn;
    if (isHighlighted) this.#field.pointAt(row.element);
    const attributes = this.#items.defaults.describeRow(row);
    // Without this, a screen reader calls each option "not selected". That is wanted only where several can be.
    if (isHighlighted && this.selection === 'single') attributes['aria-selected'] = true;
    return { ...attributes, 'data-bw-active': isHighlighted ? '' : null, 'data-bw-chosen': row.selected ? '' : null };
  }

  #showPopup(): void {
    const { window, cursor } = this.#items;
    this.#popup.show(this.renderRoot.querySelector('[popover]')!);
    // The rows are made once the popup has a size to fill.
    afterEffects(() => {
      if (this.#popup.isShown && !this.#picker.edit.typed) window.reveal(cursor.index);
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-combobox': BwCombobox;
  }
}
