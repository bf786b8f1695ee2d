import { until } from '../../contracts/item-helpers.js';
import { click, press } from '../../support/input.js';
import { EDITABLE, setUp } from './helpers.js';

export const setUpRanges = (attributes = '', context = {}, columns = EDITABLE) =>
  setUp(`cell-selection ${attributes}`, context, columns);

export const range = (fromRow, fromColumn, toRow = fromRow, toColumn = fromColumn) => ({
  from: { row: fromRow, column: fromColumn },
  to: { row: toRow, column: toColumn },
});

export const selectedTexts = (grid) =>
  [...grid.querySelectorAll('[role=gridcell][aria-selected=true]')].map((cell) => cell.textContent);
export const spoken = (grid) => grid.shadowRoot.querySelector('[aria-live]').textContent.trim();
export const marks = (grid) => [...grid.querySelectorAll('[data-bw-error]')].map((note) => note.textContent);

export async function select(from, to) {
  await click(from);
  if (to) await click(to, { modifiers: 'Shift' });
}

/** Presses a key in a field of its own, waits for the field's event, and gives the focus back. */
async function inField(key, type, handle) {
  const focused = document.activeElement;
  const field = document.body.appendChild(document.createElement('textarea'));
  let isHeard = false;
  field.addEventListener(type, (event) => {
    event.preventDefault();
    handle(event.clipboardData);
    isHeard = true;
  });
  field.value = 'text';
  field.focus({ preventScroll: true });
  field.select();
  await press(key);
  await until(() => isHeard);
  field.remove();
  focused.focus({ preventScroll: true });
}

/** Puts text on the real clipboard, as another program would. */
const putOnClipboard = (text, html) =>
  inField('Control+c', 'copy', (data) => {
    data.setData('text/plain', text);
    if (html) data.setData('text/html', html);
  });

export async function clipboardText() {
  let text;
  await inField('Control+v', 'paste', (data) => (text = data.getData('text/plain')));
  return text;
}

/** Pastes what is on the clipboard, or else this text, with real keys. */
export async function paste(text, html) {
  if (text !== undefined) await putOnClipboard(text, html);
  let isHeard = false;
  window.addEventListener('paste', () => (isHeard = true), { once: true, capture: true });
  await press('Control+v');
  await until(() => isHeard);
}
