import { clamp } from '../../../../src/base/attributes.js';
import { translate } from '../../../../src/store/settings.js';
import type { GridContext } from '../../feature.js';
import { LEAST_WIDTH } from '../../model/column-definition.js';
import type { Column } from '../../model/column.js';

/** Makes a column as wide as the widest of its rendered cells, and no wider than the view. */
export function fitToContent<Item>({ items, lines, view }: GridContext<Item>, column: Column): void {
  const body = items.rows.inFlow.map(({ index }) => view.rowOf(lines.itemAt(index)));
  const rows = [...view.head.rows, ...body, ...view.foot.rows].filter((row) => row?.kind !== 'detail');
  const cells = rows.flatMap((row) => row?.cellIn(column.id)?.element ?? []);
  for (const cell of cells) cell.toggleAttribute('data-bw-measured', true);
  // `offsetWidth` rounds, and a fraction too little would show an ellipsis.
  const widest = Math.max(...cells.map((cell) => cell.offsetWidth)) + 1;
  for (const cell of cells) cell.removeAttribute('data-bw-measured');
  const width = clamp(widest, LEAST_WIDTH, items.viewport!.clientWidth);
  column.sizing.resize?.(width);
  column.sizing.finishResize?.(false);
  items.announce(translate('columnWidth', '{width} pixels wide', { width }));
}
