import { check, timeFrame } from '../shared.js';
import { drive } from './driver.js';

const { observable } = globalThis.Bindwell;

const state = drive(
  (items) => {
    const list = document.createElement('bw-list');
    list.innerHTML = '<template><div class="row"><b>{{ id }}</b> {{ label }}</div></template>';
    return Object.assign(list, { itemKey: 'id', items: observable(items) });
  },
  (list) => list.shadowRoot.querySelector('[part=viewport]'),
);

/** The median time of an action on each of several rows in the middle of the list. */
async function onRows(action, isRight) {
  const middle = state.items.length / 2;
  const times = [];
  state.element.scrollToIndex(middle, { block: 'start' });
  for (let index = middle; index < middle + 15; index++) {
    const row = state.element.elementFor(state.items[index]);
    times.push(await timeFrame(() => action(row, index)));
    check(isRight(row, index), 'the row did not change');
  }
  return times.sort((a, b) => a - b)[7];
}

Object.assign(globalThis.bench, {
  countElements: () => document.querySelectorAll('*').length,
  select: () =>
    onRows(
      (row) => row.click(),
      (row) => row.ariaSelected === 'true',
    ),
  edit: () =>
    onRows(
      (_, index) => (state.element.items[index].label = 'edited'),
      (row) => row.textContent.includes('edited'),
    ),
  replace: () =>
    onRows(
      (_, index) => (state.element.items[index] = { ...state.items[index], label: 'replaced' }),
      (row) => row.textContent.includes('replaced'),
    ),
  selectFar: () =>
    onRows(
      (_, index) => (state.element.selectedItem = state.items[index + 20_000]),
      (_, index) => state.element.selectedIndex === index + 20_000,
    ),
});
