import '@vaadin/grid';
import '@vaadin/grid/vaadin-grid-sort-column.js';
import { drive, PATHS } from './driver.js';

const columns = PATHS.map(
  (path) => `<vaadin-grid-sort-column path="${path}" width="150px" flex-grow="0"></vaadin-grid-sort-column>`,
);

drive({
  markup: `<vaadin-grid item-id-path="id">${columns.join('')}</vaadin-grid>`,
  scrollerOf: (grid) => grid.shadowRoot.querySelector('#table'),
  sort: (grid, path) => (grid.querySelector(`[path=${path}]`).direction = 'asc'),
});
