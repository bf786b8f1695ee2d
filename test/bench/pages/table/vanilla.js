import { main, rows as makeRows } from '../shared.js';
import { ACTIONS } from './driver.js';

main.innerHTML = `${ACTIONS.map((name) => `<button id="${name}">${name}</button>`).join('')}<table class="table"><tbody></tbody></table>`;
const body = main.querySelector('tbody');
const template = document.createElement('tr');
template.innerHTML =
  '<td class="col-1"> </td><td class="col-4"><a> </a></td><td class="col-1"><a><span aria-hidden="true">×</span></a></td><td class="col-6"></td>';

let rows = [];
let selected;

function append(count) {
  for (const row of makeRows(count)) {
    const element = (row.element = template.cloneNode(true));
    element.firstChild.firstChild.data = row.id;
    row.text = element.firstChild.nextSibling.firstChild.firstChild;
    row.text.data = row.label;
    body.appendChild(element);
    rows.push(row);
  }
}

const actions = {
  clear() {
    body.textContent = '';
    rows = [];
  },
  run: () => (actions.clear(), append(1000)),
  runLots: () => (actions.clear(), append(10_000)),
  add: () => append(1000),
  update() {
    for (let index = 0; index < rows.length; index += 10) rows[index].text.data = rows[index].label += ' !!!';
  },
  swap() {
    const [first, second] = [rows[1], rows[998]];
    const after = second.element.nextSibling;
    body.insertBefore(second.element, first.element);
    body.insertBefore(first.element, after);
    [rows[1], rows[998]] = [second, first];
  },
};

main.addEventListener('click', ({ target }) => {
  if (target.id) return actions[target.id]();
  const element = target.closest('tr');
  if (target.closest('td').cellIndex === 1) {
    if (selected) selected.className = '';
    (selected = element).className = 'table-danger';
  } else {
    rows.splice(
      rows.findIndex((row) => row.element === element),
      1,
    );
    element.remove();
  }
});
