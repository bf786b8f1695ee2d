import type { PropertyDeclarations, PropertyValues } from 'lit';
import { translate } from '../store/settings.js';
import { untracked } from '../store/graph.js';
import { hold } from '../store/scheduler.js';
import { isParsed } from '../template/page.js';
import { BwElement } from './element.js';
import { FormHistory } from './form-history.js';

const missingMessage = (): string => translate('required', 'Choose a value.');

/** The form has to hear of these at once, since code may set one and submit in the same task. */
const FORM_PROPERTIES: unknown[] = ['value', 'checked', 'required', 'selection'];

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
  #history = new FormHistory();
  /** False while constructors run, when a subclass cannot tell its value yet. */
  #isBuilt = false;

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
    this.#isBuilt = true;
    this.requestUpdate();
    if (name === 'name') this.syncForm();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#isBuilt) return;
    this.#isBuilt = true;
    this.syncForm();
  }

  /** @internal */
  override requestUpdate(...args: Parameters<BwElement['requestUpdate']>): void {
    super.requestUpdate(...args);
    if (FORM_PROPERTIES.includes(args[0]) && this.#isBuilt) this.syncForm();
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
    return this.willValidate ? this.#synced().validationMessage : '';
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
   * A subclass adds going back to what the attributes say, without an event.
   * @internal
   */
  formResetCallback(): void {
    this.#history = new FormHistory();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    this.#history.receive(state);
    // The browser may have put back what was submitted, which the control does not show yet.
    this.#isField = true;
    this.syncForm();
    this.requestUpdate();
  }

  /** What `restoreState` needs to bring the value back, as JSON can hold it. */
  protected abstract get formState(): unknown;

  /** Takes a `formState` of an earlier visit. Says whether that changed the value. */
  protected abstract restoreState(state: unknown): boolean;

  /** False while what there is to choose from has yet to arrive. */
  protected get canRestore(): boolean {
    return true;
  }

  /** False where a `change` event would do more than tell of the value. */
  protected get isSafeToRestore(): boolean {
    return true;
  }

  /** What tells it from other controls of the same name. */
  protected get identity(): unknown[] {
    return [this.id, this.ariaLabel];
  }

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

  /**
   * Hands the form the current value and validity. It runs after each update.
   * @internal
   */
  syncForm(): void {
    untracked(() => {
      // Most lists are no fields, and have nothing to tell or to take back.
      this.#isField ||= !!(this.name || this.required || this.#customMessage);
      if (this.#isField) this.#tellForm();
    });
  }

  #tellForm(): void {
    const { name, required } = this;
    const value = name || required ? this.formValue : null;
    const entries = new FormData();
    if (name) for (const entry of [value ?? []].flat()) entries.append(name, entry);
    const state = this.#isRemembered ? this.#history.save(() => this.formState) : '{}';
    this.#internals.setFormValue(entries, state);
    const valueMissing = required && (value === null || (Array.isArray(value) && !value.length));
    const message = this.#customMessage || (valueMissing ? missingMessage() : '');
    const flags = { valueMissing, customError: !!this.#customMessage };
    this.#internals.setValidity(flags, message, (message && this.hasUpdated && this.focusTarget) || undefined);
  }

  get #isRemembered(): boolean {
    if (!this.name || !this.isSafeToRestore) return false;
    // Through the prototype, since a control's name hides a form's member.
    const ofForm = this.form && Element.prototype.getAttribute.call(this.form, 'autocomplete');
    return (this.getAttribute('autocomplete') ?? ofForm)?.toLowerCase() !== 'off';
  }

  #noteStart(): void {
    if (this.#isRemembered && !this.#history.isChanged) this.#history.startsAs([this.identity, this.formValue]);
  }

  /** With events, as Chromium does for its own controls, so that a binding or a framework hears of it. */
  #restore(): void {
    if (!this.canRestore) return;
    this.#noteStart();
    const change = this.#history.take();
    if (change && this.#isRemembered && !this.inactive && this.restoreState(change.to)) this.emitInput();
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
    this.#history.isChanged = true;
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
    this.#noteStart();
    if (!this.#history.waiting || !isParsed(this.ownerDocument)) return;
    // In a task of its own, when the bindings have started and will not overwrite it.
    hold(new Promise((resolve) => setTimeout(resolve)).then(() => this.#restore()));
  }
}
