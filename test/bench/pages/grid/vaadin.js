import '@vaadin/grid';
import '@vaadin/grid/vaadin-grid-sort-column.js';
import { COLUMN_WIDTH, drive, ROW_HEIGHT } from './driver.js';

const style = `vaadin-grid::part(cell) { height: ${ROW_HEIGHT}px; min-height: 0 } vaadin-grid-cell-content { padding-block: 8px }`;
document.head.insertAdjacentHTML('beforeend', `<style>${style}</style>`);

drive((box, { items, paths }) => {
  const columns = paths.map(
    (path) =>
      `<vaadin-grid-sort-column path="${path}" width="${COLUMN_WIDTH}px" flex-grow="0"></vaadin-grid-sort-column>`,
  );
  box.innerHTML = `<vaadin-grid item-id-path="id">${columns.join('')}</vaadin-grid>`;
  const grid = box.firstChild;
  grid.items = items;
  return {
    scroller: () => grid.shadowRoot.querySelector('#table'),
    sort: (path) => (grid.querySelector(`[path=${path}]`).direction = 'asc'),
    // Its own filters live in header cells. For an array, its docs advise giving it the matching items.
    filter: (path, text) => (grid.items = items.filter((item) => item[path].toLowerCase().includes(text))),
  };
});
