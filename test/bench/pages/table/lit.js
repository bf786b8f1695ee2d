import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { main } from '../shared.js';
import { ACTIONS } from './driver.js';
import { model } from './model.js';

const then = (change) => () => {
  change();
  draw();
};

const rowView = (row) =>
  html`<tr class=${row.id === model.selected ? 'table-danger' : ''}><td class="col-1">${row.id}</td
    ><td class="col-4"><a @click=${then(() => (model.selected = row.id))}>${row.label}</a></td
    ><td class="col-1"><a @click=${then(() => model.remove(row))}><span aria-hidden="true">×</span></a></td
    ><td class="col-6"></td></tr>`;

function draw() {
  const buttons = ACTIONS.map((name) => html`<button id=${name} @click=${then(() => model[name]())}>${name}</button>`);
  render(
    html`${buttons}<table class="table"><tbody>${repeat(model.rows, (row) => row.id, rowView)}</tbody></table>`,
    main,
  );
}

draw();
