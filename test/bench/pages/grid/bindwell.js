import { COLUMN_WIDTH, drive, ROW_HEIGHT } from './driver.js';

const { observable, view } = globalThis.Bindwell;

document.head.insertAdjacentHTML('beforeend', `<style>[role=row] { height: ${ROW_HEIGHT}px }</style>`);

drive((box, { items, paths, isLive, totals = [] }) => {
  const totalOf = (path) => (totals.includes(path) ? 'total="sum"' : '');
  const columns = paths.map(
    (path) => `<bw-column path="${path}" width="${COLUMN_WIDTH}px" ${totalOf(path)} sortable></bw-column>`,
  );
  box.innerHTML = `<bw-grid item-key="id">${columns.join('')}</bw-grid>`;
  const grid = box.firstChild;
  const live = isLive && observable(items);
  const shown = isLive ? view(live) : items;
  grid.items = shown;
  return {
    scroller: () => grid.shadowRoot.querySelector('[part=viewport]'),
    sort(path) {
      if (isLive) shown.sort = path;
      else grid.sort = [{ path, direction: 'ascending' }];
    },
    filter: (path, value) => (grid.filters = [{ path, op: 'contains', value }]),
    update(prices) {
      for (const [index, price] of prices) live[index].price = price;
    },
    group: (groupBy) => (grid.groupBy = groupBy),
  };
});
