import { defineCustomElement } from '@revolist/revogrid/standalone/revo-grid.js';
import { defineCustomElement as defineFilterPanel } from '@revolist/revogrid/standalone/revogr-filter-panel.js';
import { COLUMN_WIDTH, drive, ROW_HEIGHT } from './driver.js';

defineCustomElement();
defineFilterPanel();

drive((box, { items, paths }) => {
  const grid = Object.assign(document.createElement('revo-grid'), {
    columns: paths.map((prop) => ({ prop, name: prop, size: COLUMN_WIDTH, sortable: true })),
    rowSize: ROW_HEIGHT,
    theme: 'compact',
    hideAttribution: true,
    source: items,
  });
  box.append(grid);
  return {
    scroller: (axis) =>
      grid.querySelector(
        axis === 'y' ? 'revogr-viewport-scroll.rgCol .vertical-inner' : 'revogr-viewport-scroll.rgCol',
      ),
    sort: (prop) => (grid.sorting = { columns: [{ prop, order: 'asc' }] }),
    filter: (prop, value) =>
      (grid.filter = { multiFilterItems: { [prop]: [{ id: 0, type: 'contains', value, relation: 'and' }] } }),
  };
});
