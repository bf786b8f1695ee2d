import { isCustom } from '../expression/guard.js';
import type { Locate, Reference } from '../expression/place.js';
import { unmasked } from '../expression/unmasked.js';
import { arrivalOf, missingPartOf, need } from '../store/part.js';
import { runtime } from '../store/runtime.js';
import { runEffectsNow } from '../store/scheduler.js';
import { Binding, listen, UNSET } from './binding.js';
import type { Control } from './control.js';
import { writeEdit, type Edit } from './edit.js';
import { touchElement } from './element-signal.js';
import { requestNotices } from './forms.js';
import { isComposing } from './keys.js';
import { NOTICE, type NoticeEvent } from './notices.js';
import type { Scope } from './scope.js';
import type { ValueSite } from './site.js';
import { submitGuard } from './submit-guard.part.js';
import { holdEdit, holdFormUntil, releaseEdit, type Occasion, type UnsentEdit } from './unsent-edits.js';
import { errorAt, fieldErrors, validityOf } from './validity.js';

/** The events that surround an edit, whatever the control. */
const SURROUNDING_EVENTS = ['focusout', 'invalid', 'keydown', 'compositionstart', 'compositionend', NOTICE];

/**
 * A binding that also writes back. At rest the control follows the model. During an `Edit` the model follows the
 * control, until the user commits or something else changes the model.
 */
export class Field extends Binding implements UnsentEdit {
  declare site: ValueSite;
  origins: Map<unknown, unknown> | undefined;
  #control: Control;
  #locate: Locate | undefined;
  #events: string[] | undefined;
  /** The place in the model that the control stands for. */
  #source: Reference | undefined;
  #edit: Edit | undefined;
  /** Whether the control may differ from what it was last given. */
  #stale = true;
  #showing = false;
  #composing = false;
  /** Whether the user has had their turn, after which an error shows. */
  #touched = false;
  #lacksGuard = !submitGuard.isHere();
  #showValidity = validityOf(this.node);

  constructor(site: ValueSite, element: Element, scope: Scope, control: Control, locate: Locate | undefined) {
    super(site, element, scope);
    this.#control = control;
    this.#locate = locate;
  }

  override dispose(): void {
    this.#sendWaiting();
    this.#sendWhenReadable();
    releaseEdit(this);
    super.dispose();
  }

  // As an unsent edit.

