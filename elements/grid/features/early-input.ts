import { holdFormUntil } from '../../../src/binding/unsent-edits.js';
import type { GridContext, GridFeature } from '../feature.js';
import type { Cell } from '../view/cell.js';
import { isFromInside, isShortcut, onCells } from '../view/input.js';

type Press = KeyboardEvent | MouseEvent;

const isKey = (press: Press): press is KeyboardEvent => press.type === 'keydown';
const isCharacter = (key = ''): boolean => [...key].length === 1;

function mayOpenEditor<Item>(cell: Cell<Item>, press: Press): boolean {
  if (!cell.column.editable || isFromInside(cell, press)) return false;
  if (isKey(press)) return press.key === 'Enter' || press.key === 'F2' || isCharacter(press.key);
  return press.type === 'dblclick' || cell.row.kind === 'draft';
}

/** Does what the browser would have done with a key, since it types nothing for an event that a script has made. */
function typeInto(input: HTMLInputElement, key: string): void {
  const { selectionStart: start, selectionEnd: end } = input;
  if (start === null || end === null) return;
  if (isCharacter(key)) input.setRangeText(key, start, end, 'end');
  if (key === 'Backspace') input.setRangeText('', start < end ? start : Math.max(start - 1, 0), end, 'end');
}

/**
 * Where the code for editing is fetched on demand, a quick user may be there first. From a press that may open an
 * editor on, this holds their keys back, and plays them again in order once the code has come.
 */
export function earlyInput<Item>(grid: GridContext<Item>): GridFeature<Item> {
  const { view } = grid;
  const held: { cell: Cell<Item>; press: Press }[] = [];
  let isReplaying = false;

  function hold(cell: Cell<Item>, press: Press): void {
    if (isReplaying || (isKey(press) && isShortcut(press))) return;
    // The way out, should the code never come.
    if (isKey(press) && press.key === 'Escape' && held.length) {
      while (held.at(-1)?.cell === cell) held.pop();
      return;
    }
    const followsHeldKeys = isKey(press) && cell === held.at(-1)?.cell;
    if (!followsHeldKeys && !mayOpenEditor(cell, press)) return;
    if (!held.length) {
      const loading = grid.featuresLoading;
      if (!loading) return;
      const replayed = loading.then(replayAll);
      holdFormUntil(grid.host, { whenHere: (release) => replayed.then(release) });
    }
    held.push({ cell, press });
    press.preventDefault();
    press.stopPropagation();
  }

  function replayAll(): void {
    isReplaying = true;
    let lastCell: Cell<Item> | undefined;
    for (const { cell, press } of held.splice(0)) {
      // What was typed for a record that has gone must not land in another.
      if (cell.disposed) continue;
      // The user may have clicked elsewhere meanwhile. Their keys still start from the cell that they were typed in.
      if (cell !== lastCell) grid.cursor.moveTo(cell.address);
      lastCell = cell;
      replay(press);
    }
    isReplaying = false;
  }

  function replay(press: Press): void {
    const cell = view.cursorCell;
    const copy = isKey(press) ? new KeyboardEvent(press.type, press) : new MouseEvent(press.type, press);
    const isLeftToBrowser = (cell?.editor ?? cell?.element)?.dispatchEvent(copy);
    if (isLeftToBrowser && isKey(press) && cell?.editor) typeInto(cell.editor, press.key);
  }

  return {
    start(signal) {
      for (const type of ['keydown', 'click', 'dblclick'] as const)
        onCells(grid, type, hold, { signal, capture: true });
    },
  };
}
