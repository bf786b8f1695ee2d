import { settled } from 'bindwell';
import { click, press } from '../../support/input.js';

export const FILTERABLE = `
  <bw-column path="name" filterable sortable></bw-column>
  <bw-column path="age" type="number" filterable></bw-column>
  <bw-column path="team" filterable></bw-column>
  <bw-column path="born" type="date" filterable></bw-column>
  <bw-column path="active" type="boolean" filterable></bw-column>`;

export const announced = (grid) => grid.shadowRoot.querySelector('[aria-live]').textContent.trim();
export const headerOf = (grid, path) => grid.querySelector(`[role=columnheader][data-path="${path}"]`);
export const buttonOf = (grid, path) => headerOf(grid, path).querySelector('[data-bw-filter]');
export const popupOf = (grid) => grid.shadowRoot.querySelector('[part~=filter]');

function controlsOf(grid) {
  const root = popupOf(grid).shadowRoot;
  const boxes = () => [...root.querySelectorAll('[role=listitem] input')];
  return {
    root,
    boxes,
    labels: () => boxes().map((box) => box.labels[0].textContent),
    ticked: () => boxes().flatMap((box) => (box.checked ? box.labels[0].textContent : [])),
    box: (label) => [...root.querySelectorAll('label')].find((other) => other.textContent === label).control,
    fields: () => [...root.querySelectorAll('[type=text]')].map((input) => input.value),
    message: () => root.querySelector('[role=alert]').textContent,
    button: (text) => [...root.querySelectorAll('button')].find((button) => button.textContent === text),
    async choose(mode) {
      const select = root.querySelector('select');
      select.value = mode;
      select.dispatchEvent(new Event('change', { bubbles: true }));
      await settled();
    },
  };
}

export async function openByKey(grid, path) {
  headerOf(grid, path).focus();
  await press('Alt+ArrowDown');
  return controlsOf(grid);
}

export async function openByClick(grid, path) {
  await click(buttonOf(grid, path));
  return controlsOf(grid);
}
