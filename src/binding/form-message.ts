import { effect } from '../store/effects.js';
import { afterEffects } from '../store/scheduler.js';

const removers = /* @__PURE__ */ new WeakMap<Element, () => void>();

export function removeFormMessage(form: Element): void {
  removers.get(form)?.();
  removers.delete(form);
}

/**
 * Says at the end of a form why it was not submitted, where no control can. The message follows `read`, which is
 * tracked, and goes once that gives nothing.
 */
export function showFormMessage(form: HTMLFormElement, read: () => string | undefined): void {
  removeFormMessage(form);
  const note = form.ownerDocument.createElement('p');
  note.setAttribute('role', 'alert');
  note.setAttribute('data-bw-form-error', '');
  const stop = effect(() => {
    const message = read();
    if (!message) afterEffects(removeIfStillShown);
    else if (note.textContent !== message) note.textContent = message;
  });
  function remove(): void {
    stop();
    note.remove();
  }
  function removeIfStillShown(): void {
    if (removers.get(form) === remove) removeFormMessage(form);
  }
  removers.set(form, remove);
  // A page that shows the message itself should not have it twice.
  if (form.innerText.includes(note.textContent)) return;
  Element.prototype.append.call(form, note);
  note.scrollIntoView({ block: 'nearest' });
}
