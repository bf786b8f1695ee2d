import { drive, PATHS } from './driver.js';

const columns = PATHS.map((path) => `<bw-column path="${path}" width="150px" sortable></bw-column>`);

drive({
  markup: `<bw-grid item-key="id">${columns.join('')}</bw-grid>`,
  scrollerOf: (grid) => grid.shadowRoot.querySelector('[part=viewport]'),
  sort: (grid, path) => (grid.sort = [{ path, direction: 'ascending' }]),
});
