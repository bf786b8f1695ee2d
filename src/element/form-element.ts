import type { PropertyDeclarations, PropertyValues } from 'lit';
import { translate } from '../store/settings.js';
import { untracked } from '../store/graph.js';
import { isParsed } from '../template/page.js';
import { BwElement } from './element.js';

const missingMessage = (): string => translate('required', 'Choose a value.');

/** What a control gives its form: one value, several under the same name, or none. */
export type FormValue = string | string[] | null;

/** An element that takes part in forms as a built-in control does. */
export abstract class BwFormElement extends BwElement {
  /** @internal */
  static formAssociated = true;

  /** @internal */
  static override properties: PropertyDeclarations = {
    required: { type: Boolean, reflect: true },
    /** @internal */
    inactive: { state: true },
    // Declared so that Lit takes over a value that was set before the element was defined.
    name: { noAccessor: true, attribute: false },
    disabled: { noAccessor: true, attribute: false },
  };

  /** Whether the form needs a value from it. */
  declare required: boolean;
  /**
   * Disabled, by itself or by a fieldset.
   * @internal
   */
  declare inactive: boolean;

  #attached: ElementInternals | undefined;
  #customMessage = '';
  #isField = false;

  constructor() {
    super();
    this.required = this.inactive = false;
    // A label sends its click to the host.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.labelClicked(event));
    // Nothing tells when a label comes or changes, and this is when it is read out.
    this.addEventListener('focusin', () => this.requestUpdate());
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    const aria = ['role', 'aria-label', 'aria-labelledby', 'aria-describedby', 'aria-invalid'];
    return [...super.observedAttributes, 'name', ...aria];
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

  /**
   * Takes it out of the form and the user's reach.
   * @attr disabled
   */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', !!disabled);
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  /** Its `<label>` elements. */
  get labels(): NodeList {
    return this.#internals.labels;
  }

  /** As on a built-in control. */
  get validity(): ValidityState {
    return this.#synced().validity;
  }

  /** Why it is invalid, or empty. */
  get validationMessage(): string {
    return this.#synced().validationMessage;
  }

  /** Whether the form validates it. */
  get willValidate(): boolean {
    return this.#internals.willValidate;
  }

  /** Whether it is valid. Fires `invalid` if not. */
  checkValidity(): boolean {
    return this.#synced().checkValidity();
  }

  /** Like `checkValidity`, and shows the user the message. */
  reportValidity(): boolean {
    return this.#synced().reportValidity();
  }

  /** Makes it invalid with this message. An empty one ends that. */
  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.syncForm();
  }

  /** Gives it the focus. */
  override focus(options?: FocusOptions): void {
    // What takes the focus may not be rendered yet.
    if (this.isConnected && !this.hasUpdated) untracked(() => this.performUpdate());
    const target = this.focusTarget;
    if (target) target.focus(options);
    else super.focus(options);
  }

  /**
   * Keeps the host out of the accessibility tree, where its `<label>` would name it beside the element with the role.
   * @internal
   */
  hideRole(): void {
    this.#internals.role = 'none';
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

  /**
   * The element inside that takes the focus, and that a validation message points at. With none, the host does.
   * @internal
   */
  protected abstract get focusTarget(): HTMLElement | null | undefined;

  protected labelClicked(_event: Event): void {
    this.focus();
  }

  /** Hands the form the current value and validity. It runs after each update. */
  protected syncForm(): void {
    const { name, required } = this;
    // Most lists are no fields, and have nothing to tell or to take back.
    if (!(this.#isField ||= !!(name || required || this.#customMessage))) return;
    const value = name || required ? this.formValue : null;
    const entries = new FormData();
    if (name) for (const entry of [value ?? []].flat()) entries.append(name, entry);
    this.#internals.setFormValue(entries);
    const valueMissing = required && (value === null || (Array.isArray(value) && !value.length));
    const message = this.#customMessage || (valueMissing ? missingMessage() : '');
    const flags = { valueMissing, customError: !!this.#customMessage };
    this.#internals.setValidity(flags, message, (message && this.focusTarget) || undefined);
  }

  /** Made when first needed, which for most lists is never. */
  get #internals(): ElementInternals {
    return (this.#attached ??= this.attachInternals());
  }

  #synced(): ElementInternals {
    this.syncForm();
    return this.#internals;
  }

  /** Tells the form and the page that the user has changed the value. */
  protected emitInput(commits = true): void {
    this.syncForm();
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    if (commits) this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  protected override beforeRender(): void {
    // Read to be tracked: a label may come later in the markup, and a translation later still.
    isParsed(this.ownerDocument);
    if (this.required) missingMessage();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.syncForm();
  }
}
