import 'bindwell/elements/grid';
import { mount } from 'bindwell/testing';
import { rowsOf } from '../../contracts/item-helpers.js';

export const people = () => [
  { id: 1, name: 'Zoe', age: 31, team: 'Red', born: '1995-03-01', active: true },
  { id: 2, name: 'Ängel', age: 9, team: 'Blue', born: '2017-12-24', active: false },
  { id: 3, name: 'Bo', age: null, team: 'Red', born: null, active: null },
  { id: 4, name: 'Adam', age: 1200.5, team: 'Blue', born: '1980-07-15', active: true },
];

export const many = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, name: `Person ${id}`, age: id % 90, team: `Team ${id % 7}` }));

export const COLUMNS = `
  <bw-column path="name" sortable></bw-column>
  <bw-column path="age" type="number" sortable></bw-column>
  <bw-column path="team" sortable></bw-column>`;

export const EDITABLE = `
  <bw-column path="name" editable sortable></bw-column>
  <bw-column path="age" type="number" format="0" editable></bw-column>
  <bw-column path="team"></bw-column>
  <bw-column path="born" type="date" editable></bw-column>
  <bw-column path="active" type="boolean" editable></bw-column>`;

export const BOUNDED = 'style="height: 300px"';

export async function setUp(attributes = '', context = {}, content = COLUMNS) {
  const markup = `<bw-grid aria-label="People" bw-items="items" item-key="id" ${attributes}>${content}</bw-grid>`;
  const form = `<form><button type="button">Before</button>${markup}<button type="button">After</button></form>`;
  const page = await mount(form, { items: people(), ...context });
  const grid = page.find('bw-grid');
  const headers = () => [...grid.querySelectorAll('[role=columnheader]')];
  return {
    page,
    grid,
    model: page.context,
    headers,
    headings: () => headers().map((header) => header.textContent),
    cell: (row, column) => rowsOf(grid)[row].children[column],
    column: (index) => rowsOf(grid).map((row) => row.children[index].textContent),
    line: (index) => [...rowsOf(grid)[index].children].map((cell) => cell.textContent),
    editor: () => grid.querySelector('[data-bw-editor]'),
  };
}

/** The focused cell's `aria-rowindex` and `aria-colindex`. */
export function position() {
  const cell = document.activeElement.closest('[aria-colindex]');
  return cell && [+cell.parentElement.getAttribute('aria-rowindex'), +cell.getAttribute('aria-colindex')];
}

/** Whether the middle of an element is what the user sees there. */
export function isOnTop(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}
