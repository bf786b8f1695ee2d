import { unmasked } from '../expression/unmasked.js';
import { runEffectsNow } from '../store/scheduler.js';

export const skipsChecks = (form: HTMLFormElement, submitter?: Element | null): boolean =>
  unmasked(form).noValidate || !!submitter?.hasAttribute('formnovalidate');

export const isSubmitButton = (target: EventTarget): target is HTMLButtonElement =>
  /^(button|input)$/.test((target as Element).localName) &&
  /^(submit|image)$/.test((target as HTMLButtonElement).type) &&
  !!(target as HTMLButtonElement).form;

export function stop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** The browser checks a form before its `submit` event, when the controls may still lag behind the model. */
export function provesInvalid(event: SubmitEvent): boolean {
  const form = event.target as HTMLFormElement;
  if (skipsChecks(form, event.submitter)) return false;
  runEffectsNow();
  // The browser checks nothing for a made-up event.
  return event.isTrusted && !unmasked(form).reportValidity();
}
