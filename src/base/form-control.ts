import type { ReactiveElement } from 'lit';
import { Signal, untracked } from '../store/graph.js';
import { hold } from '../store/scheduler.js';
import { translate } from '../store/settings.js';
import { isParsed } from '../template/page.js';
import { beforeEachRender } from './element.js';
import { FormHistory } from './form-history.js';

/** What a control gives its form: one value, several under the same name, or none. */
export type FormValue = string | string[] | null;

/** How an element describes its value to its `FormControl`. */
export interface FormHooks<State = unknown> {
  /** Called only when the element has a name or is required. Null or an empty array is a missing value. */
  formValue(): FormValue;
  /** What `restoreState` needs to bring the value back, as JSON can hold it. */
  formState(): State;
  /** Takes a `formState` of an earlier visit. Says whether that changed the value. */
  restoreState(state: State): boolean;
  /** False while what there is to choose from has yet to arrive. */
  canRestore?(): boolean;
  /** False where a `change` event would do more than tell of the value. */
  isSafeToRestore?(): boolean;
  /** What tells it from other controls of the same name, besides its id and label. */
  identity?(): unknown[];
  /** The element inside that takes the focus, and that a validation message points at. With none, the host does. */
  focusTarget?(): HTMLElement | null | undefined;
}

export type FormHost = ReactiveElement & { readonly name: string; readonly required: boolean };

const controls = /* @__PURE__ */ new WeakMap<Element, FormControl>();

/** The control that an element's class has made for it. */
export const formControlOf = (element: Element): FormControl => controls.get(element)!;

const missingMessage = (): string => translate('required', 'Choose a value.');

/** The inner part of a `BwFormElement`. It tells the form of the value and validity, and restores them after Back. */
export class FormControl<State = unknown> {
  readonly element: FormHost;
  #hooks: FormHooks<State>;
  #internals: ElementInternals | undefined;
  #history = new FormHistory();
  #customMessage = '';
  /** Most lists are no fields, and have nothing to tell the form or to take back. */
  #isField = false;
  #inactive = false;
  #inactiveChanged = new Signal();

  constructor(element: FormHost, hooks: FormHooks<State>) {
    this.element = element;
    this.#hooks = hooks;
    controls.set(element, this);
    beforeEachRender(element, () => {
      // These are read to be tracked: a label may come later in the markup, and a translation later still.
      isParsed(element.ownerDocument);
      if (element.required) missingMessage();
    });
  }

  /** Made when first needed, which for most lists is never. */
  get internals(): ElementInternals {
    this.#internals ??= this.element.attachInternals();
    return this.#internals;
  }

  /** Disabled, by itself or by a fieldset. Tracked. */
  get inactive(): boolean {
    this.#inactiveChanged.track();
    return this.#inactive;
  }

  get focusTarget(): HTMLElement | undefined {
    return this.#hooks.focusTarget?.() ?? undefined;
  }

  setInactive(inactive: boolean): void {
    if (inactive === this.#inactive) return;
    this.#inactive = inactive;
    this.#inactiveChanged.trigger();
    this.element.requestUpdate();
  }

  setCustomMessage(message: string): void {
    this.#customMessage = message;
    this.sync();
  }

  /** Hands the form the current value and validity. */
  sync(): void {
    untracked(() => {
      this.#isField ||= !!(this.element.name || this.element.required || this.#customMessage);
      if (this.#isField) this.#tellForm();
    });
  }

  /** Tells the form and the page that the user has changed the value. */
  emitInput(commits = true): void {
    this.#history.isChanged = true;
    this.sync();
    this.element.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    if (commits) this.element.dispatchEvent(new Event('change', { bubbles: true }));
  }

  forgetHistory(): void {
    this.#history = new FormHistory();
  }

  /** Takes the state that the browser has kept from an earlier visit. It is applied after the next update. */
  receiveState(state: unknown): void {
    this.#history.receive(state);
    // The browser may have put back what was submitted, which the control does not show yet.
    this.#isField = true;
    this.sync();
    this.element.requestUpdate();
  }

  afterUpdate(): void {
    this.sync();
    this.#noteStart();
    if (!this.#history.waiting || !isParsed(this.element.ownerDocument)) return;
    // Restoring takes a task of its own, when the bindings have started and will not overwrite the value.
    hold(new Promise((resolve) => setTimeout(resolve)).then(() => this.#restore()));
  }

  #tellForm(): void {
    const { name, required, hasUpdated } = this.element;
    const value = name || required ? this.#hooks.formValue() : null;
    const values = [value ?? []].flat();
    const entries = new FormData();
    if (name) for (const entry of values) entries.append(name, entry);
    const state = this.#isRemembered ? this.#history.save(() => this.#hooks.formState()) : '{}';
    this.internals.setFormValue(entries, state);

    const valueMissing = required && !values.length;
    const message = this.#customMessage || (valueMissing ? missingMessage() : '');
    const anchor = message && hasUpdated ? this.focusTarget : undefined;
    this.internals.setValidity({ valueMissing, customError: !!this.#customMessage }, message, anchor);
  }

  get #isRemembered(): boolean {
    if (!this.element.name || this.#hooks.isSafeToRestore?.() === false) return false;
    const { form } = this.internals;
    // The method comes from the prototype, since a control's name hides a form's member.
    const ofForm = form && Element.prototype.getAttribute.call(form, 'autocomplete');
    return (this.element.getAttribute('autocomplete') ?? ofForm)?.toLowerCase() !== 'off';
  }

  #noteStart(): void {
    if (!this.#isRemembered || this.#history.isChanged) return;
    const identity = [this.element.id, this.element.ariaLabel, ...(this.#hooks.identity?.() ?? [])];
    this.#history.startsAs([identity, this.#hooks.formValue()]);
  }

  /** Fires events, as Chromium does for its own controls, so that a binding or a framework hears of the value. */
  #restore(): void {
    if (this.#hooks.canRestore?.() === false) return;
    this.#noteStart();
    const change = this.#history.take();
    if (!change || !this.#isRemembered || this.#inactive) return;
    if (this.#hooks.restoreState(change.to as State)) this.emitInput();
  }
}
