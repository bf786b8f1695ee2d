import { AllCommunityModule, createGrid, ModuleRegistry } from 'ag-grid-community';
import { COLUMN_WIDTH, drive, ROW_HEIGHT } from './driver.js';

ModuleRegistry.registerModules([AllCommunityModule]);

drive((box, { items, paths, isLive }) => {
  const api = createGrid(box, {
    rowData: items,
    columnDefs: paths.map((field) => ({ field, width: COLUMN_WIDTH, filter: true })),
    rowHeight: ROW_HEIGHT,
    animateRows: false,
    deltaSort: true,
    // Transactions find their rows by this. A grid that has none is spared the index.
    getRowId: isLive ? ({ data }) => String(data.id) : undefined,
  });
  const scrolls = (axis) => (node) =>
    /auto|scroll/.test(getComputedStyle(node)[axis === 'y' ? 'overflowY' : 'overflowX']) &&
    (axis === 'y' ? node.scrollHeight > 2 * node.clientHeight : node.scrollWidth > 2 * node.clientWidth);
  const scrollers = {};
  return {
    scroller: (axis) => (scrollers[axis] ??= [...box.querySelectorAll('[class*=viewport]')].find(scrolls(axis))),
    sort: (colId) => api.applyColumnState({ state: [{ colId, sort: 'asc' }], defaultState: { sort: null } }),
    filter: (path, filter) => api.setFilterModel({ [path]: { filterType: 'text', type: 'contains', filter } }),
    update: (prices) =>
      api.applyTransaction({ update: prices.map(([index, price]) => Object.assign(items[index], { price })) }),
  };
});
