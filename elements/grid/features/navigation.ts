import { navigate } from '../../../src/items/input/keyboard.js';
import type { CellKey, GridContext, GridFeature } from '../feature.js';
import { isInBody, type CellAddress } from '../model/lines.js';

/** The keys of the WAI-ARIA grid pattern that move the cursor. */
export function navigation<Item>({ items, lines, cursor, view }: GridContext<Item>): GridFeature<Item> {
  const { navigator } = cursor;

  function goToLine(target: CellAddress, event: KeyboardEvent): void {
    const { selected, data } = items;
    const index = lines.itemIndexOf(target);
    if (!isInBody(target.kind)) {
      // Shift extends the selection, which ends at the first item.
      if (!event.shiftKey) cursor.moveTo(target);
    } else if (selected.isMultiple && !event.shiftKey) {
      // Passing over rows must not undo the boxes that the user has ticked.
      cursor.moveTo(target);
      selected.anchor = data.shown.remember(index);
    } else {
      // `navigate` takes the selection along. It starts a range at the item that the cursor was last at.
      cursor.moveTo({ ...lines.itemAt(items.cursor.index), columnId: target.columnId });
      navigate(items, index, event);
    }
  }

  /** A key that moves by some columns, some lines, or both. */
  const move = (key: string, by: { columns?: number; lines?(): number }): CellKey<Item> => ({
    key,
    run(cell, event) {
      // A detail's cell lies across all columns, and the cursor keeps the one that it came from.
      const from = cell.row.kind === 'detail' ? { ...cell.address, columnId: cursor.column!.id } : cell.address;
      const start = by.columns ? navigator.across(from, by.columns) : from;
      if (by.columns) cursor.moveTo(start);
      if (by.lines) goToLine(navigator.down(start, by.lines()), event);
      view.revealCursor();
    },
  });

  return {
    keys: [
      move('Mod?-Shift?-ArrowBack', { columns: -1 }),
      move('Mod?-Shift?-ArrowForward', { columns: 1 }),
      move('Mod?-Shift?-ArrowUp', { lines: () => -1 }),
      move('Mod?-Shift?-ArrowDown', { lines: () => 1 }),
      move('Mod?-Shift?-PageUp', { lines: () => -items.window.pageSize }),
      move('Mod?-Shift?-PageDown', { lines: () => items.window.pageSize }),
      move('Shift?-Home', { columns: -Infinity }),
      move('Shift?-End', { columns: Infinity }),
      move('Mod-Shift?-Home', { columns: -Infinity, lines: () => -Infinity }),
      move('Mod-Shift?-End', { columns: Infinity, lines: () => Infinity }),
    ],
  };
}
