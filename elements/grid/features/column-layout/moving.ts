import { followDrag } from '../../../../src/base/drag-session.js';
import type { CellKey, GridContext, GridFeature } from '../../feature.js';
import type { Cell } from '../../view/cell.js';
import { ColumnDrag } from './column-drag.js';
import type { Layout } from './layout.js';
import { holdsData, moveColumn, neighbourOf } from './moves.js';

/** A press that moves by fewer pixels is a click, which sorts. */
const DRAG_THRESHOLD = 8;

/** `movable-columns`: dragging a header, and Alt with an arrow in one. */
export function moving<Item>(grid: GridContext<Item>, layout: Layout<Item>): GridFeature<Item> {
  const { host, items } = grid;
  let running: AbortSignal | undefined;

  const isMovable = ({ row, column }: Cell<Item>): boolean =>
    host.movableColumns && row.kind === 'header' && holdsData(column);

  /** The key is taken at the ends too, where the browser would go back to another page. */
  const stepKey = (key: string, step: 1 | -1): CellKey<Item> => ({
    key,
    when: isMovable,
    run({ column }) {
      const target = neighbourOf(grid, column, step);
      if (target) moveColumn(grid, layout, column, target);
    },
  });

  function pointerdown(header: Cell<Item>, press: PointerEvent): void {
    if (press.button !== 0 || !isMovable(header) || (press.target as Element).matches('[data-bw-resizer]')) return;
    const scrollArea = () => ({ scroller: items.viewport!, isPage: false, isHorizontal: true });
    followDrag(press, host.ownerDocument, {
      threshold: DRAG_THRESHOLD,
      capture: header.element,
      scrollArea: header.column.frozen ? undefined : scrollArea,
      signal: running,
      start: () => new ColumnDrag(grid, header, (target) => moveColumn(grid, layout, header.column, target)),
    });
  }

  return {
    paintRow({ kind, cells }) {
      if (kind !== 'header') return;
      for (const cell of cells) cell.element.toggleAttribute('data-movable', !!isMovable(cell));
    },
    keys: [stepKey('Alt-ArrowBack', -1), stepKey('Alt-ArrowForward', 1)],
    pointer: { pointerdown },
    start(signal) {
      running = signal;
    },
  };
}
