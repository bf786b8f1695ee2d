import { createElement } from '../../../../src/base/attributes.js';
import { editingFor } from '../../model/cell-editing.js';
import type { Column } from '../../model/column.js';
import type { EditorControl } from './control.js';

const stateOf = ({ value, checked, indeterminate }: HTMLInputElement): string => [value, checked, indeterminate].join();

/** The editor for text, a number, a date or a boolean. */
export function inputControl(column: Column, value: unknown): EditorControl {
  const editing = editingFor(column.format, value);
  const input = createElement('input', {
    type: editing.inputType,
    autocomplete: 'off',
    // Without it Safari does not focus a checkbox that is clicked.
    tabindex: 0,
  });
  Object.assign(input, editing.initial());
  // With these defaults, a form reset does not look like the user's clearing it.
  if (input.type === 'checkbox') input.defaultChecked = input.checked;
  else input.defaultValue = input.value;
  input.addEventListener('input', () => input.setCustomValidity(''));
  const untouched = stateOf(input);

  return {
    element: input,
    get isTouched() {
      return stateOf(input) !== untouched || input.validity.badInput;
    },
    get isInvalid() {
      return !input.validity.valid;
    },
    take() {
      if (input.validity.badInput) return undefined;
      return input.type === 'checkbox' ? input.checked : editing.read(input.value);
    },
    refuse: (message) => input.setCustomValidity(message),
    start() {
      input.focus({ preventScroll: true });
      input.select();
    },
    focus: () => input.focus(),
  };
}
