// Hears what is about to submit, read or leave a form, before the page's own listeners do, and sends its edits first.
import { unmasked } from '../expression/unmasked.js';
import { shared } from '../store/shared.js';
import { followElement } from './element-signal.js';
import { removeFormMessage, showFormMessage } from './form-message.js';
import { ancestorsOf, editsIn, formOf, heldEdits, isForm } from './held-edits.js';
import { recordsOf } from './notices.js';
import { holdsUpSubmit, sendAll, waitingSubmits } from './send-edits.js';
import { isSubmitButton, provesInvalid, skipsChecks, stop } from './submit-event.js';
import { modelChecks } from './validity.js';

const controlsOf = (form: HTMLFormElement): HTMLInputElement[] => [...unmasked(form).elements] as HTMLInputElement[];

/** Gives the objects that a form edits. The controls are asked once, and only if a validation has something to say. */
function surveyOf(form: HTMLFormElement): () => Set<object> {
  let records: Set<object> | undefined;
  return () => {
    records ??= recordsOf(controlsOf(form).filter((control) => !control.matches(':disabled')));
    return records;
  };
}

/** Sends a form's edits. If they or a rule need a reply, it stops the event, calls `repeat` later and gives true. */
function waitsForReplies(form: HTMLFormElement, submitter: Element | null, event: Event, repeat: () => void): boolean {
  const edits = editsIn(form).filter((edit) => !heldEdits().get(edit)!.awaited);
  const replies = sendAll(edits, 'submit');
  const records = surveyOf(form);
  const rules = skipsChecks(form, submitter) ? [] : [...modelChecks()].flatMap((check) => check.pending(records) ?? []);
  waitingSubmits().delete(form);
  if (!replies.size && !rules.length) return false;
  stop(event);
  const states = [...replies.keys()].flatMap((edit) => heldEdits().get(edit) ?? []);
  waitingSubmits().set(form, replies);
  // The repeat gets a task of its own, since a form ignores a submit during its `submit` event, and the elements have
  // to update first.
  void Promise.all([...replies.values(), ...rules]).then(() =>
    setTimeout(() => {
      if (waitingSubmits().get(form) !== replies) return;
      waitingSubmits().delete(form);
      for (const state of states) state.awaited = true;
      if (unmasked(form).isConnected) repeat();
      for (const state of states) state.awaited = false;
    }),
  );
  return true;
}

/** Says whether an edit that could not be sent, or an error of the model as a whole, stops a submit. It shows why. */
export function refusesSubmit(form: HTMLFormElement, submitter?: Element | null): boolean {
  removeFormMessage(form);
  if (skipsChecks(form, submitter)) return false;
  const [unsent] = editsIn(form);
  if (unsent) {
    unsent.explain();
    return true;
  }
  const records = surveyOf(form);
  const readError = (): string | undefined => [...modelChecks()].map((check) => check.error(records)).find(Boolean);
  if (!readError()) return false;
  showFormMessage(form, readError);
  return true;
}

/** Sends the edits of a button's form, dialog or page, and gives the replies that its command has to wait for. */
export function sendEditsAround(button: Element): PromiseLike<unknown>[] {
  const ancestors = ancestorsOf(button);
  const area = formOf(button) ?? ancestors.find((node) => node.nodeName === 'DIALOG') ?? button.ownerDocument;
  // A button in a grid's row is a part of the editing, and not its end.
  const edits = editsIn(area).filter(({ element }) => !ancestors.includes(element));
  // A command that waited too would run after the submit that is waiting, which is too late for Cancel.
  if (edits.some(holdsUpSubmit)) return [];
  return [...sendAll(edits, 'command').values()];
}

/** Takes the focus to a control, and shows its fault there or, if it cannot show one, at the end of its form. */
export function explainAt(element: Element, readFault: () => string | undefined): void {
  const control = element as HTMLElement & Partial<HTMLInputElement>;
  control.focus();
  if (control.reportValidity) control.reportValidity();
  else {
    showFormMessage(formOf(control)!, () => {
      followElement(control);
      return readFault();
    });
  }
}