  send(occasion: Occasion): Promise<unknown> | undefined {
    if (occasion === 'submit') this.#send();
    else this.#sendWaiting();
    // Text in a control that the form does not check, such as a disabled one, stops nothing.
    if ((this.node as HTMLInputElement).willValidate === false && !this.#edit?.unsent) releaseEdit(this);
    return this.#edit?.missingPart && arrivalOf(this.#edit.missingPart);
  }

  explain(): void {
    need(submitGuard).explainAt(this.node, () => this.#edit?.fault);
  }

  drop(onlyUnreadable: boolean): void {
    if (onlyUnreadable && this.#edit?.fault === undefined) return;
    this.#endEdit();
    this.#touched = false;
    this.#composing = false;
    this.invalidate();
  }

  // From the model to the control.

  protected override execute(): void {
    try {
      this.#update();
    } catch (error) {
      const part = missingPartOf(error);
      if (part) holdFormUntil(this.node, part);
      throw error;
    }
  }

  #update(): void {
    this.#events ??= this.#listen();
    if (this.#lacksGuard) this.#fetchGuardIfLikely();
    const source = this.#events?.length ? this.#locate?.(this) : undefined;
    const { toSource } = this.site.options;
    const isAnotherPlace = source?.owner !== this.#source?.owner || source?.key !== this.#source?.key;
    if (isAnotherPlace) this.#leaveRecord();
    this.#source = source;
    if (this.#edit?.missingPart?.get()) this.attempt(() => this.#takeOver());
    if (!toSource) this.#show(this.site.read(this));
    else if (isAnotherPlace) this.attempt(() => this.#takeOver());

    const fault = this.#edit?.fault;
    const error = source && errorAt(source.owner, source.key);
    this.#showValidity(fault || error || '', !!(fault || (error && this.#touched)));
  }

  /** A field that holds edits back or may refuse them, or a page with a validation, needs the guard before the first submit. Tracked. */
  #fetchGuardIfLikely(): void {
    const { on, debounce } = this.site.options;
    if (!on && !debounce && this.site.node?.type !== 'pipe' && !fieldErrors.size) return;
    this.#lacksGuard = false;
    submitGuard.whenHere(() => requestNotices(this.node));
  }

  #leaveRecord(): void {
    // With the user in the control, the new one is taken for a fresh copy of the record, and their edit goes on.
    if (this.#edit?.timer || !unmasked(this.node).matches(':focus-within')) {
      this.#sendWaiting();
      this.#sendWhenReadable();
      this.#endEdit();
      this.#touched = false;
    }
    // The value counts as newly set even if it is equal, so that a change of items beside it takes nothing away.
    this.#stale = true;
    this.origins?.clear();
  }

  /** Text that waits for a converter's code still goes to the record that it was typed for. */
  #sendWhenReadable(): void {
    const source = this.#source;
    const part = this.#edit?.missingPart;
    if (!source || !part || this.#edit!.unsent) return;
    const typed = this.attempt(() => this.#control.take(undefined));
    if (typed !== undefined && typed !== UNSET) part.whenHere(() => this.attempt(() => source.set(typed)));
  }

  #show(value: unknown): void {
    if (this.#composing || (this.#edit && Object.is(value, this.#edit.echo))) return;
    if (this.#edit) this.#endEdit();
    this.#showing = true;
    try {
      this.#control.show(value, this.#stale);
    } finally {
      this.#showing = false;
      this.#stale = false;
    }
    if (!Object.is(value, this.value)) touchElement(this.node);
    this.value = value;
  }

  // From the control to the model.

  #listen(): string[] | undefined {
    const { node, scope } = this;
    const events = this.#control.events();
    if (!events?.length) return events;
    const hear = (types: Iterable<string>, handle: (event: Event) => void, capture?: boolean): void => {
      const listener = (event: Event): void => {
        // A row that moves, focus that stays inside, and the echo of a write are none of the user's doing.
        const staysInside = unmasked(node).contains((event as FocusEvent).relatedTarget as Node);
        if (!runtime.moving && !this.#showing && !staysInside) this.attempt(() => handle(event));
      };
      for (const type of types) listen(scope, node, type, listener, capture);
    };
    const { on } = this.site.options;
    const types = new Set(on ? [...events, on] : events);
    // Capturing comes before listeners that may make the model show again. A custom element's own have to run first.
    if (this.#locate) hear(types, (event) => this.#hearEdit(event), !isCustom(node));
    hear(SURROUNDING_EVENTS, (event) => this.#hearSurrounding(event));
    requestNotices(node);
    return events;
  }

  #hearEdit({ type, target }: Event): void {
    if (this.#control.ownEventsOnly && target !== this.node) return;
    const { on = type, debounce } = this.site.options;
    const changes = this.#events!.includes(type);
    const { value } = this.node as HTMLInputElement;
    // The `change` that follows `input` brings no news.
    const isRepeat = type === 'change' && this.#edit && this.#edit.typed === value;
    if (changes && !isRepeat) this.#noteEdit(type === 'input' ? value : UNSET);
    const finish = (): void => {
      if (type === on) this.#send();
      if (changes && type !== 'input') this.#commit();
    };
    if (type === 'change') this.#touched = true;
    if (debounce && this.#edit?.unsent && type === on) {
      clearTimeout(this.#edit.timer);
      this.#edit.timer = setTimeout(() => this.attempt(finish), debounce);
    } else finish();
    if (this.#edit?.unsent) holdEdit(this);
  }

  #hearSurrounding(event: Event): void {
    const type = event.type === NOTICE ? (event as NoticeEvent).detail : event.type;
    switch (type) {
      case 'survey':
        if (this.#source) (event as NoticeEvent).records!.add(this.#source.owner);
        return;
      case 'keydown':
        if ((event as KeyboardEvent).key !== 'Enter' || isComposing(event)) return;
        // Enter is about to have the form checked, and the edit may be what enables its button.
        if (this.node.localName === 'input' && (this.node as HTMLInputElement).form) this.#send();
        else this.#skipDebounce();
        return;
      case 'compositionstart':
      case 'compositionend':
        this.#composing = type === 'compositionstart';
        break;
      case 'restore':
        this.#stale = true;
        break;
      case 'reset':
      case 'uncheck':
        this.#takeOver();
        this.#endEdit();
        if (type === 'reset') this.#touched = false;
        break;
      default:
        // The user has left the control, or has tried to submit its form.
        if (type === 'submit' || type === 'invalid') this.#send();
        this.#skipDebounce();
        this.#commit();
        this.#composing = false;
        this.#touched = true;
    }
    this.invalidate();
    // A script may check the form again at once.
    if (type === 'invalid') runEffectsNow();
  }

  #noteEdit(typed?: unknown): void {
    this.origins ??= new Map();
    this.#edit ??= {};
    Object.assign(this.#edit, { unsent: true, typed });
    this.#noteEcho(this.#edit);
  }

  #noteEcho(edit: Edit): void {
    try {
      edit.echo = this.site.read(this);
    } catch (error) {
      edit.missingPart = missingPartOf(error);
      if (!edit.missingPart) throw error;
      edit.fault = '';
    }
  }

  /** Gives the model what the control holds, although no event announced it. */
  #takeOver(): void {
    this.#noteEdit();
    this.#send();
  }

  #skipDebounce(): void {
    if (this.#edit?.timer) this.attempt(() => this.#send());
  }

  /** Sends an edit that waits only for a pause or for the user to leave. One that waits for the page's word stays. */
  #sendWaiting(): void {
    const waitsForLeaving = /^(blur|focusout|change)$/.test(this.site.options.on ?? '');
    if (this.#edit?.timer || waitsForLeaving) this.attempt(() => this.#send());
  }

  #send(): void {
    const edit = this.#edit;
    if (!edit?.unsent) return;
    writeEdit(edit, this.#control, this.#source, this);
    try {
      this.#noteEcho(edit);
    } finally {
      if (edit.fault === undefined) releaseEdit(this);
      else holdEdit(this);
    }
    this.invalidate();
  }

  /** The user is done. Unless their text would be lost, the control shows what the model holds. */
  #commit(): void {
    const edit = this.#edit;
    if (edit && !edit.unsent && edit.fault === undefined) this.#endEdit();
    this.invalidate();
  }

  #endEdit(): void {
    clearTimeout(this.#edit?.timer);
    this.#edit = undefined;
    this.origins = undefined;
    releaseEdit(this);
    this.#stale = true;
  }
}
