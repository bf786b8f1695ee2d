import { toText } from '../values/to-text.js';
import type { Control } from './control.js';
import { plainTextIn } from './editable-text.js';
import { followElement } from './element-signal.js';
import { editEvents } from './input-controls.js';

/** An editable element, as plain text. */
export function editableControl(element: HTMLElement): Control {
  const take = (): string => plainTextIn(element);
  return {
    events: editEvents,
    show(value) {
      followElement(element, false);
      if (element.contentEditable === 'true') element.contentEditable = 'plaintext-only';
      if (take() !== toText(value)) element.textContent = toText(value);
    },
    take,
  };
}

/** Files only ever go to the model, but emptying the model empties the input. */
export const filesControl = (input: HTMLInputElement): Control => ({
  events: () => ['change'],
  show(value) {
    if (!(value as File[] | null)?.length) input.value = '';
  },
  take: () => [...input.files!],
});
