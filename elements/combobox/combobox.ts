import { html, type CSSResultGroup, type PropertyDeclarations, type PropertyValues } from 'lit';
import { emit } from '../../src/base/emit.js';
import { TWO_WAY } from '../../src/binding/element-controls.js';
import { isComposing } from '../../src/binding/keys.js';
import { localeOf } from '../../src/binding/locale.js';
import { Items } from '../../src/items/items.js';
import { translate } from '../../src/store/settings.js';
import type { ItemSource } from '../../src/collection/source.js';
import { createElement, setAttributes } from '../../src/base/attributes.js';
import { forwardLabel, idOf } from '../../src/base/label.js';
import { ItemsElement } from '../../src/items/items-element.js';
import type { Row } from '../../src/items/rows/row.js';
import { untracked } from '../../src/store/graph.js';
import { afterEffects } from '../../src/store/scheduler.js';
import { languageOf } from '../../src/values/text-language.js';
import { showPopup } from '../../src/base/popup.js';
import { labelFor, renderChip } from './chips.js';
import { comboboxRowStyles, comboboxStyles } from './combobox.styles.js';
import { Highlight } from './highlight.js';
import { highlightStyles } from './highlight.styles.js';
import { handleComboboxKey } from './keys.js';
import { matching } from './matching.js';
import { PageReplies } from './page-replies.js';
import { ComboboxSelection } from './selection.js';
import { TextEdit } from './text-edit.js';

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
  static override properties: PropertyDeclarations = {
    open: { type: Boolean },
    placeholder: {},
    allowCustom: { type: Boolean, attribute: 'allow-custom' },
    readonlyInput: { type: Boolean, attribute: 'readonly-input' },
    typed: { state: true },
    failure: { state: true },
    pointing: { state: true },
    hidePopup: { state: true },
  };

  /** Whether the popup is open. Two-way. */
  declare open: boolean;
  /** Shown while nothing is selected or typed. */
  declare placeholder: string | undefined;
  /** Takes text that is no option's label, as both the item and its key. */
  declare allowCustom: boolean;
  /** Makes it a plain picker, in which typing goes to an option and does not filter. */
  declare readonlyInput: boolean;
  /** What the user has typed. While there is nothing, the input shows the selection. @internal */
  declare typed: string | undefined;
  /** Why the options for the typed text could not be had. @internal */
  declare failure: string | undefined;
  /** Whether the cursor's option is highlighted, and so is what Enter picks. @internal */
  declare pointing: boolean;
  /** Set while the popup is on screen. @internal */
  declare hidePopup: (() => void) | undefined;

  /** In the light DOM with the options, since ARIA's references do not cross a shadow boundary. @internal */
  readonly input = createElement('input', { slot: 'input', role: 'combobox', autocomplete: 'off', spellcheck: false });
  /** @internal */
  readonly base: Items<Item> = new Items(this, {
    createSelection: (items) => new ComboboxSelection(this, items),
    pageStyles: [comboboxRowStyles, highlightStyles],
    showsRows: () => !!this.hidePopup,
    focusTarget: () => (this.contains(this.input) ? this.input : undefined),
    selectionChanged: () => this.#selectionChanged(),
    project: (source) => this.#project(source),
    describeRow: (row) => this.#describeRow(row),
    handleKey: (event) => handleComboboxKey(this, event),
    handleClick: (event, row) => this.#handleClick(event, row),
  });
  /** @internal */
  readonly highlight: Highlight<Item> = new Highlight(this);
  /** @internal */
  readonly edit: TextEdit<Item> = new TextEdit(this);
  /** @internal */
  readonly pageReplies: PageReplies<Item> = new PageReplies(this);
  #lastPress: Event | undefined;
  #query: string | undefined;

  constructor() {
    super();
    this.open = this.allowCustom = this.readonlyInput = this.pointing = false;
    const { input } = this;
    // The page hears these from the element, when its value changes.
    for (const type of ['input', 'change']) input.addEventListener(type, (event) => event.stopPropagation());
    input.addEventListener('input', () => this.#filter(this.edit.afterWaitingTag(input.value)));
    input.addEventListener('keydown', (event) => {
      if (!isComposing(event) && handleComboboxKey(this, event)) event.preventDefault();
    });
    this.addEventListener('pointerdown', (event) => (this.#lastPress = event));
    // The focus stays in the input.
    this.addEventListener('mousedown', (event) => {
      if (!(event.target as Element).matches('input, select, textarea')) event.preventDefault();
    });
    this.addEventListener('focusout', ({ target, relatedTarget }) => {
      // A look at another window leaves the active element as it is.
      const stays = this.contains(relatedTarget as Node) || (this.getRootNode() as Document).activeElement === target;
      if (!stays) this.leave();
    });
  }

  static {
    // The platform has no way to ask whether an event has listeners.
    function noteListener(this: BwCombobox, ...args: Parameters<HTMLElement['addEventListener']>): void {
      if (args[0] === 'filter-change') this.pageReplies.isHeard = true;
      HTMLElement.prototype.addEventListener.apply(this, args);
    }
    Object.defineProperty(this.prototype, 'addEventListener', {
      value: noteListener,
      writable: true,
      configurable: true,
    });
  }

  /** @internal */
  get [TWO_WAY](): Record<string, string | string[]> {
    return { ...(super[TWO_WAY] as object), open: 'open-changed' };
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#hide();
    // One that is only being moved keeps its text.
    afterEffects(() => this.isConnected || this.edit.drop());
  }

  /** @internal */
  override formResetCallback(): void {
    super.formResetCallback();
    this.close();
    // The reset has emptied the input.
    this.requestUpdate();
  }

  /** Opens the popup at the selected option. @internal */
  show(): void {
    if (this.open) return;
    this.setOpen(true);
    this.#ask();
    this.base.cursor.moveTo(0);
    this.highlight.point(this.base.selected.index);
  }

  /** Closes the popup, and drops what was typed. @internal */
  close(): void {
    this.edit.drop();
    this.highlight.clear();
    this.setOpen(false);
  }

  /** @internal */
  pick(index: number, activates = false): void {
    const { data, selected } = this.base;
    if (!data.shown.has(index) || !data.isEnabledAt(index)) return;
    const key = data.shown.keyAt(index);
    // The filter ends first, so that the events give the index which lasts.
    if (selected.isMultiple) this.edit.drop();
    else this.close();
    index = data.shown.indexOf(key);
    selected.choose(index, 'toggle');
    if (activates) this.base.activate(index);
  }

  /** Closes, and makes what it can of the typed text: now, or when the options have come. @internal */
  leave(): void {
    if (!this.edit.awaitReply()) return this.edit.settleNow();
    this.highlight.clear();
    this.setOpen(false);
  }

  /** @internal */
  setOpen(open: boolean): void {
    if (!!this.open === open) return;
    this.open = open;
    emit(this, 'open-changed');
  }

  #selectionChanged(): void {
    (this.base.selected as ComboboxSelection<Item>).expectEcho();
    this.base.defaults.selectionChanged();
  }

  #project(source: ItemSource<Item>): ItemSource<Item> {
    return source.remote
      ? source
      : matching(
          source,
          () => this.base.data.labelReader,
          () => this.typed?.trim() ?? '',
          () => languageOf(localeOf(this)),
        );
  }

  #describeRow(row: Row<Item>): Record<string, unknown> {
    const isActive = row.active && this.pointing;
    if (isActive) setAttributes(this.input, { 'aria-activedescendant': idOf(row.element) });
    const attributes = this.base.defaults.describeRow(row);
    // Or a screen reader calls each option "not selected". Among several, that is what the user needs to hear.
    if (isActive && this.selection === 'single') attributes['aria-selected'] = true;
    return { ...attributes, 'data-bw-active': isActive ? '' : null, 'data-bw-chosen': row.selected ? '' : null };
  }

  #handleClick(_event: MouseEvent, row: Row<Item>): void {
    this.focus();
    this.base.cursor.moveTo(row.index);
    this.pick(row.index, true);
  }

  protected override render(): unknown {
    const { input, typed, open, readonlyInput } = this;
    const { selected } = this.base;
    const summary = selected.keys.map((key) => labelFor(this, key)).join(', ');
    const chips = selected.isMultiple ? selected.keys.map((key) => renderChip(this, key)) : [];
    const text = typed ?? (selected.isMultiple ? '' : summary);
    const { length } = this.base.data.shown;
    if (input.value !== text) input.value = text;
    if (!this.pointing || !length) input.removeAttribute('aria-activedescendant');
    setAttributes(input, {
      placeholder: summary ? null : this.placeholder,
      disabled: this.base.inactive ? '' : null,
      readonly: readonlyInput ? '' : null,
      'aria-autocomplete': readonlyInput ? null : 'list',
      'aria-expanded': open,
      'aria-controls': idOf(this.base.rows.container),
      'aria-busy': this.edit.isWaiting || null,
      'aria-required': this.required || null,
      'aria-description': selected.isMultiple ? summary : null,
    });
    const status = typed ? translate('matches', 'Matches: {count}', { count: length }) : chips.length ? summary : '';
    return html`<div part="field" @click=${this.#fieldClicked}>
        <div>${chips}<slot name="input"></slot></div>
        <span part="toggle"></span>
      </div>
      <div part="popup" popover="manual">
        <slot name="header"></slot>${this.base.renderRows(translate('noMatches', 'No matches'))}${this.#renderFailure()}
        <slot name="footer"></slot>
      </div>
      <div class="unseen" role="status">${open ? status : (this.failure ?? status)}</div>`;
  }

  protected override updated(changed: PropertyValues): void {
    const { input } = this;
    if (input.parentNode !== this) {
      // A snapshot brings the input that was there.
      this.querySelector(':scope > [slot=input]')?.remove();
      this.append(input);
    }
    super.updated(changed);
    forwardLabel(this.base.form, input);
    if (this.typed !== undefined) this.pageReplies.noteItems();
    if (this.base.inactive || !this.open) {
      if (this.base.inactive || !this.edit.isUnsettled) this.close();
      this.#hide();
    } else if (this.isConnected) {
      this.#ask();
      this.hidePopup ??= this.#showPopup();
      afterEffects(() => untracked(() => this.highlight.followOptions()));
    }
  }

  /** A paged source and `src` show their own failures, with a button to try again. */
  #renderFailure(): unknown {
    const { error, loading } = this.base.data.shown.remote ?? this.base.loader.state;
    if (!this.failure || error || loading || !this.edit.needsReply) return '';
    return html`<div part="error"><span role="alert">${this.failure}</span></div>`;
  }

  #hide(): void {
    this.hidePopup?.();
    this.hidePopup = undefined;
  }

  #fieldClicked(event: Event): void {
    this.focus();
    if (event.defaultPrevented) return;
    if (this.open && (this.readonlyInput || event.target !== this.input)) return this.leave();
    // So that typing starts a new search.
    if (!this.open && !this.readonlyInput && !this.allowCustom) this.input.select();
    this.show();
  }

  #filter(text: string): void {
    this.edit.type(text);
    this.setOpen(true);
    this.#ask();
    this.base.viewport!.scrollTop = 0;
    this.base.cursor.moveTo(Math.max(this.base.cursor.enabledFrom(0, 1), 0));
    this.highlight.clear();
    // Where any text will do, Enter has to mean the text.
    if (text.trim() && !this.allowCustom) this.highlight.suggest(text.trim());
    this.pageReplies.ask(text);
  }

  /** Hands a paged source the text. One that is never typed into keeps the filter that it came with. */
  #ask(): void {
    const filter = this.typed?.trim() || undefined;
    if (filter !== this.#query) this.base.data.shown.remote?.query({ filter });
    this.#query = filter;
  }

  #showPopup(): () => void {
    const hide = showPopup(this.renderRoot.querySelector('[popover]')!, this);
    // A tap elsewhere does not always take the focus away.
    const pressed = (event: Event): unknown => event === this.#lastPress || this.leave();
    this.ownerDocument.addEventListener('pointerdown', pressed);
    // The rows are made once the popup has a size to fill.
    afterEffects(() => this.base.showsRows && !this.typed && this.base.window.reveal(this.base.cursor.index));
    return () => {
      hide();
      this.ownerDocument.removeEventListener('pointerdown', pressed);
    };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-combobox': BwCombobox;
  }
}
