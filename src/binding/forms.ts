import { unmasked } from '../expression/unmasked.js';
import { need } from '../store/part.js';
import { afterEffects, hold, nextTask } from '../store/scheduler.js';
import { shared } from '../store/shared.js';
import { touchElement } from './element-signal.js';
import { editsIn } from './held-edits.js';
import { NOTICE, type Notice } from './notices.js';
import { provesInvalid, stop } from './submit-event.js';
import { submitGuard } from './submit-guard.part.js';

function tell(controls: Iterable<Element>, notice: Notice): void {
  for (const control of [...controls]) {
    control.dispatchEvent(new CustomEvent(NOTICE, { detail: notice }));
    touchElement(control);
  }
}

/** The other radios that share a radio's check. */
export const radioGroup = (radio: HTMLInputElement): HTMLInputElement[] =>
  [...unmasked(radio.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('[type=radio][name]')].filter(
    (other) => other !== radio && other.name === radio.name && other.form === radio.form,
  );

/** The last submit of each form that is waiting for the guard. */
const earlySubmits = new WeakMap<HTMLFormElement, SubmitEvent>();

/** Only the guard can send a form's edits, so a submit that comes before it is repeated later. */
function stopsUnguarded(event: SubmitEvent): boolean {
  const form = event.target as HTMLFormElement;
  if (!editsIn(form).length) return provesInvalid(event);
  earlySubmits.set(form, event);
  submitGuard.whenHere(({ submitAgain }) => {
    if (earlySubmits.get(form) === event) submitAgain(form, event.submitter);
  });
  return true;
}

function hearFormEvent(event: Event): void {
  const { type } = event;
  const target = event.target as HTMLFormElement & HTMLInputElement;
  const controls = unmasked(target).elements ?? [];
  if (type === 'submit') {
    // Where the guard is here, it has heard this already.
    if (!submitGuard.isHere() && stopsUnguarded(event as SubmitEvent)) stop(event);
    else tell(controls, type);
  } else if (type === 'reset') {
    // The controls change only once the event is over.
    const told = nextTask().then(() => {
      if (!event.defaultPrevented) tell(controls, type);
    });
    hold(told);
  } else if (target.type === 'radio') tell(radioGroup(target), 'uncheck');
}

function watchRoot(root: Node): void {
  if (submitGuard.isHere()) need(submitGuard).guardRoot(root);
  const watched = shared('formRoots', () => new WeakSet<Node>());
  if (watched.has(root)) return;
  watched.add(root);
  for (const type of ['submit', 'reset', 'change']) root.addEventListener(type, hearFormEvent, true);
  // After Back, the browser may have put old values into the controls without an event.
  unmasked(root as Document).defaultView?.addEventListener('pageshow', () =>
    setTimeout(() => tell(unmasked(root as Document).querySelectorAll('input, select, textarea'), 'restore')),
  );
}

/** Sees to it that a control gets its notices. A new row has its root only once it is inserted. */
export function requestNotices(control: Element): void {
  watchRoot(control.ownerDocument);
  afterEffects(() => watchRoot(control.getRootNode()));
}
