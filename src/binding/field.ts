import type { Locate, Reference } from '../expression/reference.js';
import { fail, toFault } from '../store/diagnostics.js';
import { inGesture } from '../store/gesture.js';
import { untracked } from '../store/graph.js';
import { raw } from '../store/observer.js';
import { runtime } from '../store/runtime.js';
import { Binding, listen, UNSET } from './binding.js';
import { touchElement } from './element-signal.js';
import { enrol } from './forms.js';
import type { Scope } from './scope.js';
import { translate } from './settings.js';
import type { ValueSite } from './site.js';
import { errorAt, fieldErrors } from './validity.js';

/** How one kind of control shows a value and gives one back. */
export interface Control {
  /** The events after which it holds another value. Undefined while that is not known yet. */
  events(): string[] | undefined;
  /** `forced` says that the user may have changed the control, so what it was last given is no guide. */
  show(value: unknown, forced: boolean): void;
  /** Its value, given what it stands for now. Returning that writes nothing; `UNSET` means that it is unreadable. */
  take(current: unknown): unknown;
  /** Whether it takes part in its form's reset and validity. */
  inForm?: boolean;
  /** Set where events of the same name bubble up from controls inside it. */
  ownEventsOnly?: boolean;
}

/** A binding that also writes back. */
export class Field extends Binding {
  declare site: ValueSite;
  #control: Control;
  #locate: Locate | undefined;
  #listening = false;
  #forced = true;
  /** Lasts from the first `input` to the commit, and is the token that makes those edits one step of undo. */
  #edit: object | undefined;
  /** The model's value after the user's last edit. As long as it holds, what they typed stays as typed. */
  #echo: unknown;
  #composing = false;
  /** Whether there is an edit that the model has not been given. */
  #unsent = false;
  #debounced: [timer: ReturnType<typeof setTimeout>, send: () => void] | undefined;
  /** Why the control's value could not be written. Empty where the browser already knows. */
  #unreadable: string | undefined;
  #message = '';
  #touched = false;
  #flagged = false;
  #owner: object | undefined;

  constructor(site: ValueSite, element: Element, scope: Scope, control: Control, locate: Locate | undefined) {
    super(site, element, scope);
    this.#control = control;
    this.#locate = locate;
  }

