import 'bindwell/elements/grid';
import { settled } from 'bindwell';
import { mount } from 'bindwell/testing';
import '../binding/support.js';
import { rowsOf } from '../contracts/item-helpers.js';
import { click, press, type } from '../support/input.js';

export const lines = () => [
  { id: 1, name: 'Tea', count: 1 },
  { id: 2, name: 'Jam', count: 2 },
  { id: 3, name: 'Figs', count: 3 },
];

export const gridOf = (items, attributes = 'item-key="id"') => `
  <bw-grid aria-label="Lines" bw-items="${items}" ${attributes}>
    <bw-column path="name" editable sortable></bw-column>
    <bw-column path="count" type="number" editable></bw-column>
  </bw-grid>`;

/** A form with a Save button. `submits` has the model's JSON as the page's own handler saw it at each submit. */
export async function setUp(content, context, { attributes = '', buttons = '<button>Save</button>' } = {}) {
  const page = await mount(`<form ${attributes}>${content}${buttons}</form>`, context);
  const [form, grid, model] = [page.find('form'), page.find('form').querySelector('bw-grid'), page.context];
  const [submits, submitters] = [[], []];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submits.push(JSON.parse(JSON.stringify(model)));
    submitters.push(event.submitter);
  });
  return {
    page,
    form,
    grid,
    model,
    submits,
    submitters,
    save: () => click(form.querySelector('button')).then(settled),
    cell: (row, column) => rowsOf(grid)[row].children[column],
    newCell: (column) => grid.querySelector('[data-bw-new]').children[column],
    names: () => rowsOf(grid).map((row) => row.children[0].textContent),
    editor: () => grid.querySelector('[data-bw-editor]'),
  };
}

/** Replaces a field's text, and stays in the field. */
export async function retype(input, text) {
  input.focus();
  input.select();
  await (text ? type(text) : press('Backspace'));
}
