import { html, type TemplateResult } from 'lit';
import { createElement, setAttributes } from '../../src/base/attributes.js';
import { runKeyMap, type KeyMap } from '../../src/base/key-map.js';
import { forwardLabel, idOf } from '../../src/base/label.js';
import type { Items } from '../../src/items/items.js';
import { renderChip } from './chips.js';
import { comboboxKeys, type KeyOptions } from './keys.js';
import type { Picker } from './picker.js';

/** The element that holds the input, with the properties that shape it. */
export interface FieldHost extends HTMLElement {
  readonly placeholder: string | undefined;
  readonly required: boolean;
  readonly readonlyInput: boolean;
  readonly allowCustom: boolean;
}

type FieldItems<Item> = KeyOptions<Item>['items'] & Pick<Items<Item>, 'rows' | 'form' | 'inactive'>;

/** The box with the chips, the input and the arrow. It shows the picker's state, and tells it what the user does. */
export class Field<Item> {
  #host: FieldHost;
  #items: FieldItems<Item>;
  #picker: Picker<Item>;
  /** It is in the light DOM with the options, since ARIA's references do not cross a shadow boundary. */
  #input = createElement('input', { slot: 'input', role: 'combobox', autocomplete: 'off', spellcheck: false });
  #keys: KeyMap;

  constructor(host: FieldHost, items: FieldItems<Item>, picker: Picker<Item>) {
    const input = this.#input;
    this.#host = host;
    this.#items = items;
    this.#picker = picker;
    this.#keys = comboboxKeys({
      items,
      picker,
      isEditable: () => !host.readonlyInput,
      isInputEmpty: () => !input.value,
    });
    // The page hears these from the element, when its value changes.
    for (const type of ['input', 'change']) input.addEventListener(type, (event) => event.stopPropagation());
    input.addEventListener('input', () => picker.type(input.value));
    input.addEventListener('keydown', (event) => this.handleKey(event));
    // A press on an option or a chip leaves the focus in the input.
    host.addEventListener('mousedown', (event) => {
      if (!(event.target as Element).matches('input, select, textarea')) event.preventDefault();
    });
    host.addEventListener('focusout', ({ target, relatedTarget }) => {
      // A look at another window leaves the active element as it is.
      const isOnlyWindow = (host.getRootNode() as Document).activeElement === target;
      if (!isOnlyWindow && !host.contains(relatedTarget as Node)) picker.leave();
    });
  }

  get focusTarget(): HTMLElement | undefined {
    return this.#host.contains(this.#input) ? this.#input : undefined;
  }

  /** The labels of what is selected, as one text. Tracked. */
  get summary(): string {
    return this.#items.selected.keys.map((key) => this.#picker.choices.labelOf(key)).join(', ');
  }

  /** Says whether the key was handled. */
  handleKey(event: KeyboardEvent): boolean {
    // Autofill sends an event with no key.
    if (event.key?.length > 1 && event.key !== 'Shift') this.#items.typeAhead.reset();
    return runKeyMap(this.#keys, event, undefined);
  }

  /** Tells screen readers which option is highlighted. */
  pointAt(option: HTMLElement): void {
    setAttributes(this.#input, { 'aria-activedescendant': idOf(option) });
  }

  /** Puts the input among the host's children, unless it is there. */
  attachInput(): void {
    if (this.#input.parentNode === this.#host) return;
    // A page that is restored from a snapshot of its markup has a dead copy of the input.
    this.#host.querySelector(':scope > [slot=input]')?.remove();
    this.#host.append(this.#input);
  }

  labelInput(): void {
    forwardLabel(this.#items.form, this.#input);
  }

  /** It also brings the input up to date, which is no part of the template. */
  render(): TemplateResult {
    const { selected } = this.#items;
    const chipFor = (key: unknown): TemplateResult =>
      renderChip(this.#picker.choices.labelOf(key), () => selected.unchoose([key]));
    this.#updateInput();
    return html`<div part="field" @click=${this.#onClick}>
      <div>${selected.isMultiple ? selected.keys.map(chipFor) : []}<slot name="input"></slot></div>
      <span part="toggle"></span>
    </div>`;
  }

  #updateInput(): void {
    const { placeholder, required, readonlyInput } = this.#host;
    const { selected, data, rows, inactive } = this.#items;
    const { edit, highlight, isOpen } = this.#picker;
    const { summary } = this;
    const input = this.#input;
    const text = edit.typed ?? (selected.isMultiple ? '' : summary);
    const hasOptions = data.shown.length > 0;
    if (input.value !== text) input.value = text;
    if (!highlight.isOn || !hasOptions) input.removeAttribute('aria-activedescendant');
    setAttributes(input, {
      placeholder: summary ? null : placeholder,
      disabled: inactive ? '' : null,
      readonly: readonlyInput ? '' : null,
      'aria-autocomplete': readonlyInput ? null : 'list',
      'aria-expanded': isOpen,
      'aria-controls': idOf(rows.container),
      'aria-busy': edit.isWaiting || null,
      'aria-required': required || null,
      'aria-description': selected.isMultiple ? summary : null,
    });
  }

  #onClick = (event: Event): void => {
    const { readonlyInput, allowCustom } = this.#host;
    const picker = this.#picker;
    this.#host.focus();
    if (event.defaultPrevented) return;
    if (picker.isOpen) {
      const placesCaret = !readonlyInput && event.target === this.#input;
      if (!placesCaret) picker.leave();
      return;
    }
    // With the old text selected, typing starts a new search.
    if (!readonlyInput && !allowCustom) this.#input.select();
    picker.open();
  };
}
