import { html, type CSSResult, type CSSResultGroup, type PropertyDeclarations, type PropertyValues } from 'lit';
import { TWO_WAY } from '../../src/binding/element-controls.js';
import { isComposing } from '../../src/binding/keys.js';
import { localeOf } from '../../src/binding/locale.js';
import { translate } from '../../src/store/settings.js';
import type { ItemSource } from '../../src/collection/source.js';
import { createElement, setAttributes } from '../../src/element/attributes.js';
import { forwardLabel, idOf } from '../../src/element/label.js';
import { ItemsElement } from '../../src/items/items-element.js';
import type { Row } from '../../src/items/row.js';
import { untracked } from '../../src/store/graph.js';
import { afterEffects } from '../../src/store/scheduler.js';
import { languageOf } from '../../src/values/text-language.js';
import { showPopup } from '../shared/popup.js';
import { labelFor, renderChip } from './chips.js';
import { choiceFor, indexToHighlight } from './choice.js';
import { comboboxRowStyles, comboboxStyles } from './combobox.styles.js';
import { handleComboboxKey } from './keys.js';
import { matching } from './matching.js';

/**
 * A text field with a popup of options, which it filters as the user types.
 *
 * @tag bw-combobox
 * @fires {CustomEvent} open-changed - It has opened or closed its popup.
 * @fires {CustomEvent<{ text: string }>} filter-change - The user has changed the text.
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
  /** Whether the cursor's option is highlighted, and so is what Enter picks. @internal */
  declare pointing: boolean;
  /** Set while the popup is on screen. @internal */
  declare hidePopup: (() => void) | undefined;

  /** In the light DOM with the options, since ARIA's references do not cross a shadow boundary. @internal */
  readonly input = createElement('input', { slot: 'input', role: 'combobox', autocomplete: 'off', spellcheck: false });
  #lastPress: Event | undefined;
  #query: string | undefined;
  /** The highlight that the text led to, or -1 for none. Undefined once the user has moved it. */
  #suggested: number | undefined;

  constructor() {
    super();
    this.open = this.allowCustom = this.readonlyInput = this.pointing = false;
    const { input } = this;
    // The page hears these from the element, when its value changes.
    for (const type of ['input', 'change']) input.addEventListener(type, (event) => event.stopPropagation());
    input.addEventListener('input', () => this.#filter(input.value));
    input.addEventListener('keydown', (event) => {
      if (!isComposing(event) && this.handleKey(event)) event.preventDefault();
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

  /** @internal */
  get [TWO_WAY](): Record<string, string | string[]> {
    return { ...(super[TWO_WAY] as object), open: 'open-changed' };
  }

  /** @internal */
  override get showsRows(): boolean {
    return !!this.hidePopup;
  }

  /** @internal */
  override get focusTarget(): HTMLElement | undefined {
    return this.contains(this.input) ? this.input : undefined;
  }

  /** @internal */
  override get pageStyles(): CSSResult[] {
    return [...super.pageStyles, comboboxRowStyles];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.hidePopup = void this.hidePopup?.();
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
    this.#setOpen(true);
    this.#ask();
    this.cursor.moveTo(0);
    this.point(this.selected.index);
  }

  /** Closes the popup, and drops what was typed. @internal */
  close(): void {
    this.typed = undefined;
    this.stopPointing();
    this.#setOpen(false);
  }

  /** Highlights an option. @internal */
  point(index: number): void {
    if (index < 0) return;
    this.#suggested = undefined;
    this.pointing = true;
    this.cursor.moveTo(index);
    if (this.showsRows) this.window.reveal(index);
  }

  /** Takes the highlight away. @internal */
  stopPointing(): void {
    this.#suggested = undefined;
    this.pointing = false;
  }

  /** @internal */
  pick(index: number, activates = false): void {
    const { data, selected } = this;
    if (!data.shown.has(index) || !data.isEnabledAt(index)) return;
    const key = data.shown.keyAt(index);
    // The filter ends first, so that the events give the index which lasts.
    if (selected.isMultiple) this.typed = undefined;
    else this.close();
    index = data.shown.indexOf(key);
    selected.choose(index, 'toggle');
    if (activates) this.activate(index);
  }

  /** Makes what it can of the typed text, and closes. @internal */
  leave(): void {
    const { selected } = this;
    const text = this.typed?.trim();
    const choice = text && choiceFor(this, text);
    if (text === '' && !selected.isMultiple) selected.unchoose(selected.keys);
    else if (typeof choice === 'number') this.pick(choice);
    else if (choice === 'none' && this.allowCustom && !selected.has(text)) {
      const kept = selected.isMultiple ? Array.from(selected.entries, ([key, item]) => item ?? key) : [];
      selected.request({ by: 'item', values: [...kept, text] });
      this.selectionChanged();
      this.userChangedValue();
    }
    this.close();
  }

  /** @internal */
  override project(source: ItemSource<Item>): ItemSource<Item> {
    return source.remote
      ? source
      : matching(
          source,
          () => this.data.labelReader,
          () => this.typed?.trim() ?? '',
          () => languageOf(localeOf(this)),
        );
  }

  /** @internal */
  override describeRow(row: Row<Item>): Record<string, unknown> {
    const isActive = row.active && this.pointing;
    if (isActive) setAttributes(this.input, { 'aria-activedescendant': idOf(row.element) });
    return { ...super.describeRow(row), 'data-bw-active': isActive ? '' : null };
  }

  /** @internal */
  override handleKey(event: KeyboardEvent): boolean {
    return handleComboboxKey(this, event);
  }

  /** @internal */
  override handleClick(_event: MouseEvent, row: Row<Item>): void {
    this.focus();
    this.cursor.moveTo(row.index);
    this.pick(row.index, true);
  }

  protected override render(): unknown {
    const { input, selected, typed, open, readonlyInput } = this;
    const summary = selected.keys.map((key) => labelFor(this, key)).join(', ');
    const chips = selected.isMultiple ? selected.keys.map((key) => renderChip(this, key)) : [];
    const text = typed ?? (selected.isMultiple ? '' : summary);
    const { length } = this.data.shown;
    if (input.value !== text) input.value = text;
    if (!this.pointing || !length) input.removeAttribute('aria-activedescendant');
    setAttributes(input, {
      placeholder: summary ? null : this.placeholder,
      disabled: this.inactive ? '' : null,
      readonly: readonlyInput ? '' : null,
      'aria-autocomplete': readonlyInput ? null : 'list',
      'aria-expanded': open,
      'aria-controls': idOf(this.rows.container),
      'aria-required': this.required || null,
      'aria-description': selected.isMultiple ? summary : null,
    });
    const status = typed ? translate('matches', 'Matches: {count}', { count: length }) : chips.length ? summary : '';
    return html`<div part="field" @click=${this.#fieldClicked}>
        <div>${chips}<slot name="input"></slot></div>
        <span part="toggle"></span>
      </div>
      <div part="popup" popover="manual">
        <slot name="header"></slot>${this.renderRows(translate('noMatches', 'No matches'))}<slot name="footer"></slot>
      </div>
      <div class="unseen" role="status">${status}</div>`;
  }

  protected override updated(changed: PropertyValues): void {
    const { input } = this;
    if (input.parentNode !== this) {
      // A snapshot brings the input that was there.
      this.querySelector(':scope > [slot=input]')?.remove();
      this.append(input);
    }
    super.updated(changed);
    forwardLabel(this, input);
    if (this.inactive || !this.open) {
      this.close();
      this.hidePopup = void this.hidePopup?.();
    } else if (this.isConnected) {
      this.#ask();
      this.hidePopup ??= this.#showPopup();
      if (this.data.shown.remote) afterEffects(() => untracked(() => this.#followReply()));
    }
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
    this.typed = text;
    this.#setOpen(true);
    this.#ask();
    this.viewport!.scrollTop = 0;
    this.cursor.moveTo(Math.max(this.cursor.enabledFrom(0, 1), 0));
    this.stopPointing();
    // Where any text will do, Enter has to mean the text.
    if (text.trim() && !this.allowCustom) this.#suggest(text.trim());
    this.emit('filter-change', { text });
  }

  #suggest(text: string): void {
    const index = indexToHighlight(this, text);
    if (index === this.#suggested) return;
    this.#suggested = index;
    this.pointing = index >= 0;
    this.cursor.moveTo(Math.max(index, 0));
    if (index > 0) afterEffects(() => this.showsRows && this.window.reveal(this.cursor.index));
  }

  /** A server's options come after the text, so the highlight is placed again, unless the user has moved it. */
  #followReply(): void {
    if (this.typed && this.#suggested !== undefined) this.#suggest(this.typed.trim());
  }

  /** Hands a paged source the text. One that is never typed into keeps the filter that it came with. */
  #ask(): void {
    const filter = this.typed?.trim() || undefined;
    if (filter !== this.#query) this.data.shown.remote?.query({ filter });
    this.#query = filter;
  }

  #setOpen(open: boolean): void {
    if (!!this.open === open) return;
    this.open = open;
    this.emit('open-changed');
  }

  #showPopup(): () => void {
    const hide = showPopup(this.renderRoot.querySelector('[popover]')!, this);
    // A tap elsewhere does not always take the focus away.
    const pressed = (event: Event): unknown => event === this.#lastPress || this.leave();
    this.ownerDocument.addEventListener('pointerdown', pressed);
    // The rows are made once the popup has a size to fill.
    afterEffects(() => this.showsRows && !this.typed && this.window.reveal(this.cursor.index));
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
