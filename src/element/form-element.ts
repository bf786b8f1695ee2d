import type { PropertyDeclarations, PropertyValues } from 'lit';
import { translate } from '../binding/settings.js';
import { BwElement } from './element.js';

/** What a control gives its form: one value, several under the same name, or none. */
export type FormValue = string | string[] | null;

/** An element that takes part in forms as a built-in control does. */
export abstract class BwFormElement extends BwElement {
  /** @internal */
  static formAssociated = true;

  /** @internal */
  static override properties: PropertyDeclarations = {
    required: { type: Boolean, reflect: true },
    inactive: { state: true },
  };

  /** Whether the form needs a value from it. */
  declare required: boolean;
  /**
   * Disabled, by itself or by a fieldset.
   * @internal
   */
  declare inactive: boolean;

  #internals = this.attachInternals();
  #customMessage = '';

  constructor() {
    super();
    this.required = this.inactive = false;
    // A label sends its click to the host.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.labelClicked(event));
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'name', 'aria-label', 'aria-labelledby', 'aria-describedby', 'aria-invalid'];
  }

  /** @internal */
  override attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    super.attributeChangedCallback(name, before, value);
    this.requestUpdate();
  }

  /**
   * The name that the form submits the value under.
   * @attr name
   */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string) {
    this.setAttribute('name', name);
  }

  /** @attr disabled */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', !!disabled);
  }

  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  get labels(): NodeList {
    return this.#internals.labels;
  }

  get validity(): ValidityState {
    return this.syncForm().validity;
  }

  get validationMessage(): string {
    return this.syncForm().validationMessage;
  }

  get willValidate(): boolean {
    return this.#internals.willValidate;
  }

  checkValidity(): boolean {
    return this.syncForm().checkValidity();
  }

  reportValidity(): boolean {
    return this.syncForm().reportValidity();
  }

  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.syncForm();
  }

  override focus(options?: FocusOptions): void {
    this.focusTarget?.focus(options);
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.inactive = disabled;
  }

  /**
   * Goes back to what the attributes say, without an event.
   * @internal
   */
  abstract formResetCallback(): void;

  /** Called only when the element has a name or is required. Null or an empty array is a missing value. */
  protected abstract get formValue(): FormValue;

  /** The element inside that takes the focus, and that a validation message points at. */
  protected abstract get focusTarget(): HTMLElement | null | undefined;

  protected labelClicked(_event: Event): void {
    this.focus();
  }

  /** Hands the form the current value and validity. It runs after each update. */
  protected syncForm(): ElementInternals {
    const { name, required } = this;
    const value = name || required ? this.formValue : null;
    const entries = new FormData();
    if (name) for (const entry of [value ?? []].flat()) entries.append(name, entry);
    this.#internals.setFormValue(entries);
    const valueMissing = required && (value === null || (Array.isArray(value) && !value.length));
    const message = this.#customMessage || (valueMissing ? translate('required', 'Choose a value.') : '');
    const flags = { valueMissing, customError: !!this.#customMessage };
    this.#internals.setValidity(flags, message, (message && this.focusTarget) || undefined);
    return this.#internals;
  }

  /** Tells the form and the page that the user has changed the value. */
  protected emitInput(commits = true): void {
    this.syncForm();
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    if (commits) this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.syncForm();
  }
}
