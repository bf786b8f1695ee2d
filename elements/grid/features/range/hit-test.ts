// Finds the cell that a drag has reached. The pointer may be far outside the grid, so this goes by measuring.
import { clamp } from '../../../../src/base/attributes.js';
import type { CellPosition } from '../../../../src/items/grid-types.js';
import type { GridContext } from '../../feature.js';
import type { Sheet } from './area.js';

/** Within this many pixels of the left or right edge, a drag scrolls sideways. */
const SCROLL_ZONE = 16;

/** The first candidate whose stretch is nearest to a point. */
function nearest<T>(
  candidates: readonly T[],
  at: number,
  stretchOf: (candidate: T) => [number, number],
): T | undefined {
  const distances = candidates.map(stretchOf).map(([low, high]) => Math.max(low - at, at - high, 0));
  return candidates[distances.indexOf(distances.reduce((least, one) => Math.min(least, one), Infinity))];
}

export function positionAt<Item>(
  { items, view }: GridContext<Item>,
  sheet: Sheet<Item>,
  pointer: PointerEvent,
): CellPosition | undefined {
  const box = items.viewport!.getBoundingClientRect();
  // Rows that have scrolled under the head or the foot are out of sight.
  const top = view.head.rows.at(-1)?.scope.element.getBoundingClientRect().bottom ?? box.top;
  const bottom = view.foot.rows[0]?.scope.element.getBoundingClientRect().top ?? box.bottom;
  const rows = items.rows.inFlow.filter(({ index }) => sheet.isItemRow(index));
  const row = nearest(rows, clamp(pointer.y, top + 1, bottom - 1), ({ element }) => {
    const rect = element.getBoundingClientRect();
    return [rect.top, rect.bottom];
  });
  // Frozen columns come first, and so win over those that lie under them.
  const cell = nearest(view.head.rows[0].cells, clamp(pointer.x, box.left + 1, box.right - 1), ({ element }) => {
    const rect = element.getBoundingClientRect();
    return [rect.left, rect.right];
  });
  return row && cell && { row: row.index, column: Math.max(0, cell.column.index - sheet.offset) };
}

/** One frame's step. The drag session scrolls up and down. */
export function scrollSideways(viewport: Element, { x }: PointerEvent): void {
  const { left, right } = viewport.getBoundingClientRect();
  const step = Math.max(x - right + SCROLL_ZONE, 0) - Math.max(left + SCROLL_ZONE - x, 0);
  if (step) viewport.scrollBy({ left: step / 2, behavior: 'instant' });
}
