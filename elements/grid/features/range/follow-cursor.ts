import type { Cell } from '../../view/cell.js';
import { isFromInside, onCells } from '../../view/input.js';
import { contains } from './area.js';
import type { RangeTools } from './tools.js';

const MOVE_KEY = /^(Arrow|Page|Home$|End$)/;

/** Makes the cell that the user goes to the range. Going to the header, to sort or filter, leaves the range alone. */
export function followCursor<Item>({ grid, sheet, selection }: RangeTools<Item>, signal: AbortSignal): void {
  const { host, items, cursor, view } = grid;

  function hearFocus(cell: Cell<Item>, { relatedTarget }: FocusEvent): void {
    if (!host.cellSelection || cell.row.kind === 'header') return;
    const { area } = selection;
    const position = sheet.positionOf(cell.address);
    // The grid itself moves the focus on from a row that goes, but never from the header or from outside.
    const isFromElsewhere =
      !!relatedTarget &&
      (!host.contains(relatedTarget as Node) || view.cellAround(relatedTarget)?.row.kind === 'header');
    if ((selection.isLost && !isFromElsewhere) || (area && position && contains(area, position))) return;
    selection.select(position ? { from: position, to: position } : null);
  }

  /** Runs after the key has moved the cursor, perhaps within the range or not at all. */
  function hearMove(event: KeyboardEvent): void {
    const isMove = event.defaultPrevented && MOVE_KEY.test(event.key) && !event.shiftKey && !event.altKey;
    if (!host.cellSelection || !isMove || cursor.kind === 'header') return;
    const cell = view.cursorCell;
    if (cell && !cell.editor && cell.focusTarget.matches(':focus')) selection.selectCursor();
  }

  /** Tab has brought the user back, or they click a control in a cell. Either way they choose where they are. */
  function endLoss(event: Event): void {
    const cell = view.cellAround(event.target);
    if (!selection.isLost || !cell || (event.type === 'click' && !isFromInside(cell, event))) return;
    if (event.type === 'click' || (event as KeyboardEvent).code === 'Tab') selection.selectCursor();
  }

  onCells(grid, 'focusin', hearFocus, { signal });
  host.addEventListener('keydown', hearMove, { signal });
  for (const type of ['keyup', 'click']) items.rows.container.addEventListener(type, endLoss, { signal });
}
