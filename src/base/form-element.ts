import type { PropertyDeclarations, PropertyValues } from 'lit';
import { untracked } from '../store/graph.js';
import { BwElement } from './element.js';
import { formControlOf } from './form-control.js';

/** The form has to hear of these at once, since code may set one and submit in the same task. */
const FORM_PROPERTIES: unknown[] = ['value', 'checked', 'required', 'selection'];

/** An element that takes part in forms as a built-in control does. A subclass makes its `FormControl`, in a field. */
export abstract class BwFormElement extends BwElement {
  /** @internal */
  static formAssociated = true;

  /** @internal */
  static override properties: PropertyDeclarations = {
    required: { type: Boolean, reflect: true },
    // Declared so that Lit takes over a value that was set before the element was defined.
    name: { noAccessor: true, attribute: false },
    disabled: { noAccessor: true, attribute: false },
  };

  /** Whether the form needs a value from it. */
  declare required: boolean;

  /** False while constructors run, when a subclass cannot tell its value yet. */
  #isBuilt = false;

  constructor() {
    super();
    this.required = false;
    // A label sends its click to the host.
    this.addEventListener('click', (event) => {
      if (event.composedPath()[0] === this) this.focus();
    });
    // Nothing tells when a label comes or changes, so it is read again on focus, just before it is spoken.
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
    this.#isBuilt = true;
    this.requestUpdate();
    if (name === 'name') formControlOf(this).sync();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#isBuilt) return;
    this.#isBuilt = true;
    formControlOf(this).sync();
  }

  /** @internal */
  override requestUpdate(...args: Parameters<BwElement['requestUpdate']>): void {
    super.requestUpdate(...args);
    if (FORM_PROPERTIES.includes(args[0]) && this.#isBuilt) formControlOf(this).sync();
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
    return formControlOf(this).internals.form;
  }

  /** Its `<label>` elements. */
  get labels(): NodeList {
    return formControlOf(this).internals.labels;
  }

  /** As on a built-in control. */
  get validity(): ValidityState {
    return this.#synced().validity;
  }

  /** Why it is invalid, or empty. */
  get validationMessage(): string {
    return this.willValidate ? this.#synced().validationMessage : '';
  }

  /** Whether the form validates it. */
  get willValidate(): boolean {
    return formControlOf(this).internals.willValidate;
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
    formControlOf(this).setCustomMessage(message);
  }

  /** Gives it the focus. */
  override focus(options?: FocusOptions): void {
    // What takes the focus may not be rendered yet.
    if (this.isConnected && !this.hasUpdated) untracked(() => this.performUpdate());
    const target = formControlOf(this).focusTarget;
    if (target) target.focus(options);
    else super.focus(options);
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    formControlOf(this).setInactive(disabled);
  }

  /**
   * A subclass adds going back to what the attributes say, without an event.
   * @internal
   */
  formResetCallback(): void {
    formControlOf(this).forgetHistory();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    formControlOf(this).receiveState(state);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    formControlOf(this).afterUpdate();
  }

  /** The internals, once they have been told of the current value. */
  #synced(): ElementInternals {
    const control = formControlOf(this);
    control.sync();
    return control.internals;
  }
}
