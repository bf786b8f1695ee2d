import { isComposing } from '../../src/binding/keys.js';
import { isFromControl } from '../../src/items/keyboard.js';
import { runtime } from '../../src/store/runtime.js';
import { cellAround, type Cell } from './cells.js';
import { copyRows } from './clipboard.js';
import { revealError } from './errors.js';
import type { BwGrid } from './grid.js';
import { handleKey, pressHeader } from './keys.js';

/** Hears what happens in cells, those of the head included. What concerns whole rows is left to the base. */
export function hearCells<Item>(grid: BwGrid<Item>, signal: AbortSignal): void {
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    capture: boolean,
    handle: (event: HTMLElementEventMap[Type], cell: Cell) => unknown,
  ): void => {
    const listener = (event: HTMLElementEventMap[Type]): void => {
      const cell = cellAround(grid, event.target);
      if (cell && !grid.inactive && !event.defaultPrevented && !runtime.moving) handle(event, cell);
    };
    grid.rows.container.addEventListener(type, listener, { capture, signal });
  };

  on('focusin', false, (_, cell) => grid.cells.enter(cell));
  on('keydown', false, (event, cell) => !isComposing(event) && handleKey(grid, cell, event) && event.preventDefault());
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
      grid.selected.choose(line, event.shiftKey ? 'add-range' : 'toggle');
    }
  });
  on('dblclick', true, (event, cell) => {
    if (!isFromControl(event, cell.first) && grid.editor.open(cell)) event.preventDefault();
  });

  // With no text selected, browsers differ in where they send these. Safari copies only if the first is cancelled.
  for (const type of ['beforecopy', 'copy']) {
    grid.ownerDocument.addEventListener(type, (event) => copyRows(grid, event as ClipboardEvent), { signal });
  }
  for (const type of ['submit', 'invalid', 'reset']) {
    const listener = (event: Event): void => {
      const { form } = grid;
      if (!form || (event.target !== form && (event.target as HTMLInputElement).form !== form)) return;
      grid.errors.hearForm(type);
      const skipsChecks = form.noValidate || (event as SubmitEvent).submitter?.hasAttribute('formnovalidate');
      // Not through its validity, which would have to follow every item all the time.
      if (type !== 'submit' || skipsChecks || grid.inactive || !revealError(grid)) return;
      event.preventDefault();
      event.stopPropagation();
    };
    grid.getRootNode().addEventListener(type, listener, { capture: true, signal });
  }
}
