import { clamp } from '../../../../src/base/attributes.js';
import type { CellPosition, CellRange } from '../../../../src/items/grid-types.js';
import { translate } from '../../../../src/store/settings.js';
import type { CellKey } from '../../feature.js';
import type { Cell } from '../../view/cell.js';
import { isOneCell } from './area.js';
import { pendingCut, setCut } from './cut.js';
import type { RangeTools } from './tools.js';

/** In the head and in the column of checkboxes, the keys keep the meaning that they have for rows. */
export function rangeKeys<Item>({ grid, sheet, selection, commands }: RangeTools<Item>): CellKey<Item>[] {
  const { host, items, errors } = grid;

  /** The row of an item about this far from another row. */
  function rowBeyond(row: number, distance: number): number {
    const lastRow = sheet.last.row;
    const target = clamp(row + distance, 0, lastRow);
    return sheet.itemRows(target, distance < 0 ? 0 : lastRow, 1)[0] ?? sheet.itemRows(target, row, 1)[0] ?? row;
  }

  /** The focus stays where the range began, as in a spreadsheet, so the far corner is announced. */
  const extend = (key: string | string[], by: { columns?: number; rows?(): number }): CellKey<Item> => ({
    key,
    run() {
      const { row, column } = selection.range?.to ?? sheet.cursor!;
      const to = {
        row: by.rows ? rowBeyond(row, by.rows()) : row,
        column: clamp(column + (by.columns ?? 0), 0, sheet.last.column),
      };
      selection.extendTo(to);
      sheet.reveal(sheet.addressOf(to));
      selection.announce();
    },
  });

  function selectAloud(range: CellRange): void {
    selection.select(range);
    selection.announce();
  }

  /** Stretches the range over whole rows or whole columns. */
  function stretch(axis: keyof CellPosition): void {
    const { from, to } = selection.range ?? { from: sheet.cursor!, to: sheet.cursor! };
    selectAloud({ from: { ...from, [axis]: 0 }, to: { ...to, [axis]: sheet.last[axis] } });
  }

  function hasSeveral(): boolean {
    const { area } = selection;
    return !!area && !isOneCell(area);
  }

  function shrink(): void {
    selection.selectCursor();
    selection.announce();
  }

  function removeMarks(): void {
    errors.setMarks([]);
    items.announce(translate('marksRemoved', 'Marks removed'));
  }

  function cancelCut(): void {
    setCut(undefined);
    items.announce(translate('cutCancelled', 'Cut cancelled'));
  }

  const canEdit = (): boolean => grid.columns.editable.length > 0;
  // Ctrl+R in one cell is far more likely meant to reload the page.
  const canFillForward = (): boolean => canEdit() && selection.area?.start !== selection.area?.end;
  const leavesRowsAlone = (): boolean => !items.selected.isMultiple;

  const inRange: CellKey<Item>[] = [
    extend('Shift-ArrowBack', { columns: -1 }),
    extend('Shift-ArrowForward', { columns: 1 }),
    extend('Shift-ArrowUp', { rows: () => -1 }),
    extend('Shift-ArrowDown', { rows: () => 1 }),
    extend('Mod?-Shift-PageUp', { rows: () => -items.window.pageSize }),
    extend('Mod?-Shift-PageDown', { rows: () => items.window.pageSize }),
    extend(['Shift-Home', 'Mod-Shift-ArrowBack'], { columns: -Infinity }),
    extend(['Shift-End', 'Mod-Shift-ArrowForward'], { columns: Infinity }),
    extend('Mod-Shift-ArrowUp', { rows: () => -Infinity }),
    extend('Mod-Shift-ArrowDown', { rows: () => Infinity }),
    extend('Mod-Shift-Home', { columns: -Infinity, rows: () => -Infinity }),
    extend('Mod-Shift-End', { columns: Infinity, rows: () => Infinity }),
    { key: 'Mod-a', run: () => selectAloud({ from: { row: 0, column: 0 }, to: sheet.last }) },
    { key: 'Shift-Space', when: leavesRowsAlone, run: () => stretch('column') },
    { key: 'Mod-Space', when: leavesRowsAlone, run: () => stretch('row') },
    { key: ['Delete', 'Backspace'], when: canEdit, run: () => commands.clear() },
    { key: 'Mod-d', when: canEdit, run: () => commands.fillDown() },
    { key: 'Mod-r', when: canFillForward, run: () => commands.fillForward() },
    { key: 'Escape', when: hasSeveral, run: shrink },
  ];

  const isInSheet = ({ address }: Cell<Item>): boolean => host.cellSelection && !!sheet.positionOf(address);
  return [
    { key: 'Escape', when: () => errors.hasMarks, run: removeMarks },
    { key: 'Escape', when: () => !!pendingCut(), run: cancelCut },
    ...inRange.map((binding): CellKey<Item> => ({
      ...binding,
      when: (cell, event) => isInSheet(cell) && (!binding.when || binding.when(cell, event)),
    })),
  ];
}
