import { isComposing } from '../../src/binding/keys.js';
import { hasCommandKey, isFromControl } from '../../src/items/input/keyboard.js';
import { runtime } from '../../src/store/runtime.js';
import { cellAround, type Cell } from './cells.js';
import { copyRows } from './clipboard.js';
import type { BwGrid } from './grid.js';
import { handleKey, pressHeader } from './keys.js';

/** A key that starts text without being one letter: a dead key, an input method's, or a character such as an emoji. */
function startsText(event: KeyboardEvent): boolean {
  const { key } = event;
  const isAstral = key.length === 2 && [...key].length === 1;
  const isText = key === 'Dead' || key === 'Process' || isComposing(event) || isAstral;
  // AltGr counts as Ctrl with Alt.
  return isText && (event.altKey || !hasCommandKey(event));
}

/** Says whether the key was meant for an editor that has gone. Enter ends that, as does a key that goes somewhere. */
function isStray<Item>({ editor }: BwGrid<Item>, event: KeyboardEvent): boolean {
  if (!editor.isInterrupted || (hasCommandKey(event) && !event.altKey)) return false;
  if (/^(Arrow|Page|Home|End|Enter|Escape|Tab|F2)/.test(event.key)) editor.isInterrupted = false;
  return event.key === 'Enter' || event.key.length === 1 || startsText(event);
}

/** Hears what happens in cells, those of the head included. What concerns whole rows is left to the base. */
export function hearCells<Item>(grid: BwGrid<Item>, signal: AbortSignal): void {
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    capture: boolean,
    handle: (event: HTMLElementEventMap[Type], cell: Cell) => unknown,
  ): void => {
    const listener = (event: HTMLElementEventMap[Type]): void => {
      const cell = cellAround(grid, event.target);
      if (cell && !grid.base.inactive && !event.defaultPrevented && !runtime.moving) handle(event, cell);
    };
    grid.base.rows.container.addEventListener(type, listener, { capture, signal });
  };

  on('focusin', false, (_, cell) => grid.cells.enter(cell));
  const openForText = (event: Event, cell: Cell): void => {
    if (!grid.editor.isInterrupted && !isFromControl(event, cell.first)) grid.editor.open(cell);
  };
  on('keydown', false, (event, cell) => {
    if (isStray(grid, event)) event.preventDefault();
    else if (startsText(event)) openForText(event, cell);
    else if (!isComposing(event) && handleKey(grid, cell, event)) event.preventDefault();
  });
  on('compositionstart', false, openForText);
  on('pointerdown', true, () => (grid.editor.isInterrupted = false));
  // The next two come before the base's listeners, which focus the cursor's cell and activate the row.
  on('click', true, (event, cell) => {
    const line = cell.row.index;
    const { selects } = cell.column;
    const endsResize = (event.target as Element).hasAttribute('data-bw-resizer');
    if (endsResize || (!selects && isFromControl(event, cell.first))) return;
    grid.cells.enter(cell);
    if (line === -grid.head.rows.length) pressHeader(grid, cell, event);
    else if (line < 0) grid.editor.open(cell);
    else if (selects) {
      cell.first.focus({ preventScroll: true });
      grid.base.selected.choose(line, event.shiftKey ? 'add-range' : 'toggle');
    }
  });
  on('dblclick', true, (event, cell) => {
    if (!isFromControl(event, cell.first) && grid.editor.open(cell)) event.preventDefault();
  });

  // With no text selected, browsers differ in where they send these. Safari copies only if the first is cancelled.
  for (const type of ['beforecopy', 'copy']) {
    grid.ownerDocument.addEventListener(type, (event) => copyRows(grid, event as ClipboardEvent), { signal });
  }
}
