import { createElement } from '../../../../src/base/attributes.js';
import { hold } from '../../../../src/store/scheduler.js';
import { translate } from '../../../../src/store/settings.js';
import type { Apply, FilterForm } from './form.js';

/** How long the typing has to rest, so that a word filters, and asks a server, once. */
const PAUSE = 200;

/** The field for `contains` and `equals`. It filters as the user types. */
export function textForm(op: 'contains' | 'equals', text: string, applyCondition: Apply): FilterForm {
  const input = createElement('input', {
    type: 'text',
    autocomplete: 'off',
    'aria-label': translate('filterText', 'Text'),
  });
  input.value = text;
  let pause: Promise<void> | undefined;

  function apply(): true {
    pause = undefined;
    applyCondition(input.value.trim() ? { op, value: input.value } : undefined);
    return true;
  }

  function applyAfterPause(): void {
    const own = new Promise((resolve) => setTimeout(resolve, PAUSE)).then(() => {
      if (pause === own) apply();
    });
    pause = own;
    hold(own);
  }

  // What an input method is still composing is not the text that the user means.
  input.addEventListener('input', (event) => (event as InputEvent).isComposing || applyAfterPause());
  input.addEventListener('compositionend', applyAfterPause);
  return {
    element: input,
    apply,
    finish: () => !pause || apply(),
    cancel() {
      pause = undefined;
    },
  };
}
