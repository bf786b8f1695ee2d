import { TabulatorFull } from 'tabulator-tables';
import sheet from 'tabulator-tables/dist/css/tabulator.min.css';
import { COLUMN_WIDTH, drive, ROW_HEIGHT } from './driver.js';

// Without a height on its cells, it misjudges the rows while it scrolls.
const heights = `.tabulator-row .tabulator-cell { height: ${ROW_HEIGHT}px } .tabulator-col { min-height: ${ROW_HEIGHT}px }`;
document.head.insertAdjacentHTML('beforeend', `<style>${sheet}${heights}</style>`);

drive(async (box, { items, paths, totals = [] }) => {
  const table = new TabulatorFull(box.appendChild(document.createElement('div')), {
    data: items,
    height: 600,
    rowHeight: ROW_HEIGHT,
    renderHorizontal: paths.length > 40 ? 'virtual' : 'basic',
    columnCalcs: 'both',
    columns: paths.map((field) => ({
      field,
      title: field,
      width: COLUMN_WIDTH,
      bottomCalc: totals.includes(field) ? 'sum' : undefined,
    })),
  });
  await new Promise((resolve) => table.on('tableBuilt', resolve));
  return {
    scroller: () => box.querySelector('.tabulator-tableholder'),
    sort: (path) => table.setSort(path, 'asc'),
    filter: (path, text) => table.setFilter(path, 'like', text),
    group: (groupBy) => table.setGroupBy(groupBy),
  };
});
