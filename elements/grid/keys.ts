import { clamp } from '../../src/base/attributes.js';
import { controlOf, controlsIn, focusFirst, isSpareArrow } from '../../src/items/input/controls.js';
import {
  choiceOf,
  chooseAloud,
  distanceOf,
  hasCommandKey,
  isFromControl,
  isSelectAll,
  logicalKey,
  navigate,
  skipOtherRows,
} from '../../src/items/input/keyboard.js';
import type { Cell } from './cells.js';
import type { BwGrid } from './grid.js';
import { resizeByKey } from './widths.js';

/** Goes up or down, between the items and into the rows above them. */
function moveVertically<Item>(grid: BwGrid<Item>, line: number, distance: number, event: KeyboardEvent): void {
  const { cells } = grid;
  const { cursor, selected } = grid.base;
  const index = line < 0 && Number.isFinite(distance) ? cursor.enabledFrom(0, 1) : cursor.step(distance);
  const leavesItems = distance === -1 && index >= line;
  const staysInHead = line < 0 && line + distance < 0 && Number.isFinite(distance);
  if (index < 0 || leavesItems || staysInHead) {
    const headLine = clamp(line + distance, -grid.head.rows.length, -1);
    return event.shiftKey ? undefined : cells.moveTo(headLine, cells.columnIndex);
  }
  cells.moveTo(index, cells.columnIndex);
  if (event.shiftKey || !selected.isMultiple) return navigate(grid.base, index, event);
  // Passing over rows must not undo the boxes that the user has ticked.
  cursor.moveTo(index);
  selected.anchor = grid.base.data.shown.remember(index);
}

/** Says whether the key was one that moves. */
function move<Item>(grid: BwGrid<Item>, cell: Cell, event: KeyboardEvent): boolean {
  const { cells } = grid;
  const line = cell.row.index;
  const key = logicalKey(event, grid);
  const sideways = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }[key];
  const distance = distanceOf(grid.base, event);
  if (event.altKey || !(sideways ?? distance)) return false;
  if (event.shiftKey && !distance && line === -grid.head.rows.length) {
    if (!cell.column.selects) resizeByKey(grid, cell, sideways!);
    return true;
  }
  if (sideways) cells.moveTo(line, clamp(cells.columnIndex + sideways, 0, cell.siblings.length - 1));
  if (distance && (!sideways || hasCommandKey(event))) moveVertically(grid, line, distance, event);
  cells.reveal();
  return true;
}

/** Takes the focus to the first control in a cell. Says whether there is one. */
function enterControl({ first, column }: Cell): boolean {
  return !column.selects && focusFirst(controlsIn(first));
}

/** What Space does in an item's row. A checkbox says its new state itself, and other cells have none to say. */
function selectRow<Item>(grid: BwGrid<Item>, { row, column }: Cell, event: KeyboardEvent): void {
  const choose = (): void => grid.base.selected.choose(row.index, choiceOf(event, true));
  if (column.selects && !event.shiftKey) choose();
  else chooseAloud(grid.base, choose);
}

/** What a click, Space or Enter does in a header cell. */
export function pressHeader<Item>(grid: BwGrid<Item>, cell: Cell, event: KeyboardEvent | MouseEvent): void {
  // Orca goes on calling a checkbox partly checked once it has been so. The count says what is true.
  if (cell.column.selects) chooseAloud(grid.base, () => grid.base.selected.toggleAll());
  else grid.sorting.cycle(cell, event.shiftKey || hasCommandKey(event));
}

/** The keys of the WAI-ARIA grid pattern. Says whether the key was handled. */
export function handleKey<Item>(grid: BwGrid<Item>, cell: Cell, event: KeyboardEvent): boolean {
  const { editor } = grid;
  const { selected } = grid.base;
  const { key } = event;
  const line = cell.row.index;
  const isHeader = line === -grid.head.rows.length;
  if (editor.isIn(cell)) return editor.handleKey(event);
  if (event.code === 'Tab') skipOtherRows(grid.base, cell.row);
  if (!cell.column.selects && isFromControl(event, cell.first)) {
    if (key !== 'Escape' && key !== 'F2') {
      return isSpareArrow(event, controlOf(event, controlsIn(cell.first))) && move(grid, cell, event);
    }
    cell.first.focus();
  } else if (key === 'F2') return editor.open(cell) || enterControl(cell);
  else if (isHeader && (key === 'Enter' || key === ' ')) pressHeader(grid, cell, event);
  else if (key === 'Enter') return editor.open(cell) || enterControl(cell) || (grid.base.activate(line), true);
  else if (key === ' ') selectRow(grid, cell, event);
  else if (key === 'Escape') return line < 0 && !isHeader && grid.newRow.discard();
  else if (selected.isMultiple && isSelectAll(event)) chooseAloud(grid.base, () => selected.toggleAll());
  else {
    // The character goes on to the editor, in place of the text that is selected there. AltGr counts as Ctrl with Alt.
    if (key.length === 1 && (event.altKey ? event.ctrlKey : !hasCommandKey(event))) editor.open(cell);
    return move(grid, cell, event);
  }
  return true;
}