export function submitAgain(form: HTMLFormElement, submitter: HTMLElement | null): void {
  const isStillThere = submitter && isSubmitButton(submitter) && submitter.form === form;
  // Without its button the form would mean something else, as Save does beside Delete.
  if (!submitter || isStillThere) unmasked(form).requestSubmit(submitter);
}

function hearSubmit(event: Event): void {
  const { target: form, submitter = null } = event as SubmitEvent;
  if (!isForm(form) || waitsForReplies(form, submitter, event, () => submitAgain(form, submitter))) return;
  if (provesInvalid(event as SubmitEvent) || (!skipsChecks(form, submitter) && refusesSubmit(form, submitter)))
    stop(event);
}

/** The browser checks a form between the click and the `submit` event. Enter in a field clicks the button too. */
function hearClick(event: Event): void {
  const path = event.composedPath() as Element[];
  const button = path.find(isSubmitButton);
  // A click leaves a shadow root, and is for the listener of the root that has the form.
  if (button && listenerTargetOf(button.getRootNode()) === event.currentTarget) {
    waitsForReplies(button.form!, button, event, () => {
      if (button.isConnected) button.click();
    });
  }
}

/** Only a form that is invalid tells that it is being checked. The next check then sees what is on screen. */
function hearInvalid({ target }: Event): void {
  const form = formOf(target as Element);
  if (form) sendAll(editsIn(form), 'read');
}

/** The entries are gathered before this event, so those that the edits change are put right. */
function hearFormData(event: Event): void {
  const { target: form, formData } = event as FormDataEvent;
  if (!isForm(form)) return;
  const edits = editsIn(form);
  if (!edits.length) return;
  const before = new Map(controlsOf(form).map((control) => [control, control.value]));
  sendAll(edits, 'read');
  for (const [{ name, value }, old] of before) {
    const entries = formData.getAll(name);
    const index = entries.indexOf(old);
    if (value === old || typeof value !== 'string' || index < 0) continue;
    entries[index] = value;
    formData.set(name, entries[0]);
    for (const entry of entries.slice(1)) formData.append(name, entry);
  }
}

function hearReset({ target }: Event): void {
  if (!isForm(target)) return;
  waitingSubmits().delete(target);
  removeFormMessage(target);
}

function hearLeaving(event: Event): void {
  sendAll(editsIn((event.currentTarget as Window).document), 'leave');
}

/** The window hears an event before any listener of the document does. */
const listenerTargetOf = (root: Node): EventTarget =>
  (root.nodeType === Node.DOCUMENT_NODE && (root as Document).defaultView) || root;

/** Guards the forms of a document or a shadow root. */
export function guardRoot(root: Node): void {
  if (root.nodeType !== Node.DOCUMENT_NODE && !(root instanceof ShadowRoot)) return;
  const guarded = shared('guardedRoots', () => new WeakSet<Node>());
  if (guarded.has(root)) return;
  guarded.add(root);
  const target = listenerTargetOf(root);
  target.addEventListener('click', hearClick, true);
  target.addEventListener('invalid', hearInvalid, true);
  target.addEventListener('submit', hearSubmit, true);
  target.addEventListener('formdata', hearFormData, true);
  target.addEventListener('reset', hearReset, true);
  if (target !== root) for (const type of ['pagehide', 'popstate']) target.addEventListener(type, hearLeaving, true);
}

/** Only while an edit is held, since a page that listens for this may be kept out of the back-forward cache. */
export function guardUnload({ ownerDocument }: Element): void {
  if (heldEdits().size) ownerDocument.defaultView?.addEventListener('beforeunload', hearLeaving, true);
  else ownerDocument.defaultView?.removeEventListener('beforeunload', hearLeaving, true);
}

/** A form's events do not leave its shadow root, so each root around a control that holds an edit is heard. */
export function guardAround(control: Element): void {
  ancestorsOf(control).forEach(guardRoot);
  guardUnload(control);
}
