import { createElement } from '../../../../src/base/attributes.js';
import { formatterFor } from '../../model/cell-format.js';
import { choicesOf, type Choice } from '../../model/choices.js';
import type { Column } from '../../model/column.js';
import type { EditorControl } from './control.js';

/** The column's options, after an empty one, and after the cell's own value if they lack that. */
function offerFor({ format }: Column, value: unknown): { offered: Choice[]; chosen: Choice } {
  const choices = choicesOf(format);
  const empty = choices.find(null) ?? { key: null, label: '' };
  const chosen = (value ?? '') === '' ? empty : choices.find(value);
  const own = chosen ?? { key: value, label: formatterFor(format)(value) };
  const added = [...new Set([empty, own])].filter((choice) => !choices.all.includes(choice));
  return { offered: [...added, ...choices.all], chosen: own };
}

/** The editor for a column with `options`. They stay as they were when it opened, so that none moves under the user. */
export function choiceControl(column: Column, value: unknown): EditorControl {
  const { offered, chosen } = offerFor(column, value);
  const select = createElement('select');
  for (const choice of offered)
    select.append(new Option(choice.label, undefined, choice === chosen, choice === chosen));
  select.addEventListener('input', () => select.setCustomValidity(''));

  return {
    element: select,
    get isTouched() {
      return offered[select.selectedIndex] !== chosen;
    },
    get isInvalid() {
      return !select.validity.valid;
    },
    take: () => offered[select.selectedIndex].key,
    refuse: (message) => select.setCustomValidity(message),
    start: () => select.focus({ preventScroll: true }),
    focus: () => select.focus(),
  };
}