  protected override execute(): void {
    if (this.#locate && !this.#listening) this.#listen();
    if (this.site.options.toSource) {
      const reference = this.#locate?.(this);
      return untracked(() => this.#send(reference));
    }
    const value = this.site.read(this);
    const inForm = this.#locate && this.#control.inForm;
    const needsOwner = this.#edit || fieldErrors.size || this.#control.ownEventsOnly;
    const reference = inForm && needsOwner ? this.#locate!(this) : undefined;

    if (reference && reference.owner !== this.#owner) {
      // Another record takes the field over, unless the user is in it: then it is a fresh copy of the same one.
      if (this.#owner && !this.node.matches(':focus-within')) {
        this.#endEdit();
        this.#touched = false;
      }
      // Its value counts as newly set even if it is equal, so that a change of items beside it takes nothing away.
      this.#forced = true;
      this.#owner = reference.owner;
    }

    if (!this.#composing && !(this.#edit && Object.is(value, this.#echo))) {
      if (this.#edit) this.#endEdit();
      this.#control.show(value, this.#forced);
      this.#forced = false;
      if (!Object.is(value, this.value)) touchElement(this.node);
      this.value = value;
    }
    if (inForm) this.#showValidity(reference && errorAt(reference.owner, reference.key));
  }

  #listen(): void {
    const own = this.#control.events();
    if (!own) return;
    this.#listening = true;
    const { on } = this.site.options;
    const types = new Set(on ? [...own, on] : own);
    for (const type of types) {
      listen(this.scope, this.node, type, (event) => {
        if (runtime.moving || (this.#control.ownEventsOnly && event.target !== this.node)) return;
        untracked(() => this.#heard(event, !on || type === on));
      });
    }
    if (types.size && this.#control.inForm) enrol(this);
  }

  #heard(event: Event, sends: boolean): void {
    const { type } = event;
    // `change` after `input` brings no news.
    if (type === 'input' || (this.#control.events()!.includes(type) && (type !== 'change' || !this.#edit))) {
      this.#edit ??= {};
      this.#unsent = true;
      this.#echo = this.#peek();
      this.#composing = !!(event as InputEvent).isComposing;
    }
    if (sends && (this.#unsent || type !== 'change')) this.#sendSoon();
    if (type === 'change') this.#touched = true;
    if (type !== 'input' && !this.#debounced) this.commit();
  }

  #sendSoon(): void {
    // Both are taken now: by the time of the write, the field may show another record.
    const reference = this.attempt(() => this.#locate!(this));
    const value = this.#take(reference);
    const send = (): void => this.#send(reference, value);
    const { debounce } = this.site.options;
    if (!debounce) return send();
    clearTimeout(this.#debounced?.[0]);
    this.#debounced = [setTimeout(() => this.sendNow(), debounce), send];
  }

  /** Cuts a debounce short. */
  sendNow(): void {
    const [timer, send] = this.#debounced ?? [];
    clearTimeout(timer);
    this.#debounced = undefined;
    send?.();
  }

  #take(reference: Reference | undefined): unknown {
    return this.attempt(() => this.#control.take(reference?.get()));
  }

  #send(reference: Reference | undefined, value = this.#take(reference)): void {
    this.#unsent = false;
    this.#unreadable = value === UNSET ? '' : undefined;
    try {
      if (reference && value !== UNSET && !Object.is(raw(value), raw(reference.get()))) {
        const written = inGesture(this.#edit, () => reference.set(value));
        if (!written && this.site.options.twoWay) fail('not-assignable', 'The source is read-only.');
      }
    } catch (error) {
      const fault = toFault(error);
      this.#unreadable = fault.message || translate('unreadable', 'Enter a valid value.');
      if (fault.code !== 'unreadable') this.report(fault);
    }
    if (this.site.options.toSource) return;
    this.#echo = this.#peek();
    this.invalidate();
  }

  /** The edit is over: from now on the control shows what the model holds. */
  commit(): void {
    this.sendNow();
    this.#composing = false;
    if (!this.#unsent && this.#unreadable === undefined) this.#endEdit();
    if (!this.site.options.toSource) this.invalidate();
  }

  /** The control changed with no event of its own, as in a reset, or when another radio was chosen. */
  sync(isReset: boolean): void {
    this.sendNow();
    untracked(() => this.#send(this.attempt(() => this.#locate!(this))));
    if (isReset) this.#touched = false;
    this.commit();
  }

  /** From now on an error shows. */
  touch(): void {
    this.#touched = true;
    this.commit();
  }

  endComposition(): void {
    this.#composing = false;
    this.invalidate();
  }

  /** Shows the model again, after something other than the user has changed the control. */
  refresh(): void {
    this.#forced = true;
    this.invalidate();
  }

  override dispose(): void {
    this.sendNow();
    super.dispose();
  }

  #endEdit(): void {
    this.#edit = this.#unreadable = undefined;
    this.#unsent = false;
    this.#forced = true;
  }

  #peek(): unknown {
    return this.attempt(() => this.site.read(this));
  }

  #showValidity(error: string | undefined): void {
    const control = this.node as Partial<HTMLInputElement> & Element;
    const message = this.#unreadable || error || '';
    // Each is written only on a change, so that the page may set them too.
    if (message !== this.#message) {
      control.setCustomValidity?.((this.#message = message));
      touchElement(control);
    }
    const flagged = !!(this.#unreadable || (error && this.#touched));
    if (flagged === this.#flagged) return;
    this.#flagged = flagged;
    if (flagged) control.setAttribute('aria-invalid', 'true');
    else control.removeAttribute('aria-invalid');
  }
}
